#pragma once

#include <QProxyStyle>

namespace dotcell {

/// Fusion, the one style that obeys a palette everywhere, but with flat panels, and with outlines
/// and checked buttons that can still be seen when the palette is dark.
class FlatStyle : public QProxyStyle
{
public:
    FlatStyle() : QProxyStyle("Fusion") {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption *option, QPainter *painter,
                       const QWidget *widget) const override;
    int styleHint(StyleHint hint, const QStyleOption *option, const QWidget *widget,
                  QStyleHintReturn *result) const override;
};

} // namespace dotcell
