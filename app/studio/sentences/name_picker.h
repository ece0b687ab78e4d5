#pragma once

#include "app/studio/document/document.h"
#include "core/design/properties.h"

#include <QComboBox>

namespace dotcell {

/// The names that a reference of this kind may hold.
QStringList namesFor(const Document &document, Reference reference);

/// Picks one of some names, or takes a new one that is typed.
class NamePicker : public QComboBox
{
    Q_OBJECT

public:
    /// `title` is its accessible name.
    NamePicker(NameKind kind, const QStringList &names, const QString &name, const QString &title);

Q_SIGNALS:
    /// Another name than before, and an allowed one.
    void picked(const QString &name);

private:
    void take();

    NameKind mKind;
    QString mName;
};

/// Adds an implicit variable of this type unless the design has one of that name.
void provideVariable(Document &document, const QString &name, VariableType type);

} // namespace dotcell
