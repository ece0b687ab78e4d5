#pragma once

#include "core/program/value_records.h"

namespace dotcell {

/// Where in a design some records belong.
struct Origin
{
    QString name;  ///< Starts their names.
    QString owner; ///< See Record.
    QString scope; ///< Tells it from every other origin, as the name may not.

    static Origin ofScreen(const Screen &screen);
    static Origin ofElement(const Screen &screen, const Placed &placed);

    Origin part(const QString &what) const { return {name + ' ' + what, owner, scope + '/' + what}; }
    Record record() const { return {name, owner}; }
};

/// Writes conditions, actions and menus. What refers to something missing is left out.
class BehaviourRecords
{
public:
    BehaviourRecords(const Design &design, ValueRecords &values, Program &program);

    /// Asking twice gives the same link.
    Link condition(const Condition &when, const Origin &origin);
    Link action(const Action &acts, const Origin &origin);
    Link handlers(const Handlers &on, const Origin &origin);
    Link menu(const Menu &menu, const Condition &when, const Origin &origin, bool isFocusOrder = false);

    /// The fields of the screen's dc_screen, but for its views.
    void appendScreen(Record &screens, const Screen &screen, const std::vector<Placed> &placed);
    Link alerts(int &count);
    Link idle(const Idle &idle);

    /// By id.
    const QStringList &calls() const { return mCalls; }
    /// The most that can be open at once, whichever screens the firmware shows.
    int mostOpen() const;

private:
    Link assignments(const Act &act, const Origin &origin);
    void appendMove(Record &record, const Act &act);
    void appendItem(Record &record, const Menu &menu, int index, const Origin &origin);

    const Design &mDesign;
    ValueRecords &mValues;
    Program &mProgram;
    QStringList mEvents;
    QStringList mCalls;
    QHash<QString, int> mScreenIds;
};

} // namespace dotcell
