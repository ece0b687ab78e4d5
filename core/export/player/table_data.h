#pragma once

#include "core/program/program.h"

#include <QVariantList>

/// A program's records for the templates, with each field as core/runtime/dc_tables.h spells it.
namespace dotcell {

/// For each: `name`, `size`, and `lines` of `fields` and `comment`.
QVariantList recordsData(const Program &program);
/// The same for one that has no links.
QVariantMap recordData(const Record &record);

/// A whole number as C writes it, even where an int has 16 bits.
QString numberLiteral(qint64 number);

} // namespace dotcell
