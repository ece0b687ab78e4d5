#pragma once

#include <QMenu>

namespace dotcell {

/// The interface language that the user chose; empty for the system's.
QString savedInterfaceLanguage();

/// Chooses that language for the next start.
QMenu *makeInterfaceLanguageMenu(QWidget *window);

} // namespace dotcell
