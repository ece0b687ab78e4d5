#pragma once

#include "app/studio/flow/map_view.h"
#include "app/studio/sentences/sentence_button.h"
#include "app/studio/widgets/labels.h"

#include <QComboBox>
#include <QFrame>
#include <QLabel>

namespace dotcell {

/// Floats over the map while an arrow is chosen, and reads as its sentence: key, move, screen, condition.
class LinkBar : public QFrame
{
public:
    LinkBar(Workspace &workspace, MapView &view);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;
    void paintEvent(QPaintEvent *event) override;

private:
    std::vector<ScreenLink> links() const;
    void display();
    void listKeys(const std::vector<ScreenLink> &links);
    void place();
    void takeKey(int index);
    void takeDestination();
    void takeCondition();

    Workspace &mWorkspace;
    MapView &mView;
    QLabel *mCause; ///< Where that is no key.
    QComboBox *mKey;
    QComboBox *mMove;
    QComboBox *mScreen;
    QLabel *mWhen = plainLabel(Tr::tr("when"));
    ConditionButton *mCondition;
    int mGesture = 0;
};

} // namespace dotcell
