#include "core/import/source_glyphs.h"

#include "core/support/files.h"
#include "tests/import/saved_forms.h"

#include <QDir>

#include <random>

using namespace dotcell;

class TestSourceGlyphs : public QObject
{
    Q_OBJECT

    /// The two pictures of these tests are written <flask> and <tap>.
    static QString found(const QString &source, const QString &suffix)
    {
        QStringList glyphs;
        for (const NamedGlyph &glyph : must(glyphsInSource(source, suffix)).glyphs)
            glyphs << glyph.name + '=' + glyph.dots.toHex();
        return glyphs.join(' ').replace("0E0A0A11111F0E00", "<flask>").replace("1C081E1303000200", "<tap>");
    }

    static QString listed(const QByteArray &bytes, const QString &encoding = {})
    {
        const auto imported = importInto(newDesign(), {"a.ino", bytes}, {.encoding = encoding});
        QStringList glyphs;
        for (const QString &name : imported ? imported->glyphs : QStringList())
            glyphs << name + '=' + imported->design.glyphs[name].frames[0][0].toHex();
        return imported ? glyphs.join(' ') : errorOf(imported);
    }

    /// The flask's rows, each put into `form` in place of %1; %2 is the row's number.
    static QString flask(const QString &form, int base = 10, int digits = 0, const QString &separator = ", ")
    {
        QStringList rows;
        for (const int row : {14, 10, 10, 17, 17, 31, 14, 0})
            rows << QString(form)
                        .replace("%2", QString::number(rows.size()))
                        .replace("%1", QString::number(row, base).rightJustified(digits, '0'));
        return rows.join(separator);
    }

    static QString art(const QString &form, QChar lit, QChar dark, const QString &separator)
    {
        return flask(form, 2, 5, separator).replace('1', lit).replace('0', dark);
    }

    const QString mFlask = "14, 10, 10, 17, 17, 31, 14, 0";
    const QString mTap = "0x1C, 0x08, 0x1E, 0x13, 0x03, 0x00, 0x02, 0x00";

private Q_SLOTS:
    void theCommandListsEachSample()
    {
        const QDir folder(testFile("import/glyph-spellings"));
        const QStringList index =
            must(readTextFile(folder.filePath("expected.tsv"))).split('\n', Qt::SkipEmptyParts).mid(1);
        QCOMPARE(index.size(), 12);
        QStringList names;
        for (const QString &entry : index) {
            const Outcome outcome =
                run("dotcell", {"glyphs", folder.filePath(entry.section('\t', 0, 0)), "--format", "tsv"});
            QCOMPARE(outcome.status, 0);
            QStringList lines = QString(outcome.output).split('\n', Qt::SkipEmptyParts);
            QCOMPARE(lines.takeFirst(), "name\trows");
            for (QString &line : lines) {
                names << line.section('\t', 0, 0);
                line = line.section('\t', 1);
            }
            QCOMPARE(lines.join(' '), entry.section('\t', 1));
        }
        QCOMPARE(names.join(' '), "drop flag gate plug cup cgram-1 cgram-2 fan cup key drop icons-2 data "
                                  "plug glyph-1 glyph-2 Text01 fan key");
    }

