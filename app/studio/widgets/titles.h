#pragma once

#include "core/design/design.h"

/// What the window calls things that files spell otherwise.
namespace dotcell {

QString kindTitle(ElementKind kind);
/// What such an element is for.
QString kindHint(ElementKind kind);
QString eventTitle(Event event);
/// Of a value such as "centre", or of a font table.
QString optionTitle(const QString &spelling);

} // namespace dotcell
