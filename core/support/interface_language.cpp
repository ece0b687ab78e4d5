#include "core/support/interface_language.h"

#include <QCoreApplication>
#include <QDir>
#include <QLibraryInfo>
#include <QTranslator>

namespace dotcell {

namespace {
constexpr auto folder = ":/translations";
}

QStringList interfaceLanguages()
{
    QStringList languages{"en"};
    for (const QFileInfo &file : QDir(folder).entryInfoList())
        languages << file.baseName().section('_', 1);
    return languages;
}

QString bestInterfaceLanguage(const QStringList &wanted)
{
    const QStringList known = interfaceLanguages();
    for (QString tag : wanted) {
        QString language = tag.replace('_', '-').section('-', 0, 0).toLower();
        if (known.contains(language))
            return language;
    }
    return known.front();
}

void useInterfaceLanguage(const QString &setting)
{
    const QString language = bestInterfaceLanguage(
        QStringList{qEnvironmentVariable("DOTCELL_LANGUAGE"), setting} + QLocale::system().uiLanguages());
    // "40,000" in a German sentence would be read as forty.
    const QLocale system = QLocale::system();
    QLocale::setDefault(system.language() == QLocale(language).language() ? system : QLocale(language));
    const QString ofQt = QLibraryInfo::path(QLibraryInfo::TranslationsPath);
    QCoreApplication *application = QCoreApplication::instance();
    qDeleteAll(application->findChildren<QTranslator *>(Qt::FindDirectChildrenOnly));
    for (const QString &stem : {QString(folder) + "/dotcell_", ofQt + "/qtbase_", ofQt + "/qtserialport_"}) {
        auto *translator = new QTranslator(application);
        if (language != u"en" && translator->load(stem + language))
            QCoreApplication::installTranslator(translator);
    }
}

} // namespace dotcell
