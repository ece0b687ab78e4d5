#pragma once

#include "core/compiler/compiler.h"
#include "core/support/progress.h"

/// A design as source files for a product's firmware (docs/export.md).
namespace dotcell {

enum class ExportTarget { Arrays, C, Arduino };
DOTCELL_SPELLINGS(ExportTarget, "arrays", "c", "arduino")

constexpr int longestIdleSeconds = 86'400;

struct ExportOptions
{
    ExportTarget target = ExportTarget::C;
    QString prefix = "ui";

    bool isBinary = false; ///< These two are for arrays.
    bool usesProgmem = false;

    bool isForUno = false;     ///< For c: adds that board's pins, a demo and a Makefile.
    QString sketch = "sketch"; ///< For arduino.
    int blankSeconds = 0;      ///< For both: the time without an event, or 0 for never.
    int dimSeconds = 0;
};

struct ExportedFile
{
    QString name;
    QByteArray contents;
    bool isStarter = false; ///< It is the user's to change, so it is written only where there is none.
};

struct Export
{
    std::vector<ExportedFile> files;
    qsizetype tableBytes = 0;
    QStringList leftOvers; ///< Files that other options give, and that would break a build of these.

    /// Empty if there is no such file.
    QByteArray contentsOf(const QString &name) const;
};

/// The Arduino tools want a sketch to have its folder's name.
QString sketchName(const QString &folder);

/// The same input gives the same bytes. A design with errors gives none.
Result<Export> exportDesign(const Compiler &compiler, const ExportOptions &options,
                            const Progress &progress = carryOn);

/// Writes those files that changed, and removes the generated ones that are left over. It writes nothing if
/// that would replace a file that it did not make.
Result<> writeExport(const Export &exported, const QString &folder);

} // namespace dotcell