    void spellings_data()
    {
        QTest::addColumn<QString>("suffix");
        QTest::addColumn<QString>("source");
        const auto add = [](const char *title, const char *suffix, const QString &source) {
            QTest::newRow(title) << suffix << source;
        };
        add("suffixes", "c", "static const uint8_t flask[8] PROGMEM = {" + flask("0x%1uL", 16) + "};");
        add("casts", "cpp", "char flask[] = {" + flask("(unsigned char)0X%1", 16) + "};");
        add("function casts", "cpp", "auto flask = {" + flask("static_cast<char>(%1)") + "};");
        add("octal", "c", "char flask[] = {" + flask("0%1", 8) + "};");
        add("digit separators", "cpp", "std::array<uint8_t, 8> flask{{" + flask("0b000'%1", 2, 5) + "}};");
        add("second declarator", "c", "byte count = 1, flask[] = {" + mFlask + "};");
        add("macro", "h", "#define flask { \\\n" + flask("B%1", 2, 5, ", \\\n") + " }\n");
        add("short macros", "ino", "byte flask[8] =\n{" + flask("B%1", 2) + "};");
        add("drawn macros", "c", "u8 flask[] = {" + art("%1", 'X', '_', ",\n") + "};");
        add("constants", "c",
            "#define RIM 0b01110\nconst byte WALL = B10001;\nbyte flask[] = {RIM, 10, 10, WALL, WALL, 31, "
            "RIM, 0};");
        add("operators", "c",
            "byte flask[] = {7 << 1, 8 | 2, (1 << 3) | (1 << 1), 16 + 1, ~B01110, 0xFF & 31, 28 >> 1, 0};");
        add("characters", "c", "char flask[] = {" + flask("'\\x%1'", 16) + "};");
        add("escapes", "c", "const char *flask = \"\\016\\n\\012\\x11\"\n  \"\\x11\\037\\x0e\\0\";");
        add("bit matrix", "c",
            "bool flask[8][5] = {" + flask("{%1}", 2, 5).replace(QRegularExpression("(\\d)(?=\\d)"), "\\1,") +
                "};");
        add("single dots", "c",
            "char flask[] = {" +
                flask("%1", 2, 5, ",\n").replace(QRegularExpression("(\\d)(?=\\d)"), "\\1,") + "};");
        add("designators", "c", "Icon icon = {.slot = 1, .flask = {" + mFlask + "}};");
        add("assignments", "c", flask("flask[%2] = 0x%1;", 16, 2, "\n"));
        add("writes", "c",
            "// flask\nlcd_cmd(0x48);\n" + flask("lcd_data(0x%1); delay(5);", 16, 2, "\n") +
                "\nlcd_cmd(0x80);");
        add("writes with a flag", "c",
            "send(0x40, 0); // flask\n" + flask("send(%1, 1);", 10, 0, "\n") + "\nsend(1, 0);");
        add("end mark", "c", "char flask[] = {" + mFlask + ", 0xFF};");
        add("slot first", "c", "char flask[] = {3, " + flask("0b%1", 2, 5) + "};");
        add("ignored bits", "c",
            "char flask[] = {0xEE, 0xEA, 0xEA, 0xF1, 0xF1, 0xFF, 0xEE, 0xE0};\nlcd.createChar(0, flask);");
        add("32 for dark", "c", "char flask[] = {14, 10, 10, 17, 17, 31, 14, 32};");
        add("Java", "java",
            "private static final byte[] flask = new byte[] {" + flask("(byte) 0b0_%1", 2, 5) + "};");
        add("Kotlin", "kt", "val flask = byteArrayOf(" + flask("0x%1.toByte()", 16) + ")");
        add("C#", "cs", "lcd.CreateCustomCharacter(0, " + mFlask + "); // flask");
        add("Rust", "rs",
            "#[rustfmt::skip]\npub const flask: &'static [u8; 8] = &[" + flask("0b%1_u8", 2, 5) +
                "]; // it's glass");
        add("Rust match", "rs", "match self { Icon::flask => Some([" + flask("%1 as u8") + "]), }");
        add("Go", "go", "var flask = [8]byte{" + mFlask + "}");
        add("TypeScript", "ts", "export const flask: Readonly<Rows> = Uint8Array.from([" + mFlask + "]);");
        add("named argument", "js", "lcd.createChar('flask', [" + mFlask + "]);");
        add("template", "js", "const flask = `\n" + art("  %1", '#', '.', "\n") + "\n`;");
        add("JSON", "json", "[{\"name\": \"flask\", \"slot\": 1, \"rows\": [" + mFlask + "]}]");
        add("PHP", "php", "$flask = array(" + mFlask + ");");
        add("bytes", "py", "flask = b'\\x0e\\n\\n\\x11\\x11\\x1f\\x0e\\x00'");
        add("hex string", "py", "icons['flask'] = bytes.fromhex('0e0a0a11111f0e00')");
        add("spaces", "py", "self.flask = (" + art("'%1'", 'X', ' ', ",\n") + ")");
        add("triple quotes", "py", "flask = '''\n" + art("    %1", u'█', u'░', "\n") + "\n'''");
        add("one string", "py", "flask = Image('" + flask("%1", 2, 5, ":") + "')");
        add("Lua", "lua", "-- local old = {" + mTap + "}\nlocal flask = {" + mFlask + "}");
        add("shell", "sh", "flask=(" + flask("0x%1", 16, 2, " ") + ")");
        add("Pascal", "pas",
            "{ " + mTap + " }\nconst flask: array[0..7] of byte = (" + flask("$%1", 16, 2) + ");");
        add("VHDL", "vhd", "constant flask : rom := (" + flask("\"%1\"", 2, 8) + ");");
        add("Verilog", "v", "assign flask = {" + flask("5'b%1", 2, 5) + "};");
        add("Basic", "bas", "REM Data " + mTap + "\nflask:\n100 DATA " + flask("&H%1", 16));
        add("Basic bits", "bas", "Deflcdchar 0, " + flask("&B%1", 2, 8) + " ' flask");
        add("PICBASIC", "pbp", "LCDOUT $FE,$48," + flask("$%1", 16, 2) + " ' 1: flask");
        add("serial backpack", "py", "port.write([0xFE, 0x4E, 2, " + mFlask + "])  # flask");
        add("Intel", "asm", "flask db " + flask("0%1h", 16, 2) + " ; " + mTap);
        add("binary suffix", "a51", "flask:\n" + flask(" DB %1B", 2, 8, "\n"));
        add("Motorola", "s", "flask dc.b " + flask("$%1", 16, 2));
        add("PIC", "asm", "flask\n addwf PCL,f\n" + flask(" retlw b'%1'", 2, 8, "\n"));
        add("PIC decimals", "asm", "flask dt " + flask(".%1"));
        add("8051 writes", "asm",
            " MOV A,#40H ; flask\n ACALL CMD\n" + flask(" MOV A,#0%1H\n ACALL DAT", 16, 2, "\n") +
                "\n MOV A,#01H\n ACALL CMD");
        add("YAML", "yaml",
            "chars:\n  - position: 0 # flask\n    data:\n" + flask("      - 0b%1", 2, 5, "\n"));
        add("YAML art", "yml", "flask:\n" + art("  - %1", '*', '.', "\n"));
        add("INI", "ini", "; old = " + mTap + "\n[chars]\nflask = " + mFlask + "\nother = 1\n");
        add("bare art", "txt", "flask\n" + art("%1", '#', '.', "\n").prepend(":\n"));
        add("Markdown", "md", "Don't forget:\n```cpp\nbyte flask[8] = {" + mFlask + "};\n```\n");
    }

