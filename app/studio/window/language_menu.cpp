#include "app/studio/window/language_menu.h"

#include "core/support/interface_language.h"
#include "core/support/result.h"

#include <QActionGroup>
#include <QMessageBox>
#include <QSettings>

namespace dotcell {

namespace {

constexpr auto settingKey = "interfaceLanguage";

/// In the language itself, so that one finds it from any other.
QString titleOf(const QString &language)
{
    const QString name = language == u"en" ? "English" : QLocale(language).nativeLanguageName();
    return name.left(1).toUpper() + name.mid(1);
}

} // namespace

QString savedInterfaceLanguage()
{
    return QSettings().value(settingKey).toString();
}

QMenu *makeInterfaceLanguageMenu(QWidget *window)
{
    auto *menu = new QMenu(Tr::tr("Interface &Language"), window);
    auto *group = new QActionGroup(menu);
    for (const QString &language : QStringList{QString()} + interfaceLanguages()) {
        const QString title = language.isEmpty()  ? Tr::tr("As the &System")
                              : language == u"en" ? titleOf(language)
                                                  : Tr::tr("%1 (model-translated)").arg(titleOf(language));
        QAction *action = group->addAction(menu->addAction(title, window, [window, language] {
            if (language == savedInterfaceLanguage())
                return;
            QSettings().setValue(settingKey, language);
            QMessageBox::information(window, Tr::tr("Interface Language"),
                                     Tr::tr("The language changes when Dotcell next starts."));
        }));
        action->setCheckable(true);
        action->setChecked(language == savedInterfaceLanguage());
    }
    return menu;
}

} // namespace dotcell
