#pragma once

#include "core/support/progress.h"

#include <QWidget>

#include <optional>

namespace dotcell {

/// False if the user cancelled.
bool awaitTask(QWidget *parent, const QString &label, std::function<void(const Progress &)> work);

/// Does `work` on another thread while the window keeps drawing but takes no input. If that lasts, a
/// dialog shows the progress and offers to cancel, which gives no value. Cancelled work may run on for
/// a while, so it must own all that it touches, and change nothing else.
template <typename Work>
auto runTask(QWidget *parent, const QString &label, Work work)
{
    using Value = std::optional<std::invoke_result_t<Work, const Progress &>>;
    const auto value = std::make_shared<Value>();
    const bool isDone = awaitTask(parent, label, [value, work = std::move(work)](const Progress &progress) {
        *value = work(progress);
    });
    return isDone ? std::move(*value) : Value();
}

} // namespace dotcell