    void spellings()
    {
        QFETCH(QString, suffix);
        QFETCH(QString, source);
        QCOMPARE(found(source, suffix), "flask=<flask>");
        if (suffix != "pas" && suffix != "vhd") // Pasted, it has no suffix to tell its comments.
            QCOMPARE(found(source, {}), "flask=<flask>");
    }

    void tablesNameTheirRows()
    {
        const QString both = "flask=<flask> tap=<tap>";
        QCOMPARE(found("byte t[][8] = {\n// flask\n{" + mFlask + "},\n// 1: tap\n{" + mTap + "}};", "c"),
                 both);
        QCOMPARE(found("byte t[] = {\n" + mFlask + ", // flask\n" + mTap + " /* tap */\n};", "c"), both);
        QCOMPARE(found("byte t[][8] = {\n{ // flask\n" + flask("%1, // row %2", 10, 0, "\n") + "\n},\n{" +
                           mTap + "} // tap\n};",
                       "c"),
                 both);
        QCOMPARE(found("Icon t[] = {{\"flask\", {" + mFlask + "}}, {\"tap\", {" + mTap + "}}};", "c"), both);
        QCOMPARE(found("byte t[2][8] = {[flask] = {" + mFlask + "}, [tap] = {" + mTap + "}};", "c"), both);
        QCOMPARE(found("t = {'flask': bytes([" + mFlask + "]), 'tap': bytes([" + mTap + "])}", "py"), both);
        QCOMPARE(found("t = [[0, " + mFlask + "], [1, " + mTap + "]]", "py"), "t-1=<flask> t-2=<tap>");
        QCOMPARE(found("char t[] = {0x40, " + mFlask + ", 0x48, " + mTap + "};", "c"),
                 "t-1=<flask> t-2=<tap>");
        QCOMPARE(found("t = [14,10,10,17,17,31,14,\n28,8,30,19,3,0,2]", "py"), "t-1=<flask> t-2=<tap>");
        QCOMPARE(found("t:\n.###. ###..\n.#.#. .#...\n.#.#. ####.\n#...# #..##\n#...# ...##\n##### "
                       ".....\n.###. ...#.\n",
                       "cfg"),
                 "t-1=<flask> t-2=<tap>");
        QCOMPARE(
            found("Widget t {\nBitmap {\n" + art("Row@ '%1|%1'", '*', '.', "\n").replace('@', '1') + "\n}\n}",
                  "conf"),
            "t-1=<flask> t-2=<flask>");
        QCOMPARE(found("a = [" + mFlask + "]\na = [" + mTap + "]", "py"), "a=<flask> a-2=<tap>");
        QCOMPARE(found("t = [[" + mFlask + "], [0,0,0,0,0,0,0,0]]", "py"),
                 "t-1=<flask> t-2=0000000000000000");
        QCOMPARE(found("t = {'a{b}:\tc': [" + mFlask + "]}", "py"), "a b c=<flask>");
    }

