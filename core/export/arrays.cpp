#include "core/export/arrays.h"

#include "core/compiler/planner.h"
#include "core/compiler/slot_assignment.h"
#include "core/design/properties.h"
#include "core/export/c_text.h"
#include "core/export/source_template.h"
#include "core/panel/instruction_writer.h"

namespace dotcell {

namespace {

/// In the formats here, @ stands for the prefix in lower case and $ for it in upper case.
class ArraysWriter
{
public:
    ArraysWriter(const Hardware &hardware, const ExportOptions &options)
        : mHardware(hardware), mPrefix(options.prefix.toLower()), mMacroPrefix(options.prefix.toUpper()),
          mIsBinary(options.isBinary)
    {
        const SourceTemplates templates(hardware, options.prefix);
        const Module &module = mHardware.module;
        QStringList addresses;
        for (const int address : module.rowAddresses)
            addresses << "0x" + hex(address);
        mSource = templates.banner() + "#include \"" + options.prefix + ".h\"\n" +
                  (mIsBinary ? templates.filled("bits.c") : QString());
        mHeader = templates.banner() +
                  templates.filled(
                      "arrays.h",
                      {{"rows", QString::number(module.rows())},
                       {"columns", QString::number(module.columns)},
                       {"addresses", addresses.join(", ")},
                       {"settle", QString::number(InstructionWriter::settleMicros(mHardware.controller()))},
                       {"progmem", options.usesProgmem ? templates.filled("progmem.h") : QString()}});
    }

    void addComment(const QString &text)
    {
        for (QString *file : {&mHeader, &mSource})
            *file += "\n/* " + commentText(text) + " */\n";
    }

    void addConstant(const QString &name, int value)
    {
        mHeader += prefixed("#define $_%1 %2\n").arg(name.toUpper()).arg(value);
    }

    /// Each line holds whole items, each with its comma.
    void addArray(const QString &type, const QString &name, int length, const QStringList &lines)
    {
        addConstant(name + "_length", length);
        mBytes += length * (type == "uint8_t" ? 1 : 2);
        const QString declaration =
            prefixed("const " + type + " @_%1[$_%2_LENGTH] $_STORAGE").arg(name, name.toUpper());
        mHeader += "extern " + declaration + ";\n";
        mSource += declaration + " = {\n    " + lines.join("\n    ") + "\n};\n";
    }

    void addStream(const QString &name, const Stream &stream)
    {
        static const char *const kinds[] = {"COMMAND", "DATA", "NIBBLE", "WAIT_MS", "RESET"};
        QStringList steps;
        const auto add = [&](Step::Kind kind, const QString &value) {
            steps << prefixed("{$_%1, %2},").arg(kinds[static_cast<int>(kind)], value);
        };
        for (const Step &step : stream) {
            if (step.kind != Step::Kind::Wait) {
                add(step.kind, "0x" + hex(step.value));
            } else if (step.value > InstructionWriter::settleMicros(mHardware.controller())) {
                for (int left = (step.value + 999) / 1000; left > 0; left -= 250)
                    add(step.kind, QString::number(std::min(left, 250)));
            }
        }
        QStringList lines;
        for (qsizetype i = 0; i < steps.size(); i += 4)
            lines << steps.mid(i, 4).join(' ');
        addArray("@_step", name, static_cast<int>(steps.size()), lines);
    }

    void addGlyphs(const QString &name, const std::vector<Glyph> &glyphs)
    {
        QStringList lines;
        for (const Glyph &glyph : glyphs) {
            for (int y = 0; y < Glyph::height; ++y)
                lines << (mIsBinary ? prefixed("$_BITS(%1)").arg(glyph.rows[y], 8, 2, QChar('0'))
                                    : "0x" + hex(glyph.rows[y])) +
                             ", /* " + glyph.rowArt(y) + " */";
        }
        addArray("uint8_t", name, static_cast<int>(lines.size()), lines);
    }

    void addBytes(const QString &name, const std::vector<int> &bytes, int perLine)
    {
        QStringList lines;
        for (int i = 0; i < std::ssize(bytes); ++i) {
            if (i % perLine == 0)
                lines << QString();
            lines.back() += (i % perLine == 0 ? "0x" : " 0x") + hex(bytes[i]) + ',';
        }
        addArray("uint8_t", name, static_cast<int>(bytes.size()), lines);
    }

    QByteArray header() const { return (mHeader + "\n#ifdef __cplusplus\n}\n#endif\n\n#endif\n").toUtf8(); }
    QByteArray source() const { return mSource.toUtf8(); }
    qsizetype bytes() const { return mBytes; }

private:
    QString prefixed(QString text) const { return text.replace('@', mPrefix).replace('$', mMacroPrefix); }

