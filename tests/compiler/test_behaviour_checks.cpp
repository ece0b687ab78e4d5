#include "core/compiler/worst_case.h"
#include "core/design/design_file.h"
#include "core/support/files.h"
#include "tests/support/helpers.h"

#include <QTemporaryDir>

#include <random>

using namespace dotcell;

class TestBehaviourChecks : public QObject
{
    Q_OBJECT

    const QString mModule = "HD44780-20x4";
    const QString mVariables = "'languages': ['en', 'de'], 'variables': {'f': {'type': 'flag'}, 'l': "
                               "{'type': 'language'}, 'n': {'max': 9}, "
                               "'t': {'type': 'text', 'length': 4}, 'rows': {'type': 'list'}}";
    QTemporaryDir mFolder;

    static QString problemsOf(const Design &design) { return messagesOf(compilerOf(design).allProblems()); }

    /// Without those of the whole design, such as a variable that goes unused.
    QString problemsOf(const QString &elements, const QString &members = {}) const
    {
        const Design design =
            screenOf(mModule, elements, members.isEmpty() ? mVariables : mVariables + ", " + members);
        const Compiler compiler = compilerOf(design);
        return messagesOf(compiler.designProblems()) + messagesOf(compiler.screenProblems(0));
    }

    Outcome check(const QByteArray &file, const QStringList &options = {"--strict"}) const
    {
        must(writeFile(mFolder.filePath("a.dotcell"), file));
        return run("dotcell", QStringList{"check", mFolder.filePath("a.dotcell")} + options);
    }

    /// Each opens the next, and the last does `end`.
    Design chain(int count, const QString &end = "{'back': true}") const
    {
        QStringList screens;
        for (int index = 1; index <= count; ++index)
            screens << QString("{'name': '%1', 'on': {'ok': %2}}")
                           .arg(index)
                           .arg(index < count ? QString("{'open': '%1'}").arg(index + 1) : end);
        return designOf(mModule, "'screens': [" + screens.join(',') + ']');
    }

    /// Pictures of up to 12 glyphs that no ROM has, under conditions on four variables from 0 to 3.
    Design randomPictures(std::mt19937 &random) const
    {
        const auto number = [&random](int min, int max) {
            return std::uniform_int_distribution(min, max)(random);
        };
        Design design = screenOf(
            mModule, "", "'variables': {'0': {'max': 3}, '1': {'max': 3}, '2': {'max': 3}, '3': {'max': 3}}");
        for (uint8_t glyph = 0; glyph < 12; ++glyph)
            design.glyphs[QString::number(glyph)].frames[0][0].rows = {0x15, 0x0A, glyph, 0x1B,
                                                                       0,    0x11, 0,     0x0D};
        for (int count = number(1, 30); count > 0; --count) {
            Element element{number(0, 3), number(0, 19), Picture{QString::number(number(0, 11))}};
            for (int tests = number(0, 3); tests > 0; --tests) {
                const int min = number(-1, 4);
                element.when[QString::number(number(0, 3))] = {min, min + number(0, 2)};
            }
            design.screens[0].elements.push_back(element);
        }
        return design;
    }

private Q_SLOTS:
    void slotsAndOverlapsAreThoseOfTryingEveryValue()
    {
        std::mt19937 random(13);
        int overlapping = 0;
        for (int round = 0; round < 150; ++round) {
            const Design design = randomPictures(random);
            const std::vector<Element> &elements = design.screens[0].elements;
            qsizetype mostGlyphsShown = 0;
            QSet<int> covering;
            for (int values = 0; values < 256; ++values) {
                QSet<QString> glyphs;
                QSet<int> cells;
                for (int index = 0; index < std::ssize(elements); ++index) {
                    const Element &element = elements[index];
                    const auto holds = [&](const QString &name) {
                        return element.when[name].contains(values >> (2 * name.toInt()) & 3);
                    };
                    if (!std::ranges::all_of(element.when.keys(), holds))
                        continue;
                    glyphs << std::get<Picture>(element.body).glyph;
                    if (cells.contains(element.row * 20 + element.column))
                        covering << index;
                    cells << element.row * 20 + element.column;
                }
                mostGlyphsShown = std::max(mostGlyphsShown, glyphs.size());
            }
            const Compiler compiler = compilerOf(design);
            QCOMPARE(compiler.slotsNeeded(0, 0), mostGlyphsShown);
            QSet<int> reported;
            for (const Problem &problem : compiler.screenProblems(0)) {
                if (problem.kind == Problem::Kind::Overlap)
                    reported << problem.element;
            }
            QCOMPARE(reported, covering);
            overlapping += !covering.isEmpty();
        }
        QVERIFY(overlapping > 20 && overlapping < 130);
    }

