// Mock-ups and captures, which both become screens.
#include "core/compiler/planner.h"
#include "core/design/design_file.h"
#include "core/preview/preview.h"
#include "core/support/files.h"
#include "tests/import/saved_forms.h"

#include <QDir>
#include <QTemporaryDir>

using namespace dotcell;

class TestScreens : public QObject
{
    Q_OBJECT

    static QString screensOf(const Result<Imported> &imported)
    {
        QStringList screens;
        for (int i = 0; imported && i < std::ssize(imported->design.screens); ++i)
            screens << imported->design.screens[i].name + '=' +
                           textOf(previewOf(compilerOf(imported->design), {i}));
        return imported ? screens.join(", ") : errorOf(imported);
    }

    static QString listing(const QString &script)
    {
        return toListing(steps("w50000 38 0C 06 " + script, 50));
    }

    static Result<Imported> captured(const QString &script, const CaptureOptions &options = {})
    {
        return importInto(eightBit(), {{}, listing(script).toUtf8()}, {.capture = options});
    }

    static Design eightBit() { return {.hardware = {.module = "HD44780-16x2", .bus = Bus::M6800x8}}; }

private Q_SLOTS:
    void savedFormsOfAMockupGiveTheSameScreens()
    {
        const QString text = "--- Menü\nGröße 5°\n--- two\n\n  Café\n";
        const QString expected = "Menü=Größe 5°|, two=|  Café";
        for (const QByteArray &bytes : savedForms(text))
            QCOMPARE(screensOf(importInto(newDesign(), {"m.TXT", bytes})), expected);
        VERIFY_CONTAINS(screensOf(importInto(newDesign(), {"m.txt", text.toLatin1()})),
                        QRegularExpression("^line 1: .*--encoding"));
        QCOMPARE(screensOf(importInto(newDesign(), {"m.txt", text.toLatin1()}, {.encoding = "windows-1252"})),
                 expected);
        QCOMPARE(screensOf(importInto(newDesign(), {"m.txt", "a\r\n12345678901234567\r\n"})),
                 "line 2: this row needs 17 columns, and the NHD-0216KZW has 16");
    }

    void aMockupJoinsADesign()
    {
        const Design base =
            designOf("NHD-0216KZW",
                     "'languages':['de'],'screens':[{'name':'a','elements':[{'type':'text','text':'alt'}]}]");
        const auto imported = importInto(base, {"m.txt", "--- a\nneu\n--- b\n{x}"});
        QCOMPARE(screensOf(imported), "a=alt|, a-2=neu|, b={x}|");
        QCOMPARE(messagesOf(compilerOf(imported->design).allProblems()), "");
        QCOMPARE(screensOf(importInto(screenOf("NHD-0216KZW", ""), {"m.txt", "only"})), "main=only|");
    }

    void smallMockupsAreNotTakenForOtherKinds()
    {
        QCOMPARE(screensOf(importInto(newDesign(), {"m.txt", "C 38\nD 41\n"})), "main=C 38|D 41");
        QCOMPARE(screensOf(importInto(newDesign(), {"m.txt", "4 4 14 31\n4 4 4 0"})),
                 "main=4 4 14 31|4 4 4 0");
        QCOMPARE(screensOf(importInto(newDesign(), {"m.txt", "BMW 3 series\nGIF89a"})),
                 "main=BMW 3 series|GIF89a");
    }

    void aCaptureGivesThePicturesThatStood()
    {
        const auto imported =
            captured("'Hello w2000000 80 'Menu! w500000 80 'Hello w300000 80 'Brief w1000 01 w2000 C1 'End");
        QCOMPARE(screensOf(imported),
                 "capture-1=Hello|, capture-2=Menu!|, capture-3=Brief|, capture-4=| End");
        const std::vector<Screen> &screens = imported->design.screens;
        QCOMPARE(screens[0].dwellMs, 2000);
        QCOMPARE(screens[1].dwellMs, 500);
        QCOMPARE(screens[0].on["timeout"].at(0).screen + screens[1].on["timeout"].at(0).screen,
                 "capture-2capture-1");
        QCOMPARE(screensOf(captured("'A w50000 80 'B")), "capture-1=B|");
        QCOMPARE(screensOf(captured("'A w50000 80 'B", {.holdMs = 50})), "capture-1=A|, capture-2=B|");
        QCOMPARE(screensOf(captured(QString("80 'Same ").repeated(500) + "80 'Next")),
                 "capture-1=Same|, capture-2=Next|");
    }

    void aCaptureGivesItsGlyphsAndCursor()
    {
        const Design design =
            must(captured("48 d0E d0A d0A d11 d11 d1F d0E d00 80 d01 d7B d09 dDF 'C 0E w200000 4F d1F"))
                .design;
        QCOMPARE(design.glyphs.keys(), QStringList({"glyph-1", "glyph-2"}));
        QCOMPARE(design.glyphs["glyph-1"].frames[0][0].toHex(), "0E0A0A11111F0E00");
        QCOMPARE(design.glyphs["glyph-2"].frames[0][0].toHex(), "0E0A0A11111F0E1F");
        QCOMPARE(std::get<Text>(design.screens[0].elements[0].body).text["en"], "{glyph-1}{{{glyph-1}°C");
        QVERIFY(design.screens[0].cursor == CursorStyle::Underline && design.screens[0].cursorColumn == 5);
    }

