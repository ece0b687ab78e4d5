#include "core/support/files.h"
#include "tests/support/helpers.h"

#include <QImage>
#include <QTemporaryDir>

using namespace dotcell;

class TestCli : public QObject
{
    Q_OBJECT

    QTemporaryDir mFolder;

    static Outcome dotcell(const QString &line)
    {
        return run("dotcell", line.split(' ', Qt::SkipEmptyParts));
    }

private Q_SLOTS:
    void initTestCase()
    {
        QDir::setCurrent(mFolder.path());
        must(writeFile("t.dotcell", must(readTextFile(testFile("designs/thermostat-1.dotcell"))).toUtf8()));
        must(writeFile("a.txt", "--- one\nAB\n--- two\nAC\n"));
        QCOMPARE(dotcell("import a.txt --module hd44780-8X2 -o a.dotcell").status, 0);
    }

    void anOutputNeverReplacesTheInput()
    {
        const QString before = must(readTextFile("a.dotcell"));
        for (const char *line : {"compile a.dotcell -o a.dotcell", "render a.dotcell -o ./a.dotcell",
                                 "replay a.dotcell --module HD44780-8x2 -o a.dotcell"})
            VERIFY_CONTAINS(dotcell(line).errors, "would replace the input");
        QCOMPARE(must(readTextFile("a.dotcell")), before);
    }

    void aReplaySaysWhyThePanelIsWrong()
    {
        const auto replayed = [](const QByteArray &contents, const QString &options) {
            must(writeFile("r.txt", contents));
            return dotcell("replay r.txt --strict --module " + options);
        };
        QCOMPARE(replayed("", "HD44780-8x2").status, 1);
        VERIFY_CONTAINS(replayed("", "HD44780-8x2").errors, "no instruction reached the panel");
        const QByteArray midway = "C 81\nW 700\nD 41\nW 700\n";
        VERIFY_CONTAINS(replayed(midway, "HD44780-8x2 --powered").errors, "say so with --started");
        for (const QString module : {"HD44780-8x2", "NHD-0216KZW", "NHD-0220CW"}) {
            const Outcome started = replayed(midway, module + " --started");
            QCOMPARE(started.errors + started.output.left(3), " A ");
        }
        VERIFY_CONTAINS(replayed("C 38\nW 700\nD 41\n", "NHD-0216KZW --powered").errors, "still counts down");
        const QString twoFaults =
            replayed("C 2A\nW 50\nC 79\nW 50\nC D9\nW 50\nC 01\nW 50\nC 28\n", "NHD-0220CW --powered").errors;
        VERIFY_CONTAINS(twoFaults, "0x01 after 0xD9");
        VERIFY_CONTAINS(twoFaults, "0x78 leaves it");
    }

    void channelsAreNamedByScopeAndBit()
    {
        must(writeFile("s.vcd", "$timescale 1 us $end $scope module a $end $var wire 1 e E $end $upscope "
                                "$end $scope module b $end $var wire 1 f E $end\n"
                                "$var wire 8 p PORTD $end $var wire 1 x CH1 $end $upscope $end "
                                "$enddefinitions $end\n#0 0e 0f b0 p 0x\n"));
        const QString line = "replay s.vcd --module HD44780-8x2 --signal "
                             "RS=PORTD.0,DB4=PORTD[4],DB5=PORTD5,DB6=PORTD6,DB7=PORTD7";
        VERIFY_CONTAINS(dotcell(line).errors, "one of them \"b.E\"");
        VERIFY_CONTAINS(dotcell(line + ",E=nope").errors,
                        "no channel \"nope\"; it has E, E, PORTD0 to PORTD7, CH1");
        VERIFY_CONTAINS(dotcell(line + ",E=b.E").errors, QRegularExpression("no channel is RW.*CH1"));
    }

    void slipsInADesignAreReported()
    {
        const auto checked = [](const QByteArray &element) {
            QByteArray design = "{'dotcell':1,'hardware':{'module':'HD44780-8x2'},'variables':{'v':{}},'"
                                "screens':[{'name':'a\\'}:','elements':[" +
                                ('\n' + element) + "]}]}";
            must(writeFile("s.dotcell", design.replace('\'', '"')));
            return dotcell("check s.dotcell").errors;
        };
        QCOMPARE(checked("{'type':'number','variable':'v'}"), "");
        VERIFY_CONTAINS(checked("{'type':'text','row':1,'text':{'en':'a'},'row':2}"),
                        "line 2: the key \"row\" is given twice");
        VERIFY_CONTAINS(checked("{'type':'text','text':{'en':'a','dE':'b'}}"),
                        "\"dE\" is not among the design's languages");
        VERIFY_CONTAINS(checked("{'type':'text','text':'{hd44780-a00:03}'}"), "there is no glyph");
        VERIFY_CONTAINS(checked("{'type':'choice','variable':'v','options':[{'from':1,'label':'a'}]}"),
                        "no option starts as low as 0");
    }

