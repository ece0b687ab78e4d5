#pragma once

#include "app/studio/document/workspace.h"
#include "app/studio/widgets/labels.h"

#include <QToolButton>

namespace dotcell {

/// The eight CGRAM slots of the screen in hand, and who holds each. A click selects the holder.
class SlotGauge : public QWidget
{
public:
    explicit SlotGauge(Workspace &workspace);

private:
    void survey();
    void display();
    QString titleOf(const SlotUse &use) const;

    Workspace &mWorkspace;
    std::vector<SlotUse> mUses;
    int mNeeded = 0;
    std::array<QToolButton *, slotCount> mSlots{};
    std::array<int, slotCount> mHolders{};
    QLabel *mCount = plainLabel();
};

} // namespace dotcell
