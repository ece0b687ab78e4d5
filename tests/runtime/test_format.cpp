#include "core/compiler/menu_rows.h"
#include "core/runtime/dc_format.h"
#include "tests/support/helpers.h"

#include <random>

class TestFormat : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void numbersEqualPrintfOrShowTheMark()
    {
        std::mt19937 random(1);
        for (int round = 0; round < 20'000; ++round) {
            const int32_t value = round == 0 ? INT32_MIN : static_cast<int32_t>(random()) >> random() % 32;
            const auto width = static_cast<uint8_t>(1 + random() % 13);
            const auto decimals = static_cast<uint8_t>(random() % 5);
            const auto flags = static_cast<uint8_t>(random() % 4);
            const QByteArray form = QByteArray("%") + (flags & DC_PLUS_SIGN && value != 0 ? "+" : "") +
                                    (flags & DC_ZERO_PADDING ? "0" : "") + "*.*f";
            const QString printed =
                QString::asprintf(form.constData(), width, decimals, value / std::pow(10.0, decimals));
            QByteArray text(width, '\0');
            QCOMPARE(dc_format_number(text.data(), width, value, decimals, flags), printed.size() == width);
            QCOMPARE(QString(text), printed.size() == width ? printed : QString(width, '#'));
        }
    }

    void timesAndHexEqualPrintf()
    {
        std::mt19937 random(3);
        for (int round = 0; round < 5000; ++round) {
            const int value = static_cast<int>(random() >> (1 + random() % 31));
            const auto written = [value](int flags) {
                QByteArray text(14, '\0');
                dc_format_number(text.data(), 14, value, 0, static_cast<uint8_t>(flags));
                return QString(text).trimmed();
            };
            QCOMPARE(written(DC_HEX), QString::asprintf("%X", value));
            QCOMPARE(written(DC_TWO_PARTS), QString::asprintf("%d:%02d", value / 60, value % 60));
            QCOMPARE(written(DC_TWO_PARTS | DC_LEADING_ZERO),
                     QString::asprintf("%02d:%02d", value / 60, value % 60));
            QCOMPARE(written(DC_THREE_PARTS),
                     QString::asprintf("%d:%02d:%02d", value / 3600, value / 60 % 60, value % 60));
        }
    }

    void barsAreExactOverAnyRange()
    {
        std::mt19937 random(2);
        for (int round = 0; round < 5000; ++round) {
            std::array<int32_t, 3> values{};
            const auto shift = random() % 31;
            std::generate(values.begin(), values.end(),
                          [&] { return static_cast<int32_t>(random()) >> shift; });
            const auto [min, max] = std::minmax(values[0], values[1]);
            const int64_t expected =
                min == max ? (values[2] > min) * 200
                           : (int64_t{std::clamp(values[2], min, max)} - min) * 200 / (int64_t{max} - min);
            QCOMPARE(dc_bar_dots(values[2], min, max, 200), expected);
        }
    }

    void aMenuKeepsItsSelectionInView()
    {
        QList<int> tops;
        for (uint8_t selected = 0; selected < 6; ++selected)
            tops << dotcell::topRow(selected, 6, 3);
        QCOMPARE(tops, (QList{0, 0, 1, 2, 3, 3}));
        QCOMPARE(dotcell::topRow(1, 2, 4), 0);
    }
};

QTEST_GUILESS_MAIN(TestFormat)
#include "test_format.moc"
