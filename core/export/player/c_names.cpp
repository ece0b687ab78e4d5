#include "core/export/player/c_names.h"

#include "core/design/properties.h"
#include "core/export/c_text.h"
#include "core/export/player/bus_files.h"

namespace dotcell {

namespace {

/// What `name` adds to an identifier; `fallback` if it has no Latin letter or digit.
QString wordsOf(const QString &name, const QString &fallback)
{
    return Identifiers().unique(name, fallback);
}

} // namespace

CNames::CNames(const Design &design)
{
    events = namesOf<Event>().mid(0, static_cast<int>(Event::Timeout) + 1);
    Identifiers constants(QString("h rows columns screen_count language_count most_steps").split(' ') +
                          events + busIdentifiers());
    for (const QString &language : design.languages)
        languages << constants.unique("language " + language, {});
    for (const Screen &screen : design.screens)
        screens << constants.unique(screen.name, "screen");

    // The first release had no later event, so a screen of such a name keeps its constant.
    for (const QString &event : namesOf<Event>().mid(events.size()))
        events << constants.unique(event, {});
    noCall = constants.unique("no call", {});
    noChange = constants.unique("no change", {});
    saveSize = constants.unique("save size", {});
    mostCalls = constants.unique("most calls", {});
    for (const QString &event : design.events)
        events << constants.unique("event " + event, {});
    for (const QString &call : callsOf(design))
        calls.insert(call, constants.unique("call " + call, {}));

    Identifiers accessors({"language"});
    for (const auto &[name, variable] : design.variables.asKeyValueRange()) {
        // The setter of that name, which every design has, is the right one for it.
        if (variable.type == VariableType::Language && name == "language")
            variables[name].accessor = name;
        else if (variable.type != VariableType::List)
            variables[name].accessor = accessors.unique(name, "variable");
    }
    for (const auto &[name, variable] : design.variables.asKeyValueRange()) {
        OfVariable &own = variables[name];
        const QString words = wordsOf(name, own.accessor.isEmpty() ? "list" : own.accessor);
        own.id = constants.unique("variable " + words, {});
        if (variable.type == VariableType::List) {
            own.accessor = accessors.unique(words + " count", {});
            own.row = constants.unique(words + " row", {});
        } else if (variable.type == VariableType::Number) {
            own.min = constants.unique(words + " min", {});
            own.max = constants.unique(words + " max", {});
        }
        if (variable.type != VariableType::Number && variable.type != VariableType::Flag)
            continue;
        for (const LocalText &label : variable.labels) {
            const QString text = label.value(design.keyFor(label, design.languages.front()));
            own.labels << constants.unique(words + ' ' + wordsOf(text, QString::number(own.labels.size())),
                                           {});
        }
    }
}

} // namespace dotcell
