#include "core/flow/keys.h"

#include "core/design/resolve.h"
#include "core/flow/wording.h"

namespace dotcell {

namespace {

/// The uses of one event, up to the first that is sure to take it.
class Uses
{
public:
    explicit Uses(const Wording &wording) : mWording(wording) {}

    void add(const QString &deeds, const Condition &when = {})
    {
        if (mIsSettled)
            return;
        if (!when.isEmpty())
            mParts << Tr::tr("%1: %2").arg(mWording.when(when), deeds);
        else
            mParts << (mParts.isEmpty() ? deeds : Tr::tr("otherwise: %1").arg(deeds));
        mIsSettled = when.isEmpty();
    }

    void addAction(const Action &action)
    {
        for (const Act &act : action)
            add(mWording.deeds(act), act.when);
    }

    /// One that leaves some presses to those after it.
    void addPartial(const QString &deeds, const Condition &when)
    {
        add(deeds, when);
        mIsSettled = false;
    }

    QString text() const { return mParts.join("; "); }

private:
    const Wording &mWording;
    QStringList mParts;
    bool mIsSettled = false;
};

QString variableOf(const Element &element)
{
    const auto nameIn = [](const auto &body) {
        if constexpr (requires { body.variable; })
            return body.variable;
        else
            return QString();
    };
    return std::visit(nameIn, element.body);
}

class Keys
{
public:
    Keys(const Design &design, int screen, const std::set<int> &beneath, int language)
        : mDesign(design), mScreen(design.screens[screen]), mWording(design, language), mBeneath(beneath),
          mMenus(activeMenus(design, screen))
    {
        for (const Placed &placed : resolve(design, mScreen)) {
            if (placed.element->edit)
                mFields.push_back(placed);
        }
    }

    QString useOf(QString name) const
    {
        Uses uses(mWording);
        if (name == nameOf(Event::Cw) || name == nameOf(Event::Ccw)) {
            uses.addAction(mScreen.on.value(name));
            uses.addAction(mDesign.on.value(name));
            name = nameOf(name == nameOf(Event::Cw) ? Event::Down : Event::Up);
        }
        const std::optional<Event> event = fromName<Event>(name);
        if (event == Event::Ok)
            addOk(uses);
        uses.addAction(mScreen.on.value(name));
        if (event == Event::Up || event == Event::Down)
            addMoves(uses, event == Event::Down);
        uses.addAction(mDesign.on.value(name));
        if (event == Event::Back && !mBeneath.empty())
            uses.add(Tr::tr("return to the screen beneath (%1)").arg(namesBeneath()));
        return uses.text();
    }

private:
    void addOk(Uses &uses) const
    {
        const auto acts = [](const MenuItem &item) { return !item.edit.isEmpty() || !item.action.empty(); };
        for (const ActiveMenu &active : mMenus) {
            if (!active.menu->list.isEmpty()) {
                for (Act act : active.menu->action) {
                    act.when = both(act.when, active.when);
                    uses.add(mWording.deeds(act), act.when);
                }
            } else if (alwaysTakesOk({{active.menu}})) {
                uses.add(Tr::tr("do what the selected row does"), active.when);
            } else if (std::any_of(active.menu->items.begin(), active.menu->items.end(), acts)) {
                uses.addPartial(Tr::tr("do what the selected row does, if anything"), active.when);
            }
        }
        if (hasFocus())
            uses.add(Tr::tr("edit %1").arg(fieldNames()), conditionOfFields());
    }

    void addMoves(Uses &uses, bool isDown) const
    {
        for (const ActiveMenu &active : mMenus) {
            const QString move = isDown ? Tr::tr("select the next row") : Tr::tr("select the previous row");
            uses.add(active.menu->wrap ? Tr::tr("%1, going round").arg(move) : move, active.when);
        }
        if (hasFocus() && mFields.size() > 1)
            uses.add(isDown ? Tr::tr("move to the next field") : Tr::tr("move to the previous field"));
    }

    bool hasFocus() const { return !mFields.empty() && (mMenus.empty() || !mMenus.back().when.isEmpty()); }

    Condition conditionOfFields() const { return mFields.size() == 1 ? mFields.front().when : Condition(); }

    QString fieldNames() const
    {
        QStringList names;
        for (const Placed &field : mFields)
            names << variableOf(*field.element);
        return names.size() == 1 ? names.front() : Tr::tr("the field in focus (%1)").arg(names.join(", "));
    }

    QString namesBeneath() const
    {
        constexpr qsizetype mostNamed = 5;
        QStringList names;
        for (auto screen = mBeneath.begin(); screen != mBeneath.end() && names.size() <= mostNamed; ++screen)
            names << (names.size() < mostNamed ? mDesign.screens[*screen].name : "…");
        return names.join(", ");
    }

    const Design &mDesign;
    const Screen &mScreen;
    Wording mWording;
    const std::set<int> &mBeneath;
    std::vector<ActiveMenu> mMenus;
    std::vector<Placed> mFields;
};

} // namespace

std::vector<KeyUse> keyUsesOf(const Design &design, int screen, const std::set<int> &beneath, int language)
{
    const Keys keys(design, screen, beneath, language);
    QStringList events = design.eventNames();
    events.move(static_cast<int>(Event::Timeout), events.size() - 1);
    std::vector<KeyUse> uses;
    for (const QString &event : std::as_const(events)) {
        const QString does = keys.useOf(event);
        if (does.isEmpty())
            continue;
        const QString key = Wording(design, language).cause({Cause::Event, screen, event});
        const auto same =
            std::find_if(uses.begin(), uses.end(), [&does](const KeyUse &use) { return use.does == does; });
        if (same == uses.end())
            uses.push_back({key, does});
        else
            same->key += ", " + key;
    }
    return uses;
}

} // namespace dotcell
