#include "core/design/migration.h"

#include "core/design/behaviour_reader.h"
#include "core/design/properties.h"

#include <QJsonArray>

namespace dotcell {

namespace {

// These tables are format 1 as released, so they never change.
const QStringList designKeys{"dotcell", "hardware", "languages", "variables", "glyphs", "screens"};
const QStringList screenKeys =
    QString("name font cursor cursorRow cursorColumn onUp onDown onOk onBack onTimeout dwellMs contrast "
            "doubleHeight fade fadeInterval reverse cgramBlink rotated elements")
        .split(' ');
const QStringList linkKeys{"onUp", "onDown", "onOk", "onBack", "onTimeout"};
const QStringList itemKeys{"label", "target"};
const QStringList variableTypes{"number", "flag", "text"};
const QStringList variableKeys[] = {
    {"type", "min", "max", "sample"}, {"type", "sample"}, {"type", "length", "characters", "sample"}};
const QStringList elementTypes{"text",       "number",  "text-field", "choice", "bar",
                               "big-number", "picture", "marquee",    "menu",   "raw"};

QStringList withCommonKeys(const QStringList &own)
{
    return QStringList{"type", "row", "column"} + own + QStringList{"blinkMs"};
}

const QStringList elementKeys[] = {
    withCommonKeys({"text", "width", "height", "align", "overflow"}),
    withCommonKeys({"variable", "width", "decimals", "plusSign", "padding", "unit"}),
    withCommonKeys({"variable", "width", "align", "clip"}),
    withCommonKeys({"variable", "width", "align", "options"}),
    withCommonKeys({"variable", "direction", "length"}),
    withCommonKeys({"variable", "digits", "decimals", "zeros", "fourRows"}),
    withCommonKeys({"glyph"}),
    withCommonKeys({"text", "variable", "width", "stepMs", "gap", "smooth"}),
    withCommonKeys({"variable", "width", "height", "mark", "items"}),
    withCommonKeys({"code"})};

QJsonObject objectWithOnly(const QStringList &keys, const JsonValue &value)
{
    JsonObject given(value);
    QJsonObject object = value.raw().toObject();
    for (const QString &key : object.keys()) {
        if (!keys.contains(key))
            given.required(key).reject(
                Tr::tr("unknown key; known here: %1").arg(keys.join(", ")) +
                Tr::tr(" (this file has format 1; more keys come with \"dotcell\": 2)"));
    }
    return object;
}

template <typename Migrate>
void migrateList(QJsonObject &object, const JsonValue &value, const QString &key, int least, int most,
                 Migrate migrate)
{
    if (const auto list = JsonObject(value).optional(key)) {
        QJsonArray migrated;
        for (const JsonValue &item : list->toList(least, most))
            migrated.append(migrate(item));
        object.insert(key, migrated);
    }
}

/// Takes the key out, and gives the screen that it names.
QString takeLink(QJsonObject &object, const JsonValue &value, const QString &key)
{
    if (!object.contains(key))
        return {};
    object.remove(key);
    return readText(JsonObject(value).required(key));
}

QJsonObject migrateItem(const JsonValue &value)
{
    QJsonObject item = objectWithOnly(itemKeys, value);
    if (const QString target = takeLink(item, value, "target"); !target.isEmpty())
        item.insert("do", target);
    return item;
}

QJsonObject migrateElement(const JsonValue &value, const QSet<QString> &flags)
{
    JsonObject given(value);
    const int type = given.required("type").toIndex(elementTypes);
    QJsonObject element = objectWithOnly(elementKeys[type], value);
    if (elementTypes[type] == "number") {
        const auto width = given.optional("width");
        element.insert("width", width ? width->toInt(1, 40) : 3);
    } else if (elementTypes[type] == "menu") {
        migrateList(element, value, "items", 0, mostEntries, migrateItem);
    } else if (elementTypes[type] == "choice" && flags.contains(element.value("variable").toString())) {
        // Without options it was blank, and would now show Off and On.
        if (!element.contains("options") || element.value("options") == QJsonArray())
            element.insert("options", QJsonArray{QJsonObject()});
    }
    return element;
}

QJsonObject migrateScreen(const JsonValue &value, const QSet<QString> &flags)
{
    QJsonObject screen = objectWithOnly(screenKeys, value);
    QJsonObject on;
    for (const QString &key : linkKeys) {
        if (const QString target = takeLink(screen, value, key); !target.isEmpty())
            on.insert(key.sliced(2).toLower(), target);
    }
    screen.insert("on", on);
    migrateList(screen, value, "elements", 0, mostElements,
                [&flags](const JsonValue &element) { return migrateElement(element, flags); });
    return screen;
}

/// Gives the names of the flags.
QSet<QString> checkVariables(const JsonValue &value)
{
    QSet<QString> flags;
    JsonObject variables(value);
    for (const QString &name : variables.keys(mostVariables)) {
        const JsonValue variable = variables.required(name);
        const auto given = JsonObject(variable).optional("type");
        const int type = given ? given->toIndex(variableTypes) : 0;
        objectWithOnly(variableKeys[type], variable);
        if (variableTypes[type] == "flag")
            flags.insert(name);
    }
    return flags;
}

bool isPlainLink(const Action &action)
{
    return action.empty() || action == goTo(action.front().screen);
}

bool isOfFormat1(const Variable &variable)
{
    const Variable plain{.type = variable.type,
                         .min = variable.min,
                         .max = variable.max,
                         .sample = variable.sample,
                         .length = variable.length,
                         .characters = variable.characters,
                         .sampleText = variable.sampleText,
                         .note = variable.note,
                         .implicit = variable.implicit};
    return variableTypes.contains(nameOf(variable.type)) && variable == plain;
}

bool isOfFormat1(const Element &element)
{
    if (!element.when.isEmpty() || element.edit || element.kind() == ElementKind::ComponentUse)
        return false;
    const auto *menu = std::get_if<Menu>(&element.body);
    const auto isPlain = [](const MenuItem &item) {
        return item.variable().isEmpty() && item.when.isEmpty() && isPlainLink(item.action);
    };
    return !menu || (!menu->variable.isEmpty() && std::ranges::all_of(menu->items, isPlain) &&
                     *menu == Menu{menu->variable, menu->width, menu->height, menu->mark, menu->items});
}

bool isOfFormat1(const Screen &screen)
{
    for (const auto &[name, action] : screen.on.asKeyValueRange()) {
        const auto event = fromName<Event>(name);
        if (!event || *event > Event::Timeout || !isPlainLink(action))
            return false;
    }
    return screen.showWhen.isEmpty() &&
           std::ranges::all_of(screen.elements, [](const Element &element) { return isOfFormat1(element); });
}

} // namespace

bool behavesAsFormat1(const Design &design)
{
    const auto isOld = [](const auto &each) { return isOfFormat1(each); };
    return design.components.isEmpty() && design.decimalMark.isEmpty() && design.events.isEmpty() &&
           design.on.isEmpty() && design.idle == Idle() && design.panel == PanelTies() &&
           design.scenarios.isEmpty() &&
           std::all_of(design.variables.cbegin(), design.variables.cend(), isOld) &&
           std::ranges::all_of(design.screens, isOld);
}

QJsonObject migrateFormat1(const JsonValue &design)
{
    QJsonObject migrated = objectWithOnly(designKeys, design);
    const auto variables = JsonObject(design).optional("variables");
    const QSet<QString> flags = variables ? checkVariables(*variables) : QSet<QString>();
    migrateList(migrated, design, "screens", 1, mostScreens,
                [&flags](const JsonValue &screen) { return migrateScreen(screen, flags); });
    migrated.insert("dotcell", 2);
    return migrated;
}

} // namespace dotcell
