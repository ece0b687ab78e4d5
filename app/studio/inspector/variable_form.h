#pragma once

#include "app/studio/inspector/property_form.h"

namespace dotcell {

class NameField;

/// All that describes a variable, with its values in its own units.
class VariableForm : public QWidget
{
public:
    /// Its groups of properties stand side by side, or one above the other.
    VariableForm(Workspace &workspace, Qt::Orientation orientation);

    /// Shows nothing for a name that the design lacks.
    void display(const QString &name);

private:
    bool matters(std::string_view key) const;
    void apply(PropertyForm &form);

    Workspace &mWorkspace;
    QString mName;
    NameField *mNameField;
    std::vector<PropertyForm *> mForms;
};

/// The variable that the selected element, or its chosen row, shows; else empty.
QString variableInHand(const Workspace &workspace);

} // namespace dotcell
