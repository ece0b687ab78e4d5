#pragma once

#include "app/studio/document/workspace.h"

/// The rows of the selected menu. Each call is one undo step, and does nothing if no menu is selected.
namespace dotcell {

enum class RowKind { Plain, Number, Toggle, Choice, Time, Text, Language, Reading, Submenu, Action };
constexpr int rowKindCount = 10;

RowKind kindOf(const MenuItem &item, const Design &design);
/// The only row of a new menu, which gives way to the first real one.
MenuItem standInRow(const QString &language);
/// Whether the studio gave this label, so that typing replaces it whole.
bool isStandIn(const QString &label);

/// Null if the selection is something else. It lasts until the next change.
const Menu *selectedMenu(const Workspace &workspace);
/// Brings an item into view, and puts the caret `position` cells into its label.
void chooseRow(Workspace &workspace, int item, int position = 0);
/// The column at which the labels start.
int labelColumn(const Element &menu);

/// After the chosen row, with the variable, screen or call that its kind needs.
void addRow(Workspace &workspace, RowKind kind, int gesture = 0);
/// The row keeps its label and its condition.
void changeRowKind(Workspace &workspace, int item, RowKind kind);
/// What the studio made for the row is named after its label, until the design is saved.
void editRow(Workspace &workspace, int item, MenuItem row, const Edit &edit);
void moveRow(Workspace &workspace, int from, int to);
void removeRow(Workspace &workspace, int item, int gesture = 0);

} // namespace dotcell
