#include "app/studio/analysis/figures.h"

#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/layouts.h"
#include "core/analysis/wear.h"

#include <QLocale>

namespace dotcell {

namespace {

/// Without an exponent, and with all digits before the point.
QString significant(double value, int digits)
{
    return QLocale().toString(QString::number(value, 'g', digits).toDouble(), 'f',
                              QLocale::FloatingPointShortest);
}

} // namespace

QString millisText(double millis)
{
    return millis > 0 && millis < 1 ? Tr::tr("%1 µs").arg(significant(millis * 1000, 3))
                                    : Tr::tr("%1 ms").arg(significant(millis, 3));
}

QString hoursText(double hours)
{
    if (hours < 48)
        return Tr::tr("%1 hours").arg(significant(hours, 2));
    if (hours < 1.1 * hoursPerYear)
        return Tr::tr("%1 days").arg(significant(hours / 24, 2));
    return Tr::tr("%1 years").arg(significant(hours / hoursPerYear, 2));
}

QString percentText(double share)
{
    return Tr::tr("%1%").arg(significant(share * 100, share < 0.1 ? 2 : 3));
}

Figure::Figure(const QString &name) : mValue(named(headingLabel({}, 1.5), name))
{
    setFrameShape(StyledPanel);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    QVBoxLayout *column = columnIn(this);
    column->setContentsMargins(10, 6, 10, 6);
    column->setSpacing(0);
    for (QLabel *label : {mValue, quietLabel(name)}) {
        label->setWordWrap(false);
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        column->addWidget(label);
    }
}

void Figure::setValue(const std::optional<QString> &value, const QString &remark)
{
    mValue->setText(value.value_or(QString(u'–')));
    setToolTip(plainTip(remark));
}

} // namespace dotcell
