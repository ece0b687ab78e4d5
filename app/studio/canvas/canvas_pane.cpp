#include "app/studio/canvas/canvas_pane.h"

#include "app/studio/canvas/context_bar.h"
#include "app/studio/canvas/slot_gauge.h"
#include "app/studio/edits/components.h"
#include "app/studio/edits/element_kinds.h"
#include "app/studio/widgets/buttons.h"
#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/layouts.h"
#include "app/studio/widgets/theme.h"

#include <QApplication>
#include <QDrag>
#include <QMenu>
#include <QMimeData>
#include <QMouseEvent>
#include <QScrollArea>
#include <QSettings>

namespace dotcell {

namespace {

constexpr int largestPitch = 32;

/// Click it to add its element at the caret, or drag it to a cell.
class PaletteButton : public QToolButton
{
public:
    explicit PaletteButton(ElementKind kind) : mKind(kind)
    {
        named(this, kindTitle(kind))->setText(kindTitle(kind));
        setToolTip(kindTitle(kind) + '\n' + kindHint(kind) + '\n' +
                   Tr::tr("Drag it onto the panel, or click to add it."));
        setIcon(dotcell::icon(nameOf(kind)));
        setIconSize({20, 20});
        setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
        setAutoRaise(true);
        setMinimumWidth(28);
        setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    }

protected:
    void mousePressEvent(QMouseEvent *event) override
    {
        mPressedAt = event->pos();
        QToolButton::mousePressEvent(event);
    }

    void mouseMoveEvent(QMouseEvent *event) override
    {
        if (!isDown() || (event->pos() - mPressedAt).manhattanLength() < QApplication::startDragDistance())
            return;
        setDown(false);
        auto *data = new QMimeData;
        data->setData(kindMimeType, nameOf(mKind).toUtf8());
        auto *drag = new QDrag(this);
        drag->setMimeData(data);
        drag->exec(Qt::CopyAction);
    }

private:
    ElementKind mKind;
    QPoint mPressedAt;
};

void fillWithComponents(QMenu &menu, Workspace &workspace)
{
    menu.clear();
    for (const QString &name : workspace.document().names(NameKind::Component))
        menu.addAction(icon("component"), withoutMnemonic(name), &menu,
                       [&workspace, name] { placeComponent(workspace, name); });
    menu.addSeparator();
    menu.addAction(Tr::tr("Make One of the Selection"), &menu, [&workspace] { makeComponent(workspace); })
        ->setEnabled(!workspace.selection().isEmpty());
    menu.addAction(Tr::tr("New Component"), &menu, [&workspace] { startComponent(workspace); });
}

void offerComponents(QToolButton *button, Workspace &workspace)
{
    auto *menu = new QMenu(button);
    QObject::connect(menu, &QMenu::aboutToShow, menu,
                     [menu, &workspace] { fillWithComponents(*menu, workspace); });
    QObject::connect(menu, &QMenu::triggered, &workspace.hints(), &Hints::wantCanvas);
    button->setMenu(menu);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setToolTip(button->text() + '\n' + kindHint(ElementKind::ComponentUse));
}

} // namespace

CanvasPane::CanvasPane(Workspace &workspace) : mCanvas(new Canvas(workspace))
{
    QHBoxLayout *palette = rowOf({nullptr});
    palette->setSpacing(0);
    for (int index = 0; index < namesOf<ElementKind>().size(); ++index) {
        const auto kind = static_cast<ElementKind>(index);
        auto *button = new PaletteButton(kind);
        if (kind == ElementKind::ComponentUse)
            offerComponents(button, workspace);
        else
            connect(button, &QToolButton::clicked, this, [this, kind] { mCanvas->add(kind); });
        palette->addWidget(button);
        mPalette << button;
    }
    palette->addStretch();

    auto *scroller = new QScrollArea;
    scroller->setWidget(mCanvas);
    scroller->setWidgetResizable(true);
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setFocusPolicy(Qt::NoFocus);
    connect(mCanvas, &Canvas::zoomWanted, this, &CanvasPane::zoomBy);
    connect(&workspace.selection(), &Selection::changed, scroller, [this, &workspace, scroller] {
        const QRect caret = mCanvas->rectOfCells({workspace.selection().caret(), QSize(1, 1)}).toRect();
        if (mCanvas->zoom() != GlassView::fitZoom)
            scroller->ensureVisible(caret.center().x(), caret.center().y(), caret.width() / 2,
                                    caret.height() / 2);
    });

    mViewActions = {
        makeAction(this, "zoom-out", Tr::tr("Zoom &Out"), QKeySequence::ZoomOut, [this] { zoomBy(-1); }),
        makeAction(this, "zoom-in", Tr::tr("Zoom &In"), QKeySequence::ZoomIn, [this] { zoomBy(1); }),
        makeAction(this, "fit", Tr::tr("&Fit to Window"), QKeySequence("Ctrl+0"),
                   [this] { mCanvas->setZoom(GlassView::fitZoom); }),
        makeAction(this, "actual-size", Tr::tr("&Actual Size"), QKeySequence("Ctrl+1"),
                   [this] { mCanvas->setZoom(GlassView::actualZoom); }),
        makeMark("markSlots", "slots", Tr::tr("Mark Cells That Use a &Slot"), false, &Canvas::markSlots),
        makeMark("markProblems", "warning", Tr::tr("Mark Cells with &Problems"), true,
                 &Canvas::markProblems)};
    mViewActions[1]->setShortcuts({QKeySequence::ZoomIn, QKeySequence("Ctrl+=")});
    QHBoxLayout *footer = rowOf({});
    footer->setSpacing(0);
    footer->addWidget(new SlotGauge(workspace), 1);
    for (QAction *action : mViewActions)
        footer->addWidget(iconButton(action));

    QVBoxLayout *column = columnIn(this);
    column->setContentsMargins(0, 2, 0, 0);
    column->setSpacing(2);
    column->addLayout(palette);
    column->addWidget(new ContextBar(workspace));
    column->addWidget(scroller, 1);
    column->addLayout(footer);
}

// Where the palette's words lack room, they get smaller, and then leave it to the icons.
void CanvasPane::resizeEvent(QResizeEvent * /*event*/)
{
    const auto fits = [this](double scale, Qt::ToolButtonStyle style) {
        QFont words = font();
        words.setPointSizeF(words.pointSizeF() * scale);
        int needed = 0;
        for (QToolButton *button : std::as_const(mPalette)) {
            button->setFont(words);
            button->setToolButtonStyle(style);
            needed += button->sizeHint().width();
        }
        return needed <= width();
    };
    if (!fits(1, Qt::ToolButtonTextUnderIcon) && !fits(0.85, Qt::ToolButtonTextUnderIcon))
        fits(1, Qt::ToolButtonIconOnly);
}

void CanvasPane::zoomBy(int steps)
{
    const auto pitch = static_cast<int>(std::lround(mCanvas->dotPitch()));
    mCanvas->setZoom(std::clamp(pitch + steps * std::max(1, pitch / 5), 1, largestPitch));
}

QAction *CanvasPane::makeMark(const QString &key, const QString &iconName, const QString &text, bool isUsual,
                              void (Canvas::*mark)(bool))
{
    auto *action = new QAction(icon(iconName), text, this);
    action->setCheckable(true);
    action->setChecked(QSettings().value(key, isUsual).toBool());
    (mCanvas->*mark)(action->isChecked());
    connect(action, &QAction::toggled, mCanvas, [this, key, mark](bool isMarked) {
        QSettings().setValue(key, isMarked);
        (mCanvas->*mark)(isMarked);
    });
    return action;
}

} // namespace dotcell