    // Each flag shows a pattern of its own when on, and one that all share when off.
    void hundredsOfConditionsAreCountedExactly()
    {
        std::vector<SlotDemand> flags;
        std::vector<SlotDemand> modes;
        for (int index = 0; index < 200; ++index) {
            const auto own = static_cast<quint64>(index) + 10;
            flags.push_back({.states = {{own}}, .when = {{QString::number(index), {1, 1}}}});
            flags.push_back({.states = {{1, 2, 3}}, .when = {{QString::number(index), {0, 0}}}});
            modes.push_back({.states = {{1, own}}, .when = {{"mode", {index, index + 2}}}});
        }
        QCOMPARE(worstCaseOf(flags).slots, 199 + 3);
        QCOMPARE(worstCaseOf(modes).slots, 3 + 1);
    }

    // Those that a hidden choice of values shows must all be counted, however hard it is to find.
    void aSearchThatGivesUpCountsTooManyRatherThanTooFew()
    {
        std::mt19937 random(7);
        std::vector<SlotDemand> demands;
        int shown = 0;
        for (quint64 pattern = 1; pattern <= 600; ++pattern) {
            SlotDemand demand{{{pattern}}};
            for (int test = 0; test < 2; ++test) {
                const int value = random() % 3 == 0 ? 1 : 0;
                demand.when[QString::number(random() % 150)] = {value, value};
            }
            shown += std::all_of(demand.when.cbegin(), demand.when.cend(),
                                 [](Bounds each) { return each.min == 0; });
            demands.push_back(demand);
        }
        QVERIFY(worstCaseOf(demands).slots >= shown);
    }

    void anAnimationTakesOneSlotWhereverItShows()
    {
        const QString frames = "['#.#.#','.....','#...#','.....','..#..','.....','#.#.#','.....'],"
                               "['.#.#.','.....','#...#','.....','..#..','.....','#.#.#','.....']";
        const Design design = screenOf(mModule,
                                       "{'type': 'picture', 'glyph': 'g', 'when': {'f': true}}, "
                                       "{'type': 'picture', 'glyph': 'g', 'column': 2, 'when': {'n': 1}}",
                                       mVariables + ", 'glyphs': {'g': {'frames': [" + frames + "]}}");
        QCOMPARE(compilerOf(design).slotsNeeded(0, 0), 1);
    }

    void aSlotErrorNamesEverythingThatCompetes()
    {
        const QString problem =
            problemsOf("{'type': 'text', 'text': {'*': 'бгджз'}}, {'type': 'text', 'row': 2, 'text': {'*': "
                       "'лп'}, 'when': {'f': false}}, "
                       "{'type': 'component', 'row': 2, 'name': 'c', 'when': {'f': true}}, {'type': 'text', "
                       "'row': 4, 'text': {'*': 'б'}}, "
                       "{'type': 'bar', 'row': 3, 'variable': 'n'}, {'type': 'bar', 'row': 3, 'column': 9, "
                       "'variable': 'n'}",
                       "'components': {'c': {'elements': [{'type': 'text', 'text': {'*': 'фцч'}}]}}");
        VERIFY_CONTAINS(problem, "row 3, column 1: error: the screen can need 10 custom glyphs at once when "
                                 "f is On, and a panel has 8 slots. "
                                 "They are: б г д ж з in the text at row 1, column 1; ф ц ч in the text at "
                                 "row 2, column 1 (of \"c\"); "
                                 "б in the text at row 4, column 1; 1 to draw the bar at row 3, column 1; "
                                 "1 to draw the bar at row 3, column 9. Ways out");
    }

