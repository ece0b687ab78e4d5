#include "core/export/player/design_tables.h"

#include "core/compiler/planner.h"
#include "core/export/c_text.h"
#include "core/export/player/element_tables.h"
#include "core/export/player/panel_tables.h"
#include "core/panel/instruction_writer.h"
#include "core/panel/repertoire.h"

namespace dotcell {

namespace {

bool hasSmoothMarquee(const Compiler &compiler)
{
    for (int screen = 0; screen < std::ssize(compiler.design().screens); ++screen) {
        const Layout layout(compiler.design(), compiler.hardware().module, {screen});
        if (std::any_of(layout.parts().begin(), layout.parts().end(), std::mem_fn(&Part::isSmooth)))
            return true;
    }
    return false;
}

QString definition(const QString &name, const QString &value)
{
    return "#define DC_" + name + ' ' + value + '\n';
}

class Builder
{
public:
    Builder(const Compiler &compiler, const ExportOptions &options, NumberSizes sizes)
        : mCompiler(compiler), mDesign(compiler.design()), mOptions(options), mSizes(sizes), mTables(sizes),
          mTexts(mTables), mOrder(compiler.hardware().module, hasSmoothMarquee(compiler)),
          mPlaces(variablePlaces(mDesign))
    {
        for (const Screen &screen : mDesign.screens)
            mScreenNumbers.insert(screen.name, mScreenNumbers.size() + 1);
    }

    const Tables &tables() const { return mTables; }

    bool addScreens(const Progress &progress)
    {
        const Module &module = mCompiler.hardware().module;
        const int languages = static_cast<int>(mDesign.languages.size());
        const int count = static_cast<int>(mDesign.screens.size()) * languages;
        std::vector<PanelSettings> settings(count);
        for (int index = 0; index < count; ++index)
            settings[index] = mCompiler.picture({index / languages, index % languages}).settings;
        if (mOrder.count() > module.rows() * module.columns)
            mTables.use("SMOOTH");
        PanelTables panel(mTables, mCompiler.hardware(), settings, mOptions.dimSeconds != 0);
        mPlaceNames = definition("START_UP", numberLiteral(panel.addStartUp()));

        ElementTables elements(mCompiler, mOrder, mTables, mTexts);
        Record index = mTables.record();
        for (int screen = 0; screen < std::ssize(mDesign.screens); ++screen) {
            if (!progress(screen, std::ssize(mDesign.screens)))
                return false;
            const QString &name = mDesign.screens[screen].name;
            index.offset(addLinks(mDesign.screens[screen]));
            for (int language = 0; language < languages; ++language) {
                Record record = mTables.record();
                record.offset(elements.add(screen, language))
                    .append(panel.settingsRecord(settings[screen * languages + language]));
                index.offset(mTables.add(QString("screen \"%1\" (%2)").arg(name, mDesign.languages[language]),
                                         record));
            }
            index.endLine(name);
        }
        mPlaceNames += definition("SCREENS", numberLiteral(mTables.add("the screens", index)));
        mTables.record().index(
            std::max(mScreenNumbers.size(), mPlaces.size())); // Each needs an index, linked or not.
        addVariables();
        return true;
    }

    bool needsPlayer() const
    {
        const auto uses = [this](const char *feature) { return mTables.uses(feature); };
        const auto live = {"NUMBERS", "TEXT_VARIABLES", "ANIMATION", "BLINK", "MARQUEE"};
        return mDesign.screens.size() > 1 || mDesign.languages.size() > 1 || mOptions.blankSeconds != 0 ||
               mOptions.dimSeconds != 0 || std::any_of(live.begin(), live.end(), uses);
    }

    DesignTables result() const
    {
        return {true, settings(), types(), mVariables, mTables.source(), mTables.size()};
    }

private:
    qsizetype addLinks(const Screen &screen)
    {
        const auto leadsOn = [](const QString &link) { return !link.isEmpty(); };
        QStringList links;
        for (const QString &event : namesOf<Event>().first(5))
            links << targetOf(screen.on.value(event));
        const Menu *menu = firstMenu(screen);
        if (menu)
            mTables.use("MENU");
        if (menu || std::any_of(links.begin(), links.end(), leadsOn))
            mTables.use("LINKS");
        if (leadsOn(links.back()))
            mTables.use("TIMEOUT");
        Record record = mTables.record();
        record.longWord(leadsOn(links.back()) ? screen.dwellMs - 1 : std::numeric_limits<int32_t>::max());
        for (const QString &link : links)
            record.index(mScreenNumbers.value(link));
        record.byte(menu ? static_cast<int>(menu->items.size()) : 0);
        if (menu) {
            record.index(mPlaces[menu->variable]);
            for (const MenuItem &item : menu->items)
                record.index(mScreenNumbers.value(targetOf(item.action)));
        }
        return mTables.add(QString("the links of \"%1\"").arg(screen.name), record);
    }

