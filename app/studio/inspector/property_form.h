#pragma once

#include "app/studio/document/workspace.h"
#include "core/design/properties.h"

#include <QFormLayout>
#include <QScrollArea>

namespace dotcell {

/// The buttons under an option or item.
class EntryTools : public QWidget
{
    Q_OBJECT

public:
    enum class Tool { MoveUp, MoveDown, Remove };

    EntryTools();
    Tool chosen() const { return mChosen; }

Q_SIGNALS:
    void clicked();

private:
    Tool mChosen = Tool::Remove;
};

/// A row of widgets for each property that a visit comes across. It keeps no reference to what it
/// shows: display() fills the rows, and after an edit apply() writes the edited row into a fresh copy.
class PropertyForm : public QScrollArea, private PropertyVisitor
{
    Q_OBJECT

public:
    using Visit = std::function<void(PropertyVisitor &)>;

    explicit PropertyForm(Workspace &workspace);

    /// Leaves out every property whose key this refuses.
    void setFilter(std::function<bool(std::string_view)> isShown) { mIsShown = std::move(isShown); }
    void display(const Visit &visit);
    /// The first text, or else the first row.
    void focusField();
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
    void entries(const Property &property, std::vector<Entry> &list) override;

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
    bool mIsEditing = false;
    std::function<bool(std::string_view)> mIsShown = [](std::string_view) { return true; };
};

} // namespace dotcell