    void everyCodeKeepsItsDots()
    {
        for (int first = 0x20; first < 0x100; first += 16) {
            QString script;
            for (int code = first; code < first + 16; ++code)
                script += " d" + hex(code);
            const Design design = must(captured(script + " C0 'x")).design;
            const Frame frame = previewOf(compilerOf(design), {});
            for (int column = 0; column < 16; ++column)
                QCOMPARE(frame.at(0, column).dots.toHex(),
                         FontTable::of(Font::Hd44780A00).entry(first + column).dots.toHex());
            QVERIFY(design.glyphs.isEmpty());
        }
    }

    void compiledScreensComeBackDotForDot()
    {
        std::vector<Design> designs{designOf(
            "NHD-0420CW",
            "'screens':[{'name':'a','doubleHeight':'middle','reverse':true,'rotated':true,"
            "'elements':[{'type':'text','row':2,'text':'Tall'},{'type':'text','row':3,'text':'low'}]}]")};
        for (const QString &path : examplePaths())
            designs.push_back(must(loadDesign(path)));
        for (const Design &design : designs) {
            const Compiler compiler = compilerOf(design);
            for (int index = 0; index < std::ssize(design.screens) * design.languages.size(); ++index) {
                const auto languages = static_cast<int>(design.languages.size());
                const Moment moment{index / languages, index % languages};
                const QString stream =
                    toListing(planStart(compiler.hardware(), compiler.picture(moment)).stream);
                const Design back =
                    must(importInto({.hardware = design.hardware}, {{}, stream.toUtf8()})).design;
                QCOMPARE(back.screens.size(), 1);
                QCOMPARE(dotsOf(previewOf(compilerOf(back), {})), dotsOf(previewOf(compiler, moment)));
            }
        }
    }

    void otherPeoplesCapturesEndOnOneOfTheScreens()
    {
        const QDir folder(qEnvironmentVariable("DOTCELL_REFERENCE_DIR") + "/captures");
        if (qEnvironmentVariableIsEmpty("DOTCELL_REFERENCE_DIR"))
            QSKIP("There is no reference folder");
        for (const QString &line :
             must(readTextFile(folder.filePath("index.tsv"))).split('\n', Qt::SkipEmptyParts).mid(1)) {
            const QStringList cells = line.split('\t');
            const Design design =
                must(importInto({.hardware = {.module = cells[1], .bus = fromName<Bus>(cells[2])}},
                                must(ImportSource::fromFile(folder.filePath(cells[0] + ".vcd")))))
                    .design;
            const Imported guessed = must(importInto(
                newDesign(cells[1]), must(ImportSource::fromFile(folder.filePath(cells[0] + ".vcd")))));
            QCOMPARE(nameOf(must(resolveHardware(guessed.design.hardware)).bus), cells[2]);
            QStringList pictures;
            for (int screen = 0; screen < std::ssize(design.screens); ++screen)
                pictures << dotsOf(previewOf(compilerOf(design), {screen}));
            QVERIFY2(pictures.contains(must(readTextFile(folder.filePath(cells[0] + ".dots")))),
                     qPrintable(cells[0]));
        }
    }

    void savedFormsOfACaptureGiveTheSameScreens()
    {
        QString vcd = "$timescale 1 ms $end\n$var wire 1 r CH0 $end\n$var wire 1 e E $end\n$var wire 8 d D "
                      "[7:0] $end\n$enddefinitions $end\n";
        int time = 100;
        for (const int word : {0x38, 0x0C, 0x148, 0x169}) {
            vcd += QString("#%1 %2r b%3 d 0e\n#%4 1e\n#%5 0e\n")
                       .arg(time)
                       .arg(word >> 8)
                       .arg(word & 0xFF, 0, 2)
                       .arg(time + 1)
                       .arg(time + 2);
            time += 10;
        }
        for (const QString &text : {vcd, "# Grüße\n" + listing("'Hi")}) {
            for (const QByteArray &bytes : savedForms(text))
                QCOMPARE(
                    screensOf(importInto(eightBit(), {{}, bytes}, {.capture = {.signalNames = "rs = CH0"}})),
                    "capture-1=Hi|");
        }
        QCOMPARE(screensOf(importInto(eightBit(), {{}, savedForms(listing("'Hi"))["UTF-16LE"].mid(2)})),
                 "capture-1=Hi|");
        QCOMPARE(screensOf(importInto(eightBit(), {{}, ("# Grüße\n" + listing("'Hi")).toLatin1()})),
                 "capture-1=Hi|");
        VERIFY_CONTAINS(screensOf(importInto(eightBit(), {{}, vcd.toUtf8()})), "needs RS");
    }

