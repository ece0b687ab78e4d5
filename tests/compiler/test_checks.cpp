#include "core/design/design_file.h"
#include "tests/support/helpers.h"
#include "tests/support/random_design.h"

using namespace dotcell;

class TestChecks : public QObject
{
    Q_OBJECT

    static QString problemsOf(const Design &design) { return messagesOf(compilerOf(design).allProblems()); }

    /// A screen for each text; a text's languages are parted by |.
    static Design textScreens(const QString &module, const QStringList &texts)
    {
        Design design{{.module = module}, QStringList{"en", "ru"}.mid(0, texts.front().count('|') + 1)};
        for (const QString &text : texts) {
            LocalText local;
            for (int i = 0; i < design.languages.size(); ++i)
                local[design.languages[i]] = text.section('|', i, i);
            design.screens.push_back({QString::number(design.screens.size()), {{0, 0, Text{local}}}});
        }
        return design;
    }

    static QString fontsOf(const Design &design)
    {
        const Compiler compiler = compilerOf(design);
        QStringList fonts;
        for (int screen = 0; screen < std::ssize(design.screens); ++screen) {
            for (int language = 0; language < design.languages.size(); ++language)
                fonts << nameOf(compiler.fontFor(screen, language)).section('-', 1);
        }
        return fonts.join(' ');
    }

    const QString mRussian = "бгджзийлпфцчшщ";
    const QString mJapanese = "ｱｲｳｴｵｶｷｸｹｺｻｼ";

private Q_SLOTS:
    void theExamplesHaveNoProblems()
    {
        QSet<QString> modules;
        for (const QString &path : examplePaths()) {
            const Design design = must(loadDesign(path));
            QCOMPARE(problemsOf(design), "");
            modules << design.hardware.module;
        }
        QCOMPARE(modules, (QSet<QString>{"NHD-0216KZW", "NHD-0220DZW", "NHD-0420DZW", "NHD-0220CW",
                                         "NHD-0216MW", "NHD-0420CW-AY3", "HD44780-20x4"}));
    }

    void everyLanguageIsTried()
    {
        const Design design = screenOf("NHD-0216KZW",
                                       "{'type': 'text', 'text': {'en': 'Speed', 'de': 'Geschwindigkeit'}}, "
                                       "{'type': 'text', 'column': 12, 'text': '12:00'},"
                                       "{'type': 'text', 'row': 2, 'column': 3, 'text': {'en': 'a鬱', 'de': "
                                       "'Einstellungsmenü', 'fr': 'b'}}",
                                       "'languages': ['en', 'de', 'fr']");
        const QString problems = problemsOf(design);
        VERIFY_CONTAINS(problems, "screen \"a\" (de), row 1, column 12: error: two elements overlap");
        VERIFY_CONTAINS(problems,
                        "screen \"a\" (de), row 2, column 3: error: the text needs 16 columns and has 14");
        VERIFY_CONTAINS(problems,
                        "screen \"a\" (fr), row 1, column 1: warning: \"Speed\" has no translation");
        VERIFY_CONTAINS(problems, "screen \"a\" (en), row 2, column 4: warning: there is no glyph for 鬱 "
                                  "(U+9B31), so it shows as ?");
        QCOMPARE(problems.count('\n'), 3);
    }

    void variablesAreTriedAtTheirWorst()
    {
        const QString variables =
            "'variables': {'n': {'min': -100, 'max': 999}, 't': {'type': 'text', 'length': 9}}";
        const auto problems = [&](const QString &element) {
            return problemsOf(screenOf("NHD-0216KZW", element, variables));
        };
        VERIFY_CONTAINS(problems("{'type': 'number', 'variable': 'n', 'width': 4, 'decimals': 1}"),
                        "too narrow for -10.0");
        QCOMPARE(problems("{'type': 'number', 'variable': 'n', 'width': 5, 'decimals': 1}"), "");
        VERIFY_CONTAINS(problems("{'type': 'big-number', 'variable': 'n', 'digits': 3}"),
                        "too narrow for -100");
        VERIFY_CONTAINS(problems("{'type': 'text-field', 'variable': 't', 'width': 8}"),
                        "can have 9 characters, and the field has 8");
        VERIFY_CONTAINS(problems("{'type': 'choice', 'variable': 'n', 'width': 2, 'options': [{'label': "
                                 "'a'}, {'from': 7, 'label': 'abc'}]}"),
                        "\"abc\" needs 3 columns and has 2");
        VERIFY_CONTAINS(problems("{'type': 'bar', 'variable': 'n', 'direction': 'up', 'length': 3}"),
                        "reaches row 3");
        VERIFY_CONTAINS(problems("{'type': 'bar', 'variable': 't'}"), "no number or flag variable \"t\"");
        VERIFY_CONTAINS(problems("{'type': 'text', 'text': '{bell}'}"), "no glyph \"bell\"");
        VERIFY_CONTAINS(problems("{'type': 'raw', 'code': '03'}"), "error: code 03 shows a CGRAM slot");
        VERIFY_CONTAINS(problems("{'type': 'menu', 'variable': 'n', 'items': [{'target': 'b'}]}"),
                        "opens \"b\", which is no screen");
    }

    void aValueThatHidesAFieldNeedNotFitIt()
    {
        const auto problems = [](const QString &when) {
            const Design design =
                screenOf("HD44780-16x2",
                         "{'type': 'number', 'variable': 'v', 'width': 2, 'when': {'v': " + when + "}}",
                         "'variables': {'v': {'min': -10, 'max': 100}}");
            return messagesOf(compilerOf(design).screenProblems(0));
        };
        QCOMPARE(problems("{'min': -9, 'max': 99}"), "");
        VERIFY_CONTAINS(problems("{'min': 0}"), "too narrow for 100");
        VERIFY_CONTAINS(problems("{'max': 99}"), "too narrow for -10");
    }

