#include "app/studio/canvas/canvas.h"

#include "app/studio/canvas/element_edits.h"
#include "core/design/markup.h"

#include <QPainter>
#include <QtEvents>

namespace dotcell {

Canvas::Canvas(Workspace &workspace) : mWorkspace(workspace)
{
    setAccessibleName(Tr::tr("Panel"));
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_InputMethodEnabled);
    connect(&workspace, &Workspace::previewChanged, this,
            [this] { setFrame(mWorkspace.frame(), mWorkspace.module()); });
    connect(&workspace, &Workspace::subjectChanged, this, qOverload<>(&QWidget::update));
}

void Canvas::type(const QString &markup, int gesture)
{
    if (!typeMarkup(mWorkspace, markup, gesture))
        Q_EMIT mWorkspace.hint(Tr::tr(
            "There is no room to type here. Elements other than plain text are edited in the inspector."));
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
    return {std::clamp(cell.x(), 0, mWorkspace.module().columns - 1),
            lines()[std::clamp(cell.y(), 0, mWorkspace.module().rows() - 1)]};
}

void Canvas::paintEvent(QPaintEvent *event)
{
    GlassView::paintEvent(event);
    if (mWorkspace.isPlaying())
        return;
    QPainter painter(this);
    for (int element = 0; element < std::ssize(mWorkspace.boxes()); ++element) {
        painter.setPen(element == mWorkspace.selected() ? QColor(0xFF, 0xB0, 0x2E)
                                                        : QColor(150, 160, 175, 60));
        painter.drawRect(rectOfCells(mWorkspace.boxes()[element]).adjusted(0, 0, -1, -1));
    }
    QRectF caret = rectOfCells({mWorkspace.caret(), QSize(1, 1)});
    if (mWorkspace.caret().x() == mWorkspace.module().columns)
        caret.setWidth(3);
    painter.fillRect(caret, QColor(255, 255, 255, hasFocus() ? 70 : 35));
}

void Canvas::mousePressEvent(QMouseEvent *event)
{
    mGesture = newGesture();
    mWorkspace.moveCaret(designCellAt(event->position()));
}

void Canvas::mouseMoveEvent(QMouseEvent *event)
{
    if (event->buttons() & Qt::LeftButton && !mWorkspace.isPlaying())
        moveSelected(mWorkspace, designCellAt(event->position()) - mWorkspace.caret(),
                     -mGesture - 1); // Apart from the typing that follows.
}

void Canvas::keyPressEvent(QKeyEvent *event)
{
    static const QHash<int, Event> events{{Qt::Key_Up, Event::Up},
                                          {Qt::Key_Down, Event::Down},
                                          {Qt::Key_Return, Event::Ok},
                                          {Qt::Key_Escape, Event::Back}};
    const int key = event->key();
    const QPoint caret = mWorkspace.caret();
    const QPoint step((key == Qt::Key_Right) - (key == Qt::Key_Left),
                      (key == Qt::Key_Down) - (key == Qt::Key_Up));
    const bool hasControl = (event->modifiers() & (Qt::ControlModifier | Qt::AltModifier)) ==
                            Qt::ControlModifier; // Both are AltGr.
    if (mWorkspace.isPlaying()) {
        if (events.contains(key))
            mWorkspace.sendEvent(events[key]);
    } else if (!step.isNull() && hasControl) {
        moveSelected(mWorkspace, step, 0);
    } else if (!step.isNull() || key == Qt::Key_Return || key == Qt::Key_Enter) {
        mGesture = newGesture();
        mWorkspace.moveCaret(step.isNull() ? QPoint(0, caret.y() + 1) : caret + step);
    } else if (key == Qt::Key_Backspace && caret.x() > 0) {
        eraseCell(mWorkspace, caret - QPoint(1, 0), mGesture);
        mWorkspace.moveCaret(caret - QPoint(1, 0));
    } else if (key == Qt::Key_Delete) {
        if (!eraseCell(mWorkspace, caret, mGesture))
            deleteSelected(mWorkspace);
    } else if (!event->text().isEmpty() && event->text().front().category() != QChar::Other_Control &&
               !hasControl) {
        type(escapeMarkup(event->text()), mGesture);
    } else {
        GlassView::keyPressEvent(event);
    }
}

void Canvas::inputMethodEvent(QInputMethodEvent *event)
{
    if (!mWorkspace.isPlaying())
        type(escapeMarkup(event->commitString()), mGesture);
}

} // namespace dotcell
