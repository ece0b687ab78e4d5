#include "core/design/design_file.h"
#include "core/export/translation_po.h"
#include "core/import/misdecoded.h"
#include "core/support/files.h"
#include "tests/import/saved_forms.h"
#include "tests/support/tools.h"

#include <QTemporaryDir>

using namespace dotcell;

namespace {

const QByteArray germanHeader = "msgid \"\"\nmsgstr \"Language: de\\n\"\n\n";

Design menus()
{
    return designOf("HD44780-16x2",
                    "'languages':['en','de'],'variables':{'v':{'max':999,'unit':'rpm'},"
                    "'m':{'max':1,'labels':['Slow','Fast']}},'screens':["
                    "{'name':'a','elements':[{'type':'text','text':{'en':'Back','de':'Zurück'}},"
                    "{'type':'number','column':10,'variable':'v'},"
                    "{'type':'marquee','row':2,'width':6,'text':'Say \\'hi\\' \\\\ go'}]},"
                    "{'name':'b','elements':[{'type':'menu','width':16,'items':[{'label':'Mode','edit':'m'},"
                    "{'label':'Back'}]}]},"
                    "{'name':'c','elements':[{'type':'text','text':'One\\nTwo','width':7,'height':2}]}]");
}

/// The changes, and then the notes; or the error.
QString taken(const QByteArray &po, const QString &path = "x.po")
{
    const auto imported = importInto(menus(), {path, po});
    if (!imported)
        return imported.error().message();
    QStringList lines;
    for (const TextChange &change : imported->changes)
        lines << change.site.name + ' ' + change.language + ' ' + change.after;
    return (lines.join('|') + '\n' + notesOf(imported->notes)).trimmed();
}

Outcome command(const QString &line)
{
    return run("dotcell", line.split(' ', Qt::SkipEmptyParts));
}

QByteArray zipWith(const QByteArray &name)
{
    return "PK\3\4" + QByteArray(26, '\0') + name + "\1\2";
}

} // namespace

/// Files that come from other programs and go to them.
class TestExchange : public QObject
{
    Q_OBJECT

    QTemporaryDir mFolder;

private Q_SLOTS:
    void initTestCase()
    {
        QDir::setCurrent(mFolder.path());
        for (const QString name : {"cs.po", "menu.dotcell", "mojibake.csv", "battery.dotcell",
                                   "merge-conflict.dotcell", "cyrillic.txt"})
            must(writeFile(name, must(readFile(testFile("field-cases/" + name)))));
        must(saveDesign(menus(), "menus.dotcell"));
        must(writeFile("a.txt", "One\n"));
    }

    void aPoFileGivesEachTextsWidth()
    {
        const QString po = must(translationsAsPo(menus(), "de", "menus"));
        const auto widthOf = [&po](const QString &lines) {
            return po.left(po.indexOf(lines)).section("#. Width: ", -1).section('\n', 0, 0);
        };
        QCOMPARE(widthOf("msgctxt \"a, row 1, column 1\"\nmsgid \"Back\"\nmsgstr \"Zurück\""),
                 "9 characters");
        QCOMPARE(widthOf("msgctxt \"b, row 1, column 1, item 2\"\nmsgid \"Back\"\nmsgstr \"\""),
                 "15 characters");
        QCOMPARE(widthOf("msgid \"Mode\""), "11 characters");
        QCOMPARE(widthOf("msgid \"Slow\""), "11 characters");
        QCOMPARE(widthOf("msgid \"rpm\""), "4 characters");
        QCOMPARE(widthOf("msgid \"Say \\\"hi\\\" \\\\ go\""), "6 characters; a longer text scrolls");
        QCOMPARE(widthOf("msgid \"\"\n\"One\\n\"\n\"Two\""), "7 characters, in each of 2 rows");
    }

