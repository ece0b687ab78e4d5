#pragma once

#include "core/design/design.h"

#include <QSpinBox>

class QComboBox;

namespace dotcell {

/// Shows and takes a whole number as its variable describes it: "93.5 °C" for 935, "06:30" for 390.
class UnitSpin : public QSpinBox
{
public:
    UnitSpin();

    /// Without a variable it is a plain spin box.
    void describe(const Design &design, const std::optional<Variable> &variable, int language);

protected:
    QString textFromValue(int value) const override;
    int valueFromText(const QString &text) const override;
    QValidator::State validate(QString &text, int &position) const override;

private:
    std::optional<int> parse(QString text) const;

    Design mDescription; ///< Holds the variable, if there is one, and what its wording needs.
    int mLanguage = 0;
};

/// One value of a variable: picked from its labels, or typed in its units or as text.
class ValueField : public QWidget
{
    Q_OBJECT

public:
    enum class Use {
        Value,
        Bound, ///< Of a condition, which counts a list's rows.
        Amount ///< A difference.
    };

    /// `name` is that of the variable, and `title` the field's accessible name.
    ValueField(const Design &design, const QString &name, int language, const QString &title,
               Use use = Use::Value);

    Value value() const;
    void setValue(const Value &value);

Q_SIGNALS:
    void edited();

private:
    bool mIsList = false;
    int mLowest = 0;
    QComboBox *mLabels = nullptr;
    UnitSpin *mNumber = nullptr;
    QLineEdit *mText = nullptr;
};

Value sampleOf(const Variable &variable);

} // namespace dotcell
