#include "core/design/design_file.h"
#include "core/play/play.h"
#include "core/preview/preview.h"
#include "tests/support/helpers.h"

using namespace dotcell;

class TestElements : public QObject
{
    Q_OBJECT

    const QString mMembers =
        R"('variables': {'n': {'min': -50, 'max': 50}, 'p': {'min': 0, 'max': 100}, 't': {'type': 'text', 'length': 24, 'characters': 'Ж'}},
        'glyphs': {'spin': {'frameMs': 100, 'frames': [['#....', '.....', '.....', '.....', '.....', '.....', '.....', '....#'],
                                                       ['....#', '.....', '.....', '.....', '.....', '.....', '.....', '#....']]},
                   'wide': ['##... ....#', '..... .....', '..... .....', '..... .....', '..... .....', '..... .....', '..... .....', '#.... ...##']})";

    Frame frame(const QString &elements, const QString &assignment = {}, uint32_t millis = 0,
                const QString &module = "HD44780-20x4") const
    {
        const Design design = screenOf(module, elements, mMembers);
        Moment moment{.millis = millis};
        if (!assignment.isEmpty()) {
            const QString name = assignment.section('=', 0, 0);
            const QString value = assignment.section('=', 1);
            if (design.variables[name].type == VariableType::Text)
                moment.texts[name] = value;
            else
                moment.numbers[name] = value == "on" ? 1 : value.toInt();
        }
        return previewOf(compilerOf(design), moment);
    }

    QString text(const QString &elements, const QString &assignment = {}, uint32_t millis = 0) const
    {
        return textOf(frame(elements, assignment, millis)).remove(QRegularExpression("\\|*$"));
    }

