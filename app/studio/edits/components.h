#pragma once

#include "app/studio/document/workspace.h"

/// Elements that screens share. Each call is one undo step.
namespace dotcell {

/// Replaces the selected elements with a new component that holds them.
void makeComponent(Workspace &workspace);
/// Puts a new, empty one at the caret, and opens it.
void startComponent(Workspace &workspace);
/// Without a place, it goes where the component stands on another screen if that is free here, and else to
/// the first free one from the caret on.
void placeComponent(Workspace &workspace, const QString &name, std::optional<QPoint> place = {});
/// Replaces the selected use with copies of the component's elements.
void detachComponent(Workspace &workspace);
/// Lets the canvas edit the selected component, and selects its element at the caret. False if the
/// selection is something else.
bool openComponent(Workspace &workspace);
/// Back to the screen, with the component selected.
void closeComponent(Workspace &workspace);

/// Null if the selection is something else. It lasts until the next change.
const ComponentUse *selectedUse(const Workspace &workspace);
/// The cells that it covers, counted from its corner.
QRect extentOf(const Workspace &workspace, const QString &component);

} // namespace dotcell
