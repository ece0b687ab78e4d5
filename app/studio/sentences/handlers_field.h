#pragma once

#include "app/studio/sentences/sentence_button.h"

#include <QFormLayout>

class QMenu;

namespace dotcell {

/// A sentence for each event that has an action, and a button that adds another event.
class HandlersField : public QWidget
{
    Q_OBJECT

public:
    explicit HandlersField(Workspace &workspace);

    const Handlers &handlers() const { return mHandlers; }
    void setHandlers(const Handlers &handlers);

Q_SIGNALS:
    void edited();

private:
    ActionButton *buttonFor(const QString &event);
    void fillMenu(QMenu &menu);
    void add(const QString &event);

    Workspace &mWorkspace;
    Handlers mHandlers;
    QFormLayout *mRows = new QFormLayout;
    QMap<QString, ActionButton *> mButtons;
};

/// Asks for the name of one of the design's own events, and adds it. Empty if that came to nothing.
QString askNewEvent(QWidget *parent, Document &document);

} // namespace dotcell