private Q_SLOTS:
    void textIsAlignedClippedOrWrapped()
    {
        QCOMPARE(text("{'type': 'text', 'row': 2, 'column': 3, 'text': 'ab', 'width': 6, 'align': 'right'}"),
                 "|      ab");
        QCOMPARE(text("{'type': 'text', 'text': 'ab', 'width': 7, 'align': 'centre'}"), "  ab");
        QCOMPARE(text("{'type': 'text', 'text': 'abcdef', 'width': 4, 'overflow': 'clip'}"), "abcd");
        QCOMPARE(text("{'type': 'text', 'text': 'to be or unbounded', 'width': 5, 'height': 4, 'overflow': "
                      "'wrap'}"),
                 "to be|or|unbou|nded");
        QCOMPARE(text("{'type': 'text', 'text': 'a\\nb', 'height': 2}"), "a|b");
    }

    void numbers()
    {
        const QString field =
            "{'type': 'number', 'variable': 'n', 'width': 5, 'decimals': 1, 'unit': '°C'%1}";
        QCOMPARE(text(field.arg(""), "n=-5"), " -0.5°C");
        QCOMPARE(text(field.arg(", 'plusSign': true, 'padding': 'zeros'"), "n=42"), "+04.2°C");
        QCOMPARE(text(field.arg(", 'padding': 'none'"), "n=42"), "4.2°C");
        QCOMPARE(text(field.arg(""), "n=-1000"), "#####°C");
    }

    void aTextVariableGetsSlotsOnlyForWhatItDeclares()
    {
        QCOMPARE(text("{'type': 'text-field', 'variable': 't', 'width': 6, 'align': 'right'}", "t=Ж Ю ä"),
                 " Ж ? ä");
    }

    void aChoiceShowsTheOptionThatItsValueHasReached()
    {
        const QString choice = "{'type': 'choice', 'variable': 'n', 'options': [{'from': 10, 'label': "
                               "'high'}, {'from': 0, 'label': 'low'}]}";
        QCOMPARE(text(choice, "n=-3") + text(choice, "n=9") + text(choice, "n=10"), "lowlowhigh");
    }

    void barsHaveDotResolution()
    {
        QCOMPARE(dotsOf(frame("{'type': 'bar', 'variable': 'p', 'length': 4}", "p=35")).left(20),
                 "#######.............");
        const Frame vertical =
            frame("{'type': 'bar', 'variable': 'p', 'length': 2, 'direction': 'up'}", "p=69");
        QCOMPARE(vertical.at(0, 0).dots.toHex() + vertical.at(1, 0).dots.toHex(),
                 "00000000001F1F1F1F1F1F1F1F1F1F1F");
    }

    void bigDigits()
    {
        QCOMPARE(text("{'type': 'big-number', 'variable': 'n', 'digits': 3, 'decimals': 1}", "n=-20"),
                 "▄▄▄ ══█ █▀█|    █▄▄.█▄█");
        QCOMPARE(text("{'type': 'big-number', 'variable': 'n', 'fourRows': true}", "n=47"),
                 "█ █ ▀▀█|█▄█   █|  █   █|  ▀   ▀");
        QCOMPARE(text("{'type': 'big-number', 'variable': 'n', 'digits': 1}", "n=47"), "###|###");
    }

    void picturesAndAnimations()
    {
        const Frame wide = frame("{'type': 'picture', 'glyph': 'wide'}");
        QCOMPARE(wide.at(0, 0).dots.toHex() + wide.at(0, 1).dots.toHex(), "18000000000000100100000000000003");
        for (const auto &[millis, top] : {std::pair(99U, 0x10), {100U, 0x01}, {200U, 0x10}})
            QCOMPARE(frame("{'type': 'text', 'text': 'a{spin}'}", {}, millis).at(0, 1).dots.rows[0], top);
    }

    void aPatternThatTheRomHasTakesNoSlot()
    {
        QCOMPARE(frame("{'type': 'bar', 'variable': 'p', 'length': 1}", "p=100").at(0, 0).code, 0xFF);
        QCOMPARE(frame("{'type': 'text', 'text': '{us2066-a:1F}'}").at(0, 0).code, 0xFF);
        QCOMPARE(frame("{'type': 'raw', 'code': 'E4'}").at(0, 0).code, 0xE4);
    }

    void marqueesAndBlinking()
    {
        const QString marquee = "{'type': 'marquee', 'text': '%1', 'width': 4, 'stepMs': 100, 'gap': 1}";
        QCOMPARE(text(marquee.arg("abcde"), {}, 350), "de a");
        QCOMPARE(text(marquee.arg("abcd"), {}, 350), "abcd");
        QCOMPARE(text("{'type': 'text', 'text': 'a', 'blinkMs': 500}", {}, 499), "a");
        QCOMPARE(text("{'type': 'text', 'text': 'a', 'blinkMs': 500}", {}, 500), "");
    }

    void aSmoothMarqueeMovesByOneDot()
    {
        const QString marquee = "{'type': 'marquee', 'text': 'The quick brown fox jumps', 'width': 20, "
                                "'stepMs': 500, 'smooth': true},"
                                "{'type': 'text', 'row': 2, 'text': 'still'}";
        for (uint32_t millis = 0; millis < 1200; millis += 100) {
            const QStringList before = dotsOf(frame(marquee, {}, millis, "NHD-0220CW")).split('\n');
            const QStringList after = dotsOf(frame(marquee, {}, millis + 100, "NHD-0220CW")).split('\n');
            for (int y = 0; y < 16; ++y)
                QCOMPARE(after[y].left(99), before[y].mid(y < 8 ? 1 : 0, 99));
        }
    }

    void us2066Effects()
    {
        for (const char *module : {"NHD-0216MW", "NHD-0420CW"}) {
            Design design = screenOf(module, "{'type': 'text', 'text': 'Lab', 'blinkMs': 100}");
            Effects &effects = design.screens[0].effects;
            const auto shown = [&design](uint32_t millis = 0) {
                return previewOf(compilerOf(design), {.millis = millis});
            };
            const QString plain = dotsOf(shown()).remove('\n');
            effects = {.rotated = true};
            const QString turned = dotsOf(shown()).remove('\n');
            QVERIFY(std::equal(plain.begin(), plain.end(), turned.rbegin()));
            effects = {.contrast = 0xFF, .reverse = true};
            QCOMPARE(dotsOf(shown()).count('.'), plain.count('#'));
            QCOMPARE(shown().brightness, 2.0);
            effects = {.doubleHeight = DoubleHeight::Top, .fade = Fade::Out};
            QCOMPARE(dotsOf(shown()).count('#'), 2 * plain.count('#'));
            QCOMPARE(shown(60'000).brightness, 0.0);
            effects = {.cgramBlink = true};
            QVERIFY(compilerOf(design).picture({}) == compilerOf(design).picture({.millis = 100}));
            QVERIFY(!shown(0).at(0, 0).shown.isBlank() && shown(400).at(0, 0).shown.isBlank());
        }
    }

    void aMenuCanBeWalkedThrough()
    {
        const Design design = must(loadDesign(testFile("designs/settings-menu-1.dotcell")));
        Play play(compilerOf(design));
        Moment moment;
        const auto after = [&](std::initializer_list<Event> events) {
            for (const Event event : events)
                play.send(event);
            moment = play.moment();
            return textOf(previewOf(compilerOf(design), moment)).remove(QRegularExpression("[^\\w|▒▶]"));
        };
        QCOMPARE(after({Event::Up, Event::Down, Event::Down}), "Keysound▒|▒Devicename▒");
        QCOMPARE(after({Event::Ok}), "Devicename|Workshop");
        after({Event::Back, Event::Down, Event::Down, Event::Down, Event::Ok, Event::Down, Event::Ok});
        QCOMPARE(design.screens[moment.screen].name, "done");
        after({Event::Timeout});
        QCOMPARE(moment.screen, 0);
    }
};

QTEST_GUILESS_MAIN(TestElements)
#include "test_elements.moc"
