#pragma once

#include "core/design/properties.h"

namespace dotcell {

/// One text of a design, with what finds it in a table of translations (docs/import.md).
struct TableText
{
    Site site;
    QString holder; ///< The screen's name, or as in "component: header", "variable: mode" and "design".
    int row = 0;    ///< These three count from 1. A text of no element has 0 for its row and column.
    int column = 0;
    int item = 0;
    LocalText *text = nullptr;
};

/// Every text, holder by holder. A holder that is no screen never has the name of one.
std::vector<TableText> textTableOf(Design &design);

/// Null for a site that is no element.
const Element *elementAt(const Design &design, const Site &site);

} // namespace dotcell
