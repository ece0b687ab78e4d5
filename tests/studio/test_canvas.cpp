#include "app/studio/canvas/slot_gauge.h"
#include "tests/support/studio_driver.h"

#include <QApplication>
#include <QClipboard>
#include <QMimeData>
#include <QSpinBox>
#include <QStatusBar>

using namespace dotcell;

class TestCanvas : public StudioTest
{
    Q_OBJECT

    void beginWithThreeTexts()
    {
        begin(screenOf("NHD-0216KZW", "{'type':'text','column':2,'text':'Aa'},{'type':'text','column':7,'"
                                      "text':'Bbb'},{'type':'text','row':2,'column':4,'text':'C'}"));
    }

    QColor colourAt(int row, int column) const
    {
        return canvas()->grab().toImage().pixelColor(centreOf(row, column));
    }

private Q_SLOTS:
    void typingOverwritesAndTakesAnInputMethod()
    {
        click(0, 1);
        type("Hi {{x");
        key(Qt::Key_Backspace);
        QInputMethodEvent composing("u", {});
        QApplication::sendEvent(canvas(), &composing);
        QCOMPARE(shown(), " Hi {|");
        QVERIFY(canvas()->inputMethodQuery(Qt::ImCursorRectangle).toRect().contains(centreOf(0, 5)));
        QInputMethodEvent composed;
        composed.setCommitString("ü5°");
        QApplication::sendEvent(canvas(), &composed);
        QCOMPARE(shown(), " Hi {ü5°|");
        QCOMPARE(undoSteps(), 1);
        key(Qt::Key_Home);
        key(Qt::Key_Right);
        type("P");
        key(Qt::Key_Return);
        type("0123456789abcdefX");
        QCOMPARE(shown(), " Pi {ü5°|0123456789abcdef");
        VERIFY_CONTAINS(window().statusBar()->currentMessage(), "row is full");
    }

    void centredAndWrappedTextFlowsAroundTheCaret()
    {
        begin(screenOf(
            "NHD-0216KZW",
            "{'type':'text','text':'one four','width':10,'height':2,'align':'centre','overflow':'wrap'}"));
        click(0, 5);
        type("two three ");
        QCOMPARE(shown(), " one two|three four");
        key(Qt::Key_Backspace);
        key(Qt::Key_Delete);
        QCOMPARE(shown(), " one two| threeour");
        QCOMPARE(undoSteps(), 1);
    }

    void insertModePushesTextOnAndAPlaceholderIsReplaced()
    {
        press("Text");
        type("Helo");
        key(Qt::Key_Return);
        click(0, 3);
        key(Qt::Key_Insert);
        type("l");
        QCOMPARE(shown(), "Hello|");
        key(Qt::Key_Home);
        key(Qt::Key_Delete);
        QCOMPARE(shown(), "ello|");
    }

    void anElementBeyondTheGlassCanBeDraggedBack()
    {
        begin(screenOf("NHD-0216KZW", "{'type':'text','row':4,'column':18,'text':'Far'}"));
        QVERIFY(canvas()->rect().contains(canvas()->rectOfCells({19, 3, 1, 1}).toRect()));
        drag(canvas(), {centreOf(3, 18), centreOf(2, 9), centreOf(1, 2)});
        QCOMPARE(shown(), "| Far");
    }

    void everyElementComesFromThePalette()
    {
        const QString first = saved();
        for (const char *kind : {"Text", "Number", "Text Field", "Choice", "Bar", "Big Number", "Picture",
                                 "Marquee", "Menu", "Raw Code"}) {
            press(kind);
            QVERIFY2(dotsOf(canvas()->frame()).contains('#') &&
                         !hasError(workspace().compiler().allProblems()),
                     kind);
            key(Qt::Key_Z, Qt::ControlModifier);
            QCOMPARE(saved(), first);
        }
        QMimeData dragged;
        dragged.setData(kindMimeType, "number");
        drop(canvas(), centreOf(1, 15), dragged);
        QCOMPARE(shown(), "|              42");
    }

    void severalAreSelectedAndMovedInOneStep()
    {
        beginWithThreeTexts();
        drag(canvas(), {centreOf(0, 0), centreOf(0, 4), centreOf(0, 7)});
        drag(canvas(), {centreOf(0, 1), centreOf(0, 3), centreOf(0, 15)});
        QCOMPARE(shown(), "        Aa   Bbb|   C");
        QCOMPARE(undoSteps(), 1);
        drag(canvas(), {centreOf(1, 3), centreOf(1, 5), centreOf(1, 3)});
        QCOMPARE(undoSteps(), 1);

        click(0, 8, Qt::ShiftModifier);
        key(Qt::Key_Left, Qt::ControlModifier);
        QCOMPARE(shown(), "       Aa    Bbb|  C");
        key(Qt::Key_Delete);
        QCOMPARE(shown(), "             Bbb|");
    }

