#include "core/compiler/cost.h"
#include "core/compiler/planner.h"
#include "core/emulator/us2066.h"
#include "core/panel/instruction_writer.h"
#include "core/preview/preview.h"
#include "tests/support/helpers.h"
#include "tests/support/random_design.h"

#include <queue>
#include <set>

using namespace dotcell;

namespace {

/// All that can be seen, now or as time passes.
QString appearanceOf(const Emulator &emulator)
{
    const Controller &controller = emulator.controller();
    QString text = dotsOf(emulator.frame()) + nameOf(controller.state().font);
    for (const int millis : {0, 450}) {
        for (const Frame::Cell &cell :
             controller.frame(controller.state().litSince + micros(1000) * millis).cells)
            text += cell.shown.toHex();
    }
    if (const auto *us2066 = dynamic_cast<const Us2066 *>(&controller))
        text += hex(us2066->registers().contrast) + hex(us2066->registers().fade);
    return text;
}

/// Dijkstra over every sequence of address and write instructions, on six cells and the first two
/// rows of two slots. A slot may be written only when no cell that is to leave it still shows it, and
/// a cell may take a slot only when that is complete.
class ExhaustiveSearch
{
public:
    static constexpr int cellCount = 6;

    ExhaustiveSearch(const PanelState &from, const PanelState &to, qint64 write, qint64 jump)
        : mFrom(from), mTo(to), mWrite(write), mJump(jump)
    {
    }

    /// Positions 0-15 are CGRAM, and those from 16 the cells. -1 if there is no such sequence.
    qint64 cheapest() const
    {
        unsigned stale = 0;
        for (int position = 0; position < positionCount; ++position)
            stale |= (byteAt(mFrom, position) != byteAt(mTo, position)) << position;
        using Node = std::tuple<qint64, unsigned, int>;
        std::priority_queue<Node, std::vector<Node>, std::greater<>> open;
        std::set<std::pair<unsigned, int>> closed;
        for (open.emplace(0, stale, -1); !open.empty();) {
            const auto [cost, left, counter] = open.top();
            open.pop();
            if (left == 0)
                return cost;
            if (!closed.emplace(left, counter).second)
                continue;
            for (int position = 0; position < positionCount; ++position) {
                // A byte that may not change yet can still be rewritten as it is.
                open.emplace(cost + mWrite + (position == counter ? 0 : mJump),
                             mayWrite(position, left) ? left & ~(1U << position) : left,
                             position == 15 ? -1 : position + 1);
            }
        }
        return -1;
    }

private:
    static constexpr int positionCount = 16 + cellCount;

    static int byteAt(const PanelState &state, int position)
    {
        return position < 16 ? state.slots[position / 8].value_or(Glyph()).rows[position % 8]
                             : state.ddram[position - 16].value_or(0);
    }

    bool mayWrite(int position, unsigned left) const
    {
        if (!(left >> position & 1))
            return true;
        if (position >= 16)
            return byteAt(mTo, position) > 1 || !(left >> 8 * byteAt(mTo, position) & 0xFF);
        for (int cell = 16; cell < positionCount; ++cell) {
            if (left >> cell & 1 && byteAt(mFrom, cell) == position / 8)
                return false;
        }
        return true;
    }

    const PanelState &mFrom;
    const PanelState &mTo;
    qint64 mWrite;
    qint64 mJump;
};

} // namespace

class TestPlanner : public QObject
{
    Q_OBJECT

    /// Texts fill the cells in order; the digits 1 to 9 stand for glyphs that differ in their top row.
    static PanelPicture pictureOf(const Hardware &hardware, const QString &text)
    {
        PanelPicture picture{{.font = hardware.usableFonts().front()}, {}};
        const Module &module = hardware.module;
        for (int i = 0; i < module.rows() * module.columns; ++i) {
            const auto code = static_cast<uint8_t>(i < text.size() ? text[i].unicode() : ' ');
            PanelPicture::Cell cell{module.addressOf(i / module.columns, i % module.columns), code,
                                    FontTable::of(picture.settings.font).entry(code).dots};
            if (code >= '1' && code <= '9')
                cell = {cell.address, std::nullopt, {{static_cast<uint8_t>(code - '0'), 21, 10, 21}}};
            picture.cells.push_back(cell);
        }
        return picture;
    }

