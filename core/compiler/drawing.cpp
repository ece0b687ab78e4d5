#include "core/compiler/drawing.h"

#include "core/compiler/big_digits.h"
#include "core/compiler/menu_rows.h"
#include "core/panel/repertoire.h"
#include "core/runtime/dc_format.h"

namespace dotcell {

namespace {

Block rowOf(Symbols cells)
{
    const int width = sizeOf(cells);
    return {width, 1, std::move(cells)};
}

/// In one round of a selected row that scrolls.
int rowSteps(const Symbols &label)
{
    return DC_ROW_REST_STEPS + sizeOf(label) + DC_ROW_GAP;
}

class Drawer
{
public:
    Drawer(const Design &design, const Moment &moment, bool isEdited)
        : mDesign(design), mMoment(moment), mIsEdited(isEdited && moment.editing)
    {
    }

    Drawn operator()(std::monostate /*nothing*/) const { return {}; }
    Drawn operator()(const Block &block) const { return {block}; }

    Drawn operator()(const NumberShape &number) const
    {
        const Numeral &numeral = number.numeral;
        const std::string text = numeral.textOf(valueOf(numeral.variable));
        Symbols cells;
        for (const char character : text) {
            if (character == '.')
                cells.push_back(number.decimalMark);
            else if (character != ' ' || !(numeral.flags & DC_FLUSH_LEFT))
                cells.push_back(Symbol::of(static_cast<char32_t>(character)));
        }
        int cursor = sizeOf(cells) - 1;
        if (mIsEdited && text.front() != DC_OVERFLOW_MARK) {
            constexpr int partWidth = 3; // With its colon.
            cursor -= partWidth *
                      (editedParts(mDesign.variables.value(numeral.variable)) - 1 - mMoment.editing->part);
        }
        append(cells, number.unit);
        return {rowOf(fitted(cells, numeral.width + sizeOf(number.unit))), QPoint(cursor, 0)};
    }

    Drawn operator()(const ChoiceShape &choice) const
    {
        const auto above = choice.labels.upper_bound(valueOf(choice.variable));
        const Symbols &label = (above == choice.labels.begin() ? above : std::prev(above))->second;
        return {rowOf(fitted(label, choice.width, choice.align)), QPoint()};
    }

    Drawn operator()(const BarShape &bar) const { return {barBlock(bar, valueOf(bar.variable)), QPoint()}; }

    Drawn operator()(const BigNumberShape &number) const
    {
        return {bigNumberBlock(number, valueOf(number.numeral.variable))};
    }

    Drawn operator()(const MarqueeShape &marquee) const
    {
        return scrolled(marquee.text, marquee.width, marquee.scroll, mMoment.millis);
    }

    Drawn operator()(const LiveTextShape &field) const
    {
        const Variable variable = mDesign.variables.value(field.variable);
        Symbols text = liveSymbols(mMoment.texts.value(field.variable, variable.sampleText), variable);
        if (mIsEdited) {
            const int position = mMoment.editing->part;
            const int first = std::max(0, position + 1 - field.width);
            text.erase(text.begin(), text.begin() + std::min(first, sizeOf(text)));
            return {rowOf(fitted(text, field.width)), QPoint(position - first, 0)};
        }
        if (sizeOf(text) <= field.width || field.scroll.stepMs == 0)
            return {rowOf(fitted(text, field.width, field.align)), QPoint()};
        return scrolled(text, field.width, field.scroll,
                        mMoment.textMillis.value(field.variable, mMoment.millis));
    }

    Drawn operator()(const MenuShape &shape) const
    {
        const Menu &menu = *shape.menu;
        Drawn drawn{{menu.width, menu.height, Symbols(menu.width * menu.height)}};
        const std::vector<int> shown = shownRows(menu, mDesign, mMoment);
        if (shown.empty())
            return drawn;
        const int selected = selectedRow(menu, shown, mDesign, mMoment);
        const int count = static_cast<int>(shown.size());
        const auto rank =
            static_cast<int>(std::lower_bound(shown.begin(), shown.end(), selected) - shown.begin());
        const int top = topRow(rank, count, menu.height);
        for (int line = 0; line < std::min(menu.height, count - top); ++line) {
            Drawn row = menuRow(shape, shown[top + line], top + line == rank);
            if (menu.arrows && line + 1 == menu.height && top + line + 1 < count)
                row.block.cells.back() = MenuShape::arrows().back();
            else if (menu.arrows && line == 0 && top > 0)
                row.block.cells.back() = MenuShape::arrows().front();
            std::copy(row.block.cells.begin(), row.block.cells.end(),
                      drawn.block.cells.begin() + line * menu.width);
            drawn.roundMillis += row.roundMillis;
            if (row.cursor)
                drawn.cursor = QPoint(row.cursor->x(), line);
        }
        return drawn;
    }

private:
    int valueOf(const QString &variable) const { return numberAt(mMoment, mDesign, variable); }

