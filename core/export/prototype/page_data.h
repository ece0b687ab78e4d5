#pragma once

#include "core/program/compiled_design.h"

#include <QJsonObject>

/// What a prototype's scripts (resources/templates/prototype) are told.
namespace dotcell {

/// The glass, the font tables in use, and what each screen asks of the controller.
QJsonObject panelData(const Compiler &compiler, const QByteArray &program);

/// The names and ids of all that can be pressed, set or heard; the scenarios; and where to start.
QJsonObject designData(const Design &design, const CompiledDesign &compiled, const Moment &start);

} // namespace dotcell