    void otherListsAreSkippedWithTheReason_data()
    {
        QTest::addColumn<QString>("source");
        QTest::addColumn<QString>("reason");
        const auto add = [](const char *title, const QString &source, const char *reason) {
            QTest::newRow(title) << source << reason;
        };
        add("slots", "byte a[] = {7,6,5,4,3,2,1,0};", "merely count");
        add("pins", "byte a[] = {2,7,19,5,13,18,12,16};", "do not look like a picture");
        add("named pins", "byte rowPins[] = {4,4,10,10,17,17,14,0};", "do not look like a picture");
        add("commands", "byte a[] = {0x33,0x32,0x28,0x0C,0x06,0x01,0x80,0x02};", "above 31");
        add("nibbles", "byte a[] = {0x03,0x03,0x03,0x02,0x02,0x08,0x00,0x01};", "do not look like a picture");
        add("months", "byte a[] = {31,28,31,30,31,30,31,31,30,31,30,31};", "12 numbers");
        add("two years",
            "byte a[] = {31,28,31,30,31,30,31,31,30,31,30,31,31,29,31,30,31,30,31,31,30,31,30,31};",
            "months");
        add("tune", "int a[] = {262,196,196,220,196,0,247,262};", "no bytes");
        add("beats", "byte a[] = {4,8,8,4,4,4,4,4};", "do not look like a picture");
        add("fractions", "float a[] = {0.5,1.0,1.0,4.0,4.0,10.0,0.0,0.0};", "no bytes");
        add("negative", "int a[] = {0,4,14,-4,-14,4,0,0};", "no bytes");
        add("motor", "byte a[] = {B01000,B01100,B00100,B00110,B00010,B00011,B00001,B01001};", "motor");
        add("big digits", "byte a[] = {0,1,2,32,3,255,5,32};", "character codes");
        add("columns", "byte a[] = {\n" + QString("0x3E,0x51,0x49,0x45,0x3E,\n").repeated(8) + "};",
            "columns");
        add("8x8", "byte a[][8] = {{0,24,24,24,24,0,24,0},{0,102,102,0,0,0,0,0},{60,66,66,66,66,66,60,0}};",
            "beside it");
        add("wide art", "a:\n" + QString("  ..****..**\n").repeated(8), "more than five dots");
        add("buffer", "byte a[8] = {0,0,0,0,0,0,0,0};", "do not look like a picture");
        add("variable", "byte a[] = {level,14,10,10,17,17,31,14};", "other than constants");
        add("cut short", "byte a[] = {14,10,10,17,17,31,14", "cut short");
        add("line comments", "// byte a[] = {\n//" + mFlask + "\n// };", "commented out");
        add("block", "/*\nbyte a[] = {" + mFlask + "};\n*/", "commented out");
        add("#if 0", "#if 0\n#ifdef X\n#else\n#endif\nbyte a[] = {" + mFlask + "};\n#endif", "commented out");
        add("#else", "#if 1\n#else\nbyte a[] = {" + mFlask + "};\n#endif", "commented out");
        add("docstring", "\"\"\"\na = [" + mFlask + "]\n\"\"\"", "commented out");
    }