    void anElementForOneLanguageIsJudgedInThatOne()
    {
        QCOMPARE(problemsOf("{'type': 'text', 'text': 'бгджз', 'when': {'l': 'en'}}, "
                            "{'type': 'text', 'text': {'de': 'лпфцч'}, 'when': {'l': 'de'}}"),
                 "");
        VERIFY_CONTAINS(problemsOf("{'type': 'text', 'text': '1', 'when': {'l': 'de'}}, {'type': 'text', "
                                   "'text': '2', 'when': {'n': 3}}"),
                        "(de), row 1, column 1: error: two elements overlap here: those that start at row 1, "
                        "column 1 and at "
                        "row 1, column 1; both show when l is de and n is 3");
    }

    void faultyRulesAreNamed_data()
    {
        QTest::addColumn<QString>("elements");
        QTest::addColumn<QString>("members");
        QTest::addColumn<QString>("message");
        const auto row = [](const QString &elements, const QString &members, const QString &message) {
            QTest::newRow(qPrintable(elements + members))
                << elements << members << QString(message).replace('\'', '"');
        };
        const auto onOk = [&row](const QString &action, const QString &message) {
            row("", "'on': {'ok': " + action + '}', message);
        };
        const auto inMenu = [&row](const QString &members, const QString &message) {
            row("{'type': 'menu', " + members + '}', "", message);
        };
        row("{'type': 'text', 'column': 2, 'when': {'x': 1}}", "",
            "row 1, column 2: error: there is no variable 'x'");
        row("{'type': 'text', 'when': {'t': 1}}", "",
            "error: 't' is a text, and a condition cannot test one");
        row("{'type': 'text', 'when': {'n': {'min': 10}}}", "",
            "warning: the condition on 'n' never holds, since that runs from 0 to 9");
        row("{'type': 'text', 'when': {'n': {'min': 3, 'max': 2}}}", "",
            "never holds, since its lowest value is above");
        row("{'type': 'text', 'text': {'*': '', 'fr': ''}}", "", "warning: 'fr' is not among the design");
        row("{'type': 'component', 'name': 'c'}", "", "error: there is no component 'c'");
        row("{'type': 'component', 'name': 'c'}",
            "'components': {'c': {'elements': [{'type': 'component', 'name': 'c'}]}}",
            "error: the component 'c' holds itself");
        row("", "'components': {'c': {'elements': [{'type': 'text', 'row': 2, 'when': {'x': 1}}]}}",
            "component 'c', row 2, column 1: error: there is no variable 'x'");
        inMenu("'when': {'f': true}, 'items': [{'when': {'f': false}}]",
               "warning: the condition 'f is Off' never holds here, where f is On");
        inMenu("'items': [{'do': {'open': 'b'}}]", "error: an item opens 'b', which is no screen");
        inMenu("'items': [{'edit': 'x'}]", "error: there is no");
        inMenu("'items': [{'show': 'rows'}]", "error: 'rows' is a list");
        inMenu("'list': 'n'", "error: there is no");
        inMenu("'list': 'rows', 'do': 'b'", "error: a row of the list opens 'b'");
        inMenu("'list': 'rows', 'items': [{}]", "warning: the menu shows a list, so its items never show");
        inMenu("'do': 'a'", "is for the rows of a list");
        row("{'type': 'menu', 'items': [{}]}, {'type': 'number', 'row': 3, 'variable': 'n', 'edit': true}",
            "", "row 3, column 1: warning: this cannot be edited");
        onOk("'b'", "error: ok leads to 'b', which is no screen");
        onOk("{'set': {'x': 1}}", "error: there is no variable 'x'");
        onOk("{'set': {'n': 10}}", "error: an action sets 'n' to 10, which is outside its range (0 to 9)");
        onOk("{'set': {'n': 'ten'}}", "error: 'n' takes a whole number");
        onOk("{'set': {'l': 'fr'}}", "error: 'l' takes one of the design");
        onOk("{'set': {'t': 1}}", "error: 't' takes a text");
        onOk("{'set': {'t': 'abcde'}}", "of which it holds only 4 characters");
        onOk("{'set': {'rows': []}}", "error: 'rows' is a list, which only the firmware can fill");
        onOk("{'add': {'t': 1}}", "error: 't' is no number");
        onOk("{'reset': true}", "warning: the reset changes nothing");
        onOk("[{'when': {'f': true}}, {'when': {'f': false, 'n': {'max': 4}}}, {'when': {'n': {'min': 5, "
             "'max': 9}}}, {'call': 'c'}]",
             "warning: the alternative 'call c' is never taken");
        row("", "'on': {'brew': 'a'}", "error: there is no event 'brew'");
        row("", "'idle': {'afterMs': 5, 'do': 'b'}", "error: the idle rule leads to 'b'");
        row("", "'idle': {'do': 'a'}", "warning: the idle rule has an action, but no time");
        row("", "'idle': {'afterMs': 5}", "warning: the idle rule has a time, but no action");
        row("", "'idle': {'dimMs': 5}", "so it does not dim");
        row("", "'panel': {'contrast': 't'}", "contrast follows 't', which is no number or flag variable");
        row("", "'panel': {'backlight': 'f'}", "warning: the backlight of the HD44780-20x4 cannot be set");
        row("", "'decimalMark': ', '", "error: the decimal mark is one character");
    }

