#include "core/export/prototype/page_data.h"

#include "core/flow/wording.h"

#include <QJsonArray>
#include <QLocale>

namespace dotcell {

namespace {

QJsonValue valueData(const Value &value)
{
    if (const auto *text = std::get_if<QString>(&value))
        return *text;
    if (const auto *rows = std::get_if<QStringList>(&value))
        return QJsonArray::fromStringList(*rows);
    return std::get<int>(value);
}

Value valueAt(const Moment &moment, const QString &name, const Variable &variable)
{
    if (variable.type == VariableType::Text)
        return moment.texts.value(name, variable.sampleText);
    if (variable.type == VariableType::List)
        return moment.lists.value(name, variable.sampleRows);
    return moment.numbers.value(name, variable.sample);
}

/// The text in each language.
QJsonArray textData(const Design &design, const LocalText &text)
{
    QJsonArray texts;
    for (int language = 0; language < design.languages.size(); ++language)
        texts.append(Wording(design, language).text(text));
    return texts;
}

QJsonObject variableData(const Design &design, const QString &name, const Moment &start)
{
    const Variable variable = design.variables.value(name);
    const Bounds range = design.rangeOf(variable);
    QJsonArray labels;
    for (const LocalText &label : design.labelsOf(variable))
        labels.append(textData(design, label));
    return {{"name", name},
            {"type", nameOf(variable.type)},
            {"start", valueData(valueAt(start, name, variable))},
            {"min", range.min},
            {"max", range.max},
            {"step", variable.step},
            {"decimals", variable.decimals},
            {"format", nameOf(variable.format)},
            {"unit", textData(design, variable.unit)},
            {"labels", labels},
            {"isSetting", variable.keep},
            {"note", variable.note}};
}

/// In the language itself, where its tag is one that Qt knows.
QString languageName(const QString &tag)
{
    const QLocale locale(tag);
    if (locale.language() == QLocale::C || tag.contains('-') || tag.contains('_'))
        return tag;
    // Qt names these two after the country that it takes for granted.
    if (locale.language() == QLocale::English || locale.language() == QLocale::Spanish)
        return locale.language() == QLocale::English ? "English" : "Español";
    const QString name = locale.nativeLanguageName();
    return name.isEmpty() ? tag : locale.toUpper(name.first(1)) + name.sliced(1);
}

/// By id. The language is among them even if the design has no variable for it.
QJsonArray variablesData(const Design &design, const CompiledDesign &compiled, const Moment &start)
{
    QJsonArray variables;
    for (int id = 0; id < std::ssize(compiled.variables); ++id) {
        QJsonObject data = variableData(design, compiled.variables[id].name, start);
        if (id == compiled.languageId) {
            QJsonArray labels;
            for (const QString &tag : design.languages)
                labels.append(QJsonArray{languageName(tag)});
            data.insert("type", nameOf(VariableType::Language));
            data.insert("start", start.language);
            data.insert("min", 0);
            data.insert("max", design.languages.size() - 1);
            data.insert("labels", labels);
        }
        variables.append(data);
    }
    return variables;
}

/// As Play takes it: by its exact name, or else in any letter case.
qsizetype eventNumber(const QStringList &events, const QString &name)
{
    qsizetype number = events.indexOf(name);
    for (qsizetype index = 0; number < 0 && index < events.size(); ++index) {
        if (events[index].compare(name, Qt::CaseInsensitive) == 0)
            number = index;
    }
    return number;
}

QJsonObject settingData(const Design &design, const CompiledDesign &compiled, const Values &values)
{
    QJsonArray settings;
    QStringList captions;
    for (const auto &[name, value] : values.asKeyValueRange()) {
        if (!compiled.variableIds.contains(name))
            continue;
        settings.append(QJsonArray{compiled.variableIds.value(name), valueData(value)});
        captions << name + ": " + Wording(design).value(name, value);
    }
    return {{"set", settings}, {"caption", captions.join(", ")}};
}

/// A step for each key. Expectations are for `dotcell test`, and are left out.
QJsonArray stepsData(const Design &design, const CompiledDesign &compiled, const Scenario &scenario)
{
    const QStringList events = design.eventNames();
    QJsonArray steps;
    for (const ScenarioStep &step : scenario) {
        if (const auto *keys = std::get_if<EventsStep>(&step)) {
            for (const QString &name : keys->events) {
                if (const qsizetype event = eventNumber(events, name); event >= 0)
                    steps.append(QJsonObject{{"event", event}, {"caption", Wording::event(events[event])}});
            }
        } else if (const auto *set = std::get_if<SetStep>(&step)) {
            steps.append(settingData(design, compiled, set->values));
        } else if (const auto *wait = std::get_if<WaitStep>(&step)) {
            steps.append(QJsonObject{{"wait", wait->millis},
                                     {"caption", Tr::tr("Wait %1").arg(Wording::duration(wait->millis))}});
        }
    }
    return steps;
}

} // namespace

QJsonObject designData(const Design &design, const CompiledDesign &compiled, const Moment &start)
{
    QJsonArray screens;
    for (const Screen &screen : design.screens)
        screens.append(screen.name);
    QJsonArray scenarios;
    for (const auto &[name, scenario] : design.scenarios.asKeyValueRange())
        scenarios.append(QJsonObject{{"name", name}, {"steps", stepsData(design, compiled, scenario)}});
    return {{"screens", screens},
            {"startScreen", start.screen},
            {"languages", QJsonArray::fromStringList(design.languages)},
            {"languageId", compiled.languageId},
            {"decimalMark", textData(design, design.decimalMark)},
            {"events", QJsonArray::fromStringList(design.eventNames())},
            {"calls", QJsonArray::fromStringList(compiled.calls)},
            {"variables", variablesData(design, compiled, start)},
            {"scenarios", scenarios}};
}

} // namespace dotcell
