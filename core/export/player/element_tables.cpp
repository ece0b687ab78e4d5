#include "core/export/player/element_tables.h"

#include "core/design/markup.h"
#include "core/runtime/dc_format.h"
#include "core/runtime/dc_shapes.h"

namespace dotcell {

CellOrder::CellOrder(const Module &module, bool hasHiddenColumn) : mModule(module)
{
    for (int row = 0; row < module.rows(); ++row) {
        for (int column = 0; column < module.columns + hasHiddenColumn; ++column)
            mAddresses.push_back(module.addressOf(row, column));
    }
    std::sort(mAddresses.begin(), mAddresses.end());
}

int CellOrder::cellAt(int row, int column) const
{
    return static_cast<int>(
        std::lower_bound(mAddresses.begin(), mAddresses.end(), mModule.addressOf(row, column)) -
        mAddresses.begin());
}

QString CellOrder::addressExpression() const
{
    QString jumps;
    for (int cell = 1; cell < count(); ++cell) {
        if (mAddresses[cell] != mAddresses[cell - 1] + 1)
            jumps += QString("(cell) < %1 ? %2 : ").arg(cell).arg(mAddresses[cell - 1] - (cell - 1));
    }
    return "((cell) + (" + jumps + QString::number(mAddresses.back() - (count() - 1)) + "))";
}

QMap<QString, int> variablePlaces(const Design &design)
{
    QMap<QString, int> places;
    int numbers = 0;
    int characters = 0;
    for (const auto &[name, variable] : design.variables.asKeyValueRange())
        places[name] = variable.type == VariableType::Text
                           ? std::exchange(characters, characters + 1 + variable.length)
                           : numbers++;
    return places;
}

qsizetype ElementTables::add(int screen, int language)
{
    const Design &design = mCompiler.design();
    const Layout layout(design, mCompiler.hardware().module, {screen, language});
    mFont = mCompiler.fontFor(screen, language);
    mIsTall = layout.effects().doubleHeight != DoubleHeight::None;
    Record all = mTables.record();
    for (size_t index = 0; index < layout.parts().size(); ++index) {
        const Element &element = *layout.parts()[index].placed.element;
        mPart = &layout.parts()[index];
        mOperations = mTables.record();
        std::visit([this](const auto &body) { add(body); }, element.body);
        if (element.blinkMs != 0 && !mPart->blinksInCgram) {
            all.name("DC_BLINK").phase(element.blinkMs).word(static_cast<int>(mOperations.size()));
            mTables.use("BLINK");
        }
        all.append(mOperations)
            .endLine(QString("%1 at row %2, column %3")
                         .arg(nameOf(element.kind()))
                         .arg(element.row + 1)
                         .arg(element.column + 1));
    }
    return mTables.add(
        QString("the elements of \"%1\" (%2)").arg(design.screens[screen].name, design.languages[language]),
        all.name("DC_END"));
}

Record &ElementTables::begin(const QString &operation, int row, int column)
{
    mTables.use(operation);
    return mOperations.endLine()
        .name("DC_" + operation)
        .byte(mOrder.cellAt(mPart->box.top() + row, mPart->box.left() + column));
}

qsizetype ElementTables::addRow(const Block &block, int row, int firstColumn, int width)
{
    const auto first = block.cells.begin() + row * block.width + firstColumn;
    Symbols cells(first, first + width);
    while (!cells.empty() && cells.back().isSpace())
        cells.pop_back();
    for (Symbol &cell : cells)
        cell.blinks = mPart->blinksInCgram;
    return mTables.addCells(cells, mFont);
}

void ElementTables::addFixed()
{
    const Block block = mPart->draw(0);
    for (int row = 0; row < block.height && block.width > 0; ++row)
        begin("TEXT", row).offset(addRow(block, row, 0, block.width));
}

void ElementTables::addChoice(const QString &variable, const std::vector<int> &values, int row,
                              int firstColumn, int width)
{
    const qsizetype first = addRow(mPart->draw(values.front()), row, firstColumn, width);
    qsizetype last = first;
    int count = 0;
    Record others = mTables.record();
    for (const int value : values) {
        if (const qsizetype list = addRow(mPart->draw(value), row, firstColumn, width);
            std::exchange(last, list) != list) {
            others.constant(value).offset(list);
            ++count;
        }
    }
    begin("CHOICE", row, firstColumn).index(mPlaces[variable]).offset(first).byte(count).append(others);
}

void ElementTables::add(const Choice &choice)
{
    std::vector<int> values = mPart->cases;
    std::sort(values.begin(), values.end());
    addChoice(choice.variable, values, 0, 0, mPart->box.width());
}

// Each row is a choice of marks and a choice of labels, so a label is stored once.
void ElementTables::add(const Menu &menu)
{
    const int markWidth = std::min(menu.width, static_cast<int>(parseMarkup(menu.mark).size()));
    for (int row = 0; row < menu.height; ++row) {
        addChoice(menu.variable, mPart->cases, row, 0, markWidth);
        addChoice(menu.variable, mPart->cases, row, markWidth, menu.width - markWidth);
    }
}

void ElementTables::add(const NumberField &field)
{

    const QString flags = QString(field.plusSign ? "DC_PLUS_SIGN | " : "") +
                          (field.padding == Padding::Zeros  ? "DC_ZERO_PADDING"
                           : field.padding == Padding::None ? "DC_FLUSH_LEFT"
                                                            : "0");
    begin("NUMBER", 0)
        .index(mPlaces[field.variable])
        .byte(field.width == autoWidth ? 3 : field.width)
        .byte(std::max(0, field.decimals))
        .name(flags)
        .offset(mTables.addCells(mPart->words, mFont));
}

void ElementTables::add(const BigNumber &number)
{
    const int height = mPart->box.height();
    const int poolWidth = static_cast<int>(mPart->pool.size()) / height;
    for (int row = 0; row < height; ++row) {
        Symbols shapes;
        for (int column = 0; column < poolWidth; ++column) {
            if (column % (DC_BIG_WIDTH + 1) < DC_BIG_WIDTH)
                shapes.push_back(mPart->pool[row * poolWidth + column]);
        }
        shapes.insert(shapes.end(), DC_BIG_WIDTH, Symbol());
        shapes.insert(shapes.end(), DC_BIG_WIDTH, Symbol::of(char32_t{DC_OVERFLOW_MARK}));
        begin("BIG", row)
            .index(mPlaces[number.variable])
            .byte(number.digits + (number.decimals > 0))
            .byte(std::max(0, number.decimals))
            .name(number.zeros ? "DC_ZERO_PADDING" : "0");
        mOperations.offset(mTables.addCells(shapes, mFont)).name(row + 1 == height ? "'.'" : "' '");
    }
}

void ElementTables::add(const Bar &bar)
{
    const bool isVertical = bar.direction == Direction::Up;
    const int full = isVertical ? Glyph::height : Glyph::width;
    Symbols shapes;
    for (int dots = 0; dots <= full; ++dots) {
        Glyph shape;
        for (uint8_t y = 0; y < Glyph::height; ++y)
            shape.rows[y] = dc_bar_row(static_cast<uint8_t>(dots), 0, isVertical, y);
        shapes.push_back(Symbol::of(shape));
    }
    // The cases after the first are the lowest value for each number of dots, from none on.
    const int aboveLowest =
        static_cast<int>(std::min<qint64>(qint64{mPart->cases[1]} + 1, std::numeric_limits<int>::max()));
    const int height = mPart->box.height();
    for (int row = 0; row < height; ++row) {
        Record lights = mTables.record();
        for (int dot = 1; dot <= mPart->box.width() * full; ++dot)
            lights.constant(std::max(aboveLowest, mPart->cases[1 + (height - 1 - row) * full + dot]));
        begin("BAR", row)
            .index(mPlaces[bar.variable])
            .offset(mTables.addCells(shapes, mFont))
            .byte(full)
            .byte(mPart->box.width());
        mOperations.offset(mTables.add("the values at which a bar's dots light", lights));
    }
}

// Under double height all lines scroll with the first, or none does, as in the preview.
void ElementTables::addPhase(int stepMs)
{
    const int lines = !mPart->isSmooth        ? 0
                      : !mIsTall              ? 1 << mPart->box.top()
                      : mPart->box.top() == 0 ? 0xF
                                              : 0;
    Record moves = mTables.record();
    moves.code(lines << 4);
    for (int dot = 1; dot <= Glyph::width; ++dot)
        moves.word((dot * stepMs + Glyph::width - 1) / Glyph::width);
    mOperations.phase(stepMs, lines == 0 ? 0 : mTables.add("a smooth marquee's moves", moves));
}

void ElementTables::add(const Marquee &marquee)
{
    const int cells = marquee.width + mPart->isSmooth;
    if (!marquee.variable.isEmpty()) {
        beginLiveText(marquee.variable).byte(marquee.width).byte(0).byte(cells).byte(marquee.gap);
        addPhase(marquee.stepMs);
    } else if (std::ssize(mPart->words) > marquee.width) {
        Symbols list = mPart->words;
        list.resize(list.size() + marquee.gap);
        begin("MARQUEE", 0).word(static_cast<int>(list.size()));
        addPhase(marquee.stepMs);
        list.insert(list.end(), mPart->words.begin(), mPart->words.begin() + cells - 1);
        mOperations.byte(cells).offset(mTables.addCells(list, mFont));
    } else {
        addFixed();
    }
}

void ElementTables::add(const TextField &field)
{
    beginLiveText(field.variable).byte(field.width).byte(static_cast<int>(field.align)).byte(0).byte(0);
    addPhase(0);
}

Record &ElementTables::beginLiveText(const QString &variable)
{
    return begin("LIVE_TEXT", 0)
        .word(mPlaces[variable])
        .offset(mTexts.addMap(mCompiler.design().variables[variable], mFont));
}

} // namespace dotcell
