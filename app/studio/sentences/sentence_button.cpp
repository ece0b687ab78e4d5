#include "app/studio/sentences/sentence_button.h"

#include "app/studio/sentences/action_editor.h"
#include "app/studio/sentences/condition_editor.h"
#include "app/studio/widgets/buttons.h"
#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/layouts.h"
#include "core/flow/wording.h"

#include <QKeyEvent>
#include <QPainter>
#include <QScreen>
#include <QScrollArea>

namespace dotcell {

namespace {

constexpr QMargins padding(6, 3, 6, 3);
constexpr int wrapping = Qt::AlignLeft | Qt::AlignVCenter | Qt::TextWordWrap;

/// Hangs under its button, flush with its right edge, and grows with its editor as far as the screen lets it.
class Popup : public QFrame
{
public:
    Popup(SentenceButton *button, Lines *editor) : QFrame(button, Qt::Popup), mButton(button), mEditor(editor)
    {
        setAttribute(Qt::WA_DeleteOnClose);
        setAttribute(Qt::WA_NoMouseReplay);
        setFrameStyle(Box | Plain);
        setForegroundRole(QPalette::Highlight);
        mScroller->setWidget(editor);
        mScroller->setWidgetResizable(true);
        mScroller->setFrameShape(NoFrame);
        mScroller->setFocusPolicy(Qt::NoFocus);
        mScroller->setForegroundRole(QPalette::WindowText);
        QLabel *title = headingLabel(button->accessibleName());
        title->setForegroundRole(QPalette::WindowText);
        title->setWordWrap(false);
        QVBoxLayout *column = columnIn(this);
        column->setContentsMargins(10, 8, 10, 10);
        column->setSpacing(8);
        column->addLayout(rowOf({title, nullptr, makeButton("ok", Tr::tr("Done"), [this] { close(); })}));
        column->addWidget(mScroller);
        editor->installEventFilter(this);
        button->installEventFilter(this);
        fit();
    }

protected:
    bool eventFilter(QObject *watched, QEvent *event) override
    {
        if (event->type() == (watched == mEditor ? QEvent::LayoutRequest : QEvent::Resize))
            QTimer::singleShot(0, this, [this] { fit(); });
        return false;
    }

    // What is being typed counts, which a field takes in as it loses the focus.
    void closeEvent(QCloseEvent * /*event*/) override
    {
        if (QWidget *field = focusWidget())
            field->clearFocus();
    }

private:
    void fit()
    {
        constexpr int usualWidth = 460;
        const QRect room = mButton->screen()->availableGeometry();
        const QSize wanted = mEditor->sizeHint();
        mScroller->setFixedSize(std::max(usualWidth, mEditor->minimumSizeHint().width()),
                                std::min(wanted.height(), room.height() * 3 / 4));
        layout()->activate();
        resize(layout()->sizeHint() + QSize(2, 2) * frameWidth());
        const QPoint corner = mButton->mapToGlobal(mButton->rect().bottomRight());
        move(std::max(room.left(), std::min(corner.x(), room.right()) - width()),
             std::max(room.top(), std::min(corner.y() + 3, room.bottom() - height())));
    }

    SentenceButton *mButton;
    Lines *mEditor;
    QScrollArea *mScroller = new QScrollArea;
};

} // namespace

SentenceButton::SentenceButton(Workspace &workspace) : mWorkspace(workspace)
{
    QSizePolicy policy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    policy.setHeightForWidth(true);
    setSizePolicy(policy);
    setCursor(Qt::PointingHandCursor);
    setAttribute(Qt::WA_Hover);
    connect(this, &QAbstractButton::clicked, this, &SentenceButton::open);
}

void SentenceButton::setSentence(const QString &words, bool isIdle)
{
    if (words == mWords && isIdle == mIsIdle)
        return;
    mWords = words;
    mIsIdle = isIdle;
    setAccessibleDescription(words);
    updateGeometry();
    update();
}

QSize SentenceButton::sizeHint() const
{
    return QSize(120, fontMetrics().height() + 2).grownBy(padding);
}

int SentenceButton::heightForWidth(int width) const
{
    const QRect room(0, 0, std::max(40, width - padding.left() - padding.right()), 0);
    return std::max(sizeHint().height(), fontMetrics().boundingRect(room, wrapping, mWords).height() +
                                             padding.top() + padding.bottom());
}

void SentenceButton::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const bool standsOut = isOpen() || hasFocus() || underMouse();
    painter.setPen(standsOut ? palette().highlight().color() : palette().mid().color());
    painter.setBrush(palette().base());
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 3, 3);
    painter.setPen(mIsIdle ? palette().placeholderText().color() : palette().link().color());
    painter.drawText(rect().marginsRemoved(padding), wrapping, mWords);
}

void SentenceButton::open()
{
    Lines *editor = makeEditor();
    connect(editor, &Lines::edited, this, &SentenceButton::edited);
    mPopup = new Popup(this, editor);
    connect(mPopup, &QObject::destroyed, this, &SentenceButton::closed, Qt::QueuedConnection);
    mPopup->show();
}

void ConditionButton::setCondition(const Condition &condition, const QString &whenEmpty)
{
    mCondition = condition;
    const Wording wording(workspace().design(), workspace().moment().language);
    setSentence(condition.isEmpty() ? whenEmpty : wording.condition(condition), condition.isEmpty());
}

Lines *ConditionButton::makeEditor()
{
    auto *editor = new ConditionEditor(workspace(), mCondition);
    connect(editor, &Lines::edited, this, [this, editor] { mCondition = editor->condition(); });
    return editor;
}

void ActionButton::setAction(const Action &action)
{
    mAction = action;
    setSentence(Wording(workspace().design(), workspace().moment().language).action(action), action.empty());
}

Lines *ActionButton::makeEditor()
{
    auto *editor = new ActionEditor(workspace(), mAction);
    connect(editor, &Lines::edited, this, [this, editor] { mAction = editor->action(); });
    return editor;
}

} // namespace dotcell
