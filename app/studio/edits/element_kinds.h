#pragma once

#include "core/design/design.h"

#include <QSize>

/// What the studio knows of each kind of element, beside its icon.
namespace dotcell {

QString kindTitle(ElementKind kind);
/// What such an element is for.
QString kindHint(ElementKind kind);

/// A new element that shows something at once.
struct Starter
{
    Element::Body body;
    QSize size;
    std::optional<Variable> variable; ///< To be made for it.
};

/// Its texts are in `language`, and it shows the `variable` or the `glyph` if it needs one.
Starter starterFor(ElementKind kind, const Design &design, const QString &language, const QString &variable,
                   const QString &glyph);

} // namespace dotcell
