#include "app/studio/window/dock.h"

#include <QBoxLayout>
#include <QEvent>
#include <QScrollArea>
#include <QTimer>

namespace dotcell {

namespace {

/// A dock insists on what its contents need only up to this size.
constexpr QSize mostDemanded(340, 220);

/// Around a wrapped label, a scroll area would scroll until everything has its preferred height.
class SqueezingLayout : public QHBoxLayout
{
public:
    using QHBoxLayout::QHBoxLayout;

    bool hasHeightForWidth() const override { return false; }
};

class DockScroller : public QScrollArea
{
public:
    explicit DockScroller(QWidget *contents)
    {
        auto *holder = new QWidget;
        auto *layout = new SqueezingLayout(holder);
        layout->setContentsMargins({});
        layout->addWidget(contents);
        setWidget(holder);
        setWidgetResizable(true);
        setFrameShape(NoFrame);
        setFocusPolicy(Qt::NoFocus);
        setSizePolicy(contents->sizePolicy().horizontalPolicy(), contents->sizePolicy().verticalPolicy());
    }

    QSize minimumSizeHint() const override { return widget()->minimumSizeHint().boundedTo(mostDemanded); }
    QSize sizeHint() const override { return widget()->sizeHint(); }

protected:
    bool event(QEvent *event) override
    {
        if (event->type() == QEvent::LayoutRequest)
            updateGeometry();
        return QScrollArea::event(event);
    }
};

} // namespace

// Qt only moves a dock out of sight when it is behind another, so its contents are hidden here: then they
// take no keys and no time.
Dock::Dock(const QString &title, QWidget *contents, QMainWindow *window)
    : QDockWidget(title, window), mWindow(window), mContents(contents)
{
    setFeatures(DockWidgetClosable | DockWidgetMovable);
    setWidget(new DockScroller(contents));
    QSizePolicy policy = contents->sizePolicy();
    policy.setRetainSizeWhenHidden(true);
    contents->setSizePolicy(policy);
    setTitleBarWidget(mNoTitleBar);
    connect(this, &QDockWidget::visibilityChanged, contents, &QWidget::setVisible);

    // When one dock moves, others can gain or lose their tabs. Qt has them in place only afterwards.
    auto *settled = new QTimer(this);
    settled->setSingleShot(true);
    connect(settled, &QTimer::timeout, this, [window] {
        for (QDockWidget *dock : window->findChildren<QDockWidget *>(Qt::FindDirectChildrenOnly))
            static_cast<Dock *>(dock)->updateTitleBar();
    });
    const auto follow = [settled] { settled->start(); };
    connect(this, &QDockWidget::visibilityChanged, settled, follow);
    connect(this, &QDockWidget::dockLocationChanged, settled, follow);
    connect(this, &QDockWidget::topLevelChanged, settled, follow);
}

// A dock among tabs is named by its tab. It floats only while it is being dragged.
void Dock::updateTitleBar()
{
    const bool hasTab = std::ranges::any_of(mWindow->tabifiedDockWidgets(this), [](const QDockWidget *other) {
        return !other->isHidden() && !other->isFloating();
    });
    QWidget *wanted = hasTab ? mNoTitleBar : nullptr;
    if (!isFloating() && !isHidden() && titleBarWidget() != wanted)
        setTitleBarWidget(wanted);
}

void Dock::bringUp()
{
    show();
    raise();
}

void Dock::visit()
{
    bringUp();
    if (mContents->focusProxy())
        return mContents->setFocus(Qt::ShortcutFocusReason);
    for (QWidget *child : mContents->findChildren<QWidget *>()) {
        if (child->isVisibleTo(this) && child->isEnabled() && child->focusPolicy() & Qt::TabFocus)
            return child->setFocus(Qt::ShortcutFocusReason);
    }
}

} // namespace dotcell
