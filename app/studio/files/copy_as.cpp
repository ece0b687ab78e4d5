#include "app/studio/files/copy_as.h"

#include "app/studio/widgets/prompts.h"
#include "core/export/snippet/snippet.h"

#include <QClipboard>
#include <QGuiApplication>

namespace dotcell {

namespace {

QMenu *libraryMenu(const QString &title, Workspace &workspace,
                   const std::function<Result<QJsonObject>()> &data, QWidget *parent)
{
    auto *menu = new QMenu(title, parent);
    for (int index = 0; index < namesOf<Library>().size(); ++index) {
        const auto library = static_cast<Library>(index);
        menu->addAction(titleOf(library), menu, [&workspace, data, library, parent] {
            const Result<QString> snippet =
                data().and_then([library](const QJsonObject &each) { return snippetOf(each, library); });
            if (!snippet) {
                showError(parent, Tr::tr("Nothing was copied."), snippet.error());
                return;
            }
            QGuiApplication::clipboard()->setText(*snippet);
            workspace.hint(Tr::tr("The code for %1 is on the clipboard.").arg(titleOf(library)));
        });
    }
    return menu;
}

} // namespace

QMenu *copyScreenAsMenu(Workspace &workspace, QWidget *parent)
{
    const auto data = [&workspace] { return screenData(workspace.compiler(), workspace.moment()); };
    return libraryMenu(Tr::tr("Copy Scr&een as"), workspace, data, parent);
}

QMenu *copyGlyphAsMenu(Workspace &workspace, const std::function<QString()> &glyph, QWidget *parent)
{
    const auto data = [&workspace, glyph] { return glyphData(workspace.compiler(), {glyph()}); };
    return libraryMenu(Tr::tr("Copy as"), workspace, data, parent);
}

} // namespace dotcell