    void otherListsAreSkippedWithTheReason()
    {
        QFETCH(QString, source);
        QFETCH(QString, reason);
        const QString tap = "byte tap[] = {" + mTap + "};\n";
        QCOMPARE(found(tap + source, "c"), "tap=<tap>");
        const QString notes = notesOf(must(glyphsInSource(tap + source, "c")).notes);
        VERIFY_CONTAINS(notes, QRegularExpression("line \\d: skipped \"(a|rowPins)\": .*" + reason));
    }

    void messagesAndBuffersAreNoGlyphs()
    {
        const QString sketch = "LiquidCrystal lcd(1, 2);\nbyte flask[] = {" + flask("0x%1", 16) +
                               "};\nbyte tap[] = {" + mTap + "};\n";
        for (const char *list : {"a[8] = {0x02, 0x01, 0x0C, 0x00, 0x00, 0x00, 0x00, 0x00}",
                                 "a[8] = {0x03, 0x19, 0x02, 0x08, 0x00, 0x00, 0x00, 0x00}",
                                 "a[8] = {0x01, 0x04, 0x00, 0x01, 0x00, 0x0A, 0x00, 0x00}",
                                 "a[8] = {0x11, 0x03, 0x00, 0x10, 0x00, 0x04, 0x00, 0x00}",
                                 "a[8] = {0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00}",
                                 "txBuffer[] = {0x10, 0x14, 0x10, 0x02, 0x01, 0x07, 0x08, 0x00}",
                                 "RXData[] = {0x10, 0x14, 0x10, 0x02, 0x01, 0x07, 0x08, 0x00}"}) {
            const QString source = sketch + "byte " + list + ';';
            QCOMPARE(found(source, "ino"), "flask=<flask> tap=<tap>");
            VERIFY_CONTAINS(notesOf(must(glyphsInSource(source, "ino")).notes), "line 4: skipped");
        }
        QCOMPARE(found("#include <mcp_can.h>\nbyte a[] = {" + mTap + "};", "ino"), "");
        QCOMPARE(found("bus.send(Message(data=[" + mTap + "]))", "py"), "");
        QCOMPARE(
            found("byte ring[] = {0x06, 0x09, 0x09, 0x06, 0, 0, 0, 0}, up[] = {4, 14, 31, 0, 0, 0, 0, 0};",
                  "c"),
            "ring=0609090600000000 up=040E1F0000000000");
        QCOMPARE(found(sketch + "byte frame1[] = {" + mFlask + "};", "ino"),
                 "flask=<flask> tap=<tap> frame1=<flask>");
    }

    void rowsThatTakeWorkingOut_data()
    {
        QTest::addColumn<QString>("suffix");
        QTest::addColumn<QString>("source");
        QTest::addColumn<QString>("expected");
        const auto add = [](const char *title, const char *suffix, const QString &source,
                            const char *expected) { QTest::newRow(title) << suffix << source << expected; };
        const char *full = "a=1F1F1F1F1F1F1F1F";
        const char *blank = "a=0000000000000000";
        const char *box = "a=1F1111111111111F";
        add("repeated", "py", "a = [0b11111]*8", full);
        add("count first", "py", "ROWS = 8\na = ROWS * (31,)", full);
        add("wrapped", "py", "a = bytearray([0x1F] * 8)", full);
        add("string", "py", "a = b'\\x1f' * 8", full);
        add("argument", "py", "lcd.create_char(0, [31] * 8) # a", full);
        add("Rust", "rs", "const a: [u8; 8] = [0x1F; 8];", full);
        add("joined", "py", "a = [31] + [17] * 6 + [31]", box);
        add("joined art", "py", "a = ['#####'] + ['#...#'] * 6 + ['#####']", box);
        add("joined bytes", "py", "a = bytes([31, 17, 17, 17]) + bytes([17, 17, 17, 31])", box);
        add("joined names", "py", "rim = [31]\nwall = [17] * 3\na = rim + wall * 2 + rim", box);
        add("six rows", "py", "a = Glyph('00100', '01110', '11111', '00100', '00100', '00100')",
            "a=040E1F0404040000");
        add("one zero", "ino", "byte a[8] = {0};\nlcd.createChar(0, a);", blank);
        add("no item", "ino", "byte a[8] = {};\nlcd.createChar(0, a);", blank);
        add("zero bytes", "py", "a = bytearray(8)\nlcd.custom_char(0, a)", blank);
        add("loop", "c",
            "const char a[] = {1,2,5,9,18,7,3,12};\nvoid f() { Lcd_Cmd(64); for (i = 0; i <= 7; i++) "
            "Lcd_Chr_CP(a[i]); }",
            "a=010205091207030C");
        add("Python loop", "py", "a = [1,2,5,9,18,7,3,12]\ncommand(0x48)\nfor row in a:\n  data(row)",
            "a=010205091207030C");
        add("other chip", "c",
            "char a[] = {63,6,91,79,102,109,125,7};\nvoid f() { cmd(0x40); for (;;) put(a[i]); }", "");
        add("bit 7", "c", "char a[] = {0x8E, 0x8A, 0x8A, 0x91, 0x91, 0x9F, 0x8E, 0x80};", "a=<flask>");
        add("bit 7 in writes", "c",
            "cmd(0x40); // a\nput(0x8E); put(0x8A); put(0x8A); put(0x91); put(0x91); put(0x9F); put(0x8E); "
            "put(0x80);",
            "a=<flask>");
        add("addresses", "c", "char a[] = {0x80, 0x82, 0x84, 0x86, 0x88, 0x8A, 0x8C, 0x8E};", "");
    }

