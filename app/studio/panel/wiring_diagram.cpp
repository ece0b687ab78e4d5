#include "app/studio/panel/wiring_diagram.h"

#include "app/studio/widgets/theme.h"

#include <QPainter>

namespace dotcell {

namespace {

using Goes = ModulePin::Goes;

constexpr qreal header = 30;
constexpr qreal leastPitch = 21;
constexpr qreal boardWidth = 128;
constexpr qreal moduleWidth = 150;
const QColor boardColour(0x0B, 0x6B, 0x73);
const QColor moduleColour(0x10, 0x14, 0x1A);
const QColor padColour(0xE3, 0xB9, 0x4F);
const QColor wireColours[] = {{0x3B, 0x8E, 0xEA}, {0x2F, 0xA8, 0x66}, {0xA8, 0x6C, 0xE8}, {0x17, 0xA5, 0xB8}};

void label(QPainter &painter, const QColor &colour, QPointF at, Qt::AlignmentFlag align, const QString &text)
{
    constexpr qreal room = 400;
    const qreal left = align == Qt::AlignLeft ? 0 : align == Qt::AlignRight ? room : room / 2;
    painter.setPen(colour);
    painter.drawText(QRectF(at.x() - left, at.y() - room / 2, room, room), text,
                     QTextOption(align | Qt::AlignVCenter));
}

void wire(QPainter &painter, const QColor &colour, QPointF from, QPointF to)
{
    painter.setPen(QPen(colour, 2, Qt::SolidLine, Qt::RoundCap));
    painter.drawLine(from, to);
}

void fill(QPainter &painter, const QColor &colour, const QRectF &box, qreal radius)
{
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawRoundedRect(box, radius, radius);
}

void pad(QPainter &painter, const QColor &colour, QPointF at)
{
    fill(painter, colour, {at - QPointF(4, 4), QSizeF(8, 8)}, 4);
}

} // namespace

void WiringDiagram::setGuide(const WiringGuide &guide, const QString &board, const QString &module,
                             Supply supply)
{
    mGuide = guide;
    mBoard = board;
    mModule = module;
    mVolts = nameOf(supply) + " V";
    QStringList spoken;
    for (const ModulePin &pin : guide.pins)
        spoken << QString("%1 %2: %3")
                      .arg(pin.number > 0 ? QString::number(pin.number) : "", pin.name, pin.target)
                      .trimmed();
    setAccessibleDescription(spoken.join(". "));
    updateGeometry();
    update();
}

QSize WiringDiagram::minimumSizeHint() const
{
    return {600, qRound(header + leastPitch * static_cast<qreal>(mGuide.pins.size()) + 8)};
}

qreal WiringDiagram::pitch() const
{
    return std::clamp((height() - header - 8) / static_cast<qreal>(mGuide.pins.size()), leastPitch,
                      2 * leastPitch);
}

qreal WiringDiagram::centreOf(qsizetype row) const
{
    return header + pitch() * (static_cast<qreal>(row) + 0.5);
}

void WiringDiagram::paintEvent(QPaintEvent * /*event*/)
{
    if (mGuide.pins.empty())
        return;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const qreal right = width() - moduleWidth;
    const Columns x{boardWidth, boardWidth + 34, right - 110, right - 44, right};
    const qreal bottom = centreOf(std::ssize(mGuide.pins)) - pitch() / 2 + 6;
    fill(painter, boardColour, {0, 0, boardWidth, bottom}, 8);
    fill(painter, moduleColour, {right, 0, moduleWidth, bottom}, 8);
    label(painter, Qt::white, {boardWidth / 2, header / 2}, Qt::AlignHCenter,
          fontMetrics().elidedText(mBoard, Qt::ElideRight, qRound(boardWidth) - 6));
    label(painter, Qt::white, {right + moduleWidth / 2, header / 2}, Qt::AlignHCenter,
          fontMetrics().elidedText(mModule, Qt::ElideRight, qRound(moduleWidth) - 6));
    for (qsizetype row = 0; row < std::ssize(mGuide.pins); ++row)
        paintPin(painter, x, row);
    if (!mGuide.needsShifter)
        return;

    // The first two pins are ground and supply, which pass it by.
    const qreal top = centreOf(2) - pitch() / 2;
    fill(painter, warningColour, {x.shifter, top, 44, bottom - top}, 6);
    painter.translate(x.shifter + 22, (top + bottom) / 2);
    painter.rotate(-90);
    label(painter, Qt::black, {}, Qt::AlignHCenter, Tr::tr("Level shifter\n5 V ⇄ 3.3 V"));
}

void WiringDiagram::paintPin(QPainter &painter, const Columns &x, qsizetype row) const
{
    const ModulePin &pin = mGuide.pins[row];
    const qreal y = centreOf(row);
    const QPointF end(x.module, y);
    const QColor quiet = palette().color(QPalette::PlaceholderText);
    const QColor text = palette().color(QPalette::WindowText);
    const bool isPower = pin.goes == Goes::Ground || pin.goes == Goes::Supply;
    const QColor colour = pin.goes == Goes::Board    ? wireColours[row % std::ssize(wireColours)]
                          : pin.goes == Goes::Supply ? errorColour
                                                     : text;
    if (pin.goes == Goes::Board || (isPower && row < 2)) {
        wire(painter, colour, {x.board, y}, end);
        pad(painter, padColour, {x.board, y});
        label(painter, Qt::white, {x.board - 12, y}, Qt::AlignRight, pin.target);
    } else if (pin.goes == Goes::Open) {
        label(painter, quiet, {x.module - 12, y}, Qt::AlignRight, pin.target + "  ✕");
    } else {
        wire(painter, colour, {x.tie, y}, end);
        wire(painter, colour, {x.tie, y + (pin.goes == Goes::PinAbove ? 0 : 4)},
             {x.tie, y - (pin.goes == Goes::PinAbove ? pitch() : 4)});
        label(painter, colour, {x.tie - 8, y}, Qt::AlignRight, pin.target);
    }
    if (pin.pull != ModulePin::Pull::None)
        paintPull(painter, pin, {x.resistor, y});
    pad(painter, pin.goes == Goes::Open ? QColor(Qt::gray) : padColour, end);
    if (pin.number > 0)
        label(painter, padColour, {x.module + 30, y}, Qt::AlignRight, QString::number(pin.number));
    label(painter, pin.goes == Goes::Open ? QColor(Qt::gray) : QColor(Qt::white), {x.module + 40, y},
          Qt::AlignLeft, pin.name);
}

// A branch off the wire, so that the resistor is not taken to be in series with it.
void WiringDiagram::paintPull(QPainter &painter, const ModulePin &pin, QPointF at) const
{
    const QColor text = palette().color(QPalette::WindowText);
    const QPointF corner = at + QPointF(0, -leastPitch / 2);
    painter.save();
    painter.setPen(QPen(text, 1));
    painter.drawPolyline(QList{at, corner, corner - QPointF(44, 0)});
    painter.setBrush(palette().window());
    painter.drawRect(QRectF(corner - QPointF(34, 3), QSizeF(22, 6)));
    fill(painter, text, {at - QPointF(3, 3), QSizeF(6, 6)}, 3);
    QFont small = font();
    small.setPixelSize(11);
    painter.setFont(small);
    label(painter, text, corner - QPointF(50, 0), Qt::AlignRight,
          Tr::tr("%1 to %2").arg(pin.resistor, pin.pull == ModulePin::Pull::Up ? mVolts : "GND"));
    painter.restore();
}

} // namespace dotcell
