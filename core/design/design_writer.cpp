#include "core/design/design_file.h"

#include "core/design/properties.h"
#include "core/support/files.h"
#include "core/support/json_writer.h"

namespace dotcell {

namespace {

using Layout = JsonText::Layout;

/// Collects properties in the order of the visit.
class PropertyWriter : public PropertyVisitor
{
public:
    explicit PropertyWriter(const QStringList &languages) : mLanguages(languages) {}

    void number(const Property &property, int &value, NumberRange range) override
    {
        if (range.style == NumberRange::Style::Hex)
            add(property, hex(value));
        else
            add(property, range.style == NumberRange::Style::Position ? value + 1 : value);
    }

    void flag(const Property &property, bool &value) override { add(property, value); }
    void plainText(const Property &property, QString &value) override { add(property, value); }

    void option(const Property &property, int index, const QStringList &names,
                const std::function<void(int)> & /*set*/) override
    {
        add(property, names[index]);
    }

    void localText(const Property &property, LocalText &value) override
    {
        if (value.size() == 1 && value.contains(mLanguages.front())) {
            add(property, value.first());
            return;
        }
        JsonText texts = JsonText::object();
        LocalText rest = value;
        for (const QString &language : mLanguages + value.keys()) {
            if (rest.contains(language))
                texts.add(language, rest.take(language));
        }
        add(property, texts);
    }

    void entries(const Property &property, std::vector<Entry> &list, bool areMenuItems) override;

    /// Adds what differs from `defaults`, and the keys that a reader of the file always wants to see.
    JsonText addTo(JsonText object, const PropertyWriter &defaults) const
    {
        for (const auto &member : mMembers) {
            const std::string_view key = member.first;
            const bool isDefault = std::find(defaults.mMembers.begin(), defaults.mMembers.end(), member) !=
                                   defaults.mMembers.end();
            if (!isDefault || key == "row" || key == "column" || key == "from" || key == "type" ||
                key == "min" || key == "max")
                object.add(QLatin1String(key.data()), member.second);
        }
        return object;
    }

private:
    void add(const Property &property, const JsonText &value) { mMembers.emplace_back(property.key, value); }
    void add(const Property &property, const QJsonValue &value) { add(property, JsonText::scalar(value)); }

    const QStringList &mLanguages;
    std::vector<std::pair<std::string_view, JsonText>> mMembers;
};

template <typename Object, typename... Extra>
JsonText withProperties(const JsonText &start, Object object, Object defaults, const QStringList &languages,
                        Extra... extra)
{
    PropertyWriter given(languages);
    PropertyWriter usual(languages);
    visitProperties(object, extra..., given);
    visitProperties(defaults, extra..., usual);
    return given.addTo(start, usual);
}

void PropertyWriter::entries(const Property &property, std::vector<Entry> &list, bool areMenuItems)
{
    JsonText all = JsonText::list(Layout::Spread);
    for (const Entry &entry : list)
        all.add(withProperties(JsonText::object(), entry, {}, mLanguages, areMenuItems));
    add(property, all);
}

JsonText hardwareText(const HardwareSettings &settings)
{
    JsonText object = JsonText::object();
    object.add("module",
               settings.ownModule.isEmpty() ? QJsonValue(settings.module) : QJsonValue(settings.ownModule));
    if (settings.bus)
        object.add("bus", nameOf(*settings.bus));
    if (settings.supply)
        object.add("supply", nameOf(*settings.supply));
    if (settings.address)
        object.add("address", hex(*settings.address));
    if (!settings.pins.isEmpty())
        object.add("pins", settings.pins);
    if (settings.font)
        object.add("font", nameOf(*settings.font));
    return object;
}

JsonText frameArt(const Artwork &artwork, const std::vector<Glyph> &cells)
{
    QStringList lines;
    for (int y = 0; y < artwork.rows * Glyph::height; ++y) {
        QStringList pieces;
        for (int column = 0; column < artwork.columns; ++column)
            pieces << cells[y / Glyph::height * artwork.columns + column].rowArt(y % Glyph::height);
        lines << pieces.join(' ');
    }
    return JsonText::list(lines, Layout::Spread);
}

JsonText artworkText(const Artwork &artwork)
{
    if (artwork.frames.size() == 1 && artwork.frameMs == Artwork().frameMs)
        return frameArt(artwork, artwork.frames.front());
    JsonText frames = JsonText::list();
    for (const std::vector<Glyph> &cells : artwork.frames)
        frames.add(frameArt(artwork, cells));
    return JsonText::object().add("frameMs", artwork.frameMs).add("frames", frames);
}

JsonText screenText(const Screen &screen, const QStringList &languages)
{
    JsonText elements = JsonText::list(Layout::Spread);
    for (const Element &element : screen.elements) {
        elements.add(withProperties(JsonText::object().add("type", nameOf(element.kind())), element,
                                    Element::ofKind(element.kind()), languages));
    }
    return withProperties(JsonText::object(Layout::Spread).add("name", screen.name), screen, {}, languages)
        .add("elements", elements);
}

} // namespace

QString designText(const Design &design)
{
    JsonText variables = JsonText::object(Layout::Spread);
    for (const auto &[name, variable] : design.variables.asKeyValueRange())
        variables.add(
            name, withProperties(JsonText::object(), variable, {.type = variable.type}, design.languages));
    JsonText glyphs = JsonText::object(Layout::Spread);
    for (const auto &[name, artwork] : design.glyphs.asKeyValueRange())
        glyphs.add(name, artworkText(artwork));
    JsonText screens = JsonText::list(Layout::Spread);
    for (const Screen &screen : design.screens)
        screens.add(screenText(screen, design.languages));

    JsonText root = JsonText::object(Layout::Spread);
    root.add("dotcell", formatVersion).add("hardware", hardwareText(design.hardware));
    root.add("languages", JsonText::list(design.languages)).add("variables", variables);
    return root.add("screens", screens).add("glyphs", glyphs).toString() + '\n';
}

// A file that would not open again must never replace one that does.
Result<QByteArray> designBytes(const Design &design)
{
    const QString text = designText(design);
    const QByteArray bytes = text.toUtf8();
    return checkFileSize(bytes.size())
        .and_then([&text] { return parseDesign(text); })
        .map([&bytes](const Design &) { return QByteArray(bytes); });
}

Result<> saveDesign(const Design &design, const QString &path)
{
    return designBytes(design)
        .map_error(
            [&path](const Error &error) { return error.within(Tr::tr("%1 was not written").arg(path)); })
        .and_then([&path](const QByteArray &bytes) { return writeFile(path, bytes); });
}

} // namespace dotcell
