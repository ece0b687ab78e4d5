#pragma once

#include "app/studio/document/workspace.h"
#include "core/design/properties.h"

#include <QComboBox>

namespace dotcell {

/// Picks what a property refers to, or makes a new variable for it. It fetches its names only when it is
/// used, since a design may have thousands.
class ReferenceBox : public QComboBox
{
    Q_OBJECT

public:
    explicit ReferenceBox(Workspace &workspace);

    const QString &name() const { return mName; }
    void setName(const QString &name, Reference to);

Q_SIGNALS:
    void picked();

protected:
    bool event(QEvent *event) override;

private:
    void fill();
    void take();

    Workspace &mWorkspace;
    QString mName;
    Reference mTo = Reference::Glyph;
};

} // namespace dotcell
