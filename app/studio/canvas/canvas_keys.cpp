// What the canvas makes of the keyboard.
#include "app/studio/canvas/canvas.h"

#include "app/studio/edits/arranging.h"
#include "app/studio/edits/typing.h"
#include "core/design/markup.h"

#include <QKeyEvent>

namespace dotcell {

void Canvas::type(const QString &markup, int gesture)
{
    if (typeMarkup(mWorkspace, markup, gesture))
        return;
    const bool isAtEdge = mWorkspace.caret().x() == mWorkspace.module().columns;
    Q_EMIT mWorkspace.hint(
        isAtEdge ? Tr::tr("The row is full. Press Enter for the next one.")
                 : Tr::tr("This element cannot be typed on. Press F2 to edit it in the inspector."));
}

void Canvas::takeArrow(QPoint step, Qt::KeyboardModifiers modifiers)
{
    mGesture = newGesture();
    const QPoint anchor = std::exchange(mAnchor, std::nullopt).value_or(mWorkspace.caret());
    if (modifiers & Qt::ControlModifier) {
        modifiers &Qt::ShiftModifier ? resizeSelected(mWorkspace, step) : moveSelection(mWorkspace, step);
    } else if (modifiers & Qt::ShiftModifier) {
        mAnchor = anchor;
        mWorkspace.select(mWorkspace.elementsIn(QRect::span(anchor, mWorkspace.caret() + step)),
                          mWorkspace.caret() + step);
    } else {
        mWorkspace.moveCaret(mWorkspace.caret() + step);
    }
}

// Within text these keys take a cell, and elsewhere Delete takes the selected elements.
void Canvas::erase(bool isBackwards)
{
    if (removeCharacter(mWorkspace, isBackwards, mGesture))
        return;
    const QPoint cell = mWorkspace.caret() - QPoint(isBackwards ? 1 : 0, 0);
    const bool isElsewhere = mWorkspace.single() >= 0 && mWorkspace.single() != mWorkspace.elementAt(cell);
    if (mWorkspace.selection().size() > 1 ||
        (!isBackwards && (isElsewhere || !eraseCell(mWorkspace, cell, mGesture)))) {
        deleteSelection(mWorkspace);
    } else if (isBackwards && cell.x() >= 0) {
        eraseCell(mWorkspace, cell, mGesture);
        mWorkspace.moveCaret(cell);
    }
}

void Canvas::keyPressEvent(QKeyEvent *event)
{
    static const QHash<int, Event> events{{Qt::Key_Up, Event::Up},       {Qt::Key_Down, Event::Down},
                                          {Qt::Key_Return, Event::Ok},   {Qt::Key_Enter, Event::Ok},
                                          {Qt::Key_Escape, Event::Back}, {Qt::Key_Backspace, Event::Back}};
    const int key = event->key();
    const QPoint caret = mWorkspace.caret();
    const QHash<int, QPoint> steps{
        {Qt::Key_Left, {-1, 0}},         {Qt::Key_Right, {1, 0}},
        {Qt::Key_Up, {0, -1}},           {Qt::Key_Down, {0, 1}},
        {Qt::Key_Home, {-caret.x(), 0}}, {Qt::Key_End, {mWorkspace.module().columns - 1 - caret.x(), 0}}};
    const bool isCommand = event->modifiers().testFlag(Qt::ControlModifier) !=
                           event->modifiers().testFlag(Qt::AltModifier); // Both are AltGr.
    const bool isText = !event->text().isEmpty() &&
                        event->text().front().category() != QChar::Other_Control &&
                        !(isCommand && event->text().front() < u'\x80');
    if (mWorkspace.isPlaying()) {
        if (events.contains(key))
            mWorkspace.sendEvent(events[key]);
    } else if (steps.contains(key)) {
        takeArrow(steps[key], event->modifiers());
    } else if (key == Qt::Key_Return || key == Qt::Key_Enter) {
        takeArrow({-caret.x(), 1}, {});
    } else if (key == Qt::Key_Backspace || key == Qt::Key_Delete) {
        erase(key == Qt::Key_Backspace);
    } else if (key == Qt::Key_Escape) {
        mWorkspace.select({}, caret);
    } else if (key == Qt::Key_Insert) {
        mWorkspace.setInserts(!mWorkspace.inserts());
    } else if (key == Qt::Key_F2) {
        Q_EMIT inspectorWanted();
    } else if (isText) {
        mAnchor.reset();
        type(escapeMarkup(event->text()), mGesture);
    } else {
        GlassView::keyPressEvent(event);
    }
}

void Canvas::inputMethodEvent(QInputMethodEvent *event)
{
    mComposing = event->preeditString();
    if (!mWorkspace.isPlaying())
        type(escapeMarkup(event->commitString()), mGesture);
    update();
}

QVariant Canvas::inputMethodQuery(Qt::InputMethodQuery query) const
{
    if (query == Qt::ImCursorRectangle)
        return rectOfCells({mWorkspace.caret(), QSize(1, 1)}).toRect();
    return GlassView::inputMethodQuery(query);
}

} // namespace dotcell