    void faultyRulesAreNamed()
    {
        QFETCH(QString, elements);
        QFETCH(QString, members);
        QFETCH(QString, message);
        const QString problems = problemsOf(elements, members);
        VERIFY_CONTAINS(problems, message);
        QVERIFY2(problems.count("error: ") + problems.count("warning: ") == 1, qPrintable(problems));
    }

    void soundRulesPass()
    {
        QCOMPARE(
            problemsOf(
                "{'type': 'text', 'text': '1', 'when': {'rows': 0}}, {'type': 'text', 'text': '2', 'when': "
                "{'rows': {'min': 1}}}",
                "'events': ['brew'], 'on': {'brew': [{'when': {'f': true}}, {'when': {'f': false, 'n': "
                "{'max': 4}}}, "
                "{'when': {'n': {'min': 6}}}, {'set': {'n': 9, 'l': 'de', 't': 'abcd'}, 'add': {'f': 1}}]}"),
            "");
        const Design fixture = must(loadDesign(testFile("designs/format-2.dotcell")));
        for (const Problem &problem :
             compilerOf(fixture).allProblems()) // No one module has all that it asks for.
            QVERIFY2(problem.kind == Problem::Kind::Feature && !problem.isError,
                     qPrintable(problem.message()));
    }

    void aContrastMustFitThePanel()
    {
        const auto problems = [](const QString &max) {
            return problemsOf(screenOf(
                "NHD-0420CW", "", "'panel': {'contrast': 'c'}, 'variables': {'c': {'max': " + max + "}}"));
        };
        QCOMPARE(problems("255"), "");
        VERIFY_CONTAINS(problems("256"), "warning: the panel's contrast runs from 0 to 255");
    }