    static QString update(const Hardware &hardware, const QString &from, const QString &to)
    {
        return scriptOf(planUpdate(hardware, planStart(hardware, pictureOf(hardware, from)).state,
                                   pictureOf(hardware, to))
                            .stream);
    }

private Q_SLOTS:
    void updatesEqualAFreshDrawUnderEveryQuirk()
    {
        std::vector<Hardware> all = everyHardware();
        all.push_back(hardwareOf("NHD-0420CW", Bus::Spi, "res=none"));
        all.push_back(hardwareOf("NHD-0216MW", Bus::Spi, "res=none"));
        RandomDesigns random(5);
        for (const Hardware &hardware : all) {
            // No quirk, each but the injected fault, and all of those together.
            for (int quirk = -1; quirk < quirkCount; ++quirk) {
                EmulatorOptions options{.earlyWrites = EarlyWrites::DropLikeSlowest};
                options.quirks = quirk < 0 ? 0 : quirk < quirkCount - 1 ? 1U << quirk : (1U << quirk) - 1;
                const Design design = random.design(hardware);
                const Compiler compiler(design, hardware);
                Emulator emulator(hardware, options);
                Plan plan;
                for (int round = 0; round < 8; ++round) {
                    PanelPicture picture = compiler.picture(random.moment(design));
                    picture.settings.isLit = (round + quirk) % 5 < 3 || round == 7;
                    plan =
                        round == 0 ? planStart(hardware, picture) : planUpdate(hardware, plan.state, picture);
                    must(emulator.play(plan.stream));
                    Emulator fresh(hardware, options);
                    must(fresh.play(planStart(hardware, picture).stream));
                    const QString what =
                        QString("%1, quirk %2, round %3").arg(titleOf(hardware)).arg(quirk).arg(round);
                    QVERIFY2(appearanceOf(emulator) == appearanceOf(fresh), qPrintable(what));
                    QVERIFY2(dotsOf(emulator.frame()) == dotsOf(previewOf(hardware, picture)),
                             qPrintable(what));
                    QVERIFY2(planUpdate(hardware, plan.state, picture).stream.empty(), qPrintable(what));
                }
                emulator.finish();
                QCOMPARE(titleOf(hardware) + emulator.findings().toText(), titleOf(hardware));
            }
        }
    }

    void aBlankPanelIsWrittenInTheDark()
    {
        const Hardware hardware = hardwareOf("HD44780-16x2");
        PanelPicture dark = pictureOf(hardware, "b");
        dark.settings = {dark.settings.font, CursorStyle::Underline, 0x43};
        dark.settings.isLit = false;
        const Plan blanking = planUpdate(hardware, planStart(hardware, pictureOf(hardware, "a")).state, dark);
        QCOMPARE(scriptOf(blanking.stream), "08 80 d62");
        QVERIFY(!dotsOf(previewOf(hardware, dark)).contains('#'));

        dark.settings.isLit = true;
        QCOMPARE(scriptOf(planUpdate(hardware, blanking.state, dark).stream), "C3 0E");
    }

    void thePlanCostsWhatAnExhaustiveSearchFinds()
    {
        // The prices of one more write and of a jump: the wait, and the clocks of the bus's framing.
        const std::tuple<Hardware, qint64, qint64> buses[] = {
            {hardwareOf("NHD-0216KZW"), 600 + 1, 600 + 1},
            {hardwareOf("NHD-0220CW", Bus::Spi), 50 + 16, 50 + 24 + 8},
            {hardwareOf("NHD-0220CW", Bus::I2c), 50 + 90, 50 + 5 * 90}};
        RandomDesigns random(6);
        int compared = 0;
        for (const auto &[hardware, write, jump] : buses) {
            for (int round = 0; round < 150; ++round) {
                PanelState from;
                from.slots[0] = from.slots[1] = Glyph();
                PanelState to = from;
                for (int cell = 0; cell < ExhaustiveSearch::cellCount; ++cell) {
                    const uint8_t codes[] = {0, 1, 'a', 'b'};
                    from.ddram[cell] = codes[random.number(0, 3)];
                    to.ddram[cell] = random.number(0, 2) == 0 ? from.ddram[cell] : codes[random.number(0, 3)];
                }
                std::array<Glyph, 2> glyphs;
                for (int changes = random.number(0, 3); changes > 0; --changes) {
                    const int row = random.number(4, 11);
                    glyphs[row / 8].rows[row % 8] = 1;
                }
                std::copy(glyphs.begin(), glyphs.end(), to.slots.begin());
                if (const qint64 least = ExhaustiveSearch(from, to, write, jump).cheapest(); least >= 0) {
                    QCOMPARE(costOf(planChange(hardware, from, to), hardware).micros, least);
                    ++compared;
                }
            }
        }
        QVERIFY(compared > 400);
    }