    void aCaptureOfALargerModuleIsSaidToBeCut()
    {
        const auto notes = [](const QString &script) { return notesOf(must(captured(script)).notes); };
        VERIFY_CONTAINS(notes("'0123456789ABCDEFGHI"),
                        QRegularExpression("beyond the 16 x 2 cells.*screen: 3\\)"));
        VERIFY_CONTAINS(notes("'One 94 'Three 01 w2000 'Next"), "screen: 5)");
        QCOMPARE(notes("'0123456789ABCDEF d20 d20"), "");
        QCOMPARE(notes("'0123456789ABCDEFGHI w200000 18 w200000 18"), "");
    }

    void theChannelsTellTheBus()
    {
        QString vcd = "$timescale 1 ms $end\n$var wire 1 r RS $end\n$var wire 1 e E $end\n$var wire 4 d D "
                      "[7:4] $end\n$enddefinitions $end\n";
        int time = 100;
        for (const int nibble : {3, 3, 3, 2, 2, 8, 0, 0xC, 0x14, 0x18, 0x16, 0x19}) {
            vcd += QString("#%1 %2r b%3 d 0e\n#%4 1e\n#%5 0e\n")
                       .arg(time)
                       .arg(nibble >> 4)
                       .arg(nibble & 15, 0, 2)
                       .arg(time + 1)
                       .arg(time + 2);
            time += 10;
        }
        const auto imported = importInto(eightBit(), {{}, vcd.toUtf8()});
        QCOMPARE(screensOf(imported), "capture-1=Hi|");
        QVERIFY(imported->design.hardware.bus == Bus::M6800x4);
        VERIFY_CONTAINS(notesOf(imported->notes), "those of the 6800-4 bus");
        Design open = eightBit();
        open.screens.push_back({"main"});
        QVERIFY(must(importInto(open, {{}, vcd.toUtf8()})).design.hardware == open.hardware);
        VERIFY_CONTAINS(
            screensOf(importInto(eightBit(), {{}, vcd.toUtf8()}, {.capture = {.findsBus = false}})),
            "needs DB0");
    }

    void anEmptyFileIsSaidToBeEmpty()
    {
        for (const char *name : {"a.txt", "a.ino"}) {
            for (const char *bytes : {"", " \r\n", "\xEF\xBB\xBF"}) {
                const Imported imported = must(importInto(newDesign(), {name, bytes}));
                QCOMPARE(notesOf(imported.notes), "it is empty");
                QVERIFY(imported.screens.empty());
            }
        }
    }

    void aCaptureSaysWhyItGaveNothing()
    {
        VERIFY_CONTAINS(screensOf(captured("01")), "it shows nothing on the HD44780-16x2 over 6800-8");
        VERIFY_CONTAINS(screensOf(captured("'A", {.signalNames = "CH0"})), "expected SIGNAL=CHANNEL");
        VERIFY_CONTAINS(screensOf(importInto(eightBit(), {{}, listing("'A").toUtf8() + "X 1\n"})), "line 10");
        QString counting;
        for (int number = 0; number <= mostCapturedScreens; ++number)
            counting += QString("80 '%1 w200000 ").arg(number);
        VERIFY_CONTAINS(screensOf(captured(counting)), "more than 2000 pictures");
        QCOMPARE(errorOf(importInto(eightBit(), {{}, listing("'A").toUtf8()}, {},
                                    [](qint64, qint64) { return false; })),
                 "cancelled");
    }

    void theCommandLineAddsToADesign()
    {
        const QTemporaryDir folder;
        const QString design = folder.filePath("a.dotcell");
        must(writeFile(folder.filePath("m.txt"), "Gr\xF6\xDF"
                                                 "e"));
        must(writeFile(folder.filePath("s.txt"), "D 48\nW 60000\nD 69\n"));
        must(writeFile(folder.filePath("g.c"), "char tap[] = {0x1C, 8, 0x1E, 0x13, 3, 0, 2, 0};"));
        QCOMPARE(run("dotcell", {"import", folder.filePath("m.txt"), "--module", "NHD-0216KZW", "--encoding",
                                 "latin1", "-o", design})
                     .status,
                 0);
        QCOMPARE(run("dotcell", {"import", folder.filePath("s.txt"), "--into", design, "--as", "capture",
                                 "--started", "--hold", "50"})
                     .errors,
                 "imported 2 screens\n");
        QCOMPARE(run("dotcell", {"import", folder.filePath("g.c"), "--into", design}).errors,
                 "imported 1 glyph\n");
        QCOMPARE(screensOf(Imported(ImportKind::Mockup, must(loadDesign(design)))),
                 "main=Größe|, capture-1=H|, capture-2=Hi|");
        QCOMPARE(must(loadDesign(design)).glyphs.keys(), QStringList{"tap"});
    }
};

QTEST_GUILESS_MAIN(TestScreens)
#include "test_screens.moc"
