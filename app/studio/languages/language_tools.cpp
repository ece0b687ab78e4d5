#include "app/studio/languages/language_tools.h"

#include "app/studio/languages/language_dialog.h"
#include "app/studio/languages/translation_files.h"
#include "app/studio/widgets/buttons.h"
#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/prompts.h"
#include "app/studio/widgets/theme.h"
#include "core/design/properties.h"

#include <QActionGroup>

namespace dotcell {

namespace {

void addLanguage(Workspace &workspace, QWidget *window)
{
    if (workspace.design().languages.size() >= mostLanguages) {
        showError(window, Tr::tr("The language was not added."),
                  {{}, Tr::tr("a design has at most %n language(s)", nullptr, mostLanguages)});
        return;
    }
    const auto code = askLanguage(window, Tr::tr("Add Language"), workspace.design().languages);
    if (!code)
        return;
    Design design = workspace.design();
    setLanguages(design, design.languages + QStringList{*code});
    workspace.document().editDesign(std::move(design), {Tr::tr("Add Language")});
    workspace.stage().showLanguage(static_cast<int>(workspace.design().languages.indexOf(*code)));
    workspace.hint(Tr::tr("You are now editing %1. Type on the display, or fill its column in Translations.")
                       .arg(languageTitle(*code)));
}

void renameLanguage(Workspace &workspace, QWidget *window)
{
    const QString from = workspace.language();
    const auto to =
        askLanguage(window, Tr::tr("Rename %1").arg(languageTitle(from)), workspace.design().languages);
    if (!to)
        return;
    if (const auto renamed = workspace.document().rename(NameKind::Language, from, *to); !renamed)
        showError(window, Tr::tr("The name was not changed."), renamed.error());
}

void removeLanguage(Workspace &workspace)
{
    Design design = workspace.design();
    QStringList kept = design.languages;
    kept.removeAt(workspace.moment().language);
    setLanguages(design, kept);
    workspace.document().editDesign(std::move(design), {Tr::tr("Remove Language")});
}

} // namespace

QComboBox *makeLanguageBox(Workspace &workspace)
{
    auto *box = named(new QComboBox, Tr::tr("Language"));
    box->setToolTip(Tr::tr("The language that is shown and edited"));
    box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    QObject::connect(box, &QComboBox::activated, &workspace.stage(), &Stage::showLanguage);
    QObject::connect(&workspace.selection(), &Selection::changed, box,
                     [&workspace, box, listed = QStringList()]() mutable {
                         if (listed != workspace.design().languages) {
                             listed = workspace.design().languages;
                             box->clear();
                             for (const QString &language : listed)
                                 box->addItem(icon("language"), language);
                         }
                         box->setCurrentIndex(workspace.moment().language);
                     });
    return box;
}

QList<QAction *> makeLanguageActions(Workspace &workspace, QWidget *window)
{
    QAction *remove = makeAction(window, "delete", Tr::tr("Re&move Language"), {},
                                 [&workspace] { removeLanguage(workspace); });
    QObject::connect(&workspace.selection(), &Selection::changed, remove,
                     [&workspace, remove] { remove->setEnabled(workspace.design().languages.size() > 1); });
    auto *files = new QActionGroup(window);
    return {makeAction(window, "add", Tr::tr("&Add Language…"), {},
                       [&workspace, window] { addLanguage(workspace, window); }),
            makeAction(window, "rename", Tr::tr("&Rename Language…"), {},
                       [&workspace, window] { renameLanguage(workspace, window); }),
            remove,
            makeAction(files, "share", Tr::tr("E&xport Translations…"), {},
                       [&workspace, window] { chooseAndExportTranslations(workspace, window); }),
            makeAction(files, "open", Tr::tr("&Import Translations…"), {},
                       [&workspace, window] { chooseAndImportTranslations(workspace, window); })};
}

} // namespace dotcell
