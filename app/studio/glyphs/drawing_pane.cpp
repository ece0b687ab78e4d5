#include "app/studio/glyphs/drawing_pane.h"

#include "app/studio/widgets/buttons.h"
#include "app/studio/widgets/layouts.h"
#include "core/support/result.h"

#include <QActionGroup>
#include <QCoreApplication>
#include <QScrollBar>
#include <QWheelEvent>

namespace dotcell {

namespace {
constexpr int largestPitch = 64;
} // namespace

DrawingPane::DrawingPane(GlyphGrid *grid, QAction *room) : mGrid(grid)
{
    mScroller->setWidget(grid);
    mScroller->setWidgetResizable(true);
    mScroller->setFrameShape(QFrame::NoFrame);
    mScroller->setFocusPolicy(Qt::NoFocus);
    mScroller->setMinimumSize(110, 110);
    grid->installEventFilter(this);
    connect(grid, &GlyphGrid::keyDotMoved, this,
            [this](QPoint pixel) { mScroller->ensureVisible(pixel.x(), pixel.y()); });

    auto *buttons = new QGridLayout;
    buttons->setSpacing(0);
    addTools(buttons);
    const auto zoom = [this](int steps) { zoomBy(steps, mScroller->viewport()->rect().center()); };
    const int row = buttons->rowCount();
    buttons->setRowStretch(row, 1);
    buttons->addWidget(iconButton("zoom-out", Tr::tr("Smaller Dots"), [zoom] { zoom(-1); }), row + 1, 0);
    buttons->addWidget(iconButton("zoom-in", Tr::tr("Larger Dots"), [zoom] { zoom(1); }), row + 1, 1);
    buttons->addWidget(
        iconButton("fit", Tr::tr("Show the Whole Glyph"), [grid] { grid->setPitch(GlyphGrid::fitPitch); }),
        row + 2, 0);
    buttons->addWidget(iconButton(room), row + 2, 1);

    QHBoxLayout *all = rowOf({});
    all->addLayout(buttons);
    all->addWidget(mScroller, 1);
    setLayout(all);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void DrawingPane::addTools(QGridLayout *buttons)
{
    using enum DotDrawing::Tool;
    struct Entry
    {
        DotDrawing::Tool tool;
        const char *icon;
        Qt::Key key;
        QString hint;
    };
    const QString dragging = Tr::tr("Drag from one end to the other. The right button erases.");
    const Entry entries[] = {
        {Pencil, "rename", Qt::Key_D,
         Tr::tr("Start on a lit dot, or use the right button, to erase. The arrows and Space draw too.")},
        {Line, "line", Qt::Key_L, dragging},
        {Rectangle, "rectangle", Qt::Key_R, dragging},
        {Block, "block", Qt::Key_B, dragging},
        {Fill, "fill", Qt::Key_F, Tr::tr("Lights a dark area, or erases a lit one.")},
        {Select, "select", Qt::Key_S,
         Tr::tr("Drag around dots, then drag them or use the arrows. With Ctrl, a copy moves.")}};
    auto *group = new QActionGroup(this);
    for (const Entry &entry : entries) {
        QAction *action =
            makeAction(group, entry.icon, toolTitle(entry.tool), entry.key, [this, tool = entry.tool] {
                mGrid->setTool(tool);
                mGrid->setFocus();
            });
        action->setToolTip(action->toolTip() + '\n' + entry.hint);
        action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
        action->setCheckable(true);
        action->setChecked(entry.tool == mGrid->drawing().tool());
        addAction(action);
        const int place = buttons->count();
        buttons->addWidget(iconButton(action), place / 2, place % 2);
    }
    connect(mGrid, &GlyphGrid::toolChanged, group, [group](DotDrawing::Tool tool) {
        group->actions().at(static_cast<int>(tool))->setChecked(true);
    });
}

void DrawingPane::zoomBy(int steps, QPoint fixed)
{
    const QPoint dot = mGrid->dotAt(fixed - mGrid->pos());
    const int pitch = mGrid->pitch();
    mGrid->setPitch(std::clamp(pitch + steps * std::max(1, pitch / 4), 1, std::max(pitch, largestPitch)));
    QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    const QPoint scrolled = mGrid->dotRect(dot).center() - fixed;
    mScroller->horizontalScrollBar()->setValue(scrolled.x());
    mScroller->verticalScrollBar()->setValue(scrolled.y());
}

// While the focus is here, the keys that zoom mean the grid rather than the canvas.
bool DrawingPane::takeZoomKey(QKeyEvent &key)
{
    const bool isIn = key.key() == Qt::Key_Plus || key.key() == Qt::Key_Equal;
    const bool isFit = key.key() == Qt::Key_0;
    if (key.modifiers().testFlag(Qt::AltModifier) || !(isIn || isFit || key.key() == Qt::Key_Minus))
        return false;
    key.accept();
    if (key.type() == QEvent::ShortcutOverride)
        return true;
    if (isFit)
        mGrid->setPitch(GlyphGrid::fitPitch);
    else
        zoomBy(isIn ? 1 : -1, mScroller->viewport()->rect().center());
    return true;
}

bool DrawingPane::eventFilter(QObject * /*watched*/, QEvent *event)
{
    if (event->type() == QEvent::ShortcutOverride || event->type() == QEvent::KeyPress)
        return takeZoomKey(*static_cast<QKeyEvent *>(event));
    const auto *wheel = event->type() == QEvent::Wheel ? static_cast<QWheelEvent *>(event) : nullptr;
    if (!wheel || !wheel->modifiers().testFlag(Qt::ControlModifier))
        return false;
    mWheelAngle += wheel->angleDelta().y();
    if (const int steps = mWheelAngle / QWheelEvent::DefaultDeltasPerStep; steps != 0)
        zoomBy(steps, mGrid->mapToParent(wheel->position().toPoint()));
    mWheelAngle %= QWheelEvent::DefaultDeltasPerStep;
    return true;
}

} // namespace dotcell