    void labelsAreCounted()
    {
        const auto problems = [this](const QString &variable) {
            return messagesOf(
                compilerOf(screenOf(mModule, "", "'variables': {'v': " + variable + '}')).designProblems());
        };
        QCOMPARE(problems("{'min': 1, 'max': 2, 'sample': 1, 'labels': ['a', 'b']}"), "");
        VERIFY_CONTAINS(problems("{'max': 2, 'labels': ['a', 'b']}"),
                        "\"v\" needs a label for each of its 3 values, and has 2");
        VERIFY_CONTAINS(problems("{'type': 'flag', 'labels': ['a', 'b', 'c']}"),
                        "each of its 2 values, and has 3");
    }

    void whatAScenarioNamesMustExist()
    {
        QCOMPARE(
            problemsOf(screenOf(mModule, "{'type': 'bar', 'variable': 'n'}",
                                "'variables': {'n': {}}, 'on': {'ok': {'call': 'c'}}, 'scenarios': {'s': "
                                "['OK brew', {'set': {'n': 'x'}}, "
                                "{'set': {'n': 999}}, {'expect': {'screen': 'b', 'values': {'m': 1}, "
                                "'calls': ['c', 'd']}}]}")),
            "scenario \"s\", step 1: warning: there is no event \"brew\"; add it to the design's own events\n"
            "scenario \"s\", step 2: warning: \"n\" takes a whole number\n"
            "scenario \"s\", step 4: warning: there is no screen \"b\"\n"
            "scenario \"s\", step 4: warning: there is no variable \"m\"\n"
            "scenario \"s\", step 4: warning: no action makes the call \"d\"");
    }

    void controlsMustBeAbleToCloseAScreen()
    {
        Design design =
            designOf(mModule, "'screens': [{'name': 'a', 'on': {'ok': {'open': 'b'}, 'up': {'open': 'c'}}}, "
                              "{'name': 'b'}, {'name': 'c', 'on': {'ok': {'back': true}}}]");
        QCOMPARE(problemsOf(design), "");
        design.hardware.controls.buttons = {{"A0", "ok"}};
        QCOMPARE(problemsOf(design), "screen \"b\": warning: only Back closes this screen, and no button "
                                     "sends it; give it to a button, or to a long press");
        design.hardware.controls.buttons.front().longEvent = "back";
        QCOMPARE(problemsOf(design), "");
    }

    void whatIsLeftOverIsFound()
    {
        QCOMPARE(
            problemsOf(designOf(
                mModule,
                "'events': ['e'], 'variables': {'spare': {}, 'alarm': {}}, 'components': {'c': {}}, "
                "'scenarios': {'s': [{'set': {'spare': 1}}]}, 'screens': [{'name': 'a', 'on': {'ok': 'end', "
                "'up': {'open': 'above'}}}, {'name': 'end'}, {'name': 'above'}, {'name': 'lost'}, "
                "{'name': 'alert', 'showWhen': {'alarm': 1}}]")),
            "screen \"end\": warning: no key and no timeout leads away from here\n"
            "screen \"lost\": warning: no way leads here from the first screen, so only the firmware can "
            "show it\n"
            "warning: nothing shows, tests or changes the variable \"spare\"\n"
            "component \"c\": warning: it is on no screen\n"
            "warning: nothing happens on the event \"e\"");
        QCOMPARE(problemsOf(screenOf(mModule, "", "'on': {'ok': {'call': 'c'}}")), "");
    }

