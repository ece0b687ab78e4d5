// What the canvas makes of the keyboard.
#include "app/studio/canvas/canvas.h"

#include "app/studio/canvas/glyph_offer.h"
#include "app/studio/document/play_session.h"
#include "app/studio/edits/arranging.h"
#include "app/studio/edits/components.h"
#include "app/studio/edits/labels.h"
#include "app/studio/edits/menu_rows.h"
#include "app/studio/edits/typing.h"

#include <QKeyEvent>

namespace dotcell {

namespace {

bool isText(const QKeyEvent &event)
{
    const bool isCommand = event.modifiers().testFlag(Qt::ControlModifier) !=
                           event.modifiers().testFlag(Qt::AltModifier); // Both are AltGr.
    return !event.text().isEmpty() && event.text().front().category() != QChar::Other_Control &&
           !(isCommand && event.text().front() < u'\x80');
}

} // namespace

void Canvas::type(const QString &markup, int gesture)
{
    if (typeMarkup(mWorkspace, markup, gesture))
        return;
    if (mSelection.caret().x() == mWorkspace.module().columns || isAtLabel(mWorkspace))
        mWorkspace.hint(Tr::tr("The row is full. Press Enter for the next one."));
    else if (selectedUse(mWorkspace))
        mWorkspace.hint(Tr::tr("This is a component. Double-click it to edit it for all screens."));
    else
        mWorkspace.hint(Tr::tr("This element cannot be typed on. Press F2 to edit it in the inspector."));
}

void Canvas::takeArrow(QPoint step, Qt::KeyboardModifiers modifiers)
{
    mGesture = newGesture();
    const QPoint anchor = mAnchor.value_or(mSelection.caret());
    const QPoint target = mSelection.caret() + step;
    mAnchor.reset();
    if (modifiers.testFlag(Qt::ControlModifier) && modifiers.testFlag(Qt::ShiftModifier)) {
        resizeSelected(mWorkspace, step);
    } else if (modifiers.testFlag(Qt::ControlModifier)) {
        moveSelection(mWorkspace, step);
    } else if (modifiers.testFlag(Qt::ShiftModifier)) {
        mAnchor = anchor;
        mSelection.select(mSheet.elementsIn(QRect::span(anchor, target)), target);
    } else if (step.x() != 0 || !stepThroughRows(mWorkspace, step.y())) {
        mSelection.moveCaret(target);
    }
}

// Within words these keys take a character, and elsewhere Delete takes the selected elements.
void Canvas::erase(bool isBackwards)
{
    if (eraseInLabel(mWorkspace, isBackwards, mGesture) || removeCharacter(mWorkspace, isBackwards, mGesture))
        return;
    if (isAtLabel(mWorkspace))
        return mWorkspace.hint(Tr::tr("Ctrl+Delete deletes the whole element."));
    const QPoint cell = mSelection.caret() - QPoint(isBackwards ? 1 : 0, 0);
    if (mSelection.elements().size() > 1 || (!isBackwards && !isInText(mWorkspace))) {
        deleteSelection(mWorkspace);
    } else if (cell.x() >= 0) {
        eraseCell(mWorkspace, cell, mGesture);
        if (isBackwards)
            stepBackTo(mWorkspace, cell);
    }
}

void Canvas::offerGlyphs(const QString &typed)
{
    if (!mOffer) {
        mOffer = new GlyphOffer(mWorkspace, this);
        connect(mOffer, &GlyphOffer::picked, this, [this](const QString &markup, int gesture) {
            mComposing.clear();
            mGesture = gesture;
            type(markup, gesture);
            update();
        });
    }
    mComposing = '{' + typed;
    if (!mOffer->offer(typed, rectOfCells({mSelection.caret(), QSize(1, 1)}).toRect()))
        endOffer(true);
    update();
}

void Canvas::endOffer(bool keepsText)
{
    const QString typed = mComposing;
    mComposing.clear();
    mOffer->hide();
    if (keepsText)
        type(escapeMarkup(typed), mGesture);
    update();
}

// What follows a brace is held back until it names a glyph, or cannot. Two braces type one.
bool Canvas::takeOfferKey(const QKeyEvent &event)
{
    const bool isOpen = mOffer && mOffer->isVisible();
    if (!isOpen && event.text() != "{")
        return false;
    if (!isOpen) {
        offerGlyphs({});
    } else if (event.key() == Qt::Key_Escape ||
               (event.key() == Qt::Key_Backspace && mComposing.size() == 1)) {
        endOffer(false);
    } else if (event.key() == Qt::Key_Backspace) {
        offerGlyphs(mComposing.mid(1).chopped(1));
    } else if (event.text() == "{") {
        endOffer(true);
    } else if (event.text() == "}" && mComposing.size() > 1) {
        mOffer->pick();
    } else if (isText(event)) {
        offerGlyphs(mComposing.mid(1) + event.text());
    } else {
        mOffer->takeKey(event);
    }
    return true;
}

bool Canvas::focusNextPrevChild(bool isNext)
{
    return (!mOffer || mOffer->isHidden()) && GlassView::focusNextPrevChild(isNext);
}

void Canvas::focusOutEvent(QFocusEvent *event)
{
    if (mOffer && mOffer->isVisible())
        endOffer(false);
    GlassView::focusOutEvent(event);
}

void Canvas::keyPressEvent(QKeyEvent *event)
{
    if (mWorkspace.play().isPlaying() || takeOfferKey(*event))
        return;
    const int key = event->key();
    const QPoint caret = mSelection.caret();
    const QHash<int, QPoint> steps{
        {Qt::Key_Left, {-1, 0}},         {Qt::Key_Right, {1, 0}},
        {Qt::Key_Up, {0, -1}},           {Qt::Key_Down, {0, 1}},
        {Qt::Key_Home, {-caret.x(), 0}}, {Qt::Key_End, {mWorkspace.module().columns - 1 - caret.x(), 0}}};
    if (steps.contains(key)) {
        takeArrow(steps[key], event->modifiers());
    } else if (key == Qt::Key_Return || key == Qt::Key_Enter) {
        mGesture = newGesture();
        if (!breakRow(mWorkspace, mGesture))
            mSelection.moveCaret({0, caret.y() + 1});
    } else if (key == Qt::Key_Backspace || key == Qt::Key_Delete) {
        erase(key == Qt::Key_Backspace);
    } else if (key == Qt::Key_Escape) {
        mSelection.isEmpty() ? closeComponent(mWorkspace) : mSelection.clear();
    } else if (key == Qt::Key_Insert) {
        mSelection.setInserts(!mSelection.inserts());
    } else if (key == Qt::Key_F2) {
        editSelected();
    } else if (isText(*event)) {
        mAnchor.reset();
        type(escapeMarkup(event->text()), mGesture);
    } else {
        GlassView::keyPressEvent(event);
    }
}

void Canvas::editSelected()
{
    if (!openComponent(mWorkspace))
        Q_EMIT inspectorWanted();
}

void Canvas::inputMethodEvent(QInputMethodEvent *event)
{
    if (mWorkspace.play().isPlaying())
        return;
    if (event->commitString() == "{")
        return offerGlyphs({});
    if (mOffer && mOffer->isVisible())
        return offerGlyphs(mComposing.mid(1) + event->commitString());
    mComposing = event->preeditString();
    type(escapeMarkup(event->commitString()), mGesture);
    update();
}

QVariant Canvas::inputMethodQuery(Qt::InputMethodQuery query) const
{
    if (query == Qt::ImCursorRectangle)
        return rectOfCells({mSelection.caret(), QSize(1, 1)}).toRect();
    return GlassView::inputMethodQuery(query);
}

} // namespace dotcell
