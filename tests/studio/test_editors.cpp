#include "app/studio/fonts/font_chart.h"
#include "app/studio/glyphs/glyph_grid.h"
#include "app/studio/widgets/name_list.h"
#include "tests/support/studio_driver.h"

#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QListWidget>
#include <QMenu>
#include <QSlider>
#include <QSpinBox>
#include <QStatusBar>
#include <QToolButton>

using namespace dotcell;

class TestEditors : public StudioTest
{
    Q_OBJECT

    GlyphGrid *grid() const { return find<GlyphGrid>("Glyph dots"); }
    QPoint dot(int x, int y) const { return grid()->dotRect({x, y}).center(); }
    QString dotsAt(int row, int column) const { return canvas()->frame().at(row, column).dots.toHex(); }
    QString onPanel() const { return textOf(find<GlassView>("Virtual panel")->frame()); }

private Q_SLOTS:
    void strokesShowAtOnceInEveryCell()
    {
        press("New Glyph");
        for (const int column : {0, 9}) {
            click(1, column);
            press("Put on Screen");
        }
        QTest::mousePress(grid(), Qt::LeftButton, {}, dot(0, 0));
        QCOMPARE(dotsAt(1, 0) + dotsAt(1, 9), "10000000000000001000000000000000");
        QTest::mouseMove(grid(), dot(4, 4));
        QTest::mouseRelease(grid(), Qt::LeftButton, {}, dot(4, 4));
        QCOMPARE(dotsAt(1, 9), "1008040201000000");
        drag(grid(), {dot(1, 1), dot(2, 2)});
        QCOMPARE(dotsAt(1, 9), "1000000201000000");
        drag(grid(), {dot(0, 3), dot(4, 3)}, Qt::RightButton);
        QCOMPARE(dotsAt(1, 9), "1000000001000000");
        for (int stroke = 0; stroke < 3; ++stroke)
            trigger("Undo");
        QCOMPARE(dotsAt(1, 9), QString(16, '0'));

        key(Qt::Key_Down);
        key(Qt::Key_Space);
        press("Shift Right");
        press("Flip Top and Bottom");
        QCOMPARE(dotsAt(1, 0), "0000000000000800");
        find<QToolButton>("Copy as")->menu()->actions().at(1)->trigger();
        VERIFY_CONTAINS(QApplication::clipboard()->text(), "0x08, /* .#... */");
        action("Copy Screen as")->menu()->actions().at(0)->trigger();
        VERIFY_CONTAINS(QApplication::clipboard()->text(), "  0b01000,  // .#...");
        VERIFY_CONTAINS(QApplication::clipboard()->text(), "void showScreen()");
    }

    void aGlyphStartsFromTheRomAndGainsFramesAndCells()
    {
        press("New Glyph");
        press("Put on Screen");
        expect([](QDialog &dialog) {
            dialog.findChild<FontChart *>()->setCode('T');
            dialog.accept();
        });
        press("Start from a ROM Character…");
        QCOMPARE(shown(), "T|");

        press("Add Frame");
        press("Clear");
        QCOMPARE(shown(), "|");
        const auto colourOf = [this](int x, int y) { return grid()->grab().toImage().pixelColor(dot(x, y)); };
        QVERIFY(colourOf(0, 0) != colourOf(0, 5));
        press("Onion Skin");
        QCOMPARE(colourOf(0, 0), colourOf(0, 5));
        clickRow(find<QListWidget>("Frames"), 0);
        QCOMPARE(shown(), "T|");

        press("New Glyph");
        find<QSpinBox>("Cells across")->setValue(2);
        QCOMPARE(dot(5, 0) - dot(4, 0), 2 * (dot(1, 0) - dot(0, 0)));
        drag(grid(), {dot(3, 7), dot(6, 7)});
        click(1, 4);
        press("Put on Screen");
        QCOMPARE(dotsAt(1, 4) + dotsAt(1, 5), "00000000000000030000000000000018");
    }

