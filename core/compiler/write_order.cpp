#include "core/compiler/write_order.h"

#include "core/compiler/cost.h"
#include "core/compiler/slot_assignment.h"
#include "core/panel/instruction_writer.h"

#include <bitset>

namespace dotcell {

namespace {

/// Past this many trials the best order so far is taken, which keeps a plan under a millisecond.
constexpr int mostTrials = 500;

/// Sets of slots.
struct Constraints
{
    unsigned defines = 0;
    unsigned shows = 0;  ///< These must be defined first.
    unsigned leaves = 0; ///< These must be defined afterwards.

    Constraints &operator|=(const Constraints &other)
    {
        defines |= other.defines;
        shows |= other.shows;
        leaves |= other.leaves;
        return *this;
    }
    bool operator==(const Constraints &) const = default;
};

/// Carrying on from an earlier piece, over the bytes in between, instead of setting the address.
struct Join
{
    int previous = 0;
    qint64 saving = 0;
};

/// Adjacent changed bytes with the same constraints, which gain nothing from being parted.
struct Piece
{
    bool isCgram = false;
    int address = 0;
    int position = 0; ///< Counts as the address counter steps, and leaps where it cannot be followed.
    int length = 1;
    Constraints constraints;
    std::vector<Join> joins; ///< Best first.
};

/// For each piece, the one that it carries on from, or `alone`.
using Joining = std::vector<int>;
constexpr int alone = -1;

std::optional<uint8_t> byteAt(const PanelState &state, bool isCgram, int address)
{
    if (!isCgram)
        return state.ddram[address];
    const std::optional<Glyph> &glyph = state.slots[address / Glyph::height];
    return glyph ? std::optional(glyph->rows[address % Glyph::height]) : std::nullopt;
}

std::optional<int> nextAddress(const Module &module, bool isCgram, int address)
{
    return isCgram ? address + 1 : nextDdramAddress(module, address);
}

void addByte(std::vector<Piece> &pieces, Piece byte, const WriteCost &cost)
{
    for (int previous = static_cast<int>(pieces.size()) - 1; previous >= 0; --previous) {
        const int gap = byte.position - pieces[previous].position - pieces[previous].length;
        if (gap == 0 && pieces[previous].constraints == byte.constraints) {
            ++pieces[previous].length;
            return;
        }
        if (gap * cost.write >= cost.jump)
            break;
        byte.joins.push_back({previous, cost.jump - gap * cost.write});
    }
    pieces.push_back(std::move(byte));
}

std::vector<Piece> changedPieces(const Hardware &hardware, const PanelState &from, const PanelState &to)
{
    constexpr int leap = 1000;
    const WriteCost cost = WriteCost::of(hardware);
    const auto ifRedefined = [&](std::optional<uint8_t> code) {
        const auto slot = slotOfCode(hardware, code);
        return slot && from.slots[*slot] != to.slots[*slot] ? 1U << *slot : 0;
    };
    std::vector<Piece> pieces;
    int position = 0;
    for (const bool isCgram : {true, false}) {
        for (int address = 0; address < (isCgram ? 64 : 128);) {
            const auto before = byteAt(from, isCgram, address);
            const auto byte = byteAt(to, isCgram, address);
            if (byte && byte != before) {
                const Constraints constraints = isCgram
                                                    ? Constraints{1U << address / Glyph::height}
                                                    : Constraints{0, ifRedefined(byte), ifRedefined(before)};
                addByte(pieces, {isCgram, address, position, 1, constraints}, cost);
            }
            const auto next = nextAddress(hardware.module, isCgram, address);
            position += byte && next ? 1 : leap;
            address = next.value_or(address + 1);
        }
        position += leap;
    }
    return pieces;
}

/// Runs are named by their first piece.
struct Schedule
{
    std::vector<int> order;
    std::vector<int> stuck;
};

Schedule scheduleOf(const std::vector<Piece> &pieces, const Joining &joining)
{
    std::vector<std::pair<int, Constraints>> waiting;
    std::vector<size_t> runOf(pieces.size());
    for (int i = 0; i < std::ssize(pieces); ++i) {
        runOf[i] = joining[i] == alone ? waiting.size() : runOf[joining[i]];
        if (joining[i] == alone)
            waiting.emplace_back(i, Constraints());
        waiting[runOf[i]].second |= pieces[i].constraints;
    }
    Schedule schedule;
    for (bool moved = true; moved;) {
        Constraints pending;
        for (const auto &run : waiting)
            pending |= run.second;
        moved = 0 < std::erase_if(waiting, [&](const auto &run) {
                    const bool isReady =
                        !(run.second.shows & pending.defines) && !(run.second.defines & pending.leaves);
                    if (isReady)
                        schedule.order.push_back(run.first);
                    return isReady;
                });
    }
    for (const auto &run : waiting)
        schedule.stuck.push_back(run.first);
    return schedule;
}

void breakCircles(std::vector<Piece> &pieces)
{
    const Joining none(pieces.size(), alone);
    for (Schedule schedule = scheduleOf(pieces, none); !schedule.stuck.empty();
         schedule = scheduleOf(pieces, none)) {
        const auto isLink = [&](int i) {
            return pieces[i].constraints.shows != 0 && pieces[i].constraints.leaves != 0;
        };
        pieces[*std::find_if(schedule.stuck.begin(), schedule.stuck.end(), isLink)].constraints.shows = 0;
    }
}

/// Branch and bound for the joins that save the most and still leave an order. Its first descent
/// takes every best join, which ends the search unless slots are redefined on show.
class JoinSearch
{
public:
    explicit JoinSearch(const std::vector<Piece> &pieces) : mPieces(pieces), mJoining(pieces.size(), alone)
    {
        tryFrom(0, 0);
    }

