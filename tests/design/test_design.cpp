#include "core/design/design_file.h"
#include "core/design/markup.h"
#include "core/design/properties.h"
#include "core/support/files.h"
#include "tests/support/helpers.h"
#include "tests/support/random_design.h"

#include <QTemporaryDir>

using namespace dotcell;

class TestDesign : public QObject
{
    Q_OBJECT

    static QString errorIn(QString members)
    {
        return errorOf(parseDesign(R"({"dotcell": 1, "hardware": {"module": "NHD-0216KZW"},)"
                                   "\n" +
                                   members.replace('\'', '"') + '}'));
    }

private Q_SLOTS:
    void loadingThenSavingChangesNoByte()
    {
        QCOMPARE(examplePaths().size(), 5);
        for (const QString &path : examplePaths())
            QCOMPARE(designText(must(loadDesign(path))), must(readTextFile(path)));
    }

    void savingThenLoadingLosesNothing()
    {
        RandomDesigns random(3);
        for (const Hardware &hardware : everyHardware()) {
            Design design = random.design(hardware);
            design.hardware = {
                {}, hardware.module.definition, hardware.bus, Supply::Five, 0x3D, "rw=none", Font::Us2066B};
            design.screens[0].name = QStringLiteral("\uFEFF\"quoted\"\n\\ 😀");
            design.screens[1].on["ok"] = goTo(design.screens[0].name);
            QVERIFY(must(parseDesign(designText(design))) == design);
        }
    }

    void damageIsNamedByPlaceAndCause()
    {
        VERIFY_CONTAINS(errorIn("'screens': [,1]"), "line 2: not valid JSON");
        VERIFY_CONTAINS(errorIn("'screens': [{'name': 'a', 'elements': [{'type': 'text', 'colum': 1}]}]"),
                        "screens[0].elements[0].colum: unknown key");
        VERIFY_CONTAINS(errorIn("'screens': [{'name': 'a', 'elements': [{'type': 'bar', 'row': 0}]}]"),
                        "row: expected a whole number from 1 to 4");
        VERIFY_CONTAINS(errorIn("'screens': [{'name': 'a'}, {'name': 'a'}]"),
                        "screens[1]: there is already a screen");
        VERIFY_CONTAINS(
            errorIn(
                "'glyphs': {'g': ['.....', '.....', '..x..', '.....', '.....', '.....', '.....', '.....']}"),
            "glyphs.g[2]: expected five of # and .");
        VERIFY_CONTAINS(errorOf(parseDesign(R"({"dotcell": 3, "novelty": 1})")), "from a newer Dotcell");
    }

    void slipsOfTheHandAreExplained()
    {
        VERIFY_CONTAINS(errorIn("'screens': [{'name': 'a'},\n\n]"),
                        "line 2: no comma may follow the last item");
        VERIFY_CONTAINS(errorIn("'screens': [{'name': 'a'}\n{'name': 'b'}]"),
                        "line 2: a comma or a colon is missing");
        VERIFY_CONTAINS(errorIn("'screens': [{'name': 'a},\n{'name': 'b'}]"), "line 2: a text is not closed");
        VERIFY_CONTAINS(errorIn("'screens': [\n// mine\n]"), "line 3: JSON has no comments");
        VERIFY_CONTAINS(errorIn("'screens': [{'name': “a”}]"), "line 2: \"“\" stands outside a text");
        VERIFY_CONTAINS(errorIn("'screens': [{'name': 'a\\q'}]"),
                        "line 2: a backslash in a text is written twice");
        VERIFY_CONTAINS(errorIn("'screens': [{'name': '\\ud83d'}]"),
                        "screens[0].name: an escape here gives only half");
        VERIFY_CONTAINS(errorIn("'screens': [\n{'name': 'a'"), "line 3: the file ends before");
        VERIFY_CONTAINS(errorIn("'screens': nothing,\n'glyphs': {,}"), "line 2: not valid JSON");
        VERIFY_CONTAINS(errorIn("'screens': [],\n'screens': []"),
                        "line 3: the key \"screens\" is given twice");
        VERIFY_CONTAINS(errorOf(parseDesign("\n")), "the file is empty");
    }

    void aFailedSaveLeavesTheOldFile()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.dotcell");
        Design design = screenOf("NHD-0216KZW", "");
        must(saveDesign(design, path));
        const QString saved = must(readTextFile(path));
        design.screens.push_back(design.screens.front());
        VERIFY_CONTAINS(errorOf(saveDesign(design, path)), "was not written");
        QCOMPARE(must(readTextFile(path)), saved);
        VERIFY_CONTAINS(errorOf(writeFile(folder.filePath("no/such"), "x")), "no/such: cannot be written");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden), QStringList{"a.dotcell"});
    }

    void textIsDecodedButNeverGuessed()
    {
        QCOMPARE(must(decodeText("\xEF\xBB\xBFü\r\na\rb")), "ü\na\nb");
        QCOMPARE(must(decodeText(QByteArray::fromHex("FFFEFC000D000A00"))), "ü\n");
        VERIFY_CONTAINS(errorOf(decodeText("a\nGr\xF6\xDF")), "line 2: this is not UTF-8");
    }

    void markup()
    {
        const std::vector<MarkupCell> cells = parseMarkup("a{{b}{bell}{ {}");
        QCOMPARE(cells.size(), size_t{9});
        QCOMPARE(cells[4].reference, "bell");
        QCOMPARE(toMarkup(cells), "a{{b}{bell}{{ {{}");
        QCOMPARE(renameReference("{a}{{a}{ab}", "a", "x"), "{x}{{a}{ab}");
        QCOMPARE(romGlyph("hd44780-a00:FF").value_or(Glyph()).toHex(), "1F1F1F1F1F1F1F1F");
    }

    void renamingFollowsEveryReference()
    {
        const Design original = must(loadDesign(":/examples/thermostat.dotcell"));
        Design design = original;
        rename(design, NameKind::Glyph, "flame", "fire");
        rename(design, NameKind::Glyph, "pointer", "arrow");
        rename(design, NameKind::Variable, "target", "goal");
        rename(design, NameKind::Screen, "home", "start");
        rename(design, NameKind::Language, "de", "de-AT");
        QCOMPARE(messagesOf(compilerOf(design).allProblems()), "");
        for (const char *old : {"flame", "pointer", "\"home\"", "\"de\""})
            QVERIFY2(!designText(design).contains(old), old);
        QCOMPARE(design.screens[1].name, "target");
    }
};

QTEST_GUILESS_MAIN(TestDesign)
#include "test_design.moc"
