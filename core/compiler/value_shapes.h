#pragma once

#include "core/compiler/wordsmith.h"

/// A variable shown by its own description, in a field or in a menu's row.
namespace dotcell {

/// Reports one that is missing or no number, and goes on with a default one.
Variable numberVariable(const Wordsmith &words, const QString &name);

/// With the range of the values that do not hide it, as one that stands for "unknown" may. Only those need
/// fit.
Variable whileShown(Variable variable, const Bounds &shown);
/// Drops the labels that never show within `shown`, and takes the width of the longest that is left.
void keepShownLabels(ChoiceShape &choice, const Bounds &shown);

/// As wide as the variable's range needs. `flags` are further ones of dc_format_number().
NumberShape numberShape(const Wordsmith &words, const QString &name, const Variable &variable, int flags = 0);
/// As wide as the longest label with the unit.
ChoiceShape labelsShape(const Wordsmith &words, const QString &name, const Variable &variable);
MenuShape menuShape(Wordsmith &words, const Menu &menu);

/// The value as the numeral would write it with room enough.
QString wholeText(Numeral numeral, int value);
void checkLabelFits(const Wordsmith &words, const Symbols &label, int width);

} // namespace dotcell