    void gettextTakesWhatIsWrittenAndItsOutputComesBack()
    {
        REQUIRE_TOOLS("msgfmt", "msgen", "msgcat", "msgmerge");
        QCOMPARE(command("texts menus.dotcell -o de.po").status, 0);
        QCOMPARE(command("texts menus.dotcell -o menus.pot").status, 0);
        QVERIFY(!must(readFile("menus.pot")).contains("Zur"));
        const Outcome checked = run("msgfmt", {"--check", "-o", "de.mo", "de.po"});
        QCOMPARE(checked.errors + QString::number(checked.status), "0");
        QCOMPARE(taken(run("msgmerge", {"-q", "de.po", "menus.pot"}).output), "");

        must(writeFile("full.po", run("msgen", {"de.po"}).output));
        const QString all =
            "b de Back|v de rpm|a de Say \"hi\" \\ go|b de Mode|c de One\nTwo|m de Slow|m de Fast";
        for (const QString options :
             {"--width=20", "--to-code=ISO-8859-15", "--escape", "--indent", "--strict"}) {
            QStringList changes = taken(run("msgcat", {options, "full.po"}).output).split('|');
            QStringList expected = all.split('|');
            changes.sort();
            expected.sort();
            QCOMPARE(changes, expected);
        }
        VERIFY_CONTAINS(command("import de.mo --into menus.dotcell").errors, "compiled gettext catalogue");
    }

    void everyExampleGoesOutAndBackUnchanged()
    {
        for (const QString &path : examplePaths()) {
            const Design design = must(loadDesign(path));
            const Imported back = must(
                importInto(design, {"x.po", must(translationsAsPo(design, design.languages.back(), "x"))}));
            QVERIFY2(back.design == design && back.changes.empty(), qPrintable(path + notesOf(back.notes)));
        }
    }

    void aTranslatorsPoFileAddsItsLanguage()
    {
        QCOMPARE(command("import cs.po --into menu.dotcell -o czech.dotcell").status, 0);
        VERIFY_CONTAINS(QString(command("render czech.dotcell --language cs").output), "Málo vody");
        const auto forms = savedForms("# Ours\n" + germanHeader +
                                      "#: ui.c:3\nmsgid \"Mode\"\nmsgstr \"\"\n\"Grö\"\n\"ße\"\n");
        for (const auto &[name, bytes] : forms.asKeyValueRange())
            QVERIFY2(taken(bytes, "export.txt") == "b de Größe", qPrintable(name + ": " + taken(bytes)));
    }

    void entriesOfEveryKind()
    {
        const std::pair<QByteArray, QString> cases[] = {
            {"msgid 'Back'|msgstr 'Retour'", "a de Retour|b de Retour"},
            {"msgid 'Back'|msgstr 'Ab'|msgctxt 'a, row 1, column 1'|msgid 'Back'|msgstr 'Zu'",
             "b de Ab|a de Zu"},
            {"msgctxt 'a, row 2, column 9'|msgid 'Back'|msgstr 'Zu'|msgctxt 'b, row 2, column 9'|msgid "
             "'Back'|msgstr 'Ab'",
             "a de Zu|b de Ab"},
            {"msgctxt 'menu'|msgid 'Mode'|msgstr 'Art'", "b de Art"},
            {"msgid 'Mode'|msgstr '\\303\\244\\x41\\''", "b de äA\""},
            {"#, c-format, fuzzy|msgid 'Mode'|msgstr 'Art'", "line 5: skipped: \"Art\" is marked fuzzy"},
            {"#, fuzzy|#~ msgid 'Fast'|#~ msgstr 'Alt'||msgid 'Mode'|msgstr 'Art'", "b de Art"},
            {"msgid 'Mode'|msgid_plural 'Modes'|msgstr[0] 'Art'|msgstr[1] 'Arten'",
             "b de Art\nline 4: a design's texts have no plural"},
            {"msgid 'Mode'|msgstr 'Art'|msgid 'Gone'|msgstr 'Weg'",
             "b de Art\nline 6: skipped: the design has no text \"Gone\""},
            {"msgid 'Mode'|msgstr 'Betriebsartenwahl'",
             "b de Betriebsartenwahl\nline 4 (de): \"Betriebsartenwahl\" and the longest"},
            {"msgid 'Mode'|msgstr ''", "every msgstr is empty"},
            {"msgid 'Gone'|msgstr 'Weg'", "no entry belongs to this design"},
            {"msgid 'Mode'|msgstr 'A'|msgid 'Mode'|msgstr 'B'", "line 6: line 4 has another"},
            {"msgid 'Mode'|msgstr 'Art", "line 5: a text is not closed"},
            {"msgid 'Mode'|msgstr 'A 'B' C'", "line 5: \"B\" C\"\" stands outside the quotes"},
            {"msgid 'Mode'|msgstr 'A\\q'", "line 5: a backslash"},
            {"msgid 'Mode'|msgid 'Fast'", "line 5: expected msgstr"},
            {"msgid 'Mode'", "line 4: this entry has no msgstr"},
            {"msgid 'Mode'|=======|msgstr 'Art'", "line 5: version control has left merge conflict markers"}};
        for (const auto &[entries, start] : cases) {
            const QString result =
                taken(germanHeader + QByteArray(entries).replace('|', '\n').replace('\'', '"'));
            QVERIFY2(result.startsWith(start) &&
                         (result == start || start.contains(QRegularExpression("line|entry|msgstr"))),
                     qPrintable(entries + " gives " + result));
        }
    }

