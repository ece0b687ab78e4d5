#include "core/design/design_file.h"

#include "core/design/properties.h"
#include "core/support/files.h"
#include "core/support/json_reader.h"

#include <QSet>

namespace dotcell {

namespace {

QString readText(const JsonValue &value)
{
    QString text = value.toString();
    if (text.size() > longestText)
        value.reject(Tr::tr("a text has at most %1 characters").arg(longestText));
    return text;
}

QString checkedName(NameKind kind, const QString &name, const JsonValue &place)
{
    if (const auto checked = checkName(kind, name); !checked)
        place.reject(checked.error().cause);
    return name;
}

/// A property that the file leaves out keeps its default.
class PropertyReader : public PropertyVisitor
{
public:
    PropertyReader(const JsonValue &value, const QString &firstLanguage)
        : mObject(value), mFirstLanguage(firstLanguage)
    {
    }

    JsonObject &object() { return mObject; }

    void number(const Property &property, int &value, NumberRange range) override
    {
        const int offset = range.style == NumberRange::Style::Position ? 1 : 0;
        if (const auto given = mObject.optional(property.key))
            value = range.style == NumberRange::Style::Hex
                        ? given->toHexByte()
                        : given->toInt(range.min + offset, range.max + offset) - offset;
    }

    void flag(const Property &property, bool &value) override
    {
        if (const auto given = mObject.optional(property.key))
            value = given->toBool();
    }

    void option(const Property &property, int /*index*/, const QStringList &names,
                const std::function<void(int)> &set) override
    {
        if (const auto given = mObject.optional(property.key))
            set(given->toIndex(names));
    }

    void plainText(const Property &property, QString &value) override
    {
        if (const auto given = mObject.optional(property.key))
            value = readText(*given);
    }

    void localText(const Property &property, LocalText &value) override
    {
        const auto given = mObject.optional(property.key);
        if (given && given->raw().isObject()) {
            JsonObject texts(*given);
            for (const QString &language : texts.keys(mostLanguages + 1)) // With the key for all.
                value.insert(language, readText(texts.required(language)));
        } else if (given) {
            value.insert(mFirstLanguage, readText(*given));
        }
    }