    void rowsThatTakeWorkingOut()
    {
        QFETCH(QString, suffix);
        QFETCH(QString, source);
        QFETCH(QString, expected);
        QCOMPARE(found(source, suffix), expected);
    }

    void loadedRowsThatAreUnknownGetANote()
    {
        for (const char *source : {"a = [31] * n", "a = [31] * 99999999999", "a = [0] * 7 + more()",
                                   "a = [31 for row in range(8)]", "a = [0] * 8\na[row] = level"}) {
            const SourceGlyphs result =
                must(glyphsInSource(QString(source) + "\nlcd.create_char(0, a)", "py"));
            QVERIFY2(result.glyphs.empty(), source);
            VERIFY_CONTAINS(notesOf(result.notes), "line 1: skipped \"a\"");
        }
        QCOMPARE(
            notesOf(
                must(glyphsInSource("var a = [8]byte{" + mFlask + "}\nlcd.CreateChar(0, a)", "go")).notes),
            "");
    }

    void tooManyRepeatsAreRefusedByLine()
    {
        const QString line = "a = [0b11111] * 64\n"; // 2,048 of these make 131,072 rows.
        QCOMPARE(must(glyphsInSource(line.repeated(2048), "py")).glyphs.size(), 2048 * 8);
        for (const QString &each : {line, QString("# " + line)})
            VERIFY_CONTAINS(errorOf(glyphsInSource(each.repeated(5000), "py")),
                            "line 2049: repeated and joined lists may make 131072 rows at most");
    }

    void namesComeOnlyFromWhatNamesTheGlyph()
    {
        const QString list = '[' + mFlask + ']';
        for (const QString &source :
             QStringList{"# https://example.org/lcd-maker/\n" + list, "# www.example.org\n" + list,
                         "#!/usr/bin/env python\n" + list, "# This is shown while mixing\n" + list,
                         "# Define the custom characters\n" + list, "ok = lcd.createChar(0, " + list + ')',
                         "done = lcd.createChar(slot, " + list + ')', "lcd.createChar(slot, " + list + ')',
                         "title = 'Hello'\n" + list})
            QCOMPARE(found(source, "py"), "glyph-1=<flask>");
        QCOMPARE(found("name = 'Bob'\nlcd.print(name)\ndata = " + list, "py"), "data=<flask>");
        for (const QString &source : QStringList{
                 "name = 'flask'\nrows = " + list, "flask = CustomChar(0, " + list + ')',
                 "ok = lcd.createChar(0, " + list + ") # flask", list + " # flask, from https://example.org/",
                 list + " # char\u00A01:\u00A0flask,\u00A0half full"})
            QCOMPARE(found(source, "py"), "flask=<flask>");
        for (const char *label : {"flask addwf PCL,f", "flask ; rows\n addwf PCL,f", "flask  ", "flask\nbrw"})
            QCOMPARE(found("start\n goto start\n" + QString(label) + '\n' + flask(" retlw 0x%1", 16, 2, "\n"),
                           "asm"),
                     "flask=<flask>");
        QCOMPARE(
            notesOf(must(glyphsInSource("\"\"\"Example:\n```python\n" + list + "\n```\n\"\"\"", "py")).notes),
            "");
    }