    void stacksAreMeasured()
    {
        QCOMPARE(problemsOf(chain(8)), "");
        QCOMPARE(problemsOf(chain(8, "{'open': '2'}")), "");
        VERIFY_CONTAINS(problemsOf(chain(9)),
                        "screen \"9\": warning: 9 screens can be open one above the other");
        VERIFY_CONTAINS(problemsOf(chain(9)), ": 1 > 2 > 3 > 4 > 5 > 6 > 7 > 8 > 9");
        QVERIFY(!problemsOf(chain(16)).contains("error"));
        VERIFY_CONTAINS(problemsOf(chain(17)), "screen \"17\": error: 17 screens can be open");

        Design alerted = chain(6);
        for (int alert = 0; alert < 12; ++alert) {
            const QString name = "alert " + QString::number(alert);
            alerted.variables[name] = {.type = VariableType::Flag};
            alerted.screens.push_back({.name = name, .showWhen = {{name, {1, 1}}}});
        }
        VERIFY_CONTAINS(problemsOf(alerted), "error: 17 screens can be open");
    }

    void alertsThatExcludeEachOtherDoNotPileUp()
    {
        const auto problems = [this](const QByteArray &bounds) {
            return problemsOf(designOf(
                mModule, "'variables': {'fault': {}}, 'screens': [{'name': 'a'}, " +
                             numbered("{'name': '@', 'showWhen': {'fault': " + bounds + "}}", 8) + ']'));
        };
        QCOMPARE(problems("@"), "");
        VERIFY_CONTAINS(problems("{'min': @}"), "9 screens can be open");
    }

    void aStrictCheckThatPassedStillPasses()
    {
        QByteArray file =
            R"({"dotcell": 1, "hardware": {"module": "HD44780-16x2"}, "variables": {"spare": {}},
                             "screens": [{"name": "a", "onOk": "b"}, {"name": "b"}, {"name": "c"}]})";
        Design design = must(parseDesign(file));
        design.screens[0].mapPosition = QPoint(1, 2);
        for (const QByteArray &each : {file, must(designBytes(design))}) {
            const Outcome outcome = check(each);
            QCOMPARE(outcome.status, 0);
            QCOMPARE(outcome.output, "Screens: 3. Languages: 1. Errors: 0. Warnings: 0.\n");
            QCOMPARE(outcome.errors.count("note: "), 3);
        }
        QCOMPARE(run("dotcell", {"export", mFolder.filePath("a.dotcell"), "--target", "arrays", "-o",
                                 mFolder.filePath("out")})
                     .errors.count("note"),
                 0);
        design.screens[0].on["up"] = {{.call = "c"}};
        const Outcome outcome = check(must(designBytes(design)));
        QCOMPARE(outcome.status, 1);
        QCOMPARE(outcome.output, "Screens: 3. Languages: 1. Errors: 0. Warnings: 3.\n");
    }

    void repeatsAreGrouped()
    {
        const auto file = [this](const QByteArray &screens, int languages) {
            return must(designBytes(designOf(mModule, "'languages': [" + numbered("'l@'", languages) +
                                                          "], 'screens': [" + screens + ']')));
        };
        const QByteArray distinct =
            file(numbered("{'name': '@', 'elements': [{'type': 'text', 'text': 'Word @'}]}", 30), 200);
        const Outcome outcome = check(distinct);
        QCOMPARE(outcome.output, "Screens: 30. Languages: 200. Errors: 0. Warnings: 5970.\n");
        VERIFY_CONTAINS(outcome.errors, "screen \"0\" (l1, l2, l3, l4, l5 and 194 more), row 1, column 1: "
                                        "warning: \"Word 0\" has no translation");
        VERIFY_CONTAINS(outcome.errors, "more texts have translations missing (10)");
        VERIFY_CONTAINS(outcome.errors,
                        "screens \"1\", \"2\", \"3\", \"4\", \"5\" and 24 more: note: no way leads here");
        QCOMPARE(outcome.errors.count("warning: "), 21);
        QCOMPARE(check(distinct, {"--all"}).errors.count("warning: "), 30);
        QCOMPARE(check(file(numbered("{'name': '@', 'elements': [{'type': 'text', 'text': 'Same'}]}", 3), 3))
                     .errors.count("warning: "),
                 6);
    }
};

QTEST_GUILESS_MAIN(TestBehaviourChecks)
#include "test_behaviour_checks.moc"
