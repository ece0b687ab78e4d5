#include "core/support/files.h"
#include "core/support/interface_language.h"
#include "tests/support/helpers.h"

#include <QDirIterator>
#include <QTemporaryDir>
#include <QXmlStreamReader>

using namespace dotcell;

namespace {

const QString project = testFile("..");

struct Message
{
    QString source;
    QString translation;
    QString state; ///< Empty once it is finished.
};

/// By context, source and comment.
QMap<QString, Message> messagesIn(const QString &path)
{
    QMap<QString, Message> messages;
    QString context;
    QString source;
    QString comment;
    for (QXmlStreamReader xml(must(readFile(path))); !xml.atEnd();) {
        if (xml.readNext() != QXmlStreamReader::StartElement)
            continue;
        if (xml.name() == u"name") {
            context = xml.readElementText();
        } else if (xml.name() == u"source") {
            source = xml.readElementText();
            comment.clear();
        } else if (xml.name() == u"comment") {
            comment = xml.readElementText();
        } else if (xml.name() == u"translation") {
            const QString state = xml.attributes().value("type").toString();
            messages.insert(context + '|' + source + '|' + comment, {source, xml.readElementText(), state});
        }
    }
    return messages;
}

/// What a translation must carry over: placeholders, options and file patterns, and whether it has a
/// mnemonic.
QSet<QString> fixedPartsOf(const QString &text)
{
    static const QRegularExpression fixed(R"(%\d|--[a-z][a-z-]*|\*\.\w+|&(?=\S))");
    QSet<QString> parts;
    for (const QRegularExpressionMatch &match : fixed.globalMatch(text))
        parts.insert(match.captured());
    return parts;
}

Outcome runIn(const QString &language, const QStringList &arguments)
{
    qputenv("DOTCELL_LANGUAGE", language.toUtf8());
    return run("dotcell", arguments);
}

} // namespace

class TestLanguages : public QObject
{
    Q_OBJECT

    QTemporaryDir mFolder;
    QMap<QString, Message> mInSources;
    const QString mDesign = testFile("designs/every-element.dotcell");

    static void eachTranslation()
    {
        QTest::addColumn<QString>("language");
        for (const QString &language : interfaceLanguages().mid(1))
            QTest::newRow(qPrintable(language)) << language;
    }

private Q_SLOTS:
    void initTestCase()
    {
        QCOMPARE(interfaceLanguages(), (QStringList{"en", "de", "ja", "ru"}));
        const QString path = mFolder.filePath("sources.ts");
        QCOMPARE(
            run(DOTCELL_LUPDATE, {project + "/app", project + "/core", "-I", project, "-ts", path}).status,
            0);
        mInSources = messagesIn(path);
        QVERIFY(mInSources.size() > 1000);
        // Only this context is asked for. lupdate names another where it has lost track of the namespace.
        for (const QString &key : mInSources.keys())
            QVERIFY2(key.startsWith("dotcell::Tr|"), qPrintable(key));
    }

    void noStringIsUnfinishedOrStale_data() { eachTranslation(); }
    void noStringIsUnfinishedOrStale()
    {
        QFETCH(QString, language);
        const QString path = project + "/translations/dotcell_" + language + ".ts";
        VERIFY_CONTAINS(must(readTextFile(path)), "Model-translated");
        QMap<QString, Message> translated = messagesIn(path);
        QStringList faults;
        for (const QString &key : mInSources.keys()) {
            const Message message = translated.take(key);
            if (message.translation.isEmpty() || !message.state.isEmpty())
                faults << "unfinished: " + key;
            else if (fixedPartsOf(message.translation) != fixedPartsOf(message.source))
                faults << "loses or gains a fixed part: " + key;
        }
        for (const QString &key : translated.keys())
            faults << "stale: " + key;
        QVERIFY2(faults.isEmpty(), qPrintable("Run ./dev translate, and mend:\n" + faults.join('\n')));
    }

    void theFirstKnownWishIsTaken()
    {
        QCOMPARE(bestInterfaceLanguage({"", "fr-FR", "de-AT", "ru"}), "de");
        QCOMPARE(bestInterfaceLanguage({"en-GB", "ja-JP"}), "en");
        QCOMPARE(bestInterfaceLanguage({"ru_RU.UTF-8"}), "ru");
        QCOMPARE(bestInterfaceLanguage({"C"}), "en");
    }

    void theSettingComesBeforeTheSystem()
    {
        qunsetenv("DOTCELL_LANGUAGE");
        useInterfaceLanguage("ja");
        VERIFY_CONTAINS(linePlace(3), "行");
        useInterfaceLanguage("en");
        QCOMPARE(linePlace(3), "line 3");
    }

    void problemsFollowTheSystemLanguage()
    {
        const QString path = mFolder.filePath("faulty.dotcell");
        must(writeFile(path, R"({"dotcell": 1, "hardware": {"module": "NHD-0216KZW"},
            "screens": [{"name": "a", "elements": [{"type": "text", "text": "{nothing}"}]}]})"));
        qputenv("LANGUAGE", "de");
        qputenv("LC_ALL", "de_DE.UTF-8");
        const Outcome ofSystem = runIn({}, {"check", path});
        VERIFY_CONTAINS(ofSystem.errors + ofSystem.output, "Spalte 1");
        const Outcome told = runIn("ru", {"check", path});
        VERIFY_CONTAINS(told.errors + told.output, "столбец 1");
        qunsetenv("LANGUAGE");
        qputenv("LC_ALL", "C.UTF-8");
    }

    void numbersInSentencesFollowTheLanguage()
    {
        const QStringList wear{"wear", examplePaths().filter("thermostat").front()};
        VERIFY_CONTAINS(runIn("de", wear).output, "40.000 Stunden");
        VERIFY_CONTAINS(runIn("en", wear).output, "40,000 hours");
    }

    void whatProgramsReadIsTheSameInEveryLanguage_data() { eachTranslation(); }
    void whatProgramsReadIsTheSameInEveryLanguage()
    {
        QFETCH(QString, language);
        const auto products = [this](const QString &in) {
            QMap<QString, QByteArray> all;
            const QTemporaryDir folder;
            for (const char *target : {"arrays", "c", "arduino"})
                runIn(in, {"export", mDesign, "--target", target, "-o", folder.filePath(target)});
            for (QDirIterator files(folder.path(), QDir::Files, QDirIterator::Subdirectories);
                 files.hasNext();) {
                const QString path = files.next();
                all.insert(path.mid(folder.path().size()), must(readFile(path)));
            }
            for (const QStringList &words : QList<QStringList>{{"compile", mDesign},
                                                               {"render", mDesign},
                                                               {"texts", mDesign},
                                                               {"cost", mDesign},
                                                               {"modules"},
                                                               {"font", "us2066-a"}})
                all.insert(words.front(), runIn(in, words).output);
            return all;
        };
        const auto english = products("en");
        const auto other = products(language);
        QVERIFY(english.size() > 20);
        for (const QString &name : english.keys())
            QVERIFY2(!english[name].isEmpty() && other[name] == english[name], qPrintable(name));
    }
};

QTEST_GUILESS_MAIN(TestLanguages)
#include "test_languages.moc"
