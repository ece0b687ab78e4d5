// Screens as people keep them: drawn in notes and comments, or printed by a sketch.
#include "core/design/design_file.h"
#include "core/design/markup.h"
#include "core/preview/preview.h"
#include "core/support/files.h"
#include "tests/import/saved_forms.h"

#include <QTemporaryDir>

using namespace dotcell;

class TestKeptScreens : public QObject
{
    Q_OBJECT

    static Result<Imported> imported(const QString &text, const QString &file, const QString &size = "16x2")
    {
        return importInto(newDesign("HD44780-" + size), {file, text.toUtf8()});
    }

    /// Each screen's name and rows, with its glyphs by name.
    static QString screensOf(const Result<Imported> &result)
    {
        QStringList screens;
        for (const int index : result ? result->screens : std::vector<int>()) {
            const Screen &screen = result->design.screens[index];
            QStringList rows;
            for (const Element &element : screen.elements) {
                rows.resize(element.row + 1);
                QString &row = rows.back();
                row += QString(element.column - std::ssize(parseMarkup(row)), u' ') +
                       std::get<Text>(element.body).text.value("en");
            }
            screens << screen.name + '=' + rows.join('/');
        }
        return result ? screens.join(", ") : errorOf(result);
    }

    static QString sketchOf(const QString &setup, const QString &rest = {})
    {
        return "LiquidCrystal lcd(1, 2, 3, 4, 5, 6);\nvoid setup() {\n" + setup + "\n}\n" + rest + '\n';
    }

    const QString mTop = "Oven 180C  [on] ";
    const QString mBottom = " 12 min |###  | ";
    const QString mBoth = "Oven 180C  [on]/ 12 min |###  |";

    /// `strokes` are the top border's three, the two walls, and the bottom border's three.
    QString box(const QString &strokes, const QString &margin = {}) const
    {
        const auto line = [&](int left, const QString &cells, int right) {
            return margin + strokes[left] + cells + strokes[right] + '\n';
        };
        return line(0, QString(16, strokes[1]), 2) + line(3, mTop, 4) + line(3, mBottom, 4) +
               line(5, QString(16, strokes[6]), 7);
    }

private Q_SLOTS:
    void theFieldCasesShowTheirRows()
    {
        const QTemporaryDir folder;
        const QString design = folder.filePath("x.dotcell");
        const std::pair<QString, QString> cases[] = {
            {"frame-box.txt", "Kiln 840C|Hold 12 min"},
            {"frame-comment.txt", "Feed 120 Spin 9k|Tool 3      Idle"},
            {"ruler.txt", "Bat 12.6V  Chg|Load 0.8A"},
            {"print.ino", "  Seed counter|Press start"}};
        for (const auto &[file, rows] : cases) {
            const QString path = testFile("field-cases/" + file);
            QCOMPARE(run("dotcell", {"import", path, "--module", "HD44780-16x2", "-o", design}).status, 0);
            QCOMPARE(textOf(previewOf(compilerOf(must(loadDesign(design))), {})), rows);
            for (const QByteArray &bytes : savedForms(must(readTextFile(path))))
                QCOMPARE(screensOf(importInto(newDesign(), {file, bytes})),
                         "main=" + QString(rows).replace('|', '/'));
        }
    }

    void boxesOfAnyCharacters()
    {
        for (const char *strokes :
             {"+-+||+-+", "+=+||+=+", "┌─┐││└─┘", "╔═╗║║╚═╝", "╭─╮││╰─╯", "┏━┓┃┃┗━┛", "╒═╕││╘═╛", ".-.||'-'",
              "/-\\||\\-/", "********", "########", "████████", "▛▀▜▌▐▙▄▟", " _ |||_|", "|-||||-|",
              "---||---", "+-+!!+-+", "+-+::+-+", " - || - "}) {
            for (const char *margin : {"", "    ", "\t", "// ", " * "})
                QCOMPARE(strokes + screensOf(imported(box(strokes, margin), "a.txt")),
                         strokes + ("main=" + mBoth));
        }
    }

