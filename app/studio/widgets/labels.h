#pragma once

#include <QLabel>

namespace dotcell {

/// Gives a widget the name that screen readers, and tests, know it by.
template <typename Widget>
Widget *named(Widget *widget, const QString &name)
{
    widget->setAccessibleName(name);
    return widget;
}

/// These keep a user's text from being taken for markup or a mnemonic. The labels wrap.
QLabel *plainLabel(const QString &text = {});
QLabel *quietLabel(const QString &text = {});
QLabel *headingLabel(const QString &text, double scale = 1);
QString plainTip(const QString &text);
QString withoutMnemonic(QString text);

/// A cause, with a capital letter.
QString sentence(QString text);

} // namespace dotcell
