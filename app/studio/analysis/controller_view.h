#pragma once

#include "app/studio/canvas/glass_view.h"
#include "core/emulator/controller.h"

#include <QLabel>
#include <QTableWidget>

namespace dotcell {

/// Rows as low as their text, and neither editing nor a grid.
void makeCompact(QTableView &table);

/// The glass, DDRAM, CGRAM and registers of a controller at one moment, with the address counter marked.
class ControllerView : public QWidget
{
public:
    ControllerView();

    void showController(const Controller &controller, Nanos time);

private:
    QWidget *makeCgram();
    void showDdram(const ControllerState &state);
    void showCgram(const ControllerState &state, const Module &module);
    void showRegisters(const Controller &controller);

    QLabel *mGlassTitle;
    GlassView *mGlass = new GlassView;
    QTableWidget *mDdram = new QTableWidget;
    QList<QLabel *> mGlyphs;
    QTableWidget *mRegisters = new QTableWidget(0, 2);
};

} // namespace dotcell