    void aPoFileInAnotherScriptReplacesNothing()
    {
        Design design = menus();
        design.languages << "sr"
                         << "zh";
        for (const QByteArray &locale : QByteArrayList{"sr@latin", "sr_Latn", "zh_TW"}) {
            const QByteArray po =
                "msgid \"\"\nmsgstr \"Language: " + locale + "\\n\"\nmsgid \"Mode\"\nmsgstr \"X\"\n";
            QCOMPARE(must(importInto(design, {"x.po", po})).design.languages.size(),
                     design.languages.size() + 1);
        }
    }

    void theHeaderOrTheNameTellsLanguageAndCharset()
    {
        const auto po = [](const QByteArray &header, const QByteArray &words = "X") -> QByteArray {
            return "msgid \"\"\nmsgstr \"" + header + "\"\nmsgid \"Mode\"\nmsgstr \"" + words + "\"\n";
        };
        VERIFY_CONTAINS(taken(po("Language: pt_BR\\n")), "b pt-BR X");
        VERIFY_CONTAINS(taken(po("Language: de_DE\\n")), "b de X");
        VERIFY_CONTAINS(taken(po("Language: en_GB\\n")), "b en-GB X");
        VERIFY_CONTAINS(taken(po("Language: de\\n"), "fr.po"), "suggests \"fr\"");
        for (const char *path :
             {"fr.po", "ui.fr.po", "menu_fr.po", "locale/fr/LC_MESSAGES/ui.po", "fr (1).po"})
            VERIFY_CONTAINS(taken(po("Language: \\n"), path), "b fr X");
        VERIFY_CONTAINS(taken(po(""), "messages.po"), "neither the header nor the file's name");
        VERIFY_CONTAINS(taken(po("Content-Type: text/plain; charset=ISO-8859-2\\n", "Re\xBEim"), "cs.po"),
                        "Režim");
        VERIFY_CONTAINS(taken(po("Content-Type: text/plain; charset=CP1251\\n", "\xD0\xE5\xE6"), "ru.po"),
                        "Реж");
        VERIFY_CONTAINS(taken(po("Content-Type: text/plain; charset=ISO-8859-1\\n", "Grün"), "de.po"),
                        "Grün");
        VERIFY_CONTAINS(taken(po("Content-Type: text/plain; charset=UTF-8\\n", "Gr\xFCn"), "de.po"),
                        "line 4: this is not UTF-8");
    }

    // The damaged forms were made with Python's codecs.
    void misdecodedTextGetsANote()
    {
        VERIFY_CONTAINS(command("import mojibake.csv --into battery.dotcell --dry-run").errors,
                        "line 2: \"ZurÃ¼ck\" looks mis-decoded: it is UTF-8 that was read in the encoding "
                        "windows-1252, and probably means \"Zurück\"");
        VERIFY_CONTAINS(taken(germanHeader + "msgid \"Mode\"\nmsgstr \"GrÃ¼n\""), "means \"Grün\"");
        const auto mockUp = [](const QByteArray &text) { return importInto(newDesign(), {"a.txt", text}); };
        VERIFY_CONTAINS(notesOf(must(mockUp("Ok\n21 Â°C")).notes), "line 2: \"21 Â°C\" looks mis-decoded");
        VERIFY_CONTAINS(errorOf(mockUp("GrÃ¶ÃŸe Ã¤ndern ok?")), "means \"Größe ändern ok?\"");
        const std::pair<QString, QString> damaged[] = {{"MĂˇlo vody", "Málo vody"},
                                                       {"РќР°СЃРѕСЃ", "Насос"},
                                                       {"ÐœÐµÐ½ÑŽ", "Меню"},
                                                       {"Zur√ºck", "Zurück"},
                                                       {"Zur├╝ck", "Zurück"},
                                                       {"5 â‚¬", "5 €"},
                                                       {"ZurÃƒÂ¼ck", "Zurück"},
                                                       {"Íàñîñ", "Насос"},
                                                       {"Größe GrÃ¼n", "Grün"},
                                                       {"VoilÃ ", "Voilà"},
                                                       {"Gr\uFFFDn", "lost characters"}};
        for (const auto &[text, meant] : damaged)
            VERIFY_CONTAINS(misdecodingOf(text).value_or(text + " passes"), meant);
        for (const QString sound : {"NÃO", "SÃO JOÃO", "IRMÃ ", "PÓŁ", "Её", "Ні", "Größe", "CAFÉ…", "hääyö",
                                    "Tốc độ", "ÄÖÜäöüß", "21 °C", "Âge", "水位"})
            QCOMPARE(misdecodingOf(sound).value_or(QString()), "");
    }