    void theClipboardTakesFramesInTheGlyphEditor()
    {
        type("Text");
        press("New Glyph");
        key(Qt::Key_Space);
        press("Duplicate Glyph");
        key(Qt::Key_X, Qt::ControlModifier);
        press("New Glyph");
        key(Qt::Key_V, Qt::ControlModifier);
        QStringList firstRows;
        for (const Artwork &artwork : workspace().design().glyphs)
            firstRows << artwork.frames[0][0].rowArt(0);
        QCOMPARE(firstRows.join(' '), "#.... ..... #....");
        QCOMPARE(shown(), "Text|");
    }

    void scrollingPastAFieldChangesNothing()
    {
        const QString first = saved();
        for (QWidget *field : {find("Cursor"), find("Dwell, ms")}) {
            QWheelEvent turn({5, 5}, {}, {}, {0, -120}, {}, {}, Qt::NoScrollPhase, false);
            QApplication::sendEvent(field, &turn);
        }
        QCOMPARE(saved(), first);
    }

    void deletingWhatIsInUseSaysSo()
    {
        press("Number");
        press("Delete", dock("Variables"));
        VERIFY_CONTAINS(window().statusBar()->currentMessage(), "“value” is still used on a.");
    }

    void theLibraryIsSearched()
    {
        const QWidget *library = dock("Library");
        type("security unl");
        QCOMPARE(find<QListWidget>("Library")->count(), 1);
        press("Put on Screen", library);
        press("Put on Screen", library);
        QCOMPARE(workspace().design().glyphs.keys(), QStringList{"unlocked"});
        QCOMPARE(dotsAt(0, 1), "0E10101F1B1B1F00");
        QCOMPARE(undoSteps(), 2);
    }

    void aCharacterIsFoundByNameAndInserted()
    {
        const QWidget *browser = dock("Characters");
        find<QComboBox>("Font table to browse")->setCurrentIndex(static_cast<int>(Font::Ws0010Ft10));
        QTest::keyClicks(find("Search by character, name or code"), "capital letter pe");
        VERIFY_CONTAINS(find<QLabel>("Chosen code")->text(),
                        "0xA8 (168)\nП  U+041F cyrillic capital letter pe");
        QCOMPARE(find<FontChart>("Font chart")->code(), 0xA8);
        press("Insert", browser);
        QCOMPARE(shown(), "П|");
        QCOMPARE(searchCodes(FontTable::of(Font::Us2066A), "$"), FontChart::Codes().set(0xA2));
        QCOMPARE(searchCodes(FontTable::of(Font::Us2066A), "0x7f"), FontChart::Codes().set(0x7F));
    }

    void tablesAreCompared()
    {
        trigger("Compare Fonts…");
        find<QLineEdit>("Sentence")->setText("Жук 漢");
        QCOMPARE(find<QLabel>("WS0010 English/Russian")->text(), "No glyph for 漢.");
        VERIFY_CONTAINS(find<QLabel>("HD44780 ROM A00")->text(), "Lacks Ж к. Slots needed: 2.");
        VERIFY_CONTAINS(find<QLabel>("Differences")->text(), QRegularExpression("differ: [1-9]"));
        find<QComboBox>("Right table")->setCurrentIndex(find<QComboBox>("Left table")->currentIndex());
        VERIFY_CONTAINS(find<QLabel>("Differences")->text(), "differ: 0.");
    }

    void theInspectorEditsTheSelectionAndItsVariable()
    {
        press("Number");
        find<QSpinBox>("Width")->setValue(5);
        find<QSpinBox>("Decimals")->setValue(1);
        find("Unit")->setFocus();
        type(" V");
        find<QSpinBox>("Sample")->setValue(33);
        QCOMPARE(shown(), "  3.3 V|");
        key(Qt::Key_Z, Qt::ControlModifier);
        key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(shown(), "  4.2|");
    }

