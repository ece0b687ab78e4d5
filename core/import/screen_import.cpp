#include "core/import/screen_import.h"

#include "core/import/mockup.h"
#include "core/import/sketch/sketch.h"

#include <QRegularExpression>

#include <algorithm>

namespace dotcell {

namespace {

using screens::Drawing;
using screens::PanelSize;

/// The lines of source code with all but their comments blanked, so that each keeps its columns.
QStringList commentsOf(QStringList lines, const source::Tokens &tokens)
{
    for (int index = 0; index < lines.size(); ++index) {
        const source::Comment comment = tokens.comments.value(index + 1);
        QString &line = lines[index];
        if (comment.isAlone)
            continue;
        const qsizetype start =
            comment.text.trimmed().isEmpty() ? -1 : line.lastIndexOf(comment.text.trimmed());
        line.truncate(start < 0 ? 0 : line.size());
        std::replace_if(
            line.begin(), line.begin() + std::max<qsizetype>(start, 0), [](QChar c) { return c != u'\t'; },
            u' ');
    }
    return lines;
}

/// Source code has many a diagram, and a plain mock-up many a gauge between bars. Their widths tell them
/// from screens.
std::vector<Drawing> drawingsIn(const QStringList &lines, PanelSize panel, bool isCode)
{
    screens::Page page(lines);
    std::vector<Drawing> drawings = takeFramed(page, panel);
    std::ranges::move(takeRuled(page, panel, isCode), std::back_inserter(drawings));
    std::erase_if(drawings, [&](const Drawing &each) {
        const bool isPartOfRow =
            !each.isBoxed && (each.height() == 1 || each.left + each.width < panel.columns);
        return !panel.isUsual(each.width) && (isCode || isPartOfRow);
    });
    std::ranges::sort(drawings, {}, [](const Drawing &each) { return std::pair(each.line, each.left); });
    addCaptions(page, drawings);
    return drawings;
}

/// Even on a module that it fits, nobody means a comment's mark or the lines of a box to be shown.
bool isPlainlyDrawn(const Drawing &drawing, const QStringList &lines)
{
    static const QRegularExpression margin(R"(^\s*(?://|[#;*']\s*\||[│┃║]))");
    return drawing.width == PanelSize().columns && lines[drawing.line].contains(margin);
}

class ScreenImporter
{
public:
    ScreenImporter(Imported &imported, const Module &module)
        : mImported(imported), mModule(module), mPanel{module.columns, module.rows()}
    {
    }

    PanelSize panel() const { return mPanel; }

    Result<Design> readPlain(const QString &text, int firstLine = 1) const
    {
        return importMockup(text, mImported.design.hardware, mImported.design.languages.front(), firstLine);
    }

    Result<> addPlain(const Result<Design> &mockup)
    {
        return mockup ? addAll(mockup->screens) : fail(mockup.error());
    }

    /// One that does not fit is left out with a note. Fails if none fits, unless `mayAllBeSkipped`.
    Result<> addDrawn(std::span<const Drawing> drawings, const QString &heading, bool mayAllBeSkipped)
    {
        std::vector<Screen> screens;
        std::vector<Error> misfits;
        for (const Drawing &drawing : drawings) {
            auto screen = screenOf(drawing);
            if (!screen) {
                misfits.push_back(screen.error());
                continue;
            }
            const bool usesHeading =
                !heading.isEmpty() && (drawings.size() == 1 || drawing.caption.isEmpty());
            screen->name = usesHeading ? heading : drawing.caption.left(longestName / 2);
            screens.push_back(std::move(*screen));
            if (drawing.isCut)
                note(drawing.line, Tr::tr("the module has no more rows, so another screen starts here"));
        }
        if (screens.empty() && !misfits.empty() && !mayAllBeSkipped)
            return fail(misfits.front());
        for (const Error &misfit : misfits)
            mImported.notes.push_back({misfit.place, Tr::tr("skipped a screen: %1").arg(misfit.cause)});
        return addNamed(std::move(screens));
    }

    /// Each screen that a heading starts may be plain or drawn.
    Result<> addSections(const QStringList &lines, std::span<const Drawing> drawings)
    {
        for (int start = 0, end = 1; start < lines.size(); start = end++) {
            while (end < lines.size() && screenHeadingIn(lines[end]).isEmpty())
                ++end;
            const auto count = std::ranges::lower_bound(drawings, end, {}, &Drawing::line) - drawings.begin();
            const QString section = lines.mid(start, end - start).join(u'\n');
            const auto plain = readPlain(section, start + 1);
            Result<> added;
            if (!plain)
                added = count > 0 ? addDrawn(drawings.first(count), screenHeadingIn(lines[start]), false)
                                  : fail(plain.error());
            else if (!section.trimmed().isEmpty())
                added = addPlain(plain);
            if (!added)
                return added;
            drawings = drawings.subspan(count);
        }
        return {};
    }

    /// Gives the glyphs the names that they get in the design.
    void addGlyphs(SourceGlyphs &found)
    {
        std::ranges::copy(found.notes, std::back_inserter(mImported.notes));
        for (NamedGlyph &glyph : found.glyphs)
            glyph.name = mImported.addGlyph(glyph.name, {1, 1, {{glyph.dots}}});
    }

