// The canvas's geometry, and what it draws over the glass.
#include "app/studio/canvas/canvas.h"

#include "app/studio/document/play_session.h"
#include "app/studio/edits/arranging.h"
#include "app/studio/edits/element_kinds.h"
#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/theme.h"
#include "core/design/properties.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace dotcell {

namespace {
const QColor selectionColour(0xFF, 0xFF, 0xFF);
const QColor componentColour(0x4C, 0xD9, 0xA0);
const QColor slotColour(0xB0, 0x7C, 0xFF);
} // namespace

Canvas::Canvas(Workspace &workspace)
    : mWorkspace(workspace), mSheet(workspace.sheet()), mSelection(workspace.selection())
{
    setAccessibleName(Tr::tr("Panel"));
    setAccessibleDescription(Tr::tr("Type at the caret. The arrows move it; with Shift they select, with "
                                    "Ctrl they move the selection, and with both they resize it."));
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_InputMethodEnabled);
    setMouseTracking(true);
    setAcceptDrops(true);
    connect(&workspace.stage(), &Stage::previewChanged, this,
            [this] { setFrame(mWorkspace.stage().frame(), mWorkspace.module()); });
    connect(&workspace.selection(), &Selection::changed, this, &Canvas::fitElements);
    connect(&workspace.hints(), &Hints::canvasWanted, this, qOverload<>(&QWidget::setFocus));
    connect(&workspace.stage(), &Stage::valuesChanged, this, qOverload<>(&QWidget::update));
    connect(&workspace.document(), &Document::checked, this, qOverload<>(&QWidget::update));
}

// Not in the middle of a drag, which would move the cells under the mouse.
void Canvas::fitElements()
{
    QRect all(0, 0, mWorkspace.module().columns, mWorkspace.module().rows());
    for (const QRect &box : mSheet.boxes())
        all |= box & QRect(0, 0, Artwork::mostColumns, Artwork::mostRows);
    if (mDrag == Drag::None)
        setExtent(all.size());
    update();
}

void Canvas::paintStrays(QPainter &painter) const
{
    painter.setPen(palette().text().color());
    for (int element = 0; element < std::ssize(mSheet.boxes()); ++element) {
        const QRect &box = mSheet.boxes()[element];
        if (box.left() < mWorkspace.module().columns && box.top() < mWorkspace.module().rows())
            continue;
        Element stray = mSheet.elements()[element];
        const LocalText *words = stray.kind() == ElementKind::Text ? textsOf(stray).front() : nullptr;
        const QString label = words ? words->value(mWorkspace.design().keyFor(*words, mWorkspace.language()))
                                    : kindTitle(stray.kind());
        const QRectF place = rectOfCells(box).adjusted(1, 1, -1, -1);
        painter.fillRect(place, mSelection.contains(element) ? palette().mid() : palette().base());
        painter.drawText(place, Qt::AlignCenter | Qt::TextWrapAnywhere, label);
    }
}

void Canvas::markSlots(bool isMarked)
{
    mMarksSlots = isMarked;
    update();
}

void Canvas::markProblems(bool isMarked)
{
    mMarksProblems = isMarked;
    update();
}

std::vector<int> Canvas::lines() const
{
    return linesOfRows(mWorkspace.stage().picture().settings.effects, mWorkspace.module());
}

QRectF Canvas::rectOfCells(const QRect &cells) const
{
    const std::vector<int> shown = lines();
    const auto firstRow = [&shown](int line) {
        return static_cast<int>(std::lower_bound(shown.begin(), shown.end(), line) - shown.begin()) +
               std::max(0, line - shown.back() - 1);
    };
    return rectOf({QPoint(cells.left(), firstRow(cells.top())),
                   QPoint(std::max(cells.left(), cells.right()), firstRow(cells.bottom() + 1) - 1)});
}

QPoint Canvas::designCellAt(QPointF position) const
{
    const QPoint cell = cellAt(position);
    const int row = std::clamp(cell.y(), 0, extent().height() - 1);
    const int beyond = std::max(0, row - (mWorkspace.module().rows() - 1));
    return {std::clamp(cell.x(), 0, extent().width() - 1), lines()[row - beyond] + beyond};
}

