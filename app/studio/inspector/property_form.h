#pragma once

#include "app/studio/document/workspace.h"
#include "core/design/properties.h"

#include <QFormLayout>
#include <QScrollArea>

namespace dotcell {

/// A row of widgets for each property that a visit comes across. It keeps no reference to what it
/// shows: display() fills the rows, and after an edit apply() writes the edited row into a fresh copy.
class PropertyForm : public QScrollArea, private PropertyVisitor
{
    Q_OBJECT

public:
    using Visit = std::function<void(PropertyVisitor &)>;

    explicit PropertyForm(Workspace &workspace);

    void display(const Visit &visit);
    /// Returns the undo step for the edit; typing on in one field is one step.
    Edit apply(const Visit &visit);

Q_SIGNALS:
    void edited();

private:
    struct Row
    {
        std::string_view key;
        QWidget *widget;
    };

    void number(const Property &property, int &value, NumberRange range) override;
    void flag(const Property &property, bool &value) override;
    void option(const Property &property, int index, const QStringList &names,
                const std::function<void(int)> &set) override;
    void plainText(const Property &property, QString &value) override;
    void localText(const Property &property, LocalText &value) override;
    void reference(const Property &property, QString &name, Reference to) override;
    void entries(const Property &property, std::vector<Entry> &list, bool areMenuItems) override;
    bool button(const Property &property, const QString &text);

    /// The next row's widget, made if need be. While applying, null unless it is the edited one.
    template <typename Widget, typename Signal>
    Widget *next(const Property &property, Signal signal);
    void dropRowsFrom(size_t first);

    Workspace &mWorkspace;
    QFormLayout *mLayout = new QFormLayout;
    std::vector<Row> mRows;
    size_t mNext = 0;
    QWidget *mEdited = nullptr;
    int mGesture = 0;
    bool mIsApplying = false;
    bool mIsFilling = false;
};

} // namespace dotcell
