#include "core/support/files.h"
#include "tests/support/studio_driver.h"

#include <QApplication>
#include <QBuffer>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QFileDialog>
#include <QListView>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSpinBox>
#include <QStatusBar>

using namespace dotcell;

class TestImporting : public StudioTest
{
    Q_OBJECT

    const QByteArray mSketch = "byte flask[] = {14,10,10,17,17,31,14,0};\nbyte pins[] = {2,3,4,5,6,7,8,9};\n"
                               "byte tap[] = {0x1C,8,0x1E,0x13,3,0,2,0};\n";

    QString summary(const QDialog &dialog) const { return find<QLabel>("Summary", &dialog)->text(); }
    QStringList glyphs() const { return workspace().design().glyphs.keys(); }
    QString rowsOf(const QString &glyph) const
    {
        return workspace().design().glyphs[glyph].frames[0][0].toHex();
    }

    /// Checks that nothing has changed yet, and presses Import if that is allowed.
    void expectToImport(
        const QString &expected, const Answer &adjust = [](QDialog &) {})
    {
        expect([this, expected, adjust, before = saved()](QDialog &dialog) {
            adjust(dialog);
            find<QPushButton>("Import", &dialog)->click();
            if (dialog.isVisible())
                dialog.reject();
            VERIFY_CONTAINS(summary(dialog), expected);
            QCOMPARE(saved(), before);
        });
    }

    void settle() const
    {
        QCoreApplication::processEvents();
        window().activateWindow();
        QCoreApplication::processEvents();
    }

    void dropFile(const QString &name, const QByteArray &contents)
    {
        must(writeFile(path(name), contents));
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(path(name))});
        drop(&window(), {5, 5}, data);
        settle();
    }

    void pasteText(const QString &text)
    {
        QApplication::clipboard()->setText(text);
        key(Qt::Key_V, Qt::ControlModifier);
        settle();
    }

    static QImage greyBars()
    {
        QImage image(5, 8, QImage::Format_RGB32);
        image.fill(Qt::white);
        for (int y = 0; y < 8; ++y) {
            image.setPixel(1, y, qRgb(0, 0, 0));
            image.setPixel(3, y, qRgb(180, 180, 180));
        }
        return image.scaled(20, 32);
    }