    void entries(const Property &property, std::vector<Entry> &list, bool areMenuItems) override
    {
        const auto given = mObject.optional(property.key);
        for (const JsonValue &value : given ? given->toList(0, mostEntries) : std::vector<JsonValue>()) {
            PropertyReader reader(value, mFirstLanguage);
            visitProperties(list.emplace_back(), areMenuItems, reader);
            reader.object().rejectOtherKeys();
        }
    }

private:
    JsonObject mObject;
    const QString &mFirstLanguage;
};

HardwareSettings readHardware(const JsonValue &value)
{
    JsonObject object(value);
    HardwareSettings settings;
    const JsonValue module = object.required("module");
    if (module.raw().isObject())
        settings.ownModule = readModule(module).definition;
    else
        settings.module = module.toString();
    if (const auto bus = object.optional("bus"))
        settings.bus = bus->toEnum<Bus>();
    if (const auto supply = object.optional("supply"))
        settings.supply = supply->toEnum<Supply>();
    if (const auto address = object.optional("address"))
        settings.address = address->toHexByte();
    if (const auto pins = object.optional("pins"))
        settings.pins = readText(*pins);
    if (const auto font = object.optional("font"))
        settings.font = font->toEnum<Font>();
    object.rejectOtherKeys();
    return settings;
}

/// The first frame sets the artwork's size.
void readFrame(const JsonValue &value, Artwork &artwork)
{
    const std::vector<JsonValue> lines = value.toList(Glyph::height, Glyph::height * Artwork::mostRows);
    if (artwork.frames.empty()) {
        artwork.rows = static_cast<int>(lines.size()) / Glyph::height;
        artwork.columns = static_cast<int>(
            std::min<qsizetype>(lines.front().toString().count(' ') + 1, Artwork::mostColumns));
    }
    if (std::ssize(lines) != artwork.rows * Glyph::height)
        value.reject(Tr::tr("expected %1 lines of dots").arg(artwork.rows * Glyph::height));
    std::vector<Glyph> &cells = artwork.frames.emplace_back(artwork.rows * artwork.columns);
    for (int y = 0; y < std::ssize(lines); ++y) {
        const QStringList pieces = lines[y].toString().split(' ');
        for (int column = 0; column < artwork.columns; ++column) {
            Glyph &cell = cells[y / Glyph::height * artwork.columns + column];
            if (pieces.size() != artwork.columns || !cell.setRow(y % Glyph::height, pieces[column]))
                lines[y].reject(Tr::tr("expected five of # and . for each cell, with a space between cells, "
                                       "as in the first line"));
        }
    }
}

Artwork readArtwork(const JsonValue &value)
{
    Artwork artwork;
    artwork.frames.clear();
    if (value.raw().isArray()) {
        readFrame(value, artwork);
        return artwork;
    }
    JsonObject object(value);
    if (const auto duration = object.optional("frameMs"))
        artwork.frameMs = duration->toInt(10, 60'000);
    for (const JsonValue &frame : object.required("frames").toList(1, Artwork::mostFrames))
        readFrame(frame, artwork);
    object.rejectOtherKeys();
    return artwork;
}

Variable readVariable(const JsonValue &value)
{
    const QString noLanguage;
    PropertyReader reader(value, noLanguage);
    Variable variable;
    visitProperties(variable, reader);
    reader.object().rejectOtherKeys();
    return variable;
}

template <typename Read>
auto readNamed(const std::optional<JsonValue> &value, NameKind kind, int most, Read read)
{
    QMap<QString, std::invoke_result_t<Read, JsonValue>> all;
    if (value) {
        JsonObject object(*value);
        for (const QString &name : object.keys(most)) {
            const JsonValue item = object.required(name);
            all.insert(checkedName(kind, name, item), read(item));
        }
    }
    return all;
}

Element readElement(const JsonValue &value, const QString &firstLanguage)
{
    PropertyReader reader(value, firstLanguage);
    Element element = Element::ofKind(reader.object().required("type").toEnum<ElementKind>());
    visitProperties(element, reader);
    reader.object().rejectOtherKeys();
    return element;
}

Screen readScreen(const JsonValue &value, const QString &firstLanguage)
{
    PropertyReader reader(value, firstLanguage);
    Screen screen;
    const JsonValue name = reader.object().required("name");
    screen.name = checkedName(NameKind::Screen, name.toString(), name);
    visitProperties(screen, reader);
    if (const auto elements = reader.object().optional("elements")) {
        for (const JsonValue &element : elements->toList(0, mostElements))
            screen.elements.push_back(readElement(element, firstLanguage));
    }
    reader.object().rejectOtherKeys();
    return screen;
}

Design readDesign(const JsonValue &value)
{
    JsonObject object(value);
    const auto version = object.optional("dotcell");
    if (!version)
        value.reject(Tr::tr("this is no Dotcell design: the key \"dotcell\" is missing"));
    if (const int number = version->toInt(1, 1'000'000); number > formatVersion)
        version->reject(Tr::tr("the design has format %1, from a newer Dotcell; this one reads up to %2")
                            .arg(number)
                            .arg(formatVersion));

    Design design;
    design.hardware = readHardware(object.required("hardware"));
    if (const auto languages = object.optional("languages")) {
        design.languages.clear();
        for (const JsonValue &language : languages->toList(1, mostLanguages)) {
            if (design.languages.contains(language.toString()))
                language.reject(Tr::tr("this language is listed twice"));
            design.languages << checkedName(NameKind::Language, language.toString(), language);
        }
    }
    design.variables =
        readNamed(object.optional("variables"), NameKind::Variable, mostVariables, readVariable);
    design.glyphs = readNamed(object.optional("glyphs"), NameKind::Glyph, mostGlyphs, readArtwork);
    QSet<QString> names;
    for (const JsonValue &screen : object.required("screens").toList(1, mostScreens)) {
        const QString name = design.screens.emplace_back(readScreen(screen, design.languages.front())).name;
        if (names.contains(name))
            screen.reject(Tr::tr("there is already a screen named \"%1\"").arg(name));
        names.insert(name);
    }
    object.rejectOtherKeys();
    return design;
}

} // namespace

Result<Design> parseDesign(const QString &text)
{
    return readJson(text, readDesign);
}

Result<Design> loadDesign(const QString &path)
{
    return readTextFile(path).and_then([&](const QString &text) {
        return parseDesign(text).map_error([&](const Error &error) { return error.within(path); });
    });
}

} // namespace dotcell
