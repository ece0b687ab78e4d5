#pragma once

#include "app/studio/panel/connection.h"

#include <QWidget>

namespace dotcell {

/// The test screens and the self-test of a connected panel. The preview comes back when it is hidden.
QWidget *makePanelTests(Connection &connection);

} // namespace dotcell
