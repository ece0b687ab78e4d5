#pragma once

#include <QLabel>

#include <optional>

/// Numbers as the analyses show them.
namespace dotcell {

/// Three digits, in the unit that suits.
QString millisText(double millis);
/// In hours, days or years of running.
QString hoursText(double hours);
QString percentText(double share);

/// A large number over its name.
class Figure : public QFrame
{
public:
    explicit Figure(const QString &name);

    /// Without a value it shows a dash. The remark is its tooltip.
    void setValue(const std::optional<QString> &value, const QString &remark);

private:
    QLabel *mValue;
};

} // namespace dotcell