std::vector<std::pair<QRectF, Qt::Orientations>> Canvas::handles() const
{
    std::vector<std::pair<QRectF, Qt::Orientations>> all;
    if (mSelection.single() < 0 || mWorkspace.play().isPlaying())
        return all;
    const QRectF box = rectOfCells(mSelection.box());
    const QSize growth = growthOf(mSheet.elements()[mSelection.single()]);
    const auto add = [&all](double x, double y, Qt::Orientations directions) {
        all.emplace_back(QRectF(x - 4, y - 4, 7, 7), directions);
    };
    if (growth.width() > 0)
        add(box.right(), box.center().y(), Qt::Horizontal);
    if (growth.height() > 0)
        add(box.center().x(), box.bottom(), Qt::Vertical);
    if (all.size() == 2)
        add(box.right(), box.bottom(), Qt::Horizontal | Qt::Vertical);
    return all;
}

int Canvas::hiddenAt(QPoint cell) const
{
    for (int element = 0; element < std::ssize(mSheet.boxes()); ++element) {
        if (!mSheet.isShown(element) && mSheet.boxes()[element].contains(cell))
            return element;
    }
    return -1;
}

QString Canvas::tipAt(QPoint cell) const
{
    const int element = mSheet.elementAt(cell);
    if (element < 0)
        return hiddenAt(cell) < 0 ? QString()
                                  : Tr::tr("Something shows here in another state. Double-click to see it.");
    const int owner = mSheet.opened() >= 0 ? mSheet.opened() : element;
    QStringList notes{Tr::tr("%1 at row %2, column %3")
                          .arg(kindTitle(mSheet.elements()[element].kind()))
                          .arg(cell.y() + 1)
                          .arg(cell.x() + 1)};
    for (const Problem &problem : mWorkspace.stage().problems()) {
        if (problem.element == owner || problem.otherElement == owner)
            notes << problem.cause;
    }
    return plainTip(notes.join('\n'));
}

bool Canvas::event(QEvent *event)
{
    if (event->type() != QEvent::ToolTip)
        return GlassView::event(event);
    const auto *help = static_cast<QHelpEvent *>(event);
    const QPoint cell = designCellAt(help->pos());
    QToolTip::showText(help->globalPos(),
                       rectOfCells({cell, cell}).contains(help->pos()) ? tipAt(cell) : QString(), this);
    return true;
}

void Canvas::paintEvent(QPaintEvent *event)
{
    GlassView::paintEvent(event);
    QPainter painter(this);
    if (mMarksSlots)
        paintSlots(painter);
    if (mWorkspace.play().isPlaying())
        return;
    paintStrays(painter);
    if (mSheet.opened() >= 0)
        paintVeil(painter);
    if (mMarksProblems)
        paintProblems(painter);
    paintCaret(painter);
    paintSelection(painter);
}

void Canvas::paintSlots(QPainter &painter) const
{
    QFont small = font();
    small.setPixelSize(10);
    painter.setFont(small);
    for (int cell = 0; cell < std::ssize(frame().cells); ++cell) {
        if (!frame().cells[cell].isCgram)
            continue;
        const QRectF box = rectOf({cell % frame().columns, cell / frame().columns, 1, 1});
        painter.fillRect(box.adjusted(1, 1, -1, -1),
                         QColor(slotColour.red(), slotColour.green(), slotColour.blue(), 70));
        if (box.width() < 20)
            continue;
        const QRectF badge(box.topLeft() + QPointF(1, 1), QSizeF(10, 12));
        painter.fillRect(badge, slotColour);
        painter.setPen(Qt::black);
        painter.drawText(badge, Qt::AlignCenter, QString::number(frame().cells[cell].code % slotCount));
    }
}

// What is not the opened component's steps back.
void Canvas::paintVeil(QPainter &painter) const
{
    const QRect glass = rectOf({0, 0, mWorkspace.module().columns, mWorkspace.module().rows()}).toRect();
    QRegion veil(glass);
    for (const QRect &box : mSheet.boxes())
        veil -= rectOfCells(box).toRect();
    QColor colour = palette().dark().color();
    colour.setAlpha(170);
    for (const QRect &part : veil)
        painter.fillRect(part, colour);
    painter.setPen(QPen(componentColour, 2));
    painter.drawRect(glass.adjusted(-2, -2, 2, 2));
}