    void addVariables()
    {
        QString numbers;
        QString texts;
        for (const auto &[name, variable] : mDesign.variables.asKeyValueRange()) {
            const QString comment = " /* " + commentText(name) + " */\n";
            if (variable.type != VariableType::Text) {
                numbers += "    " + numberLiteral(variable.sample) + ',' + comment;
                continue;
            }
            std::u32string sample = normaliseLiveText(variable.sampleText).substr(0, variable.length);
            texts += "    " + QString::number(sample.size()) + ',' + comment + "   ";
            sample.resize(variable.length);
            for (size_t i = 0; i < sample.size(); ++i)
                texts += (i > 0 && i % 12 == 0 ? "\n    0x" : " 0x") + hex(mTexts.stored(sample[i]), 4) + ',';
            texts += '\n';
        }
        if (!numbers.isEmpty()) {
            mTables.use("NUMBERS");
            mVariables += "static int32_t dc_numbers[] = {\n" + numbers + "};\n";
        }
        if (!texts.isEmpty()) {
            mTables.use("TEXT_VARIABLES");
            mVariables += "static uint16_t dc_texts[] = {\n" + texts + "};\n";
            mPlaceNames += definition("FOLDS", numberLiteral(mTexts.addFolds()));
            mPlaceNames += definition("ACCENTS", numberLiteral(mTexts.addAccents()));
        }
    }

    QString settings() const
    {
        const Hardware &hardware = mCompiler.hardware();
        QString text = definition("HAS_PLAYER", "1");
        for (const char *feature :
             {"NUMBERS", "TEXT_VARIABLES", "CHOICE", "NUMBER", "BIG", "BAR", "MARQUEE", "LIVE_TEXT", "SMOOTH",
              "BLINK", "GLYPHS", "ANIMATION", "LINKS", "MENU", "TIMEOUT", "CURSOR", "MODES", "EFFECTS"})
            text += definition(QString("HAS_") + feature, mTables.uses(feature) ? "1" : "0");
        InstructionWriter writer(hardware);
        writer.writeGlyphRow(0);
        return text +
               definition("HAS_IDLE", mOptions.blankSeconds != 0 || mOptions.dimSeconds != 0 ? "1" : "0") +
               definition("BLANK_AFTER_MS", QString::number(mOptions.blankSeconds * 1000) + "UL") +
               definition("DIM_AFTER_MS", QString::number(mOptions.dimSeconds * 1000) + "UL") +
               definition("LANGUAGES", QString::number(mDesign.languages.size())) +
               definition("CELLS", QString::number(mOrder.count())) +
               definition("ADDRESS_OF(cell)", mOrder.addressExpression()) +
               definition("SLOT_BITS", "0x" + hex(slotCode(hardware, 0))) +
               definition("ROW_BITS", "0x" + hex(writer.take().front().value)) +
               definition("MODE_CLEARS", hardware.controller() == ControllerKind::Us2066 ? "1" : "0") +
               mPlaceNames.trimmed();
    }

    QString types() const
    {
        return QString("typedef uint%1_t dc_offset;\ntypedef uint%2_t dc_index;\ntypedef int%3_t "
                       "dc_constant;\n#define DC_AT %4")
            .arg(8 * mSizes.offset)
            .arg(8 * mSizes.index)
            .arg(8 * mSizes.constant)
            .arg(mSizes.offset == 2 ? "DC_WORD" : "DC_LONG");
    }

    const Compiler &mCompiler;
    const Design &mDesign;
    const ExportOptions &mOptions;
    NumberSizes mSizes;
    Tables mTables;
    TextTables mTexts;
    CellOrder mOrder;
    QMap<QString, int> mPlaces;
    QHash<QString, qsizetype> mScreenNumbers; ///< Counted from 1.
    QString mPlaceNames;
    QString mVariables;
};

DesignTables oneStream(const Compiler &compiler)
{
    Tables tables({});
    Record record = tables.record();
    record.name("DC_RUN(DC_OPEN, 1)")
        .byte(0)
        .append(streamRecord(tables, planStart(compiler.hardware(), compiler.picture({})).stream,
                             compiler.hardware()));
    tables.add("start-up and the screen", record.byte(0));
    return {.needsPlayer = false, .tables = tables.source(), .bytes = tables.size()};
}

} // namespace

Result<DesignTables> designTables(const Compiler &compiler, const ExportOptions &options,
                                  const Progress &progress)
{
    for (NumberSizes sizes; sizes.index <= 2;) {
        Builder builder(compiler, options, sizes);
        if (!builder.addScreens(progress))
            return cancelled();
        if (!builder.needsPlayer())
            return oneStream(compiler);
        if (std::exchange(sizes, builder.tables().neededSizes()) == builder.tables().neededSizes())
            return builder.result();
    }
    return fail({}, Tr::tr("the player takes at most 65,535 screens, variables or glyph patterns"));
}

} // namespace dotcell