    void onlyChangesAreSent()
    {
        for (const Hardware &hardware : everyHardware()) {
            QCOMPARE(update(hardware, "a1c2", "a1c2"), "");
            QCOMPARE(update(hardware, "a1c2", "a1x2"), "82 d78");
            QCOMPARE(update(hardware, "a1c2", "a122").count(' '), 1);
        }
        const Hardware hardware = hardwareOf("NHD-0420DZW");
        const QString row = "a" + QString(18, ' ');
        QCOMPARE(update(hardware, "a1", "a2"), "40 d02");
        QCOMPARE(update(hardware, "a", row + 'x' + QString(20, ' ') + 'y'), "93 d78 d79");
        QCOMPARE(update(hardware, "abcd", "xbcy"), "80 d78 83 d79");
        QCOMPARE(update(hardwareOf("NHD-0220CW", Bus::I2c), "abcd", "xbcy"), "80 d78 d62 d63 d79");
    }

    void sharedGlyphsStayInTheirSlots()
    {
        QCOMPARE(update(hardwareOf("NHD-0216KZW"), "12345678", "8 21"), "80 d07 d20 d01 d00 d20 d20 d20 d20");
    }

    void clearIsUsedOnlyWhereNoLitCellStays()
    {
        const QString full(80, 'x');
        QCOMPARE(update(hardwareOf("NHD-0420DZW"), full, "a"), "01 02 80 d61");
        QVERIFY(!update(hardwareOf("NHD-0420DZW"), full, "x").startsWith("01"));
    }

    void noCellShowsAnythingButItsOldOrItsNewPicture()
    {
        const Hardware hardware = hardwareOf("HD44780-8x2");
        RandomDesigns random(7);
        for (int round = 0; round < 300; ++round) {
            // The glyphs fill all slots, and one new glyph comes each time, so no circle can arise.
            QString texts[] = {"12345678", ""};
            for (int cell = 0; cell < 16; ++cell) {
                texts[0] += cell < 8 ? QString(QChar("12345678ab"[random.number(0, 9)])) : QString();
                texts[1] += QChar("23456789ab"[random.number(0, 9)]);
            }
            const Plan first = planStart(hardware, pictureOf(hardware, texts[0]));
            const PanelPicture target = pictureOf(hardware, texts[1]);
            Emulator emulator(hardware);
            must(emulator.play(first.stream));
            const Frame before = emulator.frame();
            for (const Step &step : planUpdate(hardware, first.state, target).stream) {
                must(emulator.play(step));
                const Frame now = emulator.frame();
                for (int cell = 0; cell < 16; ++cell)
                    QVERIFY2(now.cells[cell].dots == before.cells[cell].dots ||
                                 now.cells[cell].dots == target.cells[cell].dots,
                             qPrintable(texts[0] + ' ' + texts[1]));
            }
        }
    }

    void inACircleNoSlotIsRedefinedUnderACellThatLeavesIt()
    {
        PanelState from;
        from.slots[0] = from.slots[1] = Glyph();
        from.ddram[0] = 0;
        from.ddram[1] = 1;
        PanelState to = from;
        std::swap(to.ddram[0], to.ddram[1]);
        to.slots[0] = to.slots[1] = Glyph{{1}};
        QCOMPARE(scriptOf(planChange(hardwareOf("NHD-0216KZW"), from, to)), "80 d01 40 d01 81 d00 48 d01");
    }

    void theCursorIsHiddenWhileCellsChange()
    {
        const Hardware hardware = hardwareOf("NHD-0216KZW");
        PanelPicture picture = pictureOf(hardware, "ab");
        picture.settings.cursor = CursorStyle::Underline;
        picture.settings.cursorAddress = 0x41;
        const PanelState state = planStart(hardware, picture).state;
        picture.cells[0].code = 'x';
        QCOMPARE(scriptOf(planUpdate(hardware, state, picture).stream), "0C 80 d78 C1 0E");
    }
};

QTEST_GUILESS_MAIN(TestPlanner)
#include "test_planner.moc"
