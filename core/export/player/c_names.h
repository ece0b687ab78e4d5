#pragma once

#include "core/design/design.h"

namespace dotcell {

/// What a design's things are called in its exported C: identifiers in lower case, without the prefix. The
/// first release's names are given out first, so none of them ever yields to a newer one.
struct CNames
{
    struct OfVariable
    {
        QString accessor; ///< After set_ and get_. For a list it ends in _count.
        QString id;       ///< The constant that next_change() gives.
        QString min;      ///< These two only for a number.
        QString max;
        QStringList labels; ///< For each that the variable itself has, but for a language.
        QString row;        ///< The firmware's function for a list.
    };

    explicit CNames(const Design &design);

    QStringList languages;
    QStringList screens;
    QStringList events; ///< As Design::eventNames().
    QMap<QString, QString> calls;
    QMap<QString, OfVariable> variables;
    QString noCall;
    QString noChange;
    QString saveSize;
    QString mostCalls;
};

} // namespace dotcell
