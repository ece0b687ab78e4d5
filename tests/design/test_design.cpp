#include "core/design/design_file.h"
#include "core/design/markup.h"
#include "core/design/properties.h"
#include "core/design/resolve.h"
#include "core/support/files.h"
#include "tests/support/helpers.h"
#include "tests/support/random_design.h"

#include <QTemporaryDir>

using namespace dotcell;

class TestDesign : public QObject
{
    Q_OBJECT

    static QString errorIn(QString members, int format = formatVersion)
    {
        return errorOf(
            parseDesign(QString(R"({"dotcell": %1, "hardware": {"module": "NHD-0216KZW"},)").arg(format) +
                        "\n" + members.replace('\'', '"') + '}'));
    }

    /// What becomes of the design's `on` in a saved file, on one line and with ' for ".
    static QString respelt(const QString &on)
    {
        const Design design =
            screenOf("NHD-0216KZW", "",
                     "'languages': ['en', 'de'], 'events': ['Brew'], 'variables': {'f': {'type': 'flag'}, "
                     "'l': {'type': 'language'}, 'n': {}, 't': {'type': 'text'}}, 'on': " +
                         on);
        const QString text = designText(design);
        if (must(parseDesign(text)) != design)
            return "it opens as another design";
        return text.section("\"on\": ", 1).section(",\n  \"screens", 0, 0).simplified().replace('"', '\'');
    }