    void exitStatusTellsInputFromUsage()
    {
        for (const char *line :
             {"", "frobnicate", "render", "render a.dotcell b", "render a.dotcell --format jpeg",
              "check a.dotcell --nope", "import a.txt -o b", "push a.dotcell", "font nope",
              "render a.dotcell --at soon", "export a.dotcell -o out"}) {
            const Outcome outcome = dotcell(line);
            QVERIFY2(outcome.status == 2 && outcome.output.isEmpty() && !outcome.errors.isEmpty(), line);
        }
        for (const char *line :
             {"render missing.dotcell", "render a.txt", "render a.dotcell --screen three",
              "render t.dotcell --set target=warm", "render t.dotcell --language xx",
              "import a.txt --module NHD-0216MW --bus 6800-4 -o b",
              "import a.txt --module NHD-0216MW -o a.txt", "push a.dotcell --port ./nothing",
              "replay a.txt --module NHD-0216KZW", "compile t.dotcell --module NHD-0216KZW"}) {
            const Outcome outcome = dotcell(line);
            QVERIFY2(outcome.status == 1 && outcome.output.isEmpty() && !outcome.errors.isEmpty(), line);
        }
        QVERIFY(!QFile::exists("b"));
        QCOMPARE(dotcell("--help").status + dotcell("replay --help").status + dotcell("--version").status, 0);
    }

    void renderFormats()
    {
        QCOMPARE(dotcell("render a.dotcell").output, "AB      \n        \n");
        QCOMPARE(dotcell("render a.dotcell --screen two --format codes").output,
                 "41 43 20 20 20 20 20 20\n20 20 20 20 20 20 20 20\n");
        const QByteArray dots = dotcell("render a.dotcell --format dots").output;
        QVERIFY(dots.startsWith(".###.####......") && dots.size() == 16 * 41);
        VERIFY_CONTAINS(dotcell("render a.dotcell -o a.jpg").errors, "no format jpg");
        QCOMPARE(dotcell("render a.dotcell --format png -o a.png").status, 0);
        QVERIFY(QImage("a.png").width() > 8 * 5 * 8);
    }

    void renderTakesValuesLanguageEventsAndTime()
    {
        VERIFY_CONTAINS(dotcell("render t.dotcell --language de --set target=185 --set heating=off").output,
                        "Soll  18.5°");
        VERIFY_CONTAINS(dotcell("render t.dotcell --language ru --event ok,down").output, "▶ Вне дома");
        QVERIFY(!dotcell("render t.dotcell --screen target --at 600").output.contains("22.0"));
        const Outcome beyond = dotcell("render t.dotcell --set humidity=100");
        QVERIFY(beyond.status == 0 && beyond.output.contains("##%") &&
                beyond.errors.contains("outside the range"));
    }

    void checkGuardsABuild()
    {
        QCOMPARE(dotcell("check t.dotcell --strict").status, 0);
        const Outcome outcome = dotcell("check t.dotcell --module NHD-0220DZW");
        QCOMPARE(outcome.status, 1);
        VERIFY_CONTAINS(outcome.errors, "screen \"home\", row 4, column 7: error:");
    }

    void whatCompileGivesReplaysStrictly()
    {
        const Outcome update = dotcell("compile a.dotcell --screen two --from one");
        QCOMPARE(update.output, "C 81\nW 60\nD 43\nW 60\n");
        QCOMPARE(update.errors, "2 instructions, 2 bytes on the bus, 0.12 ms\n");
        must(writeFile("s.txt", dotcell("compile a.dotcell").output + update.output));
        const Outcome replayed = dotcell("replay s.txt --module HD44780-8x2 --strict");
        QVERIFY(replayed.status == 0 && replayed.errors.isEmpty() && replayed.output.startsWith("AC "));
    }

    void replayGoesOnUnlessStrict()
    {
        must(writeFile("fast.txt", "W 500000\nC 38\nW 600\nC 06\nW 600\nC 0C\nW 600\nD 41\nD 42\n"));
        const Outcome lenient = dotcell("replay fast.txt --module NHD-0216KZW --list");
        QVERIFY(lenient.status == 0 && lenient.output.contains("write DDRAM 01 'B'\nAB ") &&
                lenient.errors.contains("required 600 µs"));
        const Outcome strict = dotcell("replay fast.txt --module NHD-0216KZW --strict");
        QVERIFY(strict.status == 1 && strict.output.startsWith("A "));
        QCOMPARE(dotcell("replay fast.txt --module NHD-0216KZW --strict --quirk no-busy-time").status, 0);
    }

    void aUsersModuleTravelsInTheDesign()
    {
        must(writeFile(
            "m.json",
            R"({"name": "Mine", "controller": "hd44780", "columns": 3, "rowAddresses": ["40"], "buses": ["6800-8"], "supplies": ["5"]})"));
        QCOMPARE(dotcell("import a.txt --module m.json --font a02 -o m.dotcell").status, 0);
        QFile::remove("m.json");
        QCOMPARE(dotcell("render m.dotcell").output, "AB \n");
        VERIFY_CONTAINS(dotcell("compile m.dotcell").output, "C C0\n");
    }

    void modulesFontsAndExport()
    {
        QCOMPARE(dotcell("modules").output.count('\n'), 16);
        const QByteArrayList table = dotcell("font US2066-A").output.split('\n');
        QCOMPARE(table.size(), 258);
        QCOMPARE(table[0] + '|' + table[0x42], "code\tunicode\trows|41\tU+0041\t0E1111111F111100");
        QVERIFY(!QImage::fromData(dotcell("font ws0010-ft10 --format png").output).isNull());
        QCOMPARE(dotcell("export t.dotcell --target arrays --prefix panel -o out/c").status, 0);
        VERIFY_CONTAINS(must(readTextFile("out/c/panel.h")),
                        "panel_home_ru_codes[PANEL_HOME_RU_CODES_LENGTH]");
    }
};

QTEST_GUILESS_MAIN(TestCli)
#include "test_cli.moc"
