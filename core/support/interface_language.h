#pragma once

#include <QLocale>
#include <QStringList>

/// The language of the programs' own words, which has nothing to do with a design's languages.
namespace dotcell {

/// English, and those that this build has a translation for, as in "de".
QStringList interfaceLanguages();

/// The first of `wanted`, such as "de-AT", that the interface has; else English.
QString bestInterfaceLanguage(const QStringList &wanted);

/// Takes the language of the variable DOTCELL_LANGUAGE, else that of `setting`, else the system's. Numbers
/// follow it. It lasts as long as the application object, and changes no text that has been made already.
void useInterfaceLanguage(const QString &setting = {});

} // namespace dotcell
