#include "core/export/source_export.h"

#include "core/export/arrays.h"
#include "core/export/player/player_files.h"
#include "core/export/source_template.h"
#include "core/support/files.h"

#include <QDir>
#include <QRegularExpression>

namespace dotcell {

namespace {

Result<> checkOptions(const ExportOptions &options, const Hardware &hardware)
{
    static const QRegularExpression identifier("^[A-Za-z][A-Za-z0-9_]*\\z");
    static const QRegularExpression taken("^(dc|dc_.*|demo|stdint|stdbool|arduino)\\z",
                                          QRegularExpression::CaseInsensitiveOption);
    if (!identifier.match(options.prefix).hasMatch())
        return fail(options.prefix, Tr::tr("a prefix is a letter followed by letters, digits and _"));
    if (taken.match(options.prefix).hasMatch())
        return fail(options.prefix, Tr::tr("the exported code uses this name itself; choose another prefix"));
    if (options.dimSeconds != 0 && hardware.controller() != ControllerKind::Us2066)
        return fail({}, Tr::tr("the %1 cannot be dimmed; blank it instead").arg(hardware.module.name));
    if (options.blankSeconds != 0 && options.dimSeconds >= options.blankSeconds)
        return fail({}, Tr::tr("the panel would be blank before it is dimmed"));
    return {};
}

} // namespace

QByteArray Export::contentsOf(const QString &name) const
{
    const auto found = std::find_if(files.begin(), files.end(),
                                    [&name](const ExportedFile &file) { return file.name == name; });
    return found == files.end() ? QByteArray() : found->contents;
}

QString sketchName(const QString &folder)
{
    return QDir(QDir::cleanPath(QDir(folder).absolutePath())).dirName();
}

Result<Export> exportDesign(const Compiler &compiler, const ExportOptions &options, const Progress &progress)
{
    if (const auto checked = checkOptions(options, compiler.hardware()); !checked)
        return fail(checked.error());
    for (const Problem &problem : compiler.allProblems()) {
        if (problem.isError)
            return fail({}, problem.message());
    }
    auto exported = options.target == ExportTarget::Arrays ? exportArrays(compiler, options, progress)
                                                           : exportPlayer(compiler, options, progress);
    for (const char *ending : {"_player.h", "_bus.c", "_drivers.h", "_uno.h", "_pins.cpp", "_lcd.h"}) {
        if (exported && exported->contentsOf(options.prefix + ending).isEmpty())
            exported->leftOvers << options.prefix + ending;
    }
    return exported;
}

Result<> writeExport(const Export &exported, const QString &folder)
{
    if (!QDir().mkpath(folder))
        return fail(folder, Tr::tr("this folder cannot be made"));
    std::vector<const ExportedFile *> changed;
    for (const ExportedFile &each : exported.files) {
        QFile file(QDir(folder).filePath(each.name));
        if (each.isStarter && file.exists())
            continue;
        const QByteArray old = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
        if (file.size() > 0 && !old.startsWith(generatedMark))
            return fail(file.fileName(), Tr::tr("Dotcell did not make this file, so nothing was exported; "
                                                "choose another folder or prefix"));
        if (old != each.contents)
            changed.push_back(&each);
    }
    for (const ExportedFile *file : changed) {
        if (auto written = writeFile(QDir(folder).filePath(file->name), file->contents); !written)
            return written;
    }
    for (const QString &name : exported.leftOvers) {
        QFile file(QDir(folder).filePath(name));
        if (file.open(QIODevice::ReadOnly) && file.readLine().startsWith(generatedMark))
            file.remove();
    }
    return {};
}

} // namespace dotcell
