#include "core/compiler/looks.h"

#include "core/compiler/big_digits.h"
#include "core/compiler/drawing.h"
#include "core/panel/repertoire.h"
#include "core/runtime/dc_format.h"

#include <numeric>

namespace dotcell {

namespace {

/// Past this, a menu's rows are taken to show in any combination.
constexpr int mostMenuLooks = 2000;

/// Whether every font table has it, so that it never bears on the budget.
bool isPlain(const Symbol &symbol)
{
    return symbol.kind == Symbol::Kind::Character && symbol.value < 0x7F &&
           (symbol.value == U' ' || QChar::isLetterOrNumber(symbol.value));
}

/// Those that are not plain, each once.
Symbols essenceOf(const Symbols &symbols)
{
    Symbols essence;
    for (const Symbol &symbol : symbols) {
        if (!isPlain(symbol) && std::find(essence.begin(), essence.end(), symbol) == essence.end())
            essence.push_back(symbol);
    }
    return essence;
}

void addOnce(std::vector<Symbols> &all, const Symbols &symbols)
{
    if (std::find(all.begin(), all.end(), symbols) == all.end())
        all.push_back(symbols);
}

/// The essence of each of `first` together with each of `second`.
std::vector<Symbols> combined(const std::vector<Symbols> &first, const std::vector<Symbols> &second)
{
    std::vector<Symbols> all;
    for (const Symbols &one : first) {
        for (Symbols other : second) {
            other.insert(other.begin(), one.begin(), one.end());
            addOnce(all, essenceOf(other));
        }
    }
    return all;
}

Symbols declaredSymbols(const Variable &variable)
{
    Symbols symbols;
    for (const char32_t character : normaliseText(variable.characters))
        symbols.push_back(Symbol::of(character));
    return symbols;
}

/// Goes through the sets of rows that a menu of items can show together.
class MenuLooks
{
public:
    MenuLooks(const MenuShape &shape, const Design &design) : mMenu(*shape.menu)
    {
        mFrame = {shape.mark};
        if (std::any_of(mMenu.items.begin(), mMenu.items.end(),
                        [](const MenuItem &item) { return !item.edit.isEmpty(); }))
            mFrame.push_back(shape.editMark);
        if (mMenu.arrows)
            mFrame = combined(mFrame, {MenuShape::arrows()});
        for (const MenuRow &row : shape.rows)
            mRows.push_back(combined(labelLooks(row), valueLooks(row, design)));
    }

    void addTo(Looks &looks)
    {
        for (int top = 0; top < std::ssize(mRows) && mSteps <= mostMenuLooks; ++top)
            extend(top, mMenu.height, {}, mFrame);
        if (mSteps > mostMenuLooks) {
            addPool(looks);
            return;
        }
        for (Symbols &cells : mFound)
            looks.blocks.push_back({mMenu.width, mMenu.height, std::move(cells)});
    }

private:
    std::vector<Symbols> labelLooks(const MenuRow &row) const
    {
        if (!mMenu.scroll || sizeOf(row.label) <= row.labelRoom)
            return {fitted(row.label, row.labelRoom)};
        std::vector<Symbols> looks;
        for (int first = 0; first < sizeOf(row.label) + DC_ROW_GAP; ++first)
            addOnce(looks, essenceOf(ringCells(row.label, DC_ROW_GAP, first, row.labelRoom)));
        return looks;
    }

    static std::vector<Symbols> valueLooks(const MenuRow &row, const Design &design)
    {
        std::vector<Symbols> looks(1);
        if (const auto *number = std::get_if<NumberShape>(&row.value)) {
            looks.front() = number->unit;
            looks.front().push_back(number->decimalMark);
        } else if (const auto *text = std::get_if<LiveTextShape>(&row.value)) {
            looks.front() = declaredSymbols(design.variables.value(text->variable));
        } else if (const auto *choice = std::get_if<ChoiceShape>(&row.value)) {
            looks.clear();
            for (const auto &[from, label] : choice->labels)
                addOnce(looks, essenceOf(label));
        }
        return looks;
    }

    /// Adds `row` to what shows under `when`, and then each row that can come next.
    void extend(int row, int linesLeft, const Condition &when, const std::vector<Symbols> &above)
    {
        const Condition &own = mMenu.items[row].when;
        mSteps += static_cast<qint64>(above.size() * mRows[row].size()) - 1 + (own.isEmpty() ? 0 : 1);
        if (mSteps > mostMenuLooks || excludes(when, own))
            return;
        const std::vector<Symbols> looks = combined(above, mRows[row]);
        for (const Symbols &look : looks)
            addOnce(mFound, look);
        for (int next = row + 1; linesLeft > 1 && next < std::ssize(mRows); ++next) {
            extend(next, linesLeft - 1, both(when, own), looks);
            if (mMenu.items[next].when.isEmpty())
                break;
        }
    }

