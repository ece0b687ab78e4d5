#pragma once

#include "app/studio/document/workspace.h"

#include <QIcon>
#include <QWidget>

namespace dotcell {

/// The problems of the whole design, errors first. Choosing one jumps to its cell.
QWidget *makeProblemList(Workspace &workspace);

/// Notes are counted only where there is nothing worse.
struct ProblemSummary
{
    QIcon icon;
    QString status;
    QString dockTitle;
};

ProblemSummary summaryOf(const Problems &found);

} // namespace dotcell
