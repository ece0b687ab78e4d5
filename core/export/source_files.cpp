#include "core/export/source_files.h"

#include "core/export/c_text.h"
#include "core/export/mustache.h"
#include "core/support/files.h"

namespace dotcell {

SourceFiles::SourceFiles(const Hardware &hardware, const ExportOptions &options)
    : mPrefix(options.prefix),
      mTemplateFolder(options.target), mCommon{{"prefix", mPrefix},
                                               {"ui", mPrefix.toLower()},
                                               {"UI", mPrefix.toUpper()},
                                               {"hardware",
                                                QVariantMap{{"module", commentText(hardware.module.name)},
                                                            {"bus", nameOf(hardware.bus)},
                                                            {"supply", nameOf(hardware.supply)}}}}
{
}

void SourceFiles::add(const QString &fileName, const QString &templateName, const QVariantMap &data)
{
    append(fileName, filled(templateName, data), false);
}

void SourceFiles::addFirst(const QString &fileName, const QString &templateName, const QVariantMap &data)
{
    add(fileName, templateName, data);
    if (mExport)
        std::rotate(mExport->files.begin(), mExport->files.end() - 1, mExport->files.end());
}

void SourceFiles::addStarter(const QString &fileName, const QString &templateName, const QVariantMap &data)
{
    append(fileName, filled(templateName, data), true);
}

void SourceFiles::addCopies(const QString &folder, const QStringList &names)
{
    for (const QString &name : names)
        append(folder + '/' + name, readTextFile(":/shipped/" + name), false);
}

Result<Export> SourceFiles::take(const Needs &needs)
{
    if (mExport)
        mExport->needs = needs;
    return std::move(mExport);
}

void SourceFiles::append(const QString &fileName, const Result<QString> &text, bool isStarter)
{
    if (mExport && text)
        mExport->files.push_back({fileName, text->toUtf8(), isStarter});
    else if (mExport)
        mExport = fail(text.error());
}

Result<QString> SourceFiles::filled(const QString &templateName, const QVariantMap &data) const
{
    QVariantMap all = mCommon;
    all.insert(data);
    return renderTemplate(templateName.contains('/') ? templateName : mTemplateFolder + '/' + templateName,
                          all);
}

} // namespace dotcell