    void screensAreAddedRenamedAndReordered()
    {
        begin(designOf("NHD-0216KZW", "'screens':[{'name':'a','onOk':'b'},{'name':'b'}]"));
        auto *list = find<QListView>("Screens");
        const auto thumbnail = [list] {
            return list->model()->index(0, 0).data(Qt::DecorationRole).value<QIcon>().pixmap(200).toImage();
        };
        const QImage blank = thumbnail();
        type("A");
        QVERIFY(thumbnail() != blank);
        press("New Screen");
        type("N");
        list->model()->moveRow({}, 0, {}, 3); // What the view calls when a drag ends.
        key(Qt::Key_PageUp);
        trigger("Rename Screen");
        type("last");
        key(Qt::Key_Return);
        QTRY_COMPARE(workspace().design().screens[1].name, "last");
        QCOMPARE(workspace().design().screens[2].on["ok"].at(0).screen, "last");
        clickRow(list, 0);
        QCOMPARE(shown(), "N|");
    }

    void playModeIsMirroredOnThePanel()
    {
        begin(designOf("NHD-0216KZW", "'languages':['en','de'],'variables':{'n':{'sample':5},'f':{'type':'"
                                      "flag'},'t':{'type':'text','length':4}},'screens':["
                                      "{'name':'a','onOk':'b','elements':[{'type':'number','variable':'n'},{'"
                                      "type':'text-field','row':2,'variable':'t'},"
                                      "{'type':'choice','column':5,'variable':'f','options':[{'from':0,'"
                                      "label':'-'},{'from':1,'label':{'en':'On','de':'Ein'}}]}]},"
                                      "{'name':'b','onBack':'a','onDown':'c','elements':[{'type':'marquee','"
                                      "width':2,'stepMs':40,'text':'12345'}]},"
                                      "{'name':'c','onTimeout':'a','dwellMs':60}]"));
        const QString first = saved();
        key(Qt::Key_F5);
        find<QSlider>("n")->setValue(73);
        find<QCheckBox>("f")->click();
        QTest::keyClicks(find("t"), "Zoe");
        QTest::keyClick(find("Language", dock("Try It")), Qt::Key_End);
        QTRY_COMPARE(onPanel(), " 73 Ein|Zoe");

        key(Qt::Key_F6);
        key(Qt::Key_Return);
        QTRY_COMPARE(onPanel(), "34|");
        press("Down");
        QTRY_COMPARE(onPanel(), " 73 Ein|Zoe");
        QCOMPARE(saved(), first);
        key(Qt::Key_F5);
        QCOMPARE(shown(), "  5 -|");
    }

    void translationsAreEditedAndFlagged()
    {
        begin(screenOf("NHD-0216KZW",
                       "{'type':'menu','variable':'v','width':6,'items':[{'label':'Open'},{'label':'Quit'}]}",
                       "'variables':{'v':{'max':1}}"));
        dock("Translations");
        expectToType("de");
        trigger("Add Language…");
        auto *table = find<QTableView>("Translations");
        const auto tip = [table](int row, int column) {
            return table->model()->index(row, column).data(Qt::ToolTipRole).toString();
        };
        VERIFY_CONTAINS(tip(0, 1), "no translation");
        for (const auto &[row, words] : {std::pair(0, "Auf"), std::pair(1, "Beenden")}) {
            clickRow(table, row, 1);
            type(words);
            key(Qt::Key_Return);
            QCoreApplication::processEvents();
        }
        QCOMPARE(shown(), " Auf|>Beend");
        QCOMPARE(tip(0, 1) + tip(1, 0), "");
        VERIFY_CONTAINS(tip(1, 1), "needs 7 columns and has 5");
        trigger("Remove Language");
        QVERIFY(!saved().contains("Beenden"));
    }

    void aProblemLeadsToItsCell()
    {
        begin(designOf("NHD-0216KZW",
                       "'languages':['en','de'],'screens':[{'name':'a'},{'name':'b','elements':["
                       "{'type':'text','row':2,'column':4,'text':{'en':'ok','de':'ab漢'}}]}]"));
        dock("Problems");
        auto *list = find<QListWidget>("Problems");
        QTRY_VERIFY(list->count() > 0);
        clickRow(list, 0);
        QCOMPARE(workspace().screen().name + workspace().language(), "bde");
        QCOMPARE(workspace().selection().caret(), QPoint(5, 1));
    }
};

QTEST_MAIN(TestEditors)
#include "test_editors.moc"
