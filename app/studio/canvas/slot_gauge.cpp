#include "app/studio/canvas/slot_gauge.h"

#include "app/studio/edits/element_kinds.h"
#include "app/studio/widgets/buttons.h"
#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/layouts.h"
#include "app/studio/widgets/theme.h"
#include "app/studio/widgets/thumbnails.h"

namespace dotcell {

namespace {
constexpr QSize tileSize(14, 20);
constexpr int widestSlot = 116;
} // namespace

SlotGauge::SlotGauge(Workspace &workspace) : mWorkspace(workspace)
{
    named(mCount, Tr::tr("Glyph slots in use"))->setWordWrap(false);
    mCount->setToolTip(Tr::tr("A panel shows at most eight custom glyphs at once. This is the most that the "
                              "screen can need, at any value and time."));
    QHBoxLayout *row = rowOf({mCount});
    row->setSpacing(2);
    for (int slot = 0; slot < slotCount; ++slot) {
        QToolButton *button = makeButton({}, Tr::tr("Slot %1").arg(slot), [this, slot] {
            if (mHolders[slot] >= 0)
                mWorkspace.showElement(mWorkspace.moment().screen, mHolders[slot]);
        });
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        button->setAutoRaise(true);
        button->setIconSize(tileSize);
        button->setMinimumWidth(tileSize.width() + 8);

        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        QFont small = button->font();
        small.setPointSizeF(small.pointSizeF() * 0.9);
        button->setFont(small);
        row->addWidget(mSlots[slot] = button, 1);
    }
    row->addStretch();
    setLayout(row);
    connect(&workspace.selection(), &Selection::changed, this, &SlotGauge::survey);
    connect(&workspace.document(), &Document::checked, this, &SlotGauge::survey);
    connect(&workspace.stage(), &Stage::previewChanged, this, &SlotGauge::display,
            Qt::QueuedConnection); // After the survey.
}

void SlotGauge::survey()
{
    const Moment &moment = mWorkspace.moment();
    mUses = mWorkspace.compiler().slotUses(moment.screen, moment.language);
    mNeeded = mWorkspace.compiler().slotsNeeded(moment.screen, moment.language);
    mCount->setText(Tr::tr("Slots %1/%2").arg(mNeeded).arg(slotCount));
    QPalette colours;
    if (mNeeded > slotCount)
        colours.setColor(QPalette::WindowText, errorColour);
    mCount->setPalette(colours);
    display();
}

QString SlotGauge::titleOf(const SlotUse &use) const
{
    const ElementKind kind = mWorkspace.screen().elements[use.element].kind();
    return !use.name.isEmpty()              ? use.name
           : kind == ElementKind::BigNumber ? Tr::tr("Digits")
                                            : kindTitle(kind);
}

void SlotGauge::display()
{
    const auto looksLike = [](Glyph dots) {
        return [dots](const SlotUse &use) { return use.dots == dots || use.dots == dots.blinking(); };
    };
    std::array<const SlotUse *, slotCount> shown{};
    for (const Frame::Cell &cell : mWorkspace.stage().frame().cells) {
        if (const auto use = std::find_if(mUses.begin(), mUses.end(), looksLike(cell.pattern));
            cell.isCgram && use != mUses.end())
            shown[cell.code % slotCount] = &*use;
    }
    QStringList waiting;
    for (const SlotUse &use : mUses) {
        if (std::find(shown.begin(), shown.end(), &use) == shown.end() && !waiting.contains(titleOf(use)))
            waiting << titleOf(use);
    }

    // Other frames and values of what is on show share its slot, so the rest are named first.
    std::stable_partition(waiting.begin(), waiting.end(), [&](const QString &title) {
        return std::none_of(shown.begin(), shown.end(),
                            [&](const SlotUse *use) { return use && titleOf(*use) == title; });
    });

    int named = 0;
    int reserved = mNeeded - static_cast<int>(slotCount - std::count(shown.begin(), shown.end(), nullptr));
    for (int slot = 0; slot < slotCount; ++slot) {
        const SlotUse *use = shown[slot];
        const bool isReserved = !use && reserved-- > 0;
        const QString title =
            use          ? titleOf(*use)
            : isReserved ? '(' + waiting.value(std::min<qsizetype>(named++, waiting.size() - 1)) + ')'
                         : Tr::tr("free");
        const QString about =
            use ? Tr::tr("Slot %1 holds %2, for the element at row %3, column %4.")
                      .arg(QString::number(slot), title,
                           QString::number(mWorkspace.sheet().screenBoxes()[use->element].top() + 1),
                           QString::number(mWorkspace.sheet().screenBoxes()[use->element].left() + 1))
            : isReserved ? Tr::tr("Kept for another value or frame: %1.").arg(waiting.join(", "))
                         : Tr::tr("This slot is free.");
        mHolders[slot] = use ? use->element : -1;
        QToolButton *button = mSlots[slot];
        const QString state = title + about + (use ? use->dots.toHex() : QString());
        if (button->property("state") == state)
            continue;
        button->setProperty("state", state);
        button->setText(withoutMnemonic(title));
        button->setIcon(thumbnailOf(Artwork{1, 1, {{use ? use->dots : Glyph()}}}, 0, tileSize));
        button->setMaximumWidth(use || isReserved ? widestSlot : button->sizeHint().width());
        button->setToolTip(plainTip(about));
        button->setAccessibleDescription(about);
        button->setEnabled(use || isReserved);
    }
}

} // namespace dotcell
