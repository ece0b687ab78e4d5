#pragma once

#include "core/export/source_export.h"

#include <variant>

/// The registry of targets, from which the command line and the export dialog are made.
namespace dotcell {

struct TargetOption
{
    QString name;  ///< On the command line, and in the studio's settings.
    QString label; ///< In the dialog.
    QString help;
    /// A switch, or a number of seconds in which 0 is never.
    std::variant<bool ExportOptions::*, int ExportOptions::*> field;
    /// The word that a switch takes on the command line, if it takes one.
    QString word;
    /// Null if every panel has a use for the option.
    bool (*suits)(const Hardware &) = nullptr;
};

struct Target
{
    QString name; ///< Also that of its folder in resources/templates.
    QString title;
    QStringList options; ///< Names of targetOptions().
    Result<Export> (*generate)(const Compiler &, const ExportOptions &, const Progress &) = nullptr;
};

/// Whether the demo and its Makefile suit the board, as they do a Nano.
bool isLikeUno(const Hardware &hardware);

/// About files in `folder` that the export leaves alone, and that would spoil it.
QStringList folderWarnings(const ExportOptions &options, const QString &folder);

std::vector<TargetOption> targetOptions();
std::vector<Target> targets();
QStringList targetNames();

} // namespace dotcell