QRect Canvas::cellsOf(const Problem &problem) const
{
    const std::vector<QRect> &boxes = mSheet.screenBoxes();
    const auto boxOf = [&boxes](int element) {
        return element < std::ssize(boxes) ? boxes[element] : QRect();
    };
    if (problem.element < 0 || problem.kind == Problem::Kind::MissingGlyph ||
        problem.kind == Problem::Kind::Script || problem.kind == Problem::Kind::Slots)
        return {problem.column, problem.row, 1, 1};
    QRect own = boxOf(problem.element);
    if (!problem.component.isEmpty() && problem.otherElement < 0) {
        for (const Layout layout(mWorkspace.design(), mWorkspace.module(), mWorkspace.moment());
             const Part &part : layout.parts()) {
            if (part.placed.owner == problem.element &&
                part.box.topLeft() == QPoint(problem.column, problem.row))
                own = part.box;
        }
    }
    return problem.otherElement < 0 ? own.united({own.topLeft(), QSize(1, 1)})
                                    : own & boxOf(problem.otherElement);
}

// However many problems a cell has, it is tinted once, in the colour of the worst.
void Canvas::paintProblems(QPainter &painter) const
{
    QRegion tinted;
    painter.setBrush(Qt::NoBrush);
    for (const bool isError : {true, false}) {
        QColor colour = isError ? errorColour : warningColour;
        painter.setPen(QPen(colour, 2));
        QRegion region;
        for (const Problem &problem : mWorkspace.stage().problems()) {
            const QRect cells = problem.isError == isError && problem.row >= 0 ? cellsOf(problem) : QRect();
            const QRect box = cells.isEmpty() ? QRect() : rectOfCells(cells).toRect().adjusted(2, 2, -2, -2);
            if ((QRegion(box) - tinted).isEmpty())
                continue;
            painter.drawRect(box);
            region += box;
        }
        colour.setAlpha(45);
        for (const QRect &part : region - tinted)
            painter.fillRect(part, colour);
        tinted += region;
    }
}

void Canvas::paintSelection(QPainter &painter) const
{
    const QColor ink = GlassColours::of(mWorkspace.module()).glows ? selectionColour : QColor(Qt::black);
    painter.setBrush(Qt::NoBrush);
    for (int element = 0; element < std::ssize(mSheet.boxes()); ++element) {
        const bool isShown = mSheet.isShown(element);
        QColor colour =
            mSheet.elements()[element].kind() == ElementKind::ComponentUse ? componentColour : ink;
        colour.setAlpha(mSelection.contains(element) ? 235 : isShown && colour == ink ? 36 : 110);
        painter.setPen(QPen(colour, 1, isShown ? Qt::SolidLine : Qt::DotLine));
        painter.drawRect(rectOfCells(mSheet.boxes()[element]).adjusted(0, 0, -1, -1));
    }
    if (mSelection.item() >= 0) {
        const QRect menu = mSelection.box();
        painter.fillRect(rectOfCells({menu.left(), mSelection.caret().y(), menu.width(), 1}),
                         QColor(ink.red(), ink.green(), ink.blue(), 24));
    }
    painter.setPen(palette().highlight().color());
    painter.setBrush(selectionColour);
    for (const auto &[handle, directions] : handles())
        painter.drawRect(handle);
    if (!mGhost.isNull()) {
        painter.setPen(QPen(ink, 1, Qt::DashLine));
        painter.setBrush(QColor(ink.red(), ink.green(), ink.blue(), 40));
        painter.drawRect(rectOfCells(mGhost).adjusted(0, 0, -1, -1));
    }
}

void Canvas::paintCaret(QPainter &painter) const
{
    QRectF caret = rectOfCells({mSelection.caret(), QSize(1, 1)});
    if (mSelection.caret().x() == mWorkspace.module().columns)
        caret.setWidth(3);
    else if (mSelection.inserts())
        painter.fillRect(QRectF(caret.topLeft(), QSizeF(2, caret.height())), selectionColour);
    painter.fillRect(caret, QColor(255, 255, 255, hasFocus() ? 75 : 35));
    if (mComposing.isEmpty())
        return;
    const QRectF note(caret.topLeft(), fontMetrics().size(Qt::TextSingleLine, mComposing) + QSize(8, 4));
    painter.fillRect(note, palette().base());
    painter.setFont(font());
    painter.setPen(palette().text().color());
    painter.drawText(note, Qt::AlignCenter, mComposing);
}

} // namespace dotcell