    static Drawn scrolled(const Symbols &text, int width, const Scroll &scroll, uint32_t millis)
    {
        const int first = phaseAt(millis, scroll.stepMs, sizeOf(text) + scroll.gap);
        Drawn drawn{rowOf(ringCells(text, scroll.gap, first, width + (scroll.isSmooth ? 1 : 0)))};
        drawn.roundMillis = qint64{scroll.stepMs} * (sizeOf(text) + scroll.gap);
        if (scroll.isSmooth)
            drawn.scrollDots = dc_scroll_dots(static_cast<uint16_t>(millis % scroll.stepMs),
                                              static_cast<uint16_t>(scroll.stepMs));
        return drawn;
    }

    Symbols scrolledLabel(const Symbols &label, int room) const
    {
        const int step =
            phaseAt(mMoment.selectionMillis.value_or(mMoment.millis), DC_ROW_STEP_MS, rowSteps(label));
        return ringCells(label, DC_ROW_GAP, std::max(0, step - DC_ROW_REST_STEPS), room);
    }

    Symbols listRow(const QString &list, int row) const
    {
        const Variable variable = mDesign.variables.value(list);
        return liveSymbols(mMoment.lists.value(list, variable.sampleRows).value(row), variable);
    }

    Drawn menuRow(const MenuShape &shape, int index, bool isSelected) const
    {
        const Menu &menu = *shape.menu;
        const bool isList = !menu.list.isEmpty();
        const bool isEdited = isSelected && mIsEdited;
        const MenuRow &row = shape.rows[isList ? 0 : index];
        Symbols cells = isEdited ? shape.editMark : isSelected ? shape.mark : Symbols(shape.mark.size());
        const Symbols label = isList ? listRow(menu.list, index) : row.label;
        const bool scrolls = isSelected && (menu.scroll || isList) && sizeOf(label) > row.labelRoom;
        append(cells, scrolls ? scrolledLabel(label, row.labelRoom) : fitted(label, row.labelRoom));

        const Drawn value = std::visit(Drawer(mDesign, mMoment, isEdited), row.value);
        if (!value.block.cells.empty()) {
            cells.resize(row.valueColumn);
            append(cells, value.block.cells);
        }
        Drawn drawn{rowOf(fitted(cells, menu.width))};
        if (scrolls)
            drawn.roundMillis = DC_ROW_STEP_MS * rowSteps(label);
        if (isEdited && row.showsCursor && value.cursor)
            drawn.cursor = *value.cursor + QPoint(row.valueColumn, 0);
        return drawn;
    }

    const Design &mDesign;
    const Moment &mMoment;
    bool mIsEdited;
};

} // namespace

Drawn draw(const Shape &shape, const Design &design, const Moment &moment, bool isEdited)
{
    return std::visit(Drawer(design, moment, isEdited), shape);
}

Block barBlock(const BarShape &bar, int value)
{
    const int full = bar.dotsInCell();
    const int dots = dc_bar_dots(value, bar.range.min, bar.range.max,
                                 static_cast<uint8_t>(std::min(bar.length * full, 255)));
    Block block{bar.isVertical ? 1 : bar.length, bar.isVertical ? bar.length : 1, {}};
    const Symbol lit = bar.cellWith(full);
    const Symbol dark = bar.cellWith(0);
    block.cells.assign(bar.length, dark);
    std::fill_n(block.cells.begin(), dots / full, lit);
    if (dots % full != 0)
        block.cells[dots / full] = bar.cellWith(dots % full);
    if (bar.isVertical)
        std::reverse(block.cells.begin(), block.cells.end());
    return block;
}

Block bigNumberBlock(const BigNumberShape &number, int value)
{
    const BigFont &font = *number.font;
    std::string text = number.numeral.textOf(value);
    if (text.front() == DC_OVERFLOW_MARK)
        text.resize(number.digits);
    if (number.hasComma)
        std::replace(text.begin(), text.end(), '.', ',');
    const Block written = bigText(text, font);

    // The overflow marks have no point or colon between them, and so may be narrower.
    const int columnsBetween = font.hasGaps ? number.digits - 1 : number.numeral.width - number.digits;
    Block block{number.digits * font.width + columnsBetween, font.height, {}};
    for (int row = 0; row < font.height; ++row) {
        const auto first = written.cells.begin() + row * written.width;
        append(block.cells, fitted({first, first + written.width}, block.width));
    }
    return block;
}

Symbols liveSymbols(const QString &text, const Variable &variable)
{
    const std::u32string declared = normaliseText(variable.characters);
    Symbols symbols;
    for (const char32_t character : normaliseLiveText(text).substr(0, variable.length)) {
        const bool isDeclared = declared.find(character) != std::u32string::npos;
        symbols.push_back(
            {isDeclared ? Symbol::Kind::Character : Symbol::Kind::RomCharacter, false, character});
    }
    return symbols;
}

Symbols ringCells(const Symbols &text, int gap, int first, int count)
{
    Symbols cells;
    cells.reserve(count);
    for (int cell = 0; cell < count; ++cell) {
        const int position = (first + cell) % (sizeOf(text) + gap);
        cells.push_back(position < sizeOf(text) ? text[position] : Symbol());
    }
    return cells;
}

} // namespace dotcell
