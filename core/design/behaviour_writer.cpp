#include "core/design/behaviour_writer.h"

namespace dotcell {

JsonText BehaviourWriter::language(int position) const
{
    const bool exists = position >= 0 && position < mDesign.languages.size();
    return JsonText::scalar(exists ? QJsonValue(mDesign.languages[position]) : QJsonValue(position));
}

JsonText BehaviourWriter::number(int value, const QString &variable) const
{
    const VariableType type = mDesign.variables.value(variable).type;
    if (type == VariableType::Flag && (value == 0 || value == 1))
        return JsonText::scalar(value == 1);
    return type == VariableType::Language ? language(value) : JsonText::scalar(value);
}

JsonText BehaviourWriter::condition(const Condition &condition) const
{
    JsonText object = JsonText::object();
    for (const auto &[name, bounds] : condition.asKeyValueRange()) {
        JsonText range = JsonText::object();
        if (bounds.min != Bounds().min)
            range.add("min", number(bounds.min, name));
        if (bounds.max != Bounds().max)
            range.add("max", number(bounds.max, name));
        object.add(name, bounds.min == bounds.max ? number(bounds.min, name) : range);
    }
    return object;
}

JsonText BehaviourWriter::values(const Values &values) const
{
    JsonText object = JsonText::object();
    for (const auto &[name, value] : values.asKeyValueRange()) {
        if (const auto *text = std::get_if<QString>(&value))
            object.add(name, *text);
        else if (const auto *rows = std::get_if<QStringList>(&value))
            object.add(name, JsonText::list(*rows));
        else
            object.add(name, number(std::get<int>(value), name));
    }
    return object;
}

JsonText BehaviourWriter::act(const Act &act) const
{
    JsonText object = JsonText::object();
    if (!act.when.isEmpty())
        object.add("when", condition(act.when));
    if (act.reset)
        object.add("reset", true);
    if (!act.set.isEmpty())
        object.add("set", values(act.set));
    JsonText amounts = JsonText::object();
    for (const auto &[name, amount] : act.add.asKeyValueRange())
        amounts.add(name, amount);
    if (!amounts.isEmpty())
        object.add("add", amounts);
    if (!act.call.isEmpty())
        object.add("call", act.call);
    if (act.move != Move::Stay)
        object.add(nameOf(act.move), act.move == Move::Back ? QJsonValue(true) : QJsonValue(act.screen));
    return object;
}

JsonText BehaviourWriter::action(const Action &action) const
{
    if (action.size() == 1) {
        const Act &only = action.front();
        return action == goTo(only.screen) ? JsonText::scalar(only.screen) : act(only);
    }
    JsonText list = JsonText::list();
    for (const Act &each : action)
        list.add(act(each));
    return list;
}

JsonText BehaviourWriter::handlers(const Handlers &handlers) const
{
    QStringList events = handlers.keys();
    const auto rank = [](const QString &name) {
        const auto event = fromName<Event>(name);
        return event ? static_cast<int>(*event) : eventCount;
    };
    std::ranges::stable_sort(events, {}, rank);
    JsonText object = JsonText::object();
    for (const QString &event : events)
        object.add(event, action(handlers[event]));
    return object;
}

JsonText BehaviourWriter::step(const ScenarioStep &step) const
{
    if (const auto *keys = std::get_if<EventsStep>(&step))
        return JsonText::scalar(keys->events.join(' '));
    if (const auto *set = std::get_if<SetStep>(&step))
        return JsonText::object().add("set", values(set->values));
    if (const auto *wait = std::get_if<WaitStep>(&step))
        return JsonText::object().add("wait", wait->millis);
    const auto &expected = std::get<ExpectStep>(step);
    JsonText object = JsonText::object();
    if (expected.screen)
        object.add("screen", *expected.screen);
    if (!expected.values.isEmpty())
        object.add("values", values(expected.values));
    if (expected.calls)
        object.add("calls", JsonText::list(*expected.calls));
    if (expected.rows)
        object.add("rows", JsonText::list(*expected.rows));
    return JsonText::object().add("expect", object);
}

JsonText BehaviourWriter::scenario(const Scenario &scenario) const
{
    JsonText list = JsonText::list(JsonText::Layout::Spread);
    for (const ScenarioStep &each : scenario)
        list.add(step(each));
    return list;
}

} // namespace dotcell
