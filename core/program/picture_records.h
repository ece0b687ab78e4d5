#pragma once

#include "core/program/behaviour_records.h"
#include "core/program/panel_records.h"

namespace dotcell {

/// What the records of one program are written with.
struct Writers
{
    const Compiler &compiler;
    Program &program;
    ValueRecords &values;
    BehaviourRecords &behaviour;
    PanelRecords &panel;
};

/// Writes the shapes of a screen that has no errors, and returns its dc_view for each language. An element
/// that is the same in several languages, or on several screens through a component, is stored once.
Link writeViews(const Writers &writers, int screen);

} // namespace dotcell