    static Design everyKey() { return must(loadDesign(testFile("designs/format-2.dotcell"))); }

private Q_SLOTS:
    void loadingThenSavingChangesNoByte()
    {
        QVERIFY(examplePaths().size() >= 5);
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

    void valuesAreSpeltAsSuitsTheirVariables()
    {
        QCOMPARE(respelt("{'ok': {'when': {'f': 'on', 'l': 1, 'n': true}}}"),
                 "{'ok': {'when': {'f': true, 'l': 'de', 'n': 1}}}");
        QCOMPARE(
            respelt("{'ok': {'when': {'f': 2, 'l': {'min': 'de'}, 'n': {'min': 3, 'max': 3}, 'x': {}}}}"),
            "{'ok': {'when': {'f': 2, 'l': {'min': 'de'}, 'n': 3, 'x': {}}}}");
        QCOMPARE(respelt("{'ok': {'set': {'f': 'Off', 'l': 'de', 'n': 'wrong', 't': 'on', 'x': ['a']}}}"),
                 "{'ok': {'set': {'f': false, 'l': 'de', 'n': 'wrong', 't': 'on', 'x': ['a']}}}");
    }

    void anActionIsSavedInItsShortestForm()
    {
        QCOMPARE(respelt("{'brew': [{'go': 'a'}], 'OK': [{'open': 'a', 'back': false}], 'up': []}"),
                 "{'up': [], 'ok': {'open': 'a'}, 'Brew': 'a'}");
        QCOMPARE(respelt("{'ok': [{'back': true, 'call': 'c', 'reset': true, 'when': {'f': 0}}, 'a']}"),
                 "{'ok': [{'when': {'f': false}, 'reset': true, 'call': 'c', 'back': true}, {'go': 'a'}]}");
    }

    void damagedBehaviourIsNamedByPlaceAndCause()
    {
        const auto error = [](const QString &members) {
            return errorIn("'variables': {'f': {'type': 'flag'}, 'l': {'type': 'language'}}, 'screens': "
                           "[{'name': 'a'}], " +
                           members);
        };
        VERIFY_CONTAINS(error("'on': {'ok': {'go': 'a', 'open': 'a'}}"),
                        "on.ok.open: an action has only one of");
        VERIFY_CONTAINS(error("'on': {'ok': {'goto': 'a'}}"), "on.ok.goto: unknown key");
        VERIFY_CONTAINS(error("'on': {'ok': 1}"), "on.ok: expected the name of a screen");
        VERIFY_CONTAINS(error("'on': {'ok': 'a', 'OK': 'a'}"), "on: the key \"ok\" is given twice");
        VERIFY_CONTAINS(error("'on': {'ok': {'when': {'f': 'yes'}}}"), "when.f: expected true or false");
        VERIFY_CONTAINS(error("'on': {'ok': {'when': {'l': 'fr'}}}"),
                        "when.l: expected one of these, in quotes: en");
        VERIFY_CONTAINS(error("'on': {'ok': {'when': {'f': {'least': 1}}}}"), "when.f.least: unknown key");
        VERIFY_CONTAINS(error("'events': ['brew', 'Brew']"), "events[1]: this event is listed twice");
        VERIFY_CONTAINS(error("'events': ['OK']"), "events[0]: every design has this event");
        VERIFY_CONTAINS(error("'events': ['long ok']"),
                        "events[0]: the name of an event cannot hold a space");
        VERIFY_CONTAINS(error("'scenarios': {'s': [{'wait': 1, 'set': {}}]}"), "scenarios.s[0]: a step is");
        VERIFY_CONTAINS(error("'scenarios': {'s': [{'sleep': 1}]}"), "known here: set, wait, expect");
        VERIFY_CONTAINS(error("'idle': {'afterMs': -1}"), "idle.afterMs: expected a whole number from 0");
        VERIFY_CONTAINS(
            errorIn("'screens': [{'name': 'a', 'elements': [{'type': 'number', 'decimals': -1}]}]"),
            "decimals: expected a whole number from 0 to 9");
        VERIFY_CONTAINS(errorIn("'screens': [{'name': 'a', 'onOk': 'a'}]"), "screens[0].onOk: unknown key");
    }

    void format1KeepsItsOwnKeys()
    {
        const auto onScreen = [](const QString &members) {
            return errorIn("'screens': [{'name': 'a', " + members + "}]", 1);
        };
        const auto inElement = [&](const QString &members) {
            return onScreen("'elements': [{" + members + "}]");
        };
        VERIFY_CONTAINS(onScreen("'onOk': 1"), "screens[0].onOk: expected text");
        VERIFY_CONTAINS(
            onScreen("'on': {}"),
            "screens[0].on: unknown key; known here: name, font, cursor, cursorRow, cursorColumn, onUp");
        VERIFY_CONTAINS(inElement("'type': 'menu', 'items': [{'target': []}]"),
                        "items[0].target: expected text");
        VERIFY_CONTAINS(inElement("'type': 'menu', 'items': [{'do': 'a'}]"),
                        "items[0].do: unknown key; known here: label, target");
        VERIFY_CONTAINS(inElement("'type': 'text', 'when': {}"), "elements[0].when: unknown key");
        VERIFY_CONTAINS(inElement("'type': 'component'"), "elements[0].type: expected one of these");
        VERIFY_CONTAINS(inElement("'type': 'number', 'width': 0"),
                        "width: expected a whole number from 1 to 40");
        VERIFY_CONTAINS(errorIn("'variables': {'v': {'step': 2}}", 1), "variables.v.step: unknown key");
        VERIFY_CONTAINS(errorIn("'variables': {'v': {'type': 'list'}}", 1),
                        "variables.v.type: expected one of these");
        VERIFY_CONTAINS(errorIn("'events': []", 1), "events: unknown key");
        VERIFY_CONTAINS(onScreen("'note': ''"), "\"dotcell\": 2");
    }

    void format1MigratesToWhatItMeant()
    {
        const Design old = designOf(
            "NHD-0216KZW",
            "'variables': {'f': {'type': 'flag'}}, 'screens': [{'name': 'a', 'onUp': 'u', 'onDown': 'd', "
            "'onOk': '', 'onBack': 'b', 'onTimeout': 't', 'elements': [{'type': 'number'}, {'type': "
            "'choice', 'variable': 'f'}, "
            "{'type': 'menu', 'items': [{'target': 'i'}, {'target': ''}]}]}]");
        const Design meant = designOf(
            "NHD-0216KZW",
            "'variables': {'f': {'type': 'flag'}}, 'screens': [{'name': 'a', 'on': {'up': 'u', 'down': 'd', "
            "'back': 'b', 'timeout': 't'}, 'elements': [{'type': 'number', 'width': 3}, {'type': 'choice', "
            "'variable': 'f', "
            "'options': [{}]}, {'type': 'menu', 'items': [{'do': 'i'}, {}]}]}]");
        QCOMPARE(designText(old), designText(meant));
    }

    void componentsResolveWhereTheyArePlaced()
    {
        const Design design = screenOf("NHD-0420CW",
                                       "{'type': 'raw'}, {'type': 'component', 'name': 'outer', 'row': 2, "
                                       "'column': 3, 'blinkMs': 70, 'when': {'n': {'min': 2}}}",
                                       "'components': {'outer': {'elements': [{'type': 'component', 'name': "
                                       "'outer'}, {'type': 'component', 'name': 'inner', 'column': 2}]}, "
                                       "'inner': {'elements': [{'type': 'component', 'name': 'none'}, "
                                       "{'type': 'raw', 'row': 2, 'when': {'n': {'max': 5}}}]}}");
        std::vector<Unresolved> unresolved;
        const std::vector<Placed> all = resolve(design, design.screens[0], &unresolved);
        QCOMPARE(all.size(), size_t{2});
        const Placed &raw = all[1];
        QCOMPARE((QList{raw.row, raw.column, raw.blinkMs, raw.owner, raw.index}), (QList{2, 3, 70, 1, 1}));
        QVERIFY(raw.component == "inner" && raw.when == (Condition{{"n", {2, 5}}}));
        QCOMPARE(unresolved.size(), size_t{2});
        QVERIFY(unresolved[0].cause == Unresolved::Cause::HoldsItself && unresolved[1].name == "none");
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

    void renamingFollowsEveryReference_data()
    {
        QTest::addColumn<int>("kind");
        QTest::addColumn<QString>("name");
        const auto rows = [](NameKind kind, const QStringList &names) {
            for (const QString &name : names)
                QTest::newRow(qPrintable(name)) << static_cast<int>(kind) << name;
        };
        rows(NameKind::Screen, {"home", "settings", "door"});
        rows(NameKind::Glyph, {"flame", "pointer"});
        rows(NameKind::Variable, {"heat", "running", "light", "uptime", "alarm", "clock", "mode"});
        rows(NameKind::Language, {"de"});
        rows(NameKind::Component, {"header", "time"});
        rows(NameKind::Event, {"long"});
        rows(NameKind::Call, {"stop", "load", "click"});
        rows(NameKind::Scenario, {"the door is opened"});
    }

    // These names stand for nothing else in the file, so a search and replace does the same.
    void renamingFollowsEveryReference()
    {
        QFETCH(int, kind);
        QFETCH(QString, name);
        Design design = everyKey();
        const QString expected =
            designText(design).replace('"' + name + '"', "\"other\"").replace('{' + name + '}', "{other}");
        rename(design, static_cast<NameKind>(kind), name, "other");
        QVERIFY(design != everyKey());
        QCOMPARE(designText(design), designText(must(parseDesign(expected))));
    }

    void anEventAndACallMayShareAName()
    {
        Design design = everyKey();
        rename(design, NameKind::Event, "start", "brew");
        QCOMPARE(design.on.keys(), (QStringList{"brew", "long"}));
        QCOMPARE(std::get<EventsStep>(design.scenarios["it starts and stops"][0]).events,
                 (QStringList{"up", "brew"}));
        design.scenarios["typo"] = {ExpectStep{.calls = QStringList{"strat"}}};
        QCOMPARE(callsOf(design), (QStringList{"click", "load", "start", "stop"}));
    }

    void aLanguageKeepsItsMeaningWhenItMoves()
    {
        const auto design = [](const QString &languages, const QString &labels, const QString &text) {
            return screenOf("NHD-0216KZW", "{'type': 'text', 'when': {'l': 'fr'}, 'text': " + text + '}',
                            "'languages': " + languages +
                                ", 'on': {'ok': {'set': {'l': 'fr'}}}, "
                                "'variables': {'l': {'type': 'language', 'sample': 'fr', 'labels': " +
                                labels + "}}");
        };
        Design moved =
            design("['en', 'de', 'fr']", "[{'*': 'E'}, {'*': 'D'}, {'*': 'F'}]", "{'en': 'a', 'de': 'b'}");
        setLanguages(moved, {"fr", "en", "it"});
        QCOMPARE(
            designText(moved),
            designText(design("['fr', 'en', 'it']", "[{'*': 'F'}, {'*': 'E'}, {'*': 'it'}]", "{'en': 'a'}")));
    }
};

QTEST_GUILESS_MAIN(TestDesign)
#include "test_design.moc"
