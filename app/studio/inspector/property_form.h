#pragma once

#include "app/studio/document/workspace.h"
#include "core/design/properties.h"

#include <QFormLayout>
#include <QWidget>

namespace dotcell {

/// A row of widgets for each property that a visit comes across. It keeps no reference to what it
/// shows: display() fills the rows, and after an edit apply() writes the edited row into a fresh copy.
class PropertyForm : public QWidget, private PropertyVisitor
{
    Q_OBJECT

public:
    using Visit = std::function<void(PropertyVisitor &)>;
    using Filter = std::function<bool(std::string_view key)>;

    /// It leaves out every property whose key the filter refuses, and those that the module lacks unless
    /// they are set.
    explicit PropertyForm(Workspace &workspace, Filter isShown = {});
    static Filter only(std::vector<std::string_view> keys);

    /// The variable in whose units the bounds, the step and the options are given, and which lends its unit.
    void setVariable(const QString &name) { mVariable = name; }
    void display(const Visit &visit);
    /// The first text. False if there is none.
    bool focusText();
    void focusFirst();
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
    void markup(const Property &property, QString &value) override;
    void localText(const Property &property, LocalText &value) override;
    void reference(const Property &property, QString &name, Reference to) override;
    void language(const Property &property, int &position) override;
    void strings(const Property &property, QStringList &list, int most) override;
    void condition(const Property &property, Condition &value) override;
    void entries(const Property &property, std::vector<Entry> &list) override;
    void items(const Property & /*property*/, std::vector<MenuItem> & /*list*/) override {}
    void labels(const Property &property, std::vector<LocalText> &list) override;
    void action(const Property &property, Action &value) override;
    void handlers(const Property &property, Handlers &value) override;

    /// The next row's widget, made if need be. While applying, null unless it is the edited one.
    /// `isSet` says whether the property differs from its default.
    template <typename Widget, typename Signal>
    Widget *next(const Property &property, Signal signal, bool isSet = true);
    template <typename Widget>
    Widget *addRow(const Property &property);
    void takeEdit(QWidget *widget, bool goesOn);
    /// From the next one on.
    void dropRowsUpTo(std::vector<Row>::iterator end);
    void choose(const Property &property, int index, const QStringList &titles,
                const std::function<void(int)> &set);
    void inheritedUnit(LocalText &value);
    void sideFlag(const Property &property, bool &value);

    Workspace &mWorkspace;
    Filter mIsShown;
    QFormLayout *mLayout = new QFormLayout(this);
    QString mVariable;
    std::vector<Row> mRows;
    int mNext = 0;
    QWidget *mEdited = nullptr;
    int mGesture = 0;
    bool mIsApplying = false;
    bool mIsFilling = false;
    bool mIsEditing = false;
};

} // namespace dotcell
