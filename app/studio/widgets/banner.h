#pragma once

#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/theme.h"

#include <QBoxLayout>

namespace dotcell {

/// A notice across the window that waits for an answer without blocking anything.
class Banner : public QFrame
{
public:
    struct Answer
    {
        QString text;
        std::function<void()> take;
    };

    Banner();

    /// Replaces any earlier notice. Each answer also hides the banner.
    void offer(const QString &text, const std::vector<Answer> &answers, QColor tint = warningColour);

private:
    QLabel *mText = plainLabel();
    QHBoxLayout *mRow;
};

} // namespace dotcell