    Result<> addPrinted(const sketch::SketchScreens &printed)
    {
        std::ranges::copy(printed.notes, std::back_inserter(mImported.notes));
        std::vector<Screen> screens;
        for (const sketch::Sight &sight : printed.sights) {
            Screen screen{printed.sights.size() == 1 ? "main" : sight.name.left(longestName / 2)};
            for (int row = 0; row < mPanel.rows; ++row) {
                const auto start = sight.cells.begin() + std::ptrdiff_t{row} * mPanel.columns;
                addRow(screen, row, {start, start + mPanel.columns}, mImported.design.languages.front());
            }
            if (!screen.elements.empty())
                screens.push_back(std::move(screen));
        }
        return addNamed(std::move(screens));
    }

private:
    void note(int index, const QString &text) { mImported.notes.push_back({linePlace(index + 1), text}); }

    Result<Screen> screenOf(const Drawing &drawing) const
    {
        if (drawing.height() > mPanel.rows)
            return fail(linePlace(drawing.line + 1),
                        Tr::tr("this screen has %n row(s), and the %1 has %2", nullptr, drawing.height())
                            .arg(mModule.name, QString::number(mPanel.rows)));
        Screen screen;
        for (int row = 0; row < drawing.height(); ++row) {
            if (const auto added =
                    addPlainRow(screen, row, drawing.rows[row], mModule, mImported.design.languages.front());
                !added)
                return fail(added.error().within(linePlace(drawing.line + row + 1)));
        }
        return screen;
    }

    /// The file's own screens may well share a name, so they are numbered with no note.
    Result<> addNamed(std::vector<Screen> screens)
    {
        for (int number = 1; Screen & screen : screens) {
            const QString fallback = screens.size() == 1 ? "main" : "screen-" + QString::number(number++);
            screen.name = mNames.claim(screen.name.isEmpty() ? fallback : screen.name);
        }
        return addAll(screens);
    }

    Result<> addAll(const std::vector<Screen> &screens)
    {
        for (const Screen &screen : screens) {
            if (const auto added = mImported.addScreen(screen); !added)
                return fail(added.error());
        }
        return {};
    }

    Imported &mImported;
    const Module &mModule;
    PanelSize mPanel;
    NamePool mNames;
};

/// Source code, or a page that has some.
Result<> addCode(ScreenImporter &importer, const QString &text, const QString &suffix, Font font)
{
    auto found = glyphsInSource(text, suffix);
    if (!found)
        return fail(found.error());
    importer.addGlyphs(*found);
    const auto syntax = source::syntaxOfSuffix(suffix);
    const source::Tokens tokens = scan(text, syntax);
    const QStringList lines = text.split(u'\n');
    const auto drawings = drawingsIn(syntax ? commentsOf(lines, tokens) : lines, importer.panel(), true);
    return importer.addDrawn(drawings, {}, true).and_then([&]() -> Result<> {
        if (!sketch::printsToDisplay(tokens))
            return {};
        const source::Tokens built = scan(text, syntax, source::Branches::First);
        auto printed = sketch::screensOf(built, found->glyphs, importer.panel(), font);
        if (built.size() < tokens.size())
            printed.notes.push_back({{}, Tr::tr("the screens are those of the first branch of each #if")});
        return importer.addPrinted(printed);
    });
}

bool isCode(const QString &text, const QString &suffix)
{
    if (source::syntaxOfSuffix(suffix))
        return true;
    if (hasScreenHeading(text))
        return false;
    const auto found = glyphsInSource(text, suffix);
    return found && (!found->glyphs.empty() || sketch::printsToDisplay(source::scan(text, std::nullopt)));
}

} // namespace

bool holdsScreens(const QString &text, const QString &suffix)
{
    if (text.size() > mostSourceCharacters)
        return false;
    const auto syntax = source::syntaxOfSuffix(suffix);
    const source::Tokens tokens = scan(text, syntax);
    const QStringList lines = text.split(u'\n');
    return sketch::printsToDisplay(tokens) ||
           !drawingsIn(syntax ? commentsOf(lines, tokens) : lines, {}, true).empty();
}

Result<> importScreens(Imported &imported, const QString &text, const QString &suffix)
{
    const auto hardware = resolveHardware(imported.design.hardware);
    if (!hardware)
        return fail(hardware.error());
    ScreenImporter importer(imported, hardware->module);
    const auto plain = importer.readPlain(text);
    if (text.size() > mostSourceCharacters || (plain && hasScreenHeading(text)))
        return importer.addPlain(plain);
    if ((!plain && isCode(text, suffix)) || (source::syntaxOfSuffix(suffix) && holdsScreens(text, suffix))) {
        auto added =
            addCode(importer, text, suffix, hardware->font.value_or(hardware->usableFonts().front()));
        if (imported.screens.empty())
            imported.kind = ImportKind::Glyphs;
        return added;
    }
    const QStringList lines = text.split(u'\n');
    const std::vector<Drawing> drawings = drawingsIn(lines, importer.panel(), false);
    if (drawings.empty())
        return importer.addPlain(plain);
    if (plain && !isPlainlyDrawn(drawings.front(), lines)) {
        if (drawings.front().isBoxed && importer.panel().isUsual(drawings.front().width))
            imported.notes.push_back(
                {{}, Tr::tr("the box fits the module, so it is read as part of the screen")});
        return importer.addPlain(plain);
    }
    return hasScreenHeading(text) ? importer.addSections(lines, drawings)
                                  : importer.addDrawn(drawings, {}, false);
}

} // namespace dotcell
