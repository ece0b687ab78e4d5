#include "app/studio/glyphs/glyph_grid.h"
#include "tests/support/studio_driver.h"

#include <QApplication>
#include <QClipboard>
#include <QLabel>
#include <QRandomGenerator>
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

    void anyStrokesAreUndoneAndRedoneExactly()
    {
        newGlyph(3, 2);
        const QStringList buttons{"Draw",
                                  "Line",
                                  "Rectangle",
                                  "Filled Rectangle",
                                  "Fill",
                                  "Select and Move",
                                  "Select and Move",
                                  "Invert",
                                  "Shift Left",
                                  "Flip Top and Bottom"};
        QRandomGenerator random(14);
        const auto anywhere = [&] { return dot(random.bounded(-2, 17), random.bounded(-2, 18)); };
        QMap<int, QString> states{{undoSteps(), saved()}};
        for (int round = 0; round < 150; ++round) {
            press(buttons[random.bounded(buttons.size())]);
            states[undoSteps()] = saved();
            for (const auto button : {Qt::LeftButton, random.bounded(2) ? Qt::LeftButton : Qt::RightButton}) {
                const int before = undoSteps();
                drag(grid(), {anywhere(), anywhere(), anywhere()}, button);
                QCOMPARE(undoSteps() - before, saved() == states[before] ? 0 : 1);
                states[undoSteps()] = saved();
            }
        }
        QVERIFY(states.size() > 100);
        const QList<int> steps = states.keys();
        for (const int step : QList<int>(steps.rbegin(), steps.rend()) + steps) {
            workspace().document().undoStack().setIndex(step);
            QCOMPARE(saved(), states[step]);
        }
    }

    void anImportedImageIsGivenASizeThatFits()
    {
        QImage dots(45, 8, QImage::Format_RGB32);
        dots.fill(Qt::white);
        for (int cell = 0; cell < 9; ++cell) {
            dots.setPixel(cell * 5 + 1, 7, qRgb(0, 0, 0));
            dots.setPixel(cell * 5 + cell % 5, 1 + cell / 5, qRgb(0, 0, 0));
        }
        QApplication::clipboard()->setImage(dots);
        QStringList warnings;
        expect([&](QDialog &dialog) {
            const auto *warning = find<QLabel>("Warning", &dialog);
            for (const int columns : {0, 8}) {
                find<QSpinBox>("Cells across", &dialog)->setValue(columns);
                warnings << (warning->isVisible() ? warning->text() : "none");
            }
            dialog.accept();
        });
        trigger("Paste");
        VERIFY_CONTAINS(warnings.value(0), "need 9 slots");
        QCOMPARE(warnings.value(1), "none");
        QCOMPARE(workspace().design().glyphs.first().columns, 8);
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
