#include "core/import/mockup.h"

#include "core/design/markup.h"
#include "core/panel/repertoire.h"

#include <QRegularExpression>
#include <QSet>

namespace dotcell {

namespace {

class MockupReader
{
public:
    MockupReader(Design &design, const Module &module) : mDesign(design), mModule(module) {}

    Result<> takeLine(QString line)
    {
        static const QRegularExpression heading(R"(^(\\*)--- (\w(?:[\w\p{M} ]*[\w\p{M}])?)$)",
                                                QRegularExpression::UseUnicodePropertiesOption);
        while (line.endsWith(' ') || line.endsWith('\t'))
            line.chop(1);
        const QRegularExpressionMatch match = heading.match(line);
        if (match.hasMatch() && match.capturedLength(1) == 0)
            return startScreen(match.captured(2).normalized(QString::NormalizationForm_C));
        ++mRow;
        return line.isEmpty() ? Result<>() : takeRow(match.hasMatch() ? line.mid(1) : line);
    }

    void ensureScreen()
    {
        if (mDesign.screens.empty()) {
            mDesign.screens.push_back({.name = "main"});
            mNames.insert("main");
        }
    }

private:
    Result<> startScreen(const QString &name)
    {
        if (mNames.contains(name))
            return fail({}, Tr::tr("there is already a screen named \"%1\"").arg(name));
        mNames.insert(name);
        mDesign.screens.push_back({.name = name});
        mRow = -1;
        return checkName(NameKind::Screen, name);
    }

    Result<> takeRow(const QString &text)
    {
        ensureScreen();
        const std::u32string cells = normaliseText(text);
        if (text.contains('\t'))
            return fail({}, Tr::tr("a tab has no width on a panel; use spaces"));
        if (mRow >= mModule.rows())
            return fail({},
                        Tr::tr("this is row %1 of its screen, and the %2 has %3")
                            .arg(QString::number(mRow + 1), mModule.name, QString::number(mModule.rows())));
        if (std::ssize(cells) > mModule.columns)
            return fail(
                {}, Tr::tr("this row needs %1 columns, and the %2 has %3")
                        .arg(QString::number(cells.size()), mModule.name, QString::number(mModule.columns)));

        for (size_t start = cells.find_first_not_of(U' '); start != std::u32string::npos;) {
            const size_t end = cells.find(U"  ", start);
            const QString markup = escapeMarkup(QString::fromStdU32String(cells.substr(start, end - start)));
            mDesign.screens.back().elements.push_back(
                {mRow, static_cast<int>(start), Text{{{mDesign.languages.front(), markup}}}});
            start = cells.find_first_not_of(U' ', end);
        }
        return {};
    }

    Design &mDesign;
    const Module &mModule;
    QSet<QString> mNames;
    int mRow = -1;
};

} // namespace

Result<Design> importMockup(const QString &text, const HardwareSettings &settings)
{
    const auto hardware = resolveHardware(settings);
    if (!hardware)
        return fail(hardware.error());
    Design design{.hardware = settings};
    MockupReader reader(design, hardware->module);
    int number = 0;
    for (const QString &line : text.split('\n')) {
        ++number;
        if (const auto taken = reader.takeLine(line); !taken)
            return fail(taken.error().within(linePlace(number)));
    }
    reader.ensureScreen();
    return design;
}

} // namespace dotcell
