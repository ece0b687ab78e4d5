#include "core/program/behaviour_records.h"

#include "core/compiler/menu_rows.h"
#include "core/design/properties.h"
#include "core/runtime/dc_program.h"

namespace dotcell {

namespace {

QString boundsText(const QString &name, const Bounds &bounds)
{
    if (bounds.min == bounds.max)
        return QString("%1 is %2").arg(name).arg(bounds.min);
    return name + (bounds.min != Bounds().min ? " from " + QString::number(bounds.min) : QString()) +
           (bounds.max != Bounds().max ? " up to " + QString::number(bounds.max) : QString());
}

QString actText(const Act &act)
{
    QStringList parts;
    if (!act.call.isEmpty())
        parts << "call " + act.call;
    if (act.move != Move::Stay)
        parts << (nameOf(act.move) + ' ' + act.screen).trimmed();
    return parts.join(", ");
}

} // namespace

Origin Origin::ofScreen(const Screen &screen)
{
    return {"screen " + screen.name, Tr::tr("screen \"%1\"").arg(screen.name),
            "screen " + screen.name + '\n'};
}

Origin Origin::ofElement(const Screen &screen, const Placed &placed)
{
    Origin origin = ofScreen(screen);
    if (!placed.component.isEmpty())
        origin = {"component " + placed.component, Tr::tr("component \"%1\"").arg(placed.component),
                  "component " + placed.component + '\n'};
    origin.scope += QString::number(placed.index);
    return origin.part(QString("r%1c%2").arg(placed.row + 1).arg(placed.column + 1));
}

BehaviourRecords::BehaviourRecords(const Design &design, ValueRecords &values, Program &program)
    : mDesign(design), mValues(values), mProgram(program), mEvents(design.eventNames()),
      mCalls(callsOf(design))
{
    for (const Screen &screen : design.screens)
        mScreenIds.insert(screen.name, static_cast<int>(mScreenIds.size()));
    program.countIds(std::ssize(design.screens));
    program.countIds(mCalls.size());
}

// A variable that is missing or a text counts as 0, as it does in the preview.
Link BehaviourRecords::condition(const Condition &when, const Origin &origin)
{
    if (when.isEmpty())
        return Link::None;
    mProgram.use(Feature::Conditions);
    Record record = origin.part("when").record();
    for (const auto &[name, given] : when.asKeyValueRange()) {
        int id = mValues.textId(name) == noId ? mValues.idOf(name) : noId;
        Bounds bounds = given;
        if (id == noId) {
            id = std::max(0, mValues.languageId());
            bounds = given.contains(0) ? Bounds() : Bounds{1, 0};
        }
        const bool hasMin = bounds.min != Bounds().min;
        const bool hasMax = bounds.max != Bounds().max;
        record.byte((hasMin ? DC_HAS_MIN : 0) | (hasMax ? DC_HAS_MAX : 0) |
                    (name == when.lastKey() ? DC_IS_LAST_TERM : 0));
        record.id(id).constant(hasMin ? bounds.min : 0).constant(hasMax ? bounds.max : 0);
        record.end<dc_term>(boundsText(name, given));
    }
    return mProgram.add(record, "conditions");
}

Link BehaviourRecords::assignments(const Act &act, const Origin &origin)
{
    Record record = origin.part("does").record();
    if (act.reset &&
        std::any_of(mDesign.variables.begin(), mDesign.variables.end(), std::mem_fn(&Variable::keep)))
        record.named(DOTCELL_NAMED(DC_RESET_SETTINGS))
            .id(noId)
            .constant(0)
            .link(Link::None)
            .end<dc_assignment>();
    for (const auto &[name, value] : act.set.asKeyValueRange()) {
        const int *number = std::get_if<int>(&value);
        const QString *text = std::get_if<QString>(&value);
        if (number && mValues.numberId(name) != noId) {
            const Bounds range = mDesign.rangeOf(mDesign.variables[name]);
            record.named(DOTCELL_NAMED(DC_SET)).id(mValues.idOf(name));
            record.constant(std::max(range.min, std::min(*number, range.max)))
                .link(Link::None)
                .end<dc_assignment>(name);
        } else if (text && mValues.textId(name) != noId) {
            Record letters = origin.part("sets " + name).record();
            mValues.appendText(letters, mValues.idOf(name), *text);
            record.named(DOTCELL_NAMED(DC_SET_TEXT)).id(mValues.idOf(name)).constant(0);
            record.link(mProgram.add(letters, origin.scope)).end<dc_assignment>(name);
        }
    }
    for (const auto &[name, amount] : act.add.asKeyValueRange()) {
        if (const int id = mValues.numberId(name); id != noId) {
            mValues.noteChangeable(id);
            record.named(DOTCELL_NAMED(DC_ADD))
                .id(id)
                .constant(amount)
                .link(Link::None)
                .end<dc_assignment>(name);
        }
    }
    if (record.lines().empty())
        return Link::None;
    mProgram.use(Feature::Assignments);
    return mProgram.add(record.named(DOTCELL_NAMED(DC_NO_ASSIGNMENT)), "assignments");
}

void BehaviourRecords::appendMove(Record &record, const Act &act)
{
    const int screen = mScreenIds.value(act.screen, noId);
    if (act.move == Move::Back) {
        record.named(DOTCELL_NAMED(DC_GO_BACK)).id(noId);
    } else if (act.move == Move::Stay || screen == noId) {
        record.named(DOTCELL_NAMED(DC_STAY)).id(noId);
    } else if (act.move == Move::Go) {
        record.named(DOTCELL_NAMED(DC_GO)).id(screen);
    } else {
        record.named(DOTCELL_NAMED(DC_OPEN_ABOVE)).id(screen);
        mProgram.use(Feature::Stack);
    }
}

Link BehaviourRecords::action(const Action &acts, const Origin &origin)
{
    Record record = origin.part("action").record();
    for (const Act &act : acts) {
        mProgram.use(Feature::Actions);
        mProgram.useIf(!act.call.isEmpty(), Feature::Calls);
        const auto call = std::lower_bound(mCalls.cbegin(), mCalls.cend(), act.call);
        record.link(condition(act.when, origin)).link(assignments(act, origin));
        record.id(act.call.isEmpty() ? noId : call - mCalls.cbegin());
        appendMove(record, act);
        record.byte(&act == &acts.back()).end<dc_act>(actText(act));
    }
    return mProgram.add(record, "actions");
}

Link BehaviourRecords::handlers(const Handlers &on, const Origin &origin)
{
    Record record = origin.part("handlers").record();
    for (const auto &[event, acts] : on.asKeyValueRange()) {
        if (const qsizetype id = mEvents.indexOf(event); id >= 0 && !acts.empty())
            record.byte(id).link(action(acts, origin.part("on " + event))).end<dc_handler>(event);
    }
    if (record.lines().empty())
        return Link::None;
    mProgram.use(Feature::Handlers);
    return mProgram.add(record.named(DOTCELL_NAMED(DC_NO_EVENT)), "handlers");
}

void BehaviourRecords::appendItem(Record &record, const Menu &menu, int index, const Origin &origin)
{
    const MenuItem &item = menu.items[index];
    const Origin own = origin.part("item " + QString::number(index + 1));
    const int edited = editedVariable(item, mDesign) ? mValues.idOf(item.edit) : noId;
    if (edited != noId)
        mValues.noteEdited(edited);
    record.link(condition(item.when, own))
        .link(action(item.action, own))
        .id(edited)
        .byte(isAlternative(menu, index));
    record.end<dc_item>(edited == noId ? QString() : "edits " + item.edit);
}

Link BehaviourRecords::menu(const Menu &menu, const Condition &when, const Origin &origin, bool isFocusOrder)
{
    const int list = mValues.listId(menu.list);
    const int count = menu.list.isEmpty() ? static_cast<int>(menu.items.size()) : 0;
    if (count == 0 && list == noId)
        return Link::None;
    mProgram.use(Feature::Menus);
    mProgram.useIf(mValues.numberId(menu.variable) != noId, Feature::MenuVariables);
    mProgram.useIf(menu.wrap, Feature::MenuWrap);
    const bool varies =
        list != noId || std::any_of(menu.items.begin(), menu.items.end(),
                                    [](const MenuItem &item) { return !item.when.isEmpty(); });
    Record record = origin.part("menu").record();
    record.link(condition(when, origin));
    record.byte((menu.wrap ? DC_MENU_WRAPS : 0) | (varies ? DC_MENU_VARIES : 0) |
                (isFocusOrder ? DC_IS_FOCUS_ORDER : 0));
    record.id(mValues.numberId(menu.variable)).id(list).byte(count).end<dc_menu>();
    for (int index = 0; index < count; ++index)
        appendItem(record, menu, index, origin);
    if (list != noId)
        record.link(Link::None)
            .link(action(menu.action, origin))
            .id(noId)
            .byte(0)
            .end<dc_item>("Each row of " + menu.list);
    return mProgram.add(record, origin.scope);
}

void BehaviourRecords::appendScreen(Record &screens, const Screen &screen, const std::vector<Placed> &placed)
{
    const Origin origin = Origin::ofScreen(screen);
    Record menus = origin.part("menus").record();
    for (const Placed &each : placed) {
        const auto *body = std::get_if<Menu>(&each.element->body);
        if (const Link link = body ? menu(*body, each.when, Origin::ofElement(screen, each)) : Link::None;
            link != Link::None)
            menus.link(link);
    }
    if (const FocusOrder focus(mDesign, placed); !focus.fields.empty()) {
        menus.link(menu(focus.menu, {}, origin.part("focus"), true));
        mProgram.use(Feature::Focus);
    }
    if (!menus.lines().empty())
        menus.link(Link::None);

    const QString timeout = nameOf(Event::Timeout);
    const bool timesOut = !screen.on.value(timeout).empty() || !mDesign.on.value(timeout).empty();
    mProgram.useIf(timesOut, Feature::Timeouts);
    screens.longWord(timesOut ? screen.dwellMs : 0)
        .link(handlers(screen.on, origin))
        .link(mProgram.add(menus));
}

Link BehaviourRecords::alerts(int &count)
{
    Record record("alerts", Tr::tr("the rules"));
    for (const Screen &screen : mDesign.screens) {
        if (screen.showWhen.isEmpty())
            continue;
        record.id(mScreenIds[screen.name])
            .link(condition(screen.showWhen, Origin::ofScreen(screen).part("shows")));
        record.end<dc_alert>(screen.name);
        mProgram.use(Feature::Alerts);
        mProgram.use(Feature::Stack);
    }
    count = static_cast<int>(record.lines().size());
    return mProgram.add(record);
}

Link BehaviourRecords::idle(const Idle &idle)
{
    const Origin origin{"idle", Tr::tr("the rules"), "idle"};
    const bool acts = idle.afterMs != 0 && !idle.action.empty();
    const bool darkens = idle.dimMs != 0 || idle.blankMs != 0;
    mProgram.useIf(acts, Feature::IdleAction);
    mProgram.useIf(darkens, Feature::IdleLight);
    if (!acts && !darkens && mProgram.form() == Form::Compact)
        return Link::None;
    Record record = origin.record();
    record.longWord(acts ? idle.afterMs : 0).longWord(idle.dimMs).longWord(idle.blankMs);
    record.link(acts ? action(idle.action, origin) : Link::None);
    return mProgram.add(record.end<dc_idle>("Until the action, dimming and blanking"));
}

// A `go` can put another screen in place of an opened one, which can then be opened again. So only the number
// of screens is a bound.
int BehaviourRecords::mostOpen() const
{
    if (!mProgram.uses(Feature::Stack))
        return 1;
    return std::clamp(static_cast<int>(mDesign.screens.size()), 2, mostOpenScreens);
}

} // namespace dotcell
