#include "app/studio/glyphs/glyph_grid.h"
#include "tests/support/studio_driver.h"

#include <QApplication>
#include <QLabel>
#include <QSpinBox>

using namespace dotcell;

class TestDrawing : public StudioTest
{
    Q_OBJECT

    GlyphGrid *grid() const { return find<GlyphGrid>("Glyph dots"); }
    QPoint dot(int x, int y) const { return grid()->dotRect({x, y}).center(); }
    void stroke(int x1, int y1, int x2, int y2) const { drag(grid(), {dot(x1, y1), dot(x2, y2)}); }

    void newGlyph(int columns, int rows)
    {
        press("New Glyph");
        find<QSpinBox>("Cells across")->setValue(columns);
        find<QSpinBox>("Cells down")->setValue(rows);
        QCoreApplication::processEvents();
    }

    /// The design's glyph, without the dark dots at the right and below.
    QString art() const
    {
        const Artwork artwork = workspace().design().glyphs.first();
        QString text;
        for (int y = 0; y < artwork.size().height(); ++y) {
            for (int x = 0; x < artwork.size().width(); ++x)
                text += artwork.dot(0, {x, y}) ? '#' : '.';
            text += '|';
        }
        return text.replace(QRegularExpression("\\.*\\|"), "|").remove(QRegularExpression("\\|*$"));
    }

private Q_SLOTS:
    void aShapeFollowsThePointerAndIsOneStep()
    {
        newGlyph(2, 1);
        const int steps = undoSteps();
        press("Line");
        drag(grid(), {dot(0, 0), dot(0, 7), dot(9, 7), dot(9, 3)});
        QCOMPARE(art(), "##|..###|.....###|........##");
        QCOMPARE(undoSteps(), steps + 1);
        trigger("Undo");
        QCOMPARE(art(), "");

        press("Rectangle");
        stroke(6, 3, 3, 1);
        QCOMPARE(art(), "|...####|...#..#|...####");
        press("Filled Rectangle");
        drag(grid(), {dot(8, 1), dot(9, 0) + QPoint(60, -60)});
        drag(grid(), {dot(4, 0), dot(5, 1)}, Qt::RightButton);
        QCOMPARE(art(), "........##|...#..#.##|...#..#|...####");
        QCOMPARE(undoSteps(), steps + 3);
    }

    void aFillStopsAtASlantingLine()
    {
        newGlyph(1, 1);
        press("Line");
        stroke(3, 0, 0, 3);
        press("Fill");
        QTest::mouseClick(grid(), Qt::LeftButton, {}, dot(0, 0));
        QCOMPARE(art(), "####|###|##|#");
        QTest::mouseClick(grid(), Qt::LeftButton, {}, dot(1, 1));
        QCOMPARE(art(), "");
        trigger("Undo");
        QCOMPARE(art(), "####|###|##|#");
    }

    void aSelectionMovesOverOtherDotsWithoutHarm()
    {
        newGlyph(2, 1);
        drag(grid(), {dot(1, 0), dot(0, 0), dot(0, 1)});
        stroke(5, 0, 5, 2);
        press("Select and Move");
        stroke(0, 0, 1, 1);
        stroke(0, 0, 5, 0);
        QCOMPARE(art(), ".....##|.....#|.....#");
        stroke(5, 0, 7, 1);
        QCOMPARE(art(), ".....#|.....#.##|.....#.#");
        for (const Qt::Key arrow : {Qt::Key_Up, Qt::Key_Up, Qt::Key_Down})
            key(arrow);
        press("Flip Left and Right");
        QCOMPARE(art(), ".....#.##|.....#..#|.....#");

        QTest::mousePress(grid(), Qt::LeftButton, Qt::ControlModifier, dot(7, 0));
        QTest::mouseMove(grid(), dot(0, 0));
        QTest::mouseRelease(grid(), Qt::LeftButton, {}, dot(0, 0));
        QCOMPARE(art(), "##...#.##|.#...#..#|.....#");
        key(Qt::Key_X, Qt::ControlModifier);
        QCOMPARE(art(), ".....#.##|.....#..#|.....#");
        key(Qt::Key_V, Qt::ControlModifier);
        key(Qt::Key_Right);
        QCOMPARE(art(), ".##..#.##|..#..#..#|.....#");
        key(Qt::Key_A, Qt::ControlModifier);
        key(Qt::Key_Delete);
        QCOMPARE(art(), "");
        trigger("Undo");
        QCOMPARE(art(), ".##..#.##|..#..#..#|.....#");
        QVERIFY(grid()->drawing().selection().isEmpty());
    }

    void theKeyboardDrawsShapes()
    {
        newGlyph(1, 1);
        for (const Qt::Key each : {Qt::Key_R, Qt::Key_Space, Qt::Key_Right, Qt::Key_Right, Qt::Key_Down,
                                   Qt::Key_Down, Qt::Key_Space, Qt::Key_Down})
            key(each);
        QCOMPARE(art(), "###|#.#|###");
        const int steps = undoSteps();
        for (const Qt::Key each : {Qt::Key_Space, Qt::Key_Down, Qt::Key_Escape})
            key(each);
        QCOMPARE(art(), "###|#.#|###");
        QCOMPARE(undoSteps(), steps);
    }

    void aLogoGetsRoomAndZoom()
    {
        window().resize(1366, 698);
        newGlyph(20, 4);
        const int usual = grid()->pitch();
        trigger("More Room for Drawing");
        QTRY_VERIFY2(grid()->pitch() >= 6, QByteArray::number(grid()->pitch()));

        const QPoint pointer = grid()->mapToGlobal(dot(70, 20));
        QWheelEvent turn(dot(70, 20), pointer, {}, {0, 12 * 120}, {}, Qt::ControlModifier, Qt::NoScrollPhase,
                         false);
        QApplication::sendEvent(grid(), &turn);
        QVERIFY(grid()->pitch() >= 16);
        QCOMPARE(grid()->dotAt(grid()->mapFromGlobal(pointer)), QPoint(70, 20));
        QCOMPARE(window().size(), QSize(1366, 698));

        press("Show the Whole Glyph");
        trigger("More Room for Drawing");
        QTRY_COMPARE(grid()->pitch(), usual);
        QVERIFY(find("Link state")->isVisible());
    }

    void theSlotsOfAGlyphAreCounted()
    {
        newGlyph(3, 1);
        for (const int x : {0, 5, 11})
            stroke(x, 1, x + 1, 2);
        QCOMPARE(find<QLabel>("Slots of the glyph")->text(), "Slots 2/8");
    }
};

QTEST_MAIN(TestDrawing)
#include "test_drawing.moc"