    void barsInACommentOfAnyLanguage()
    {
        const std::array<const char *, 4> languages[] = {
            {"c", "/*\n", " * ", " */"}, {"cpp", "", "  //", ""},    {"py", "", "# ", ""},
            {"py", "'''\n", "", "'''"},  {"asm", "", ";\t", ""},     {"bas", "", "' ", ""},
            {"bas", "", "REM ", ""},     {"lua", "", "-- ", ""},     {"pas", "{\n", "  ", "}"},
            {"m", "", "% ", ""},         {"md", "```\n", "", "```"}, {"c", "", "x++; // ", ""}};
        for (const auto &[suffix, opening, mark, closing] : languages) {
            const QString text =
                QString(opening) + mark + '|' + mTop + "|\n" + mark + '|' + mBottom + "|\n" + closing;
            QCOMPARE(screensOf(imported(text, QString("a.") + suffix)), "main=" + mBoth);
        }
    }

    void drawings_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("expected");
        const auto add = [](const char *title, const QStringList &lines, const char *expected) {
            QTest::newRow(title) << lines.join('\n') << expected;
        };
        const QString edge = "+----------------+";
        const QString one = "|One             |";
        const QString two = "|  Two           |";
        const QString ruler = "0123456789012345";
        add("padded",
            {"+------------------+", "| Full width row A |", "|   b              |", "+------------------+"},
            "main=Full width row A/  b");
        add("ragged", {edge, "|21°C             |", "|short          |", edge}, "main=21°C/short");
        add("empty row", {edge, "|                |", two, edge}, "main=/  Two");
        add("row of dashes", {edge, one, "|----------------|", edge}, "main=One/----------------");
        add("rule between rows", {edge, one, edge, two, edge}, "main=One/  Two");
        add("small panel", {"+--------+", "|Small 8 |", "|x2      |", "+--------+"}, "main=Small 8/x2");
        add("squared paper",
            {QString("+-").repeated(16) + '+', "|O|n|e" + QString("| ").repeated(13) + '|',
             QString("+-").repeated(16) + '+'},
            "main=One");
        add("brackets", {"[One             ]", "[  Two           ]"}, "main=One/  Two");
        add("labelled rows", {"Row 0: " + one, "Row 1: " + two}, "main=One/  Two");
        add("captions above",
            {"Start page:", edge, one, two, edge, "", "## Alarm", "", "```", edge, two, one, edge, "```"},
            "Start page=One/  Two, Alarm=  Two/One");
        add("captions below", {edge, one, two, edge, "Start", "", edge, two, one, edge, "Alarm"},
            "Start=One/  Two, Alarm=  Two/One");
        add("captions beside",
            {" * Idle   " + one, " *        " + two, " *", " *        " + two + " <- Busy",
             " *        " + one},
            "Idle=One/  Two, Busy=  Two/One");
        add("title in the border", {"┌─ Start ────────┐", "│One             │", "└────────────────┘"},
            "Start=One");
        add("side by side",
            {"Start                Alarm", edge + "   " + edge, one + "-->" + two, two + "   " + one,
             edge + "   " + edge},
            "Start=One/  Two, Alarm=  Two/One");
        add("bars side by side", {one + "  " + two, two + "  " + one},
            "screen-1=One/  Two, screen-2=  Two/One");
        add("one wall", {edge + edge.mid(1), one + two.mid(1), two + one.mid(1), edge + edge.mid(1)},
            "screen-1=One/  Two, screen-2=  Two/One");
        add("one border", {edge, one, two, edge, two, one, edge}, "screen-1=One/  Two, screen-2=  Two/One");
        add("headings", {"--- a", edge, one, two, edge, "--- b", "|plain|"}, "a=One/  Two, b=|plain|");
        add("ruler", {ruler, "One", "  Two"}, "main=One/  Two");
        add("ruler from 1", {"# 1234567890123456", "# One", "#   Two"}, "main=One/  Two");
        add("ruler with tens", {";           111111", "; " + ruler, "; ----------------", "; One", ";   Two"},
            "main=One/  Two");
        add("ruler in hexadecimal", {"col 0123456789ABCDEF", "0:  One", "1:    Two"}, "main=One/  Two");
        add("ruler with remarks",
            {"//" + ruler, "//One               first", "//  Two             <- second"}, "main=One/  Two");
        add("ruler over a box", {' ' + ruler, edge, one, two, edge}, "main=One/  Two");
        add("ruler over bars", {"Start", ' ' + ruler, one, two}, "Start=One/  Two");
        add("ruler between bars", {"Start", '|' + ruler + '|', one, two}, "Start=One/  Two");
        add("label beside the ruler", {"16x2 |" + ruler + '|', "     " + one, "     " + two},
            "16x2=One/  Two");
        add("double walls", {'|' + one + '|', '|' + two + '|'}, "main=One/  Two");
        add("quotes", {"// \"One             \"", "// \"  Two           \""}, "main=One/  Two");
        add("dotted ruler", {"; ....5...10...15.", "; One", ";   Two"}, "main=One/  Two");
        add("bare ruler below", {"One", "  Two", ruler}, "main=One/  Two");
        add("bare ruler under a caption", {"Start", ruler, "One", "  Two"}, "Start=One/  Two");
        add("ruler below", {"//One", "//  Two", "//" + ruler}, "main=One/  Two");
        add("stars under a ruler", {ruler, "****************", "One"}, "main=****************/One");
        add("ruler and box", {ruler, "One", "  Two", "", "Alarm", edge, two, one, edge},
            "screen-1=One/  Two, Alarm=  Two/One");
        add("ruler under headings", {"--- a", "//" + ruler, "//One", "--- b", ruler, "One", "Two", "--- c"},
            "a=One, b=One/Two, c=");
        add("digits as a row", {one, '|' + ruler + '|'}, "main=One/0123456789012345");
        add("one ruler for all", {"//" + ruler, "//One", "//  Two", "//", "//Three", "//Four"},
            "screen-1=One/  Two, screen-2=Three/Four");
        add("a ruler each",
            {"// Start", "// " + ruler, "// One", "//   Two", "// Alarm", "// " + ruler, "//", "// Four"},
            "Start=One/  Two, Alarm=/Four");
        add("between rules", {"----------------", "One", "  Two", "----------------"}, "main=One/  Two");
        add("a table is none",
            {"| Pin            | Use |", "|----------------|-----|", "| D4             | RS  |", "", one,
             two},
            "main=One/  Two");
        add("too wide", {"|Twenty columns of it|", "|                    |"},
            "line 1: this row needs 20 columns, and the HD44780-16x2 has 16");
        add("too tall", {"", edge, one, two, one, two, edge},
            "line 3: this screen has 4 rows, and the HD44780-16x2 has 2");
        add("too long under a ruler", {"//" + ruler, "//One", "//Seventeen columns"},
            "line 3: this row needs 17 columns, and the HD44780-16x2 has 16");
        add("too long above a gauge", {"Now playing track 12", "Vol [########    ]"},
            "line 1: this row needs 20 columns, and the HD44780-16x2 has 16");
        add("too long under a heading", {"--- a", "Now playing track 12", "Vol [########    ]"},
            "line 2: this row needs 20 columns, and the HD44780-16x2 has 16");
        add("gauges are no frame", {"Level", "|########    |", "|##          |"},
            "line 3: this is row 3 of its screen, and the HD44780-16x2 has 2");
    }

    void drawings()
    {
        QFETCH(QString, text);
        QFETCH(QString, expected);
        QCOMPARE(screensOf(imported(text, "a.txt")), expected);
    }

    void whatFitsAsItStandsIsPlain()
    {
        for (const char *text :
             {"|Left     Right|\n|##########    |", "0123456789012345\nDigits",
              "+--------------+\n|    Hello     |", "// not a comment\n# 1", "lcd.print(\"a\");"})
            QCOMPARE(screensOf(imported(text, "a.txt")), "main=" + QString(text).replace('\n', '/'));
        const QString bordered =
            "+------------------+\n|     Welcome      |\n|                  |\n+------------------+";
        QCOMPARE(screensOf(imported(bordered, "a.txt", "20x4")),
                 "main=" + QString(bordered).replace('\n', '/'));
        QCOMPARE(screensOf(imported(box("┌─┐││└─┘"), "a.txt", "20x4")), "main=" + mBoth);
    }

    void emptyRowsUnderARulerKeepTheirPlace()
    {
        const QString ruler = "// 01234567890123456789\n";
        const QString rows = "// a\n//\n// c\n// d\n";
        QCOMPARE(screensOf(imported(ruler + rows, "a.c", "20x4")), "main=a//c/d");
        QCOMPARE(screensOf(imported(ruler + rows + "//\n" + rows + "//\n// A remark\n", "a.c", "20x4")),
                 "screen-1=a//c/d, screen-2=a//c/d");
    }

    void screensOfOtherPanelsAreNoted()
    {
        const QString source =
            "/**\n * Layouts\n *\n *  Small  |T 200/210 B 60  |\n *         |Heating         |\n *\n"
            " *  Large  |T 200/210   B 60/ 60|\n *         |X 10  Y 20  Z 0.3   |\n"
            " *         |F 100%     SD 12%   |\n *         |Heating             |\n */\n"
            "int mask = A |BBBBBBBBBBBBBBBB| C;\nputs(\"|   Not a screen |\");\n";
        const auto result = imported(source, "status.h");
        QCOMPARE(screensOf(result), "Small=T 200/210 B 60/Heating");
        QCOMPARE(notesOf(result->notes),
                 "line 7: skipped a screen: this screen has 4 rows, and the HD44780-16x2 has 2");
        QCOMPARE(must(imported(source, "status.h", "20x4")).screens.size(), 2);
    }

    void sketches_data()
    {
        QTest::addColumn<QString>("sketch");
        QTest::addColumn<QString>("expected");
        QTest::addColumn<QString>("note");
        const auto add = [](const char *title, const QString &sketch, const char *expected,
                            const char *note = "") { QTest::newRow(title) << sketch << expected << note; };
        add("pasted calls", "lcd.setCursor(1, 1);\nlcd.print(\"Only a fragment\");",
            "main=/ Only a fragment");
        add("spellings",
            sketchOf(
                "lcd.print(F(\"A\\\"\" \"b\")); lcd.print('c'); lcd.print(42); lcd.write(65); lcd.print(\"{  "
                "   \"); Serial.print(\"no\"); /* lcd.print(\"no\"); */ lcd.print(\"-----\");"),
            "main=A\"bc42A{{     ---", "is cut off");
        add("codes of the ROM",
            sketchOf("lcd.print((char)223); lcd.print(\"\\337C\\xE4\"); lcd.write(0x7E);"), "main=°°Cµ→");
        add("constants",
            "#define TITLE \"Pump\"\nconst int col = (16 - 4) / 2;\nconst char *names[] = {\"a\", \"b\"};\n" +
                sketchOf("lcd.setCursor(col, 0); lcd.print(TITLE); lcd.print(names[1]);"),
            "main=      Pumpb");
        add("clear",
            sketchOf("lcd.print(\"Hello\"); delay(900); lcd.clear();",
                     "void loop() { lcd.print(\"Hello you\"); }"),
            "setup=Hello, loop=Hello you");
        add("written over",
            sketchOf("lcd.print(\"One\"); lcd.setCursor(0, 1); lcd.print(\"Two\"); delay(900); lcd.home();"
                     "lcd.print(\"Uno\"); lcd.setCursor(0, 1); lcd.print(\"Dos\");"),
            "setup=One/Two, setup-2=Uno/Dos");
        add("added to",
            sketchOf("lcd.print(\"Wait\"); for (int i = 0; i < 3; i++) { delay(300); lcd.print('.'); }"),
            "main=Wait...");
        add("variable",
            "int heat = 0;\n" +
                sketchOf(
                    "lcd.print(\"Heat\");",
                    "void loop() { heat = read(); lcd.setCursor(5, 0); lcd.print(heat); lcd.print(\"%\"); }"),
            "main=Heat   %", "line 6: \"heat\" is known only when the sketch runs");
        add("format",
            sketchOf("char line[17]; snprintf(line, 17, \"%3d%% of %s\", level, \"all\"); lcd.print(line);"),
            "main=   % of all", "\"line\" is known only");
        add("joined", sketchOf("String s = \"T=\" + String(t); s += \"C\"; lcd.print(s);"), "main=T=  C",
            "\"s\" is known only");
        add("clock",
            sketchOf(
                "lcd.print(h); lcd.print(':'); if (m < 10) lcd.print('0'); lcd.print(m); lcd.print('h');"),
            "main=  :  h", "\"m\" is known only");
        add("choice", sketchOf("lcd.print(isOn ? \"On\" : \"Off\");"), "main=On", "its first choice");
        add("place", sketchOf("lcd.setCursor(3, row); lcd.print(\">\");"), "main=   >",
            "the position \"row\"");
        add("branches",
            sketchOf("lcd.print(\"Fan \"); if (a) lcd.print(\"on\"); else if (b) { lcd.print(\"slow\"); } "
                     "else lcd.print(\"off\");"
                     "lcd.setCursor(0, 1); lcd.print(\"End\");"),
            "setup=Fan on/End, setup-2=Fan slow/End, setup-3=Fan off/End");
        add("halt", sketchOf("if (!ok()) { lcd.print(\"No sensor\"); while (1); } lcd.print(\"Ready\");"),
            "setup=No sensor, setup-2=Ready");
        add("cases",
            sketchOf("", "void loop() { lcd.clear(); switch (page) { case HOME: lcd.print(\"Home\"); break;"
                         "case Page::Info: lcd.print(\"Info\"); return; } lcd.print(\"!\"); }"),
            "HOME=Home!, Info=Info, loop=!");
        add("helper",
            "void centre(const char *text, int row) { lcd.setCursor((16 - strlen(text)) / 2, row); "
            "lcd.print(text); }\n" +
                sketchOf("centre(\"Tea\", 0); centre(\"is ready\", 1);",
                         "void alarm() { centre(\"Too hot\", 1); }"),
            "setup=      Tea/    is ready, alarm=/    Too hot");
        add("animation",
            sketchOf("for (int x = 0; x < 16; ++x) { lcd.clear(); lcd.setCursor(x, 0); lcd.print('o'); "
                     "delay(99); }"),
            "setup=o, setup-2= o, setup-3=  o, setup-4=   o", "followed for 4 passes only");
        add("#if", sketchOf("#ifdef GERMAN\nlcd.print(\"Hallo\");\n#else\nlcd.print(\"Hello\");\n#endif"),
            "main=Hallo", "first branch");
        add("formats",
            sketchOf(
                "lcd.print(2.5); lcd.print(255, HEX); lcd.print(1.26, 1); lcd.print(t, 1); lcd.print('C');"),
            "main=2.50FF1.3    C", "\"t, 1\"");
        add("row beyond the last", sketchOf("lcd.begin(16, 2); lcd.setCursor(0, 2); lcd.print(\"Low\");"),
            "main=/Low");
        add("default first",
            sketchOf("switch (mode) { default: lcd.print(\"Idle\"); break; case 1: lcd.print(\"Heat\"); }"),
            "setup=Idle, setup-2=Heat");
        add("default before the known case",
            sketchOf("switch (2) { default: lcd.print(\"no\"); case 2: lcd.print(\"Two\"); }"), "main=Two");
        const QString either = "if (flag) lcd.print(\"Yes\"); else lcd.print(\"No\");";
        add("static", sketchOf("static bool flag = false;" + either + "flag = true;"),
            "setup=Yes, setup-2=No");
        add("reference",
            "void read(bool &it) { it = digitalRead(2); }\n" +
                sketchOf("bool flag = false; read(flag);" + either),
            "setup=Yes, setup-2=No");
        add("changed by a silent helper",
            "bool flag; void read() { flag = digitalRead(2); }\n" +
                sketchOf("read(); flag = false; read();" + either),
            "setup=Yes, setup-2=No");
        add("filled by a helper",
            "void fill(char *out) { sprintf(out, \"%d\", n); }\n" +
                sketchOf("char b[9] = \"old\"; fill(b); lcd.print(b); lcd.print('%');"),
            "main=  %", "\"b\" is known only");
        add("copied and joined",
            sketchOf("char b[9] = \"old\"; strcpy(b, \"New\"); strcat(b, \" one\"); lcd.print(b);"),
            "main=New one");
        add("dtostrf", sketchOf("char b[9] = \"\"; dtostrf(heat, 5, 1, b); lcd.print(b); lcd.print('C');"),
            "main=     C", "\"b\" is known only");
        add("concat", sketchOf("String s = \"T\"; s.concat(t); s.concat('C'); lcd.print(s);"), "main=T  C",
            "\"s\" is known only");
        add("no pass",
            sketchOf("lcd.print('['); for (int i = 0; i < 0; i++) lcd.print('#'); lcd.print(']');"),
            "main=[]");
        add("overloads",
            "void show(char *a, char *b) { lcd.print(a); lcd.print(b); }\nvoid show(char *a) { lcd.print(a); "
            "}\n" +
                sketchOf("show(\"a\", \"b\"); show(\"c\");"),
            "main=abc");
        add("conversions", sketchOf("lcd.printf(\"%.3s %04d %02X%-2d|\", \"January\", -5, 10, 7);"),
            "main=Jan -005 0A7 |");
        add("base as a number", sketchOf("lcd.print(255, 16); lcd.print(5, 2);"), "main=FF101");
        add("division of fractions", sketchOf("lcd.print((float)7 / 2); lcd.print('V');"), "main=  V",
            "is known only");
        add("five blanks",
            sketchOf("lcd.print(\"a\"); lcd.print(\"     \"); lcd.print(\"b\"); lcd.print(\"     |\");"),
            "main=a     b     |");
        add("words like a call", sketchOf("lcd.print(\"Char (1, 2)\");"), "main=Char (1, 2)");
        add("recursion", sketchOf("lcd.print(\"a\"); setup();"), "main=a");
        const QString glyphs =
            "byte cup[8] = {0, 30, 19, 19, 30, 12, 31, 0};\nenum { FIRST, SECOND };\n"
            "byte bars[2][8] = {{16, 16, 16, 16, 16, 16, 16, 16}, {24, 24, 24, 24, 24, 24, 24, 24}};\n";
        add("glyphs",
            glyphs + sketchOf("lcd.createChar(SECOND, cup); lcd.write(byte(1)); lcd.print(\" \\x01\"); "
                              "lcd.write((uint8_t)9);"),
            "main={cup} {cup}{cup}");
        add("table of glyphs",
            glyphs + sketchOf("for (int i = 0; i < 2; i++) lcd.createChar(i, (uint8_t *)bars[i]); "
                              "lcd.write(1); lcd.print(char(0));"),
            "main={bars-2}{bars-1}");
        add("slot loaded again",
            glyphs +
                sketchOf(
                    "lcd.write(2); lcd.createChar(0, cup); lcd.write(byte(0)); lcd.createChar(0, bars[0]);"
                    "lcd.clear(); lcd.write(byte(0)); lcd.createChar(2, bars[1]);"),
            "setup={bars-2}{cup}, setup-2={bars-1}");
        add("empty slot", sketchOf("lcd.write(3); lcd.print(\"a\");"), "main= a",
            "line 3: no glyph is known for slot 3");
        add("pixels", "void setup() { tft.setTextSize(2); tft.setCursor(0, 0); tft.print(\"Hi\"); }", "");
    }

    void sketches()
    {
        QFETCH(QString, sketch);
        QFETCH(QString, expected);
        QFETCH(QString, note);
        const auto result = imported(sketch, "a.ino");
        QCOMPARE(screensOf(result), expected);
        if (note.isEmpty())
            QVERIFY2(!notesOf(result->notes).contains("sketch"), qPrintable(notesOf(result->notes)));
        else
            VERIFY_CONTAINS(notesOf(result->notes), note);
        if (!expected.isEmpty()) // Pasted, it has no suffix.
            QCOMPARE(screensOf(imported(sketch, {})), expected);
    }

    void aSketchsGlyphKeepsItsPlaceWhenItIsRenamed()
    {
        Design base = screenOf("HD44780-16x2", "");
        base.glyphs = {{"cup", {}}};
        const QByteArray sketch =
            "byte cup[] = {0, 30, 19, 19, 30, 12, 31, 0};\nlcd.createChar(0, cup); lcd.write(0);";
        QCOMPARE(screensOf(importInto(base, {"a.ino", sketch})), "main={cup-2}");
        QCOMPARE(must(importInto(base, {"a.ino", sketch}, {ImportKind::Glyphs})).summary(), "1 glyph");
    }

    void anEndlessSketchIsCutShortWithANote()
    {
        QString sketch = "void f0(int a) { lcd.print(\"x\"); }\n";
        for (int level = 1; level < 30; ++level)
            sketch += QString("void f%1(int a) { f%2(a); f%2(a); }\n").arg(level).arg(level - 1);
        VERIFY_CONTAINS(notesOf(must(imported(sketch + sketchOf("f29(0);"), "a.ino")).notes),
                        "too long to follow");
    }
};

QTEST_GUILESS_MAIN(TestKeptScreens)
#include "test_kept_screens.moc"