    const Hardware &mHardware;
    QString mPrefix;
    QString mMacroPrefix;
    bool mIsBinary;
    qsizetype mBytes = 0;
    QString mHeader;
    QString mSource;
};

/// `loaded` gives the slots that the glyphs are to have. The stream relies on nothing in the panel's memory.
void addScreen(ArraysWriter &writer, const Hardware &hardware, const QString &name,
               const PanelPicture &picture, const PanelState &loaded, const PanelSettings &before)
{
    std::vector<int> codes;
    std::map<int, Glyph> used;
    for (const PanelPicture::Cell &cell : picture.cells) {
        codes.push_back(loaded.ddram[cell.address].value_or(' '));
        if (!cell.code)
            used[codes.back() % slotCount] = cell.dots;
    }
    PanelState state{picture.settings, {}, {}};
    for (const PanelPicture::Cell &cell : picture.cells)
        state.ddram[cell.address] = loaded.ddram[cell.address];
    std::vector<int> slots;
    std::vector<Glyph> glyphs;
    for (const auto &[slot, glyph] : used) {
        slots.push_back(slot);
        glyphs.push_back(glyph);
        state.slots[slot] = glyph;
    }
    codes.resize(hardware.module.rows() * hardware.module.columns);
    writer.addBytes(name + "_codes", codes, hardware.module.columns);
    writer.addConstant(name + "_glyph_count", static_cast<int>(glyphs.size()));
    if (!glyphs.empty()) {
        writer.addBytes(name + "_slots", slots, slotCount);
        writer.addGlyphs(name + "_glyphs", glyphs);
    }
    writer.addStream(name + "_stream", planChange(hardware, {before, {}, {}}, state));
}

void addFields(ArraysWriter &writer, const Compiler &compiler, const Moment &moment,
               const QString &screenName, const PanelPicture &picture, Identifiers &identifiers)
{
    const Module &module = compiler.hardware().module;
    const Layout layout(compiler.design(), module, moment);
    for (size_t index = 0; index < layout.parts().size(); ++index) {
        const QRect &box = layout.parts()[index].box;
        for (const QString &variable :
             namesUsedBy(compiler.design().screens[moment.screen].elements[index], NameKind::Variable)) {
            const QString name = identifiers.unique(screenName + ' ' + variable, "field");
            writer.addConstant(name + "_row", box.top());
            writer.addConstant(name + "_column", box.left());
            writer.addConstant(name + "_width", box.width());
            writer.addConstant(name + "_height", box.height());
            writer.addConstant(name + "_address",
                               picture.cells[box.top() * module.columns + box.left()].address);
        }
    }
}

void addArtworks(ArraysWriter &writer, const Design &design)
{
    Identifiers identifiers;
    for (const auto &[name, artwork] : design.glyphs.asKeyValueRange()) {
        std::vector<Glyph> glyphs;
        for (const std::vector<Glyph> &frame : artwork.frames)
            glyphs.insert(glyphs.end(), frame.begin(), frame.end());
        writer.addComment(QString("Glyph \"%1\": %2 x %3 cells, %4 frame(s).")
                              .arg(name, QString::number(artwork.columns), QString::number(artwork.rows),
                                   QString::number(artwork.frames.size())));
        writer.addGlyphs(identifiers.unique(name, "glyph") + "_dots", glyphs);
    }
}

} // namespace

Result<Export> exportArrays(const Compiler &compiler, const ExportOptions &options, const Progress &progress)
{

    const Design &design = compiler.design();
    const Hardware &hardware = compiler.hardware();
    const int languages = static_cast<int>(design.languages.size());
    std::vector<PanelPicture> pictures;
    std::vector<PanelSettings> allSettings;
    for (int i = 0; i < std::ssize(design.screens) * languages; ++i) {
        const PanelSettings &settings =
            pictures.emplace_back(compiler.picture({i / languages, i % languages})).settings;
        if (std::find(allSettings.begin(), allSettings.end(), settings) == allSettings.end())
            allSettings.push_back(settings);
    }

    ArraysWriter writer(hardware, options);
    writer.addComment("From any state, cold or warm, to a lit and blank panel.");
    writer.addStream("startup", planStart(hardware, {allSettings.front(), {}}).stream);
    Identifiers identifiers;
    Identifiers fields;
    PanelState loaded;
    for (int i = 0; i < std::ssize(pictures); ++i) {
        if (!progress(i, std::ssize(pictures)))
            return cancelled();
        const QString &screen = design.screens[i / languages].name;
        const QString language = languages > 1 ? ' ' + design.languages[i % languages] : QString();
        loaded = assignSlots(hardware, loaded, pictures[i]);
        writer.addComment(QString("Screen \"%1\"%2, font table %3.")
                              .arg(screen, language, nameOf(pictures[i].settings.font)));
        const QString name = identifiers.unique(screen + language, "screen");
        addScreen(writer, hardware, name, pictures[i], loaded, unlike(pictures[i].settings, allSettings));
        addFields(writer, compiler, {i / languages, i % languages}, name, pictures[i], fields);
    }
    addArtworks(writer, design);
    return Export{{{options.prefix + ".h", writer.header()}, {options.prefix + ".c", writer.source()}},
                  writer.bytes()};
}

} // namespace dotcell
