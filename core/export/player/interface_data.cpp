#include "core/export/player/interface_data.h"

#include "core/export/c_text.h"
#include "core/export/player/c_names.h"
#include "core/export/player/table_data.h"
#include "core/flow/wording.h"

namespace dotcell {

namespace {

QStringList noteLines(const QString &note)
{
    QStringList lines;
    for (const QString &line : note.split('\n', Qt::SkipEmptyParts))
        lines << commentText(line);
    return lines;
}

QVariantMap constantData(const QString &identifier, const QString &name, const QString &note = {})
{
    return {
        {"NAME", identifier.toUpper()}, {"title", commentText(name)}, {"note", noteLines(note).join(' ')}};
}

/// What one unit of the number is, as in "0.1 °C" or "1 minute". Empty where it is plainly 1.
QString scaleOf(const Design &design, const Variable &variable)
{
    QString unit = variable.unit.value(design.keyFor(variable.unit, design.languages.front())).trimmed();
    switch (variable.format) {
    case NumberFormat::Hmm:
    case NumberFormat::Hhmm:
        return "minutes";
    case NumberFormat::Mss:
    case NumberFormat::Mmss:
    case NumberFormat::Hmmss:
        return "seconds";
    default:
        break;
    }
    if (variable.decimals == 0 || variable.format != NumberFormat::Decimal)
        return unit;
    return ("units of 0." + QString(variable.decimals - 1, '0') + "1 " + unit).trimmed();
}

QVariantMap variableData(const Design &design, const Variable &variable, const CNames::OfVariable &names)
{
    QVariantList labels;
    for (const QString &label : names.labels) {
        const qint64 value = qint64{design.rangeOf(variable).min} + labels.size();
        labels << QVariantMap{
            {"NAME", label.toUpper()}, {"value", numberLiteral(value)}, {"isNegative", value < 0}};
    }
    return {{"accessor", names.accessor},
            {"ID", names.id.toUpper()},
            {"MIN", names.min.toUpper()},
            {"MAX", names.max.toUpper()},
            {"row", names.row},
            {"isNumber", variable.type == VariableType::Number},
            {"isFlag", variable.type == VariableType::Flag},
            {"isText", variable.type == VariableType::Text},
            {"isLanguage", variable.type == VariableType::Language},
            {"hasOwnSetter", names.accessor != "language"},
            {"isList", variable.type == VariableType::List},
            {"min", variable.min},
            {"max", variable.max},
            {"minLiteral", numberLiteral(variable.min)},
            {"maxLiteral", numberLiteral(variable.max)},
            {"length", variable.length},
            {"scale", commentText(scaleOf(design, variable))},
            {"labels", labels},
            {"isKept", variable.keep},
            {"isLive", variable.live},
            {"noteLines", noteLines(variable.note)}};
}

} // namespace

QVariantMap interfaceData(const Design &design, const CompiledDesign &compiled)
{
    const CNames names(design);
    QVariantList screens;
    for (const Screen &screen : design.screens)
        screens << constantData(names.screens[screens.size()], screen.name, screen.note);
    QVariantList languages;
    for (const QString &language : design.languages)
        languages << constantData(names.languages[languages.size()], language);
    QVariantList events;
    for (const QString &event : design.eventNames())
        events << constantData(names.events[events.size()], event);
    QVariantList calls;
    for (const QString &call : compiled.calls)
        calls << constantData(names.calls[call], call);
    QVariantList variables;
    QVariantList lists;
    const QMap<QString, Variable> described = describedVariables(design);
    for (const auto &[name, variable] : described.asKeyValueRange()) {
        QVariantMap data = variableData(design, variable, names.variables[name]);
        data.insert({{"title", commentText(name)},
                     {"id", compiled.variableIds[name]},
                     {"number", compiled.variableIds[name] + 1}});
        variables << data;
        if (variable.type == VariableType::List)
            lists << data;
    }
    const bool hasSettings = compiled.program.uses(Feature::Settings);
    return {{"screens", screens},
            {"languages", languages},
            {"events", events},
            {"calls", calls},
            {"variables", variables},
            {"lists", lists},
            {"NO_CALL", names.noCall.toUpper()},
            {"NO_CHANGE", names.noChange.toUpper()},
            {"SAVE_SIZE", names.saveSize.toUpper()},
            {"MOST_CALLS", names.mostCalls.toUpper()},
            {"hasCalls", !calls.isEmpty()},
            {"hasLists", compiled.program.uses(Feature::Lists)},
            {"hasTexts", compiled.program.uses(Feature::Texts)},
            {"hasLanguages", compiled.languageId != noId},
            {"languageId", compiled.languageId},
            {"hasSettings", hasSettings},
            {"saveSize", hasSettings ? compiled.savedSize : 1}};
}

} // namespace dotcell
