#pragma once

#include "core/compiler/compiler.h"

#include <QJsonObject>

/// A few lines to paste into a program that has a display library already (docs/snippets.md).
namespace dotcell {

enum class Library { LiquidCrystal, C, MicroPython, Rplcd, EspHome };
DOTCELL_SPELLINGS(Library, "liquidcrystal", "c", "micropython", "rplcd", "esphome")

/// As a menu calls it.
QString titleOf(Library library);

/// The data of a template, for the screen as it stands at that moment.
QJsonObject screenData(const Compiler &compiler, const Moment &moment);
/// The same without its rows.
QJsonObject screenGlyphData(const Compiler &compiler, const Moment &moment);
/// For every cell of every frame of the design's glyphs of these names.
Result<QJsonObject> glyphData(const Compiler &compiler, const QStringList &names);

/// Fails where the library cannot show it.
Result<QString> snippetOf(const QJsonObject &data, Library library);

} // namespace dotcell
