#pragma once

#include "core/compiler/moment.h"

/// Values as the command line spells them: NAME=VALUE.
namespace dotcell {

struct Assignment
{
    QString variable;
    Value value;
};

/// A number outside the variable's range is taken, as firmware would give it.
Result<Assignment> parseAssignment(const Design &design, const QString &text);
/// The reverse, on one line.
QString assignmentText(const Design &design, const Assignment &assignment);

void assign(Moment &moment, const Design &design, const Assignment &assignment);

} // namespace dotcell
