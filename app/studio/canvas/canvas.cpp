// The canvas's geometry, and what it draws over the glass.
#include "app/studio/canvas/canvas.h"

#include "app/studio/edits/arranging.h"
#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/theme.h"
#include "app/studio/widgets/titles.h"

#include "core/design/properties.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace dotcell {

namespace {
const QColor selectionColour(0xFF, 0xFF, 0xFF);
const QColor slotColour(0xB0, 0x7C, 0xFF);
} // namespace

Canvas::Canvas(Workspace &workspace) : mWorkspace(workspace)
{
    setAccessibleName(Tr::tr("Panel"));
    setAccessibleDescription(Tr::tr("Type at the caret. The arrows move it; with Shift they select, with "
                                    "Ctrl they move the selection, and with both they resize it."));
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_InputMethodEnabled);
    setMouseTracking(true);
    setAcceptDrops(true);
    connect(&workspace, &Workspace::previewChanged, this,
            [this] { setFrame(mWorkspace.frame(), mWorkspace.module()); });
    connect(&workspace, &Workspace::subjectChanged, this, &Canvas::fitElements);
    connect(&workspace, &Workspace::canvasWanted, this, qOverload<>(&QWidget::setFocus));
    connect(&workspace.document(), &Document::checked, this, qOverload<>(&QWidget::update));
}

// Not in the middle of a drag, which would move the cells under the mouse.
void Canvas::fitElements()
{
    QRect all(0, 0, mWorkspace.module().columns, mWorkspace.module().rows());
    for (const QRect &box : mWorkspace.boxes())
        all |= box & QRect(0, 0, Artwork::mostColumns, Artwork::mostRows);
    if (mDrag == Drag::None)
        setExtent(all.size());
    update();
}

void Canvas::paintStrays(QPainter &painter) const
{
    painter.setPen(palette().text().color());
    for (int element = 0; element < std::ssize(mWorkspace.boxes()); ++element) {
        const QRect &box = mWorkspace.boxes()[element];
        if (box.left() < mWorkspace.module().columns && box.top() < mWorkspace.module().rows())
            continue;
        Element stray = mWorkspace.screen().elements[element];
        const LocalText *words = stray.kind() == ElementKind::Text ? textsOf(stray).front() : nullptr;
        const QString label = words ? words->value(mWorkspace.design().keyFor(*words, mWorkspace.language()))
                                    : kindTitle(stray.kind());
        const QRectF place = rectOfCells(box).adjusted(1, 1, -1, -1);
        painter.fillRect(place, mWorkspace.isSelected(element) ? palette().mid() : palette().base());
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
    return linesOfRows(mWorkspace.picture().settings.effects, mWorkspace.module());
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
    if (mWorkspace.single() < 0 || mWorkspace.isPlaying())
        return all;
    const QRectF box = rectOfCells(mWorkspace.selectionBox());
    const QSize growth = growthOf(mWorkspace.screen().elements[mWorkspace.single()]);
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

QString Canvas::tipAt(QPoint cell) const
{
    const int element = mWorkspace.elementAt(cell);
    if (element < 0)
        return {};
    QStringList notes{Tr::tr("%1 at row %2, column %3")
                          .arg(kindTitle(mWorkspace.screen().elements[element].kind()))
                          .arg(cell.y() + 1)
                          .arg(cell.x() + 1)};
    for (const Problem &problem : mWorkspace.problems()) {
        if (problem.element == element || problem.otherElement == element)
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
    if (mWorkspace.isPlaying())
        return;
    paintStrays(painter);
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

void Canvas::paintProblems(QPainter &painter) const
{
    for (const bool isError : {false, true}) {
        QColor colour = isError ? errorColour : warningColour;
        painter.setPen(QPen(colour, 2));
        colour.setAlpha(45);
        painter.setBrush(colour);
        for (const Problem &problem : mWorkspace.problems()) {
            const bool isOfOneCell = problem.element < 0 || problem.kind == Problem::Kind::MissingGlyph ||
                                     problem.kind == Problem::Kind::Slots;
            if (problem.isError != isError || problem.row < 0)
                continue;
            const QRect cells =
                isOfOneCell ? QRect(problem.column, problem.row, 1, 1) : mWorkspace.boxes()[problem.element];
            painter.drawRect(rectOfCells(problem.otherElement < 0
                                             ? cells
                                             : cells & mWorkspace.boxes()[problem.otherElement])
                                 .adjusted(2, 2, -2, -2));
        }
    }
}

void Canvas::paintSelection(QPainter &painter) const
{
    const QColor ink = GlassColours::of(mWorkspace.module()).glows ? selectionColour : QColor(Qt::black);
    painter.setBrush(Qt::NoBrush);
    for (int element = 0; element < std::ssize(mWorkspace.boxes()); ++element) {
        painter.setPen(QColor(ink.red(), ink.green(), ink.blue(), mWorkspace.isSelected(element) ? 235 : 36));
        painter.drawRect(rectOfCells(mWorkspace.boxes()[element]).adjusted(0, 0, -1, -1));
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
    QRectF caret = rectOfCells({mWorkspace.caret(), QSize(1, 1)});
    if (mWorkspace.caret().x() == mWorkspace.module().columns)
        caret.setWidth(3);
    else if (mWorkspace.inserts())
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