    void codeAfterAHiddenBranchCounts()
    {
        QCOMPARE(found("#if 0\nchar a[] = {" + mFlask + "};\n#else\nchar b[] = {" + mTap +
                           "};\n#endif\n"
                           "puts(\"/* //\"); char c[] = {" +
                           mFlask + "};",
                       "c"),
                 "b=<tap> c=<flask>");
        QCOMPARE(
            found("LiquidCrystal lcd(8, 9, 4, 5, 6, 7, 10);\nlcd.print(\"\\1\\2\\1\\2\\4\\4\\4\\4\");\n" +
                      flask("digitalWrite(%1, LOW);", 10, 0, "\n"),
                  "ino"),
            "");
    }

    void savedFormsGiveTheSameGlyphs()
    {
        const QString source = "byte t[][8] = {\n{" + mFlask + "}, // Fläschchen\n// {" + mTap + "},\n{" +
                               mTap + "} // Hahn\n};\n";
        const QString expected = "Fläschchen=0E0A0A11111F0E00 Hahn=1C081E1303000200";
        for (const QByteArray &bytes : savedForms(source))
            QCOMPARE(listed(bytes), expected);
        QCOMPARE(listed(savedForms(source)["UTF-16LE"].mid(2)), expected);
        QCOMPARE(listed(source.toLatin1(), "windows-1252"), expected);
        QCOMPARE(listed(source.toLatin1()), "glyph-1=0E0A0A11111F0E00 Hahn=1C081E1303000200");
        VERIFY_CONTAINS(notesOf(must(importInto(newDesign(), {"a.c", source.toLatin1()})).notes),
                        QRegularExpression("line 2: .*--encoding"));
        VERIFY_CONTAINS(listed(QByteArray("ab\0\1\2", 5)), "a zero byte is no text");
    }

    void nothingOfTheDesignIsReplaced()
    {
        Design base = screenOf("NHD-0216KZW", "");
        base.glyphs = {{"a", {}}, {"b", {1, 1, {{Glyph::fromHex("1C081E1303000200")}}}}};
        const Imported imported =
            must(importInto(base, {"x.py", ("a = [" + mFlask + "]\nb = [" + mTap + "]").toUtf8()}));
        QCOMPARE(imported.design.glyphs.keys(), QStringList({"a", "a-2", "b"}));
        QVERIFY(imported.design.glyphs["a"] == Artwork());
        VERIFY_CONTAINS(notesOf(imported.notes), "has the glyph \"b\" already");
    }

    void damagedSourceGivesOnlyUsableGlyphs()
    {
        const QStringList pieces = QString("{ } [ ] ( ) , , , ; : = \" ' ` ''' /* */ // # \n \n \\ - ~ << * "
                                           "+ . db data byte a createChar "
                                           "#if #else #endif #define 0 1 0x1F B01010 $ % #.#.# 0xFE 0x40")
                                       .split(' ')
                                   << mFlask << " ";
        std::minstd_rand random(1);
        qsizetype count = 0;
        for (int round = 0; round < 1400; ++round) {
            QString source;
            for (int piece = 0; piece < 60; ++piece)
                source += pieces[static_cast<qsizetype>(random() % pieces.size())];
            for (const NamedGlyph &glyph :
                 must(glyphsInSource(source,
                                     QStringList{"c", "py", "ini", "s", "bas", "lua", "pas"}[round % 7]))
                     .glyphs) {
                QVERIFY2(checkName(NameKind::Glyph, glyph.name) && std::ranges::max(glyph.dots.rows) <= 31,
                         qPrintable(source));
                ++count;
            }
        }
        QVERIFY(count > 0);
        VERIFY_CONTAINS(errorOf(glyphsInSource(QString(mostSourceCharacters + 1, u' '), "c")),
                        "4 MiB at most");
    }
};

QTEST_GUILESS_MAIN(TestSourceGlyphs)
#include "test_source_glyphs.moc"