private Q_SLOTS:
    void aFileOfGlyphsIsPreviewedAndIsOneStep()
    {
        must(writeFile(path("a.ino"), mSketch));
        const QString before = saved();
        expectToType(path("a.ino"));
        expectToImport("2 glyphs", [this](QDialog &dialog) {
            VERIFY_CONTAINS(find<QPlainTextEdit>("Notes", &dialog)->toPlainText(),
                            "Line 2: skipped \"pins\"");
        });
        trigger("Import…");
        QCOMPARE(glyphs(), QStringList({"flask", "tap"}));
        QCOMPARE(rowsOf("tap"), "1C081E1303000200");
        QCOMPARE(undoSteps(), 1);
        key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(saved(), before);
    }

    void enterImports()
    {
        expect([](QDialog &dialog) {
            QTest::keyClick(dialog.focusWidget(), Qt::Key_Return);
            if (dialog.isVisible())
                dialog.reject();
        });
        dropFile("a.ino", mSketch);
        QCOMPARE(glyphs(), QStringList({"flask", "tap"}));
    }

    void cancellingAndUntickingLeaveThingsOut()
    {
        expect(&QDialog::reject);
        dropFile("a.ino", mSketch);
        QCOMPARE(undoSteps(), 0);
        expectToImport("1 glyph", [this](QDialog &dialog) {
            auto *preview = find<QListView>("Preview", &dialog);
            preview->setCurrentIndex(preview->model()->index(0, 0));
            QTest::keyClick(preview, Qt::Key_Space);
        });
        dropFile("a.ino", mSketch);
        QCOMPARE(glyphs(), QStringList{"tap"});
    }

    void aSketchBringsTheScreensThatAreTicked()
    {
        expectToImport("1 screen and 2 glyphs", [this](QDialog &dialog) {
            VERIFY_CONTAINS(find<QPlainTextEdit>("Notes", &dialog)->toPlainText(), "\"level\" is known only");
            QAbstractItemModel *model = find<QListView>("Preview", &dialog)->model();
            model->setData(model->index(0, 0), Qt::Unchecked, Qt::CheckStateRole);
            QVERIFY(!model->index(2, 0).flags().testFlag(Qt::ItemIsUserCheckable)); // A screen shows it.
            QVERIFY(model->index(3, 0).flags().testFlag(Qt::ItemIsUserCheckable));
        });
        dropFile("a.ino", mSketch + "void setup() { lcd.createChar(0, flask); lcd.write(0); lcd.clear(); }\n"
                                    "void loop() { lcd.print(\"Level \"); lcd.print(level); }");
        QCOMPARE(shown(), "Level|");
        QCOMPARE(workspace().design().screens.size(), 1);
    }

    void aPastedBoxAndADroppedFontAreImported()
    {
        expectToImport("1 screen");
        pasteText(must(readTextFile(testFile("field-cases/frame-box.txt"))));
        QCOMPARE(shown(), "Kiln 840C|Hold 12 min");
        expectToImport("1 glyph");
        dropFile("font.bdf", must(readFile(testFile("field-cases/font.bdf"))));
        QCOMPARE(rowsOf("house"), "040E1F1115151F00");
    }

    void pastedCodeIsImportedAndPastedWordsAreTyped()
    {
        expectToImport("2 glyphs");
        pasteText(mSketch);
        QCOMPARE(shown() + glyphs().join(' '), "|flask tap");
        pasteText("1, 2, 3");
        QCOMPARE(shown(), "1, 2, 3|");

        find<QListView>("Glyphs", dock("Glyphs"))->setFocus();
        expectToImport("1 glyph");
        pasteText("up = [4, 14, 21, 4, 4, 4, 4, 0]");
        QCOMPARE(find<QListView>("Glyphs", dock("Glyphs"))->currentIndex().data(), "up");
    }

    void textDroppedOnTheCanvasIsImported()
    {
        QMimeData data;
        data.setText("--- one\nfirst\n--- two\nsecond");
        expectToImport("2 screens");
        drop(canvas(), centreOf(0, 0), data);
        settle();
        QCOMPARE(shown(), "first|");
        QCOMPARE(undoSteps(), 1);
    }

    void anImageFollowsThresholdAndInvert()
    {
        QApplication::clipboard()->setImage(greyBars());
        expectToImport("1 glyph",
                       [this](QDialog &dialog) { find<QSpinBox>("Threshold", &dialog)->setValue(200); });
        key(Qt::Key_V, Qt::ControlModifier);
        settle();
        QCOMPARE(rowsOf("picture"), "0A0A0A0A0A0A0A0A");

        QMimeData data;
        data.setImageData(greyBars());
        expectToImport("1 glyph", [this](QDialog &dialog) { find<QCheckBox>("Invert", &dialog)->click(); });
        drop(&window(), {5, 5}, data);
        settle();
        QCOMPARE(rowsOf("picture-2"), "1717171717171717");
    }

    void aCodePageIsChosenInThePreview()
    {
        expectToImport("1 screen", [this](QDialog &dialog) {
            VERIFY_CONTAINS(summary(dialog), "Line 1: this is not UTF-8");
            QVERIFY(!find<QPushButton>("Import", &dialog)->isEnabled());
            auto *encodings = find<QComboBox>("Encoding", &dialog);
            encodings->setCurrentIndex(encodings->findData("windows-1251"));
        });
        dropFile("m.txt", "\xC4\xE0\r\n");
        QCOMPARE(shown(), "Да|");
    }

    void aLongRowIsNamedByItsLine()
    {
        expectToImport("Line 3: this row needs 17 columns");
        pasteText("--- a\nfits\n12345678901234567");
        QCOMPARE(undoSteps(), 0);
        pasteText("fits\n12345678901234567");
        VERIFY_CONTAINS(window().statusBar()->currentMessage(), "left out: 1, the first in line 2");
    }

    void aCaptureStartsANewDesignAfterAsking()
    {
        type("mine");
        const QByteArray listing = toListing(steps("w500000 38 0C 06 01 'One w900000 80 'Two")).toUtf8();
        const auto asNew = [this](QDialog &dialog) {
            find<QComboBox>("Put into", &dialog)->setCurrentIndex(1);
        };
        expectToImport("2 screens", asNew);
        expectToChoose("unsaved changes", "Cancel");
        dropFile("boot.txt", listing);
        QCOMPARE(shown(), "mine|");
        expectToImport("2 screens", asNew);
        expectToChoose("unsaved changes", "Discard");
        dropFile("boot.txt", listing);
        QCOMPARE(shown() + window().files().title(), "One|boot");
        QVERIFY(window().isWindowModified());
    }

    void aCaptureIsAdvisedWithFieldsThatWork()
    {
        expectToImport("“Module”", [this](QDialog &dialog) {
            QVERIFY(!summary(dialog).contains("--"));
            QVERIFY(find<QPushButton>("Module", &dialog)->isEnabled());
        });
        dropFile("a.vcd", "$timescale 1 us $end $var wire 1 a CH0 $end $enddefinitions $end\n#0 0a\n");
    }

    void aShortNameDoesNotShortenTheOthers()
    {
        expectToImport("2 glyphs", [this](QDialog &dialog) {
            const auto *preview = find<QListView>("Preview", &dialog);
            QVERIFY(preview->visualRect(preview->model()->index(1, 0)).width() >
                    preview->fontMetrics().horizontalAdvance("batteryThreeQuarters") + 30);
        });
        dropFile("a.ino", QByteArray(mSketch).replace("flask", "a").replace("tap", "batteryThreeQuarters"));
    }

    void theWelcomePageTakesAPaste()
    {
        restart();
        QApplication::clipboard()->setText("plain\nwords");
        expectToImport("1 screen");
        QTest::keyClick(&window(), Qt::Key_V, Qt::ControlModifier);
        QTRY_VERIFY(canvas()->isVisible());
        QCOMPARE(shown(), "plain|words");
    }

    void translationsGoOutAndComeBack()
    {
        type("Size");
        expectToType(path("t.csv"));
        trigger("Export Translations…");
        const QString table = must(readTextFile(path("t.csv")));
        must(writeFile(path("t.csv"), QString(table)
                                          .replace("en\n", "en,de\n")
                                          .replace("Size", "Size,Größe")
                                          .replace(';', ',')
                                          .toUtf8()));
        const int steps = undoSteps();
        expectToType(path("t.csv"));
        expectToImport("1 changed text");
        trigger("Import Translations…");
        QCOMPARE(shown() + workspace().language(), "Größe|de");
        QCOMPARE(undoSteps(), steps + 1);
        expectToImport("nothing new");
        pasteText(table);
    }

    void aPoFileTakesItsLanguageFromItsNameOrAsks()
    {
        type("Size");
        expectToType(path("de.po"));
        trigger("Export Translations…");
        VERIFY_CONTAINS(must(readTextFile(path("de.po"))), "Language: de\\n");
        VERIFY_CONTAINS(must(readTextFile(path("de.po"))), "msgid \"Size\"");

        expectToType(path("for the agency.po"));
        expectToType("pt-BR");
        trigger("Export Translations…");
        VERIFY_CONTAINS(must(readTextFile(path("for the agency.po"))), "Language: pt_BR\\n");

        expectToType(path("never mind.po"));
        expect([](QDialog &question) { question.reject(); });
        trigger("Export Translations…");
        QVERIFY(!QFile::exists(path("never mind.po")));
    }

    void translationsNeverReplaceADesign()
    {
        type("Size");
        must(writeFile(path("old.csv"), saved().toUtf8()));
        expect([this](QDialog &dialog) {
            static_cast<QFileDialog &>(dialog).setOption(QFileDialog::DontConfirmOverwrite);
            dialog.findChild<QLineEdit *>("fileNameEdit")->setText(path("old.csv"));
            dialog.accept();
        });
        expectToChoose("were not saved", "OK");
        trigger("Export Translations…");
        QCOMPARE(must(readTextFile(path("old.csv"))), saved());
    }
};

QTEST_MAIN(TestImporting)
#include "test_importing.moc"