    void aForeignFileIsNamed_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("bytes");
        const auto row = [](const char *kind, const QString &name, const QByteArray &bytes) {
            QTest::newRow(kind) << name << bytes;
        };
        row("PDF", "a.pdf", "%PDF-1.4\n1 0 obj");
        row("XLSX", "a.xlsx", zipWith("xl/workbook.xml"));
        row("DOCX", "a.csv", zipWith("word/document.xml"));
        row("ODS", "a.ods", zipWith("mimetypeapplication/vnd.oasis.opendocument.spreadsheet"));
        row("zip archive", "a.zip", zipWith("notes.txt"));
        row("Saleae", "a.sal", zipWith("meta.json digital-0.bin"));
        row("XLS", "a.xls", "\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1");
        row("JSON", "de.txt", "{\"a\": \"b\"}");
        row("XLIFF", "a.xlf", "<?xml version=\"1.0\"?>\n<xliff version=\"1.2\"></xliff>");
        row("Qt Linguist", "de.ts", "<?xml version=\"1.0\"?>\n<!DOCTYPE TS>\n<TS version=\"2.1\"></TS>");
        row("HTML", "a.txt", "<html>\n<p>Hi</p>");
        row("XML", "a", "<a>\n<b/></a>");
        row("RTF", "a.txt", "{\\rtf1 Hi}");
        row("ELF", "a.elf", "\177ELF\1\1\1");
        row("Intel HEX", "a.hex", ":0100000041BE\n:00000001FF\n");
        row("TrueType", "a.ttf",
            QByteArray("\0\1\0\0\0\x0B\0\x80\0\3\0\x30OS/2\x8F\x91\x92\x93\x94\x95\x96\x97", 24));
        row("gzip", "a.vcd.gz", "\x1F\x8B\x08\x08");
    }

    void aForeignFileIsNamed()
    {
        QFETCH(QString, name);
        QFETCH(QByteArray, bytes);
        const QString kind = QTest::currentDataTag();
        name.prepend("foreign-");
        must(writeFile(name, bytes));
        QStringList lines{"import @ --into menus.dotcell --dry-run", "replay @ --module HD44780-16x2"};
        if (kind != "JSON")
            lines << "check @";
        if (kind == "PDF" || kind == "XLSX" || kind == "HTML")
            lines << "glyphs @"
                  << "replay a.txt --module ./@";
        for (QString &line : lines) {
            const Outcome outcome = command(line.replace('@', name));
            VERIFY_CONTAINS(outcome.errors,
                            QRegularExpression("this is [^;]*" + kind + "[^;]*does not read"));
        }
    }

    void whatOnlyLooksForeignIsStillRead()
    {
        for (const char *text : {"[1] [2]", "<Back   Next>", "{bell} 5", "BMW ready", "MZ-80", "%PDF",
                                 ":12:30:00", "<<<<<<< Left\n======="})
            QCOMPARE(must(importInto(newDesign(), {"a.txt", text})).summary(), "1 screen");
        QCOMPARE(
            must(importInto(newDesign(), {"a.json", "{\"bell\": [4, 14, 14, 14, 31, 0, 4, 0]}"})).summary(),
            "1 glyph");
        VERIFY_CONTAINS(errorOf(importInto(newDesign(), {"parts.csv", "Part,Count\nR1,2\n"})), "table (CSV)");
        VERIFY_CONTAINS(errorOf(importInto(newDesign(), {"de.properties", "low=Leer"})), "properties");
        VERIFY_CONTAINS(
            errorOf(importInto(newDesign(), {"a.bin", QByteArray("\xF3\0\x91\7\x85\x86\x87\x88", 8)})),
            "binary file");
        VERIFY_CONTAINS(command("check a.txt").errors, "no Dotcell design");
        VERIFY_CONTAINS(command("check cs.po").errors, "(PO), which cannot be used here");
    }

    void conflictMarkersAreNamed()
    {
        const QString named = "version control has left merge conflict markers";
        VERIFY_CONTAINS(command("check merge-conflict.dotcell").errors, "line 22: " + named);
        VERIFY_CONTAINS(errorOf(parseDesign("{\"dotcell\": 2,\n>>>>>>> theirs\n}")), "line 2: " + named);
        const std::pair<QString, QByteArray> inputs[] = {
            {"import c.txt --into menus.dotcell", "Hi"},
            {"import c.csv --into menus.dotcell", "screen,row,column,item,de"},
            {"import c.po --into menus.dotcell", "msgid \"\""},
            {"glyphs c.ino", "byte a[8] = {1, 2, 3, 4, 5, 6, 7, 8};"},
            {"replay c.stream --module HD44780-16x2", "C 38"},
            {"replay c.vcd --module HD44780-16x2", "$timescale 1 us $end"},
            {"snippet menus.dotcell --template c.mustache", "x"},
            {"check menus.dotcell --module c.json", "{"}};
        for (const auto &[line, first] : inputs) {
            must(writeFile(QRegularExpression("\\bc\\.\\w+").match(line).captured(),
                           first + "\r\n<<<<<<< ours\r\nA\r\n=======\r\nB\r\n>>>>>>> theirs\r\n"));
            const Outcome outcome = command(line);
            VERIFY_CONTAINS(outcome.errors, "line 2: " + named);
            QCOMPARE(outcome.status, 1);
        }
    }

    void noOtherFormatReplacesADesign()
    {
        must(writeFile("s.stream", "C 38\n"));
        must(writeFile("renamed.json", must(readFile("battery.dotcell"))));
        const QStringList lines{"texts menu.dotcell",
                                "texts menu.dotcell --format pot",
                                "compile menu.dotcell",
                                "render menu.dotcell",
                                "render menu.dotcell --format png",
                                "cost menu.dotcell",
                                "font ws0010-ft00",
                                "glyphs a.txt",
                                "snippet menu.dotcell --for c",
                                "replay s.stream --module HD44780-16x2"};
        const QStringList designs{"battery.dotcell", "renamed.json", "merge-conflict.dotcell"};
        for (qsizetype index = 0; index < lines.size(); ++index) {
            const QString &design = designs[index % designs.size()];
            const QByteArray before = must(readFile(design));
            const Outcome outcome = command(lines[index] + " -o " + design);
            VERIFY_CONTAINS(outcome.errors, design + ": this file is a design");
            QCOMPARE(outcome.status, 1);
            QCOMPARE(must(readFile(design)), before);
        }
        QCOMPARE(command("compile menu.dotcell -o s.stream").status, 0);
    }

    void importKeepsTheDesignThatItReplaces()
    {
        const QByteArray mine = must(readFile("battery.dotcell"));
        must(writeFile("mine.dotcell", mine));
        const QString again = "import a.txt --module HD44780-16x2 -o mine.dotcell";
        const Outcome first = command(again);
        QCOMPARE(first.status, 0);
        VERIFY_CONTAINS(first.errors, QRegularExpression("mine.dotcell.bak;.*--into mine.dotcell"));
        QCOMPARE(command(again).errors, "");
        QCOMPARE(command("import cyrillic.txt --look-alikes --module HD44780-16x2 -o mine.dotcell").status,
                 0);
        QCOMPARE(command("check --strict mine.dotcell").status, 0);
        QCOMPARE(command("import a.txt --into mine.dotcell").status, 0);
        QCOMPARE(must(readFile("mine.dotcell.bak")), mine);
        QCOMPARE(QDir().entryList({"mine*"}).join(' '), "mine.dotcell mine.dotcell.bak mine.dotcell.bak2");
    }

    void noSuccessIsReportedBeforeTheFileIsWritten()
    {
        for (const char *line :
             {"import a.txt --into menu.dotcell -o none/x", "compile menu.dotcell -o none/x"}) {
            const Outcome outcome = command(line);
            QCOMPARE(outcome.status, 1);
            VERIFY_CONTAINS(outcome.errors, QRegularExpression("\\A[^\\n]*cannot be written[^\\n]*\\n\\z"));
        }
    }
};

QTEST_GUILESS_MAIN(TestExchange)
#include "test_exchange.moc"