    const Joining &best() const { return mBest; }

private:
    void tryFrom(size_t index, qint64 loss)
    {
        if (loss >= mLeastLoss || (mTrials > mostTrials && !mBest.empty()))
            return;
        if (index == mPieces.size()) {
            mLeastLoss = loss;
            mBest = mJoining;
            return;
        }
        const std::vector<Join> &joins = mPieces[index].joins;
        const qint64 most = joins.empty() ? 0 : joins.front().saving;
        for (const Join &join : joins) {
            if (loss + most - join.saving >= mLeastLoss ||
                std::find(mJoining.begin(), mJoining.end(), join.previous) != mJoining.end())
                continue;
            ++mTrials;
            mJoining[index] = join.previous;
            if (scheduleOf(mPieces, mJoining).stuck.empty())
                tryFrom(index + 1, loss + most - join.saving);
            mJoining[index] = alone;
        }
        tryFrom(index + 1, loss + most);
    }

    const std::vector<Piece> &mPieces;
    Joining mJoining;
    Joining mBest;
    qint64 mLeastLoss = std::numeric_limits<qint64>::max();
    int mTrials = 0;
};

} // namespace

std::vector<Run> orderWrites(const Hardware &hardware, const PanelState &from, const PanelState &to)
{
    std::vector<Piece> pieces = changedPieces(hardware, from, to);
    breakCircles(pieces);
    const Joining joining = JoinSearch(pieces).best();

    std::vector<Run> runs;
    std::bitset<128> isWritten[2];
    for (const int first : scheduleOf(pieces, joining).order) {
        const bool isCgram = pieces[first].isCgram;
        Run &run = runs.emplace_back(Run{isCgram, pieces[first].address, {}});
        int address = run.address;
        int position = pieces[first].position;
        for (int index = first; index < std::ssize(pieces); ++index) {
            const Piece &piece = pieces[index];
            if (index != first &&
                (joining[index] == alone ||
                 pieces[joining[index]].position + pieces[joining[index]].length != position))
                continue;
            // The bytes in between are rewritten with what they hold at this point.
            for (; position < piece.position + piece.length; ++position) {
                const auto old = position < piece.position && !isWritten[isCgram][address]
                                     ? byteAt(from, isCgram, address)
                                     : std::nullopt;
                isWritten[isCgram][address] = !old;
                run.bytes.push_back(old.value_or(byteAt(to, isCgram, address).value_or(0)));
                address = nextAddress(hardware.module, isCgram, address).value_or(0);
            }
        }
    }
    return runs;
}

} // namespace dotcell
