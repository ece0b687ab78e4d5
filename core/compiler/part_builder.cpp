#include "core/compiler/part_builder.h"

#include "core/design/markup.h"
#include "core/panel/repertoire.h"
#include "core/runtime/dc_format.h"
#include "core/runtime/dc_shapes.h"

#include <numeric>

namespace dotcell {

namespace {

using Kind = Problem::Kind;

int sizeOf(const Symbols &symbols)
{
    return static_cast<int>(symbols.size());
}

std::vector<int> upTo(size_t count)
{
    std::vector<int> values(std::max<size_t>(count, 1));
    std::iota(values.begin(), values.end(), 0);
    return values;
}

/// Pads or clips to `width`.
Symbols fitted(Symbols line, int width, Align align = Align::Left)
{
    const int spare = std::max(0, width - sizeOf(line));
    line.insert(line.begin(), spare * static_cast<int>(align) / 2, Symbol());
    line.resize(width);
    return line;
}

void append(Symbols &symbols, const Symbols &more)
{
    symbols.insert(symbols.end(), more.begin(), more.end());
}

/// Breaks at line feeds and, given a width, between words or else within one.
std::vector<Symbols> linesOf(const Symbols &text, std::optional<int> width)
{
    std::vector<Symbols> lines(1);
    bool isWrapped = false;
    for (const Symbol &symbol : text) {
        Symbols &line = lines.back();
        if (symbol == Symbol::of(U'\n')) {
            lines.emplace_back();
            isWrapped = false;
        } else if (!width || sizeOf(line) < *width) {
            line.push_back(symbol);
        } else if (symbol.isSpace()) {
            isWrapped = true;
        } else {
            const auto space = std::find_if(line.rbegin(), line.rend(), std::mem_fn(&Symbol::isSpace));
            const auto word =
                std::exchange(isWrapped, false) || space == line.rend() ? line.end() : space.base();
            Symbols next(word, line.end());
            next.push_back(symbol);
            line.erase(word, line.end());
            while (!line.empty() && line.back().isSpace())
                line.pop_back();
            lines.push_back(std::move(next));
        }
    }
    return lines;
}

std::string numberText(int value, int width, int decimals, int flags)
{
    std::string text(width, ' ');
    dc_format_number(text.data(), static_cast<uint8_t>(width), value, static_cast<uint8_t>(decimals),
                     static_cast<uint8_t>(flags));
    return text;
}

template <typename RowAt>
Symbol drawn(RowAt rowAt)
{
    Glyph dots;
    for (uint8_t y = 0; y < Glyph::height; ++y)
        dots.rows[y] = rowAt(y);
    return Symbol::of(dots);
}

/// A column parts the digits, and holds the decimal point.
Block bigText(const std::string &text, uint8_t height)
{
    Block block{0, height, {}};
    for (uint8_t row = 0; row < height; ++row) {
        for (size_t i = 0; i < text.size(); ++i) {
            if (text[i] == '.')
                continue;
            if (i > 0)
                block.cells.push_back(Symbol::of(text[i - 1] == '.' && row + 1 == height ? U'.' : U' '));
            for (uint8_t column = 0; column < DC_BIG_WIDTH; ++column) {
                block.cells.push_back(
                    text[i] == DC_OVERFLOW_MARK
                        ? Symbol::of(char32_t{DC_OVERFLOW_MARK})
                        : drawn([&](uint8_t y) { return dc_big_row(text[i], height, row, column, y); }));
            }
        }
    }
    block.width = sizeOf(block.cells) / height;
    return block;
}

} // namespace

Part PartBuilder::build(int room, bool isSmooth)
{
    mRoom = std::max(1, room);
    mPart.isSmooth = isSmooth;
    mPart.placed = mPlaced;
    std::visit([this](const auto &body) { make(body); }, mPlaced.element->body);
    const Block block = mPart.draw(mPart.value);
    mPart.box = QRect(mPlaced.column, mPlaced.row, block.width - (mPart.scrollDots ? 1 : 0), block.height);
    return std::move(mPart);
}

void PartBuilder::makeFixed(Block block)
{
    mPart.draw = [block = std::move(block)](int) { return block; };
}

void PartBuilder::make(const Text &text)
{
    const int limit = text.width == autoWidth ? mRoom : text.width;
    std::vector<Symbols> lines =
        linesOf(symbolsOf(text.text), text.overflow == Overflow::Wrap ? std::optional(limit) : std::nullopt);
    int longest = 0;
    for (const Symbols &line : lines)
        longest = std::max(longest, sizeOf(line));
    if (text.overflow != Overflow::Clip && std::ssize(lines) > text.height)
        report(Kind::Overflow, true,
               Tr::tr("the text needs %1 rows and has %2").arg(lines.size()).arg(text.height));
    else if (text.overflow != Overflow::Clip && longest > limit)
        report(Kind::Overflow, true, Tr::tr("the text needs %1 columns and has %2").arg(longest).arg(limit));

    Block block{text.width == autoWidth ? std::min(longest, limit) : limit, text.height, {}};
    lines.resize(text.height);
    for (const Symbols &line : lines)
        append(block.cells, fitted(line, block.width, text.align));
    makeFixed(std::move(block));
}

void PartBuilder::make(const NumberField &given)
{
    NumberField field = given;
    field.width = given.width == autoWidth ? 3 : given.width;
    field.decimals = std::max(0, given.decimals);
    const int flags =
        (field.plusSign ? DC_PLUS_SIGN : 0) | (field.padding == Padding::Zeros ? DC_ZERO_PADDING : 0);
    checkNumberFits(bindNumber(field.variable), field.width, field.decimals, flags);
    mPart.words = symbolsOf(field.unit, false);
    mPart.draw = [field, flags, unit = mPart.words](int value) {
        Symbols cells;
        for (const char character : numberText(value, field.width, field.decimals, flags)) {
            if (character != ' ' || field.padding != Padding::None)
                cells.push_back(Symbol::of(static_cast<char32_t>(character)));
        }
        append(cells, unit);
        const int width = field.width + sizeOf(unit);
        return Block{width, 1, fitted(cells, width)};
    };
}

void PartBuilder::make(const TextField &field)
{
    makeFixed({field.width, 1, fitted(bindText(field.variable, field.width), field.width, field.align)});
    const int length = mDesign.variables.value(field.variable, {.length = 0}).length;
    if (!field.clip && length > field.width) {
        report(Kind::Overflow, true,
               Tr::tr("\"%1\" can have %2 characters, and the field has %3")
                   .arg(field.variable, QString::number(length), QString::number(field.width)));
    }
}

void PartBuilder::make(const Choice &choice)
{
    const int lowest = mDesign.rangeOf(bindNumber(choice.variable)).min;
    if (!choice.options.empty() &&
        std::none_of(choice.options.begin(), choice.options.end(),
                     [lowest](const Entry &option) { return option.from <= lowest; }))
        warn(Kind::Range,
             Tr::tr("no option starts as low as %1, so the lowest one shows for that too").arg(lowest));
    std::map<int, Symbols> labels;
    int width = choice.width;
    for (const Entry &option : choice.options) {
        ++mEntry;
        const auto [label, isNew] = labels.emplace(option.from, symbolsOf(option.label));
        if (!isNew)
            report(Kind::Range, true, Tr::tr("two options start at %1").arg(option.from));
        if (choice.width == autoWidth)
            width = std::max(width, sizeOf(label->second));
        checkLabelFits(label->second, width);
        mPart.cases.push_back(option.from);
    }
    if (labels.empty())
        labels[0] = {};
    mPart.draw = [labels, width = std::max(width, 1), align = choice.align](int value) {
        const auto above = labels.upper_bound(value);
        return Block{width, 1,
                     fitted((above == labels.begin() ? above : std::prev(above))->second, width, align)};
    };
}

void PartBuilder::make(const Bar &bar)
{
    const Variable variable = bindNumber(bar.variable);
    const int min = mDesign.rangeOf(variable).min;
    const int max = mDesign.rangeOf(variable).max;
    const bool isVertical = bar.direction == Direction::Up;
    const int total = std::min(bar.length * (isVertical ? Glyph::height : Glyph::width), 255);
    // The lowest value for each number of dots; a short range skips some.
    for (int dots = 0; dots <= total; ++dots)
        mPart.cases.push_back(
            static_cast<int>(min + (std::max<qint64>(0, qint64{max} - min) * dots + total - 1) / total));
    mPart.draw = [=, length = bar.length](int value) {
        const uint8_t dots = dc_bar_dots(value, min, max, static_cast<uint8_t>(total));
        Block block{isVertical ? 1 : length, isVertical ? length : 1, {}};
        block.cells.reserve(length);
        for (int cell = 0; cell < length; ++cell) {
            const auto index = static_cast<uint8_t>(isVertical ? length - 1 - cell : cell);
            block.cells.push_back(drawn([&](uint8_t y) { return dc_bar_row(dots, index, isVertical, y); }));
        }
        return block;
    };
}

void PartBuilder::make(const BigNumber &given)
{
    BigNumber number = given;
    number.decimals = std::max(0, given.decimals);
    const int width = number.digits + (number.decimals > 0 ? 1 : 0);
    const int flags = number.zeros ? DC_ZERO_PADDING : 0;
    const uint8_t height = number.fourRows ? 4 : 2;
    checkNumberFits(bindNumber(number.variable), width, number.decimals, flags);
    mPart.pool = bigText("0123456789-", height).cells;
    mPart.poolLimit = sizeOf(mPart.pool);
    mPart.draw = [number, width, flags, height](int value) {
        std::string text = numberText(value, width, number.decimals, flags);
        if (text.front() == DC_OVERFLOW_MARK)
            text.resize(number.digits);
        return bigText(text, height);
    };
}

void PartBuilder::make(const Picture &picture)
{
    QSize size;
    Symbols cells = cellsOfGlyph(picture.glyph, size);
    makeFixed({size.width(), size.height(), std::move(cells)});
}

void PartBuilder::make(const Marquee &marquee)
{
    const int width = marquee.width + (mPart.isSmooth ? 1 : 0);
    Symbols ring = marquee.variable.isEmpty() ? symbolsOf(marquee.text) : bindText(marquee.variable, width);
    mPart.words = ring;
    if (sizeOf(ring) <= marquee.width) {
        makeFixed({marquee.width, 1, fitted(ring, marquee.width)});
        return;
    }
    ring.resize(ring.size() + marquee.gap);
    const auto stepMs = static_cast<uint16_t>(marquee.stepMs);
    mPart.value = dc_phase(mMoment.millis, stepMs, static_cast<uint16_t>(ring.size()));
    mPart.cases = upTo(ring.size());
    if (mPart.isSmooth)
        mPart.scrollDots = dc_scroll_dots(mMoment.millis, stepMs);
    mPart.draw = [ring, width](int offset) {
        Block block{width, 1, {}};
        for (int cell = 0; cell < width; ++cell)
            block.cells.push_back(ring[(offset + cell) % ring.size()]);
        return block;
    };
}

void PartBuilder::make(const Menu &menu)
{
    const Variable variable = menu.variable.isEmpty() ? Variable{.max = 255} : bindNumber(menu.variable);
    const int count = static_cast<int>(menu.items.size());
    if (count > 0 && (mDesign.rangeOf(variable).min > 0 || mDesign.rangeOf(variable).max < count - 1))
        warn(Kind::Range, Tr::tr("the menu needs \"%1\" to run from 0 to %2")
                              .arg(menu.variable, QString::number(count - 1)));
    const Symbols mark = symbolsOf(menu.mark);
    std::vector<Symbols> labels;
    for (const MenuItem &item : menu.items) {
        ++mEntry;
        checkLabelFits(labels.emplace_back(symbolsOf(item.label)), menu.width - sizeOf(mark));
    }
    mPart.cases = upTo(count);
    mPart.draw = [&menu, mark, labels, count](int value) {
        const int selected = std::clamp(value, 0, std::max(0, count - 1));
        const int top = dc_menu_top(static_cast<uint8_t>(selected), static_cast<uint8_t>(count),
                                    static_cast<uint8_t>(menu.height));
        Block block{menu.width, menu.height, {}};
        for (int item = top; item < std::min(count, top + menu.height); ++item) {
            Symbols line = item == selected ? mark : Symbols(mark.size());
            append(line, labels[item]);
            append(block.cells, fitted(line, menu.width));
        }
        block.cells.resize(menu.width * menu.height);
        return block;
    };
}

void PartBuilder::make(const RawCode &raw)
{
    makeFixed({1, 1, {{Symbol::Kind::Code, false, static_cast<char32_t>(raw.code)}}});
}

const Variable *PartBuilder::findVariable(const QString &name, bool isText) const
{
    const auto found = mDesign.variables.constFind(name);
    if (found != mDesign.variables.cend() &&
        (isText ? found->type == VariableType::Text : found->isNumeric()))
        return &*found;
    report(Kind::Reference, true,
           name.isEmpty() ? Tr::tr("no variable is chosen")
           : isText       ? Tr::tr("there is no text variable \"%1\"").arg(name)
                          : Tr::tr("there is no number or flag variable \"%1\"").arg(name));
    return nullptr;
}

Variable PartBuilder::bindNumber(const QString &name)
{
    const Variable *found = findVariable(name, false);
    Variable variable = found ? *found : Variable{.max = 0};
    mPart.value = numberAt(mMoment, mDesign, name);
    return variable;
}

Symbols PartBuilder::bindText(const QString &name, int width)
{
    const Variable *variable = findVariable(name, true);
    if (!variable)
        return {};
    const std::u32string declared = normaliseText(variable->characters);
    for (const char32_t character : declared)
        mPart.pool.push_back(Symbol::of(character));
    mPart.poolLimit = std::min(width, variable->length);

    Symbols symbols;
    for (const char32_t character :
         normaliseLiveText(mMoment.texts.value(name, variable->sampleText)).substr(0, variable->length)) {
        const bool isDeclared = declared.find(character) != std::u32string::npos;
        symbols.push_back(
            {isDeclared ? Symbol::Kind::Character : Symbol::Kind::RomCharacter, false, character});
    }
    return symbols;
}

void PartBuilder::checkNumberFits(const Variable &variable, int width, int decimals, int flags) const
{
    for (const int value : {mDesign.rangeOf(variable).min, mDesign.rangeOf(variable).max}) {
        if (numberText(value, width, decimals, flags).front() == DC_OVERFLOW_MARK) {
            const QString whole =
                QString::fromStdString(numberText(value, 16, decimals, flags & DC_PLUS_SIGN)).trimmed();
            report(Kind::Overflow, true,
                   Tr::tr("the field is too narrow for %1, which its variable can reach").arg(whole));
            return;
        }
    }
}

void PartBuilder::checkLabelFits(const Symbols &label, int width) const
{
    if (sizeOf(label) <= width)
        return;
    QString text;
    for (const Symbol &symbol : label)
        text += symbol.kind == Symbol::Kind::Character ? characterText(symbol.value) : QStringLiteral("▒");
    report(Kind::Overflow, true,
           Tr::tr("\"%1\" needs %2 columns and has %3")
               .arg(text, QString::number(label.size()), QString::number(width)));
}

Symbols PartBuilder::symbolsOf(const LocalText &text, bool needsTranslation) const
{
    const QString &language = mDesign.languages[mMoment.language];
    const QString key = mDesign.keyFor(text, language);
    Symbols symbols = symbolsOf(text.value(key));
    const auto isLetter = [](const Symbol &symbol) {
        return symbol.kind == Symbol::Kind::Character && QChar::isLetter(symbol.value);
    };
    if (needsTranslation && key != language && key != allLanguages &&
        std::any_of(symbols.begin(), symbols.end(), isLetter))
        warn(Kind::Translation, Tr::tr("\"%1\" has no translation").arg(text.value(key)));
    return symbols;
}

Symbols PartBuilder::symbolsOf(const QString &markup) const
{
    Symbols symbols;
    for (const MarkupCell &cell : parseMarkup(markup)) {
        QSize size(1, 1);
        symbols.push_back(cell.reference.isEmpty() ? Symbol::of(cell.character)
                                                   : cellsOfGlyph(cell.reference, size).front());
        if (size != QSize(1, 1))
            report(
                Kind::Reference, true,
                Tr::tr("glyph \"%1\" has several cells, so it needs a picture element").arg(cell.reference));
    }
    return symbols;
}

Symbols PartBuilder::cellsOfGlyph(const QString &name, QSize &size) const
{
    size = {1, 1};
    const auto artwork = mDesign.glyphs.constFind(name);
    if (artwork == mDesign.glyphs.cend()) {
        if (const auto dots = romGlyph(name))
            return {Symbol::of(*dots)};
        report(Kind::Reference, true,
               name.isEmpty() ? Tr::tr("no glyph is chosen") : Tr::tr("there is no glyph \"%1\"").arg(name));
        return {Symbol::of(fallbackMark)};
    }
    size = {artwork->columns, artwork->rows};
    const int frame = dc_phase(mMoment.millis, static_cast<uint16_t>(artwork->frameMs),
                               static_cast<uint16_t>(artwork->frames.size()));
    Symbols cells;
    for (const Glyph &dots : artwork->frames[frame])
        cells.push_back({Symbol::Kind::Dots, false, static_cast<char32_t>(cells.size()), dots, &*artwork,
                         &artwork.key()});
    return cells;
}

void PartBuilder::report(Problem::Kind kind, bool isError, const QString &cause) const
{
    if (mProblems)
        mProblems->push_back({.kind = kind,
                              .isError = isError,
                              .cause = cause,
                              .row = mPlaced.row,
                              .column = mPlaced.column,
                              .element = mPlaced.owner,
                              .entry = mEntry,
                              .component = mPlaced.component});
}

} // namespace dotcell