    void theKeyboardSelectsAndAligns()
    {
        beginWithThreeTexts();
        for (const Qt::Key arrow : {Qt::Key_Right, Qt::Key_Right, Qt::Key_Right, Qt::Key_Down})
            key(arrow, Qt::ShiftModifier);
        trigger("Align Right");
        QCOMPARE(shown(), "  Aa  Bbb|   C");
        click(1, 3);
        trigger("Align Centre");
        QCOMPARE(shown(), "  Aa  Bbb|       C");
        key(Qt::Key_A, Qt::ControlModifier);
        find<QSpinBox>("Blink, ms")->setValue(300);
        QCOMPARE(saved().count("\"blinkMs\": 300"), 3);
    }

    void handlesAndKeysResize()
    {
        begin(screenOf("NHD-0216KZW", "{'type':'text','text':'one two'}"));
        click(0, 0);
        const QPoint corner = canvas()->handles().back().first.center().toPoint();
        drag(canvas(), {corner, canvas()->rectOfCells({5, 1, 1, 1}).bottomRight().toPoint(),
                        canvas()->rectOfCells({3, 1, 1, 1}).bottomRight().toPoint()});
        QCOMPARE(shown(), "one|two");
        QCOMPARE(workspace().sheet().boxes()[0], QRect(0, 0, 4, 2));
        QCOMPARE(undoSteps(), 1);

        click(0, 5);
        press("Big Number");
        key(Qt::Key_Right, Qt::ControlModifier | Qt::ShiftModifier);
        key(Qt::Key_Right, Qt::ControlModifier | Qt::ShiftModifier); // The glass ends here.
        QCOMPARE(workspace().sheet().boxes()[1], QRect(5, 0, 9, 2));
    }

    void aCopyTakesItsVariableIntoAnotherDesign()
    {
        begin(screenOf("NHD-0216KZW", "{'type':'number','variable':'v','unit':'V'}",
                       "'variables':{'v':{'sample':12}}"));
        click(0, 0);
        key(Qt::Key_D, Qt::ControlModifier);
        QCOMPARE(shown(), " 12V 12V|");
        QCOMPARE(workspace().design().variables.size(), 1);
        key(Qt::Key_X, Qt::ControlModifier);
        QCOMPARE(shown(), " 12V|");
        QCOMPARE(QApplication::clipboard()->text(), " 12V");

        begin(screenOf("NHD-0220CW", "{'type':'number','variable':'v'}", "'variables':{'v':{'sample':77}}"));
        key(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(shown(), " 77  12V|");
        QCOMPARE(workspace().design().variables.keys(), QStringList({"v", "v-2"}));
        QCOMPARE(undoSteps(), 1);
    }

    void textFromAnotherProgramStaysText()
    {
        QApplication::clipboard()->setText("{a} Привет\r\n0123456789abcdef\r\nxy");
        click(0, 2);
        key(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(shown(), "  {a} Привет|  0123456789abcd");
        VERIFY_CONTAINS(window().statusBar()->currentMessage(), "left out: 4");
        QCOMPARE(undoSteps(), 1);
    }

    void zoomKeepsCellsUnderTheMouse()
    {
        const double fitting = canvas()->dotPitch();
        trigger("Zoom In");
        trigger("Zoom In");
        QVERIFY(canvas()->dotPitch() > fitting);
        click(1, 15);
        QCOMPARE(workspace().selection().caret(), QPoint(15, 1));
        trigger("Actual Size");
        const double millimetres = canvas()->rectOf({0, 0, 16, 1}).width() / canvas()->physicalDpiX() * 25.4;
        QVERIFY(std::abs(millimetres - 16 * 3.6) < 0.3);
        click(0, 9);
        QCOMPARE(workspace().selection().caret(), QPoint(9, 0));
        trigger("Fit to Window");
        QTRY_COMPARE(canvas()->dotPitch(), fitting);
    }

    void slotsAndProblemsAreMarked()
    {
        begin(screenOf("NHD-0216KZW",
                       "{'type':'text','column':3,'text':'a{dot}'},{'type':'text','row':2,'column':9,'width':"
                       "2,'text':'   long'}",
                       "'glyphs':{'dot':['#....','.....','.....','.....','.....','.....','.....','....#']}"));
        const QColor plain = colourAt(0, 3);
        QVERIFY(colourAt(1, 8).red() > plain.red() + 20);
        trigger("Mark Cells with Problems");
        QCOMPARE(colourAt(1, 8), colourAt(1, 12));
        trigger("Mark Cells That Use a Slot");
        QVERIFY(colourAt(0, 3).blue() > plain.blue() + 20);

        QCOMPARE(find<QLabel>("Glyph slots in use")->text(), "Slots 1/8");
        QCOMPARE(find<QToolButton>("Slot 0")->text(), "dot");
        QCOMPARE(find<QToolButton>("Slot 1")->text(), "free");
        press("Slot 0");
        QCOMPARE(workspace().selection().single(), 0);
    }

    void theCursorBlinksWhileEditing()
    {
        begin(designOf("HD44780-16x2", "'screens':[{'name':'s','cursor':'block','cursorColumn':3}]"));
        QTRY_COMPARE(canvas()->frame().at(0, 2).shown, Glyph::filled());
        QTRY_VERIFY(canvas()->frame().at(0, 2).shown.isBlank());
    }
};

QTEST_MAIN(TestCanvas)
#include "test_canvas.moc"
