#include "app/studio/widgets/flat_style.h"

#include "core/export/glass.h"

#include <QPainter>
#include <QStyleOption>

namespace dotcell {

namespace {

void drawPanel(QPainter &painter, const QRect &rect, const QColor &outline, const QBrush &fill)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(outline);
    painter.setBrush(fill);
    painter.drawRoundedRect(QRectF(rect).adjusted(0.5, 0.5, -0.5, -0.5), 3, 3);
    painter.restore();
}

} // namespace

void FlatStyle::drawPrimitive(PrimitiveElement element, const QStyleOption *option, QPainter *painter,
                              const QWidget *widget) const
{
    const QPalette &colours = option->palette;
    const State state = option->state;
    const QColor accent = colours.color(QPalette::Active, QPalette::Highlight);
    if (element == PE_PanelButtonTool || element == PE_PanelButtonCommand) {
        const auto *button = qstyleoption_cast<const QStyleOptionButton *>(option);
        const bool isOn = state & (State_On | State_Sunken);
        const bool isHovered = state.testFlag(State_MouseOver) && state.testFlag(State_Enabled);
        const bool standsOut = isOn || (state & State_HasFocus && state & State_KeyboardFocusChange) ||
                               (button && button->features & QStyleOptionButton::DefaultButton);
        drawPanel(*painter, option->rect, standsOut ? accent : colours.mid().color(),
                  blend(colours.button().color(), accent,
                        isOn        ? 0.3
                        : isHovered ? 0.12
                                    : 0));
    } else if (element == PE_FrameTabWidget) {
        drawPanel(*painter, option->rect, colours.mid().color(), colours.window());
    } else {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if (element == PE_IndicatorCheckBox)
            drawPanel(*painter, option->rect,
                      state & State_HasFocus ? accent : colours.placeholderText().color(), Qt::NoBrush);
    }
}

int FlatStyle::styleHint(StyleHint hint, const QStyleOption *option, const QWidget *widget,
                         QStyleHintReturn *result) const
{
    if (hint == SH_DialogButtonBox_ButtonsHaveIcons)
        return 0;
    if (hint == SH_Table_GridLineColor && option)
        return static_cast<int>(
            blend(option->palette.base().color(), option->palette.mid().color(), 0.6).rgba());
    return QProxyStyle::styleHint(hint, option, widget, result);
}

} // namespace dotcell