    /// As many symbols can show as the fullest rows have together.
    void addPool(Looks &looks) const
    {
        const auto pooled = [&looks](const std::vector<Symbols> &alternatives) {
            int most = 0;
            for (const Symbols &symbols : alternatives) {
                append(looks.pool, symbols);
                most = std::max(most, sizeOf(symbols));
            }
            return most;
        };
        std::vector<int> counts;
        std::transform(mRows.begin(), mRows.end(), std::back_inserter(counts), pooled);
        std::sort(counts.rbegin(), counts.rend());
        counts.resize(mMenu.height);
        looks.poolLimit = pooled(mFrame) + std::reduce(counts.begin(), counts.end());
    }

    const Menu &mMenu;
    std::vector<Symbols> mFrame;             ///< What the mark and the arrows can be.
    std::vector<std::vector<Symbols>> mRows; ///< What each row can be.
    std::vector<Symbols> mFound;
    qint64 mSteps = 0;
};

/// Adds to the part's look at the moment, which gives the symbols their places.
class Gatherer
{
public:
    Gatherer(const Design &design, Looks &looks) : mDesign(design), mLooks(looks) {}

    void operator()(const Block & /*block*/) const {}

    void operator()(const NumberShape &number) const
    {
        if (number.numeral.decimals > 0)
            mLooks.blocks.front().cells.push_back(number.decimalMark);
    }

    void operator()(const ChoiceShape &choice) const
    {
        mLooks.blocks.clear();
        for (const auto &[from, label] : choice.labels)
            mLooks.blocks.push_back({choice.width, 1, fitted(label, choice.width, choice.align)});
    }

    // The lowest value for each number of dots; a short range skips some.
    void operator()(const BarShape &bar) const
    {
        const int total = std::min(bar.length * bar.dotsInCell(), 255);
        const qint64 span = std::max<qint64>(0, qint64{bar.range.max} - bar.range.min);
        mLooks.blocks.clear();
        for (int dots = 0; dots <= total; ++dots)
            mLooks.blocks.push_back(
                barBlock(bar, static_cast<int>(bar.range.min + (span * dots + total - 1) / total)));
    }

    void operator()(const BigNumberShape &number) const
    {
        std::string characters = "0123456789-";
        if (number.numeral.parts() > 1)
            characters += ':';
        if (number.numeral.decimals > 0)
            characters += number.hasComma ? ',' : '.';
        mLooks.pool = bigText(characters, *number.font).cells;
        mLooks.poolLimit = sizeOf(mLooks.pool);
    }

    void operator()(const MarqueeShape &marquee) const
    {
        const int width = marquee.width + (marquee.scroll.isSmooth ? 1 : 0);
        mLooks.blocks.clear();
        for (int first = 0; first < sizeOf(marquee.text) + marquee.scroll.gap; ++first)
            mLooks.blocks.push_back({width, 1, ringCells(marquee.text, marquee.scroll.gap, first, width)});
    }

    void operator()(const LiveTextShape &field) const
    {
        const Variable variable = mDesign.variables.value(field.variable);
        mLooks.pool = declaredSymbols(variable);
        mLooks.poolLimit = std::min(field.width + (field.scroll.isSmooth ? 1 : 0), variable.length);
        if (field.scroll.stepMs != 0)
            append(mLooks.blocks.front().cells, liveSymbols(variable.sampleText, variable));
    }

    void operator()(const MenuShape &shape) const
    {
        const Menu &menu = *shape.menu;
        if (menu.list.isEmpty()) {
            MenuLooks(shape, mDesign).addTo(mLooks);
            return;
        }
        const Variable variable = mDesign.variables.value(menu.list);
        mLooks.pool = shape.mark;
        if (menu.arrows)
            append(mLooks.pool, MenuShape::arrows());
        mLooks.poolLimit =
            sizeOf(mLooks.pool) + menu.height * std::min(shape.rows.front().labelRoom, variable.length);
        append(mLooks.pool, declaredSymbols(variable));
        for (const QString &row : variable.sampleRows)
            append(mLooks.blocks.front().cells, essenceOf(liveSymbols(row, variable)));
    }

private:
    const Design &mDesign;
    Looks &mLooks;
};

} // namespace

Looks looksOf(const Part &part, const Design &design)
{
    Looks looks{{part.shown}};
    std::visit(Gatherer(design, looks), part.shape);
    return looks;
}

} // namespace dotcell
