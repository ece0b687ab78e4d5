#pragma once

#include "app/studio/document/workspace.h"

#include <QWidget>

class QGridLayout;
class QMenu;

namespace dotcell {

/// The product's controls: a knob, the four usual keys and the design's own. Any of them starts play mode.
class KeyPad : public QWidget
{
public:
    explicit KeyPad(Workspace &workspace);

private:
    QWidget *makeKnob();
    QLayout *makeUsualKeys();
    void showOwnKeys();
    void offerSkips(QMenu &menu);

    Workspace &mWorkspace;
    QStringList mOwnEvents;
    QGridLayout *mOwnKeys;
};

} // namespace dotcell
