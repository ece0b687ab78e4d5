#pragma once

#include "core/support/result.h"

#include <QWidget>

#include <optional>

namespace dotcell {

void showError(QWidget *parent, const QString &headline, const Error &error);
/// The position of the chosen answer. The first is the default; the last stands for closing the box.
int askUser(QWidget *parent, const QString &question, const QStringList &answers);
/// A name without a suffix gets that of `suggestion`. Empty if cancelled.
QString askSavePath(QWidget *parent, const QString &title, const QString &suggestion, const QString &filter);
std::optional<QString> askText(QWidget *parent, const QString &label, const QString &initial = {});

} // namespace dotcell
