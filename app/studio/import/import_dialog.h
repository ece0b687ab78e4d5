#pragma once

#include "core/import/importer.h"

#include <QWidget>

namespace dotcell {

enum class ImportTarget { OpenDesign, NewDesign, Either };

struct ImportChoice
{
    Imported imported;
    bool isNewDesign = false;
};

/// Shows what the source would bring and what would be skipped, while the user says how to read it.
/// It changes nothing. A new design starts with the hardware of `open`.
std::optional<ImportChoice> askImport(QWidget *parent, const ImportSource &source, const Design &open,
                                      ImportTarget target, std::optional<ImportKind> kind = {});

} // namespace dotcell