    void whatAModuleLacksIsNamedAndKept()
    {
        Design design = must(loadDesign(":/examples/clock.dotcell"));
        design.hardware.module = "NHD-0216KZW";
        design.screens[0].elements.pop_back(); // Only a US2066 has the bell in its ROM.
        design.screens[0].font = Font::Us2066B;
        const QString problems = problemsOf(design);
        for (const char *feature :
             {"no contrast control", "no reverse display", "no CGRAM blink", "no font table us2066-b"})
            VERIFY_CONTAINS(problems, feature);
        QVERIFY(!problems.contains("error"));
        QVERIFY(must(parseDesign(designText(design))) == design);

        design.hardware.bus = Bus::M6800x4;
        design.screens[0].font = Font::Ws0010Ft11;
        VERIFY_CONTAINS(problemsOf(design), "error: font table ws0010-ft11 is forbidden on the 4-bit bus");
    }

    void theAutomaticTableServesTheWholeDesignWhereItCan()
    {
        QCOMPARE(fontsOf(textScreens("NHD-0216KZW", {"Hello", "Привет"})), "ft10 ft10");
        QCOMPARE(fontsOf(textScreens("NHD-0216KZW", {"ｱｲ", mRussian})), "ft10 ft10");
        QCOMPARE(fontsOf(textScreens("NHD-0216KZW", {mJapanese + '|' + mRussian, "a|b"})),
                 "ft00 ft10 ft00 ft10");
        QCOMPARE(fontsOf(textScreens("NHD-0216KZW", {mJapanese, mRussian})), "ft00 ft10");
        Design pinned = textScreens("NHD-0216KZW", {"Да", "a"});
        pinned.screens[1].font = Font::Ws0010Ft11;
        QCOMPARE(fontsOf(pinned), "ft11 ft11");
        Design fourBit = textScreens("NHD-0216KZW", {"½¼"});
        QVERIFY(fontsOf(fourBit).endsWith('1'));
        fourBit.hardware.bus = Bus::M6800x4;
        QVERIFY(fontsOf(fourBit).endsWith('0'));
    }

    void refreshingOneScreenEqualsCompilingAfresh()
    {
        Design design = textScreens("NHD-0216KZW", {"a", "b"});
        Compiler compiler = compilerOf(design);
        design.screens.push_back(textScreens("NHD-0216KZW", {mRussian}).screens[0]);
        design.screens[2].name = "new";
        design.screens[0].on["up"] = goTo("new");
        compiler.screenInserted(2);
        QVERIFY(compiler.fontFor(0, 0) == Font::Ws0010Ft10 && compiler.screenProblems(0).empty());
        design.screens.pop_back();
        compiler.screenRemoved(2);
        QVERIFY(compiler.fontFor(0, 0) == Font::Ws0010Ft00 && hasError(compiler.allProblems()));
    }

    void overTheBudgetTheErrorSaysWhoAndWhatWouldFit()
    {
        Design design = textScreens("NHD-0216KZW", {"бгджзилпфč"});
        design.screens[0].font = Font::Ws0010Ft00;
        const QString problem = problemsOf(design);
        VERIFY_CONTAINS(problem, "row 1, column 9: error: the screen can need 10 custom glyphs");
        VERIFY_CONTAINS(problem, "б г д ж з и л п ф č in the text at row 1, column 1");
        VERIFY_CONTAINS(problem, "the font table WS0010 English/Russian needs only 1");
        VERIFY_CONTAINS(problem, "the ROM's c for č frees a slot");
    }

    void slotsAreReservedForWhatCanShowAtOnce()
    {
        const auto slots = [](const QString &elements) {
            const Design design = screenOf("HD44780-20x4", elements,
                                           "'variables': {'n': {'max': 100}, 'k': {'max': 4}, 't': {'type': "
                                           "'text', 'characters': 'бгджз'}}");
            return compilerOf(design).slotsNeeded(0, 0);
        };
        QCOMPARE(slots("{'type': 'bar', 'variable': 'n'}"), 1);
        QCOMPARE(slots("{'type': 'bar', 'variable': 'k', 'length': 4}"), 0);
        QCOMPARE(
            slots(QString("{'type': 'bar', 'variable': 'n', 'direction': 'up'},").repeated(12).chopped(1)),
            7);
        QCOMPARE(slots("{'type': 'big-number', 'variable': 'n'}, {'type': 'big-number', 'variable': 'k'}"),
                 3);
        QCOMPARE(slots("{'type': 'text-field', 'variable': 't', 'width': 3}"), 3);
        QCOMPARE(slots("{'type': 'marquee', 'text': 'бгджзилпфцчш', 'width': 4}"), 4);
        QCOMPARE(slots("{'type': 'choice', 'variable': 'k', 'options': [{'label': 'бг'}, {'from': 1, "
                       "'label': 'джз'}]}, {'type': 'text', 'text': 'д'}"),
                 3);
    }

    void noMomentNeedsMoreSlotsThanAreReserved()
    {
        RandomDesigns random(4);
        for (const Hardware &hardware : everyHardware()) {
            const Design design = random.design(hardware);
            const Compiler compiler(design, hardware);
            for (int round = 0; round < 60; ++round) {
                const Moment moment = random.moment(design);
                QSet<Glyph> patterns;
                for (const PanelPicture::Cell &cell : compiler.picture(moment).cells) {
                    if (!cell.code)
                        patterns << cell.dots;
                }
                QVERIFY2(patterns.size() <= compiler.slotsNeeded(moment.screen, moment.language),
                         qPrintable(designText(design)));
            }
        }
    }
};

QTEST_GUILESS_MAIN(TestChecks)
#include "test_checks.moc"
