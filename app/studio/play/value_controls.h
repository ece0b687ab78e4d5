#pragma once

#include "app/studio/document/workspace.h"

#include <QScrollArea>

namespace dotcell {

/// Those that the screen shows or tests, in the order in which it has them; then those that can open
/// another screen over it, or that decide what a key does on every screen.
QStringList variablesThatMatter(const Design &design, const Screen &screen);

/// A control for each variable that matters on the screen in hand, in its own units and labels. In play
/// mode they stand for the firmware; else they try a value on the canvas. The design keeps its samples.
class ValueControls : public QScrollArea
{
public:
    explicit ValueControls(Workspace &workspace);

    void showAll(bool showsAll);

protected:
    void showEvent(QShowEvent *event) override;

private:
    void rebuild();
    QWidget *makeControl(const QString &name);
    Value shownValue(const QString &name) const;
    void take(const QString &name, const Value &value);

    Workspace &mWorkspace;
    bool mShowsAll = false;
    /// What the controls were made from.
    std::optional<std::tuple<QStringList, QMap<QString, Variable>, QString, LocalText>> mMadeFrom;
};

} // namespace dotcell
