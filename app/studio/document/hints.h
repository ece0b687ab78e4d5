#pragma once

#include <QObject>

namespace dotcell {

/// What a view asks of the window around it.
class Hints : public QObject
{
    Q_OBJECT

public:
    /// In the status bar.
    void say(const QString &text) { Q_EMIT said(text); }
    /// Hands the keyboard to the canvas.
    void wantCanvas() { Q_EMIT canvasWanted(); }
    /// These two bring up the list, with this one chosen.
    void wantVariable(const QString &name) { Q_EMIT variableWanted(name); }
    void wantScenario(const QString &name) { Q_EMIT scenarioWanted(name); }

Q_SIGNALS:
    void said(const QString &text);
    void canvasWanted();
    void variableWanted(const QString &name);
    void scenarioWanted(const QString &name);
};

} // namespace dotcell
