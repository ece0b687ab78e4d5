#include "core/compiler/big_digits.h"
#include "core/panel/panel_settings.h"

#include <QTest>

using namespace dotcell;

class TestBigDigits : public QObject
{
    Q_OBJECT

    /// The ROM's characters as they are, and @ for a drawn cell; rows are parted by |.
    static QString outlineOf(const Block &block)
    {
        QString text;
        for (int cell = 0; cell < std::ssize(block.cells); ++cell) {
            const Symbol &symbol = block.cells[cell];
            text += cell > 0 && cell % block.width == 0 ? "|" : "";
            text += symbol.kind == Symbol::Kind::Dots ? QChar('@') : QChar(symbol.value);
        }
        return text;
    }

private Q_SLOTS:
    void classicIsSevenSegments()
    {
        const QStringList lit{"abcdef", "bc",  "abdeg",   "abcdg",  "bcfg", "acdfg",
                              "acdefg", "abc", "abcdefg", "abcdfg", "g"};
        for (const bool fourRows : {false, true}) {
            const int stroke = fourRows ? 4 : 3;
            const int half = fourRows ? 16 : 8;
            const int lower = fourRows ? 12 : 8;
            const QMap<QChar, QRect> segments{{'a', {0, 0, 15, stroke}},
                                              {'b', {10, 0, 5, half}},
                                              {'c', {10, half, 5, lower}},
                                              {'d', {0, half + lower - stroke, 15, stroke}},
                                              {'e', {0, half, 5, lower}},
                                              {'f', {0, 0, 5, half}},
                                              {'g', {0, half - stroke, 15, stroke}}};
            const BigFont &font = BigFont::of({.fourRows = fourRows});
            for (int digit = 0; digit < lit.size(); ++digit) {
                for (int y = 0; y < 2 * half; ++y) {
                    for (int x = 0; x < 15; ++x) {
                        const auto covers = [&](QChar segment) { return segments[segment].contains(x, y); };
                        QCOMPARE(font.shapes[digit].at(y / 8 * 3 + x / 5).dots.dot(x % 5, y % 8),
                                 std::ranges::any_of(lit[digit], covers));
                    }
                }
            }
        }
    }

    void aMarkTakesTheColumnBetweenTwoDigits()
    {
        QCOMPARE(outlineOf(bigText(" 1.0#", BigFont::of({}))), "      @ @@@ ###|      @.@@@ ###");
        QCOMPARE(outlineOf(bigText("-1,0", BigFont::of({.style = BigStyle::Slim}))), "_@ @| @,@");
        QCOMPARE(outlineOf(bigText("10:0", BigFont::of({.style = BigStyle::Round}))),
                 " @ @@@@@@@| @ @@@@@@@");
    }

    void everyStyleFitsTheSlotsAndTellsItsCharactersApart()
    {
        const QSize sizes[] = {{3, 2}, {1, 2}, {2, 2}, {3, 2}, {3, 4}};
        QCOMPARE(namesOf<BigStyle>().size(), std::ssize(sizes));
        for (int style = 0; style < std::ssize(sizes); ++style) {
            const BigFont &font = BigFont::of({.style = static_cast<BigStyle>(style)});
            QCOMPARE(QSize(font.width, font.height), sizes[style]);
            std::vector<Symbols> all = font.shapes;
            all.insert(all.end(), {font.point, font.comma, font.colon});
            QSet<Glyph> patterns;
            for (size_t index = 0; index < all.size(); ++index) {
                QCOMPARE(std::ssize(all[index]), (index < font.shapes.size() ? font.width : 1) * font.height);
                QCOMPARE(std::ranges::count(all, all[index]), 1);
                for (const Symbol &cell : all[index]) {
                    if (cell.kind == Symbol::Kind::Dots)
                        patterns << cell.dots;
                    else // Any other would be a slip in the drawing.
                        QVERIFY(QString(" .,_#").contains(QChar(cell.value)));
                }
            }
            QVERIFY(patterns.size() <= slotCount);
        }
    }
};

QTEST_GUILESS_MAIN(TestBigDigits)
#include "test_big_digits.moc"
