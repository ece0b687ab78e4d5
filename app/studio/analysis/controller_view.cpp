#include "app/studio/analysis/controller_view.h"

#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/layouts.h"
#include "core/emulator/us2066.h"
#include "core/panel/panel_settings.h"
#include "core/panel/repertoire.h"

#include <QFontDatabase>
#include <QGridLayout>
#include <QHeaderView>
#include <QPainter>
#include <QStyle>

namespace dotcell {

namespace {

constexpr int bytesPerRow = 16;
constexpr int ddramRows = 8;
constexpr int glyphPitch = 6;
constexpr int glyphMargin = 3;
const QColor counterColour(0x3D, 0x8B, 0xEB, 130);
const QColor blankColour(0x8A, 0x93, 0xA0, 150);

using Registers = std::vector<std::pair<QString, QString>>;

QString onOff(bool isOn)
{
    return isOn ? Tr::tr("on") : Tr::tr("off");
}

Registers commonRegisters(const Controller &controller)
{
    const ControllerState &state = controller.state();
    QStringList shifts;
    for (int line = 0; line < state.lines; ++line)
        shifts << QString::number(state.shift[line]);
    Registers all{{Tr::tr("Address"), (state.addressesCgram ? "CGRAM " : "DDRAM ") + hex(state.address)},
                  {Tr::tr("Display"), onOff(state.displayOn)},
                  {Tr::tr("Cursor, blink"), onOff(state.cursorOn) + ", " + onOff(state.blinkOn)},
                  {Tr::tr("Entry mode"), (state.countsUp ? Tr::tr("up, shift %1") : Tr::tr("down, shift %1"))
                                             .arg(onOff(state.shiftsOnWrite))},
                  {Tr::tr("Lines"), QString::number(state.lines)},
                  {Tr::tr("Shifted left by"), shifts.join(", ")},
                  {Tr::tr("Font table"), nameOf(state.font)}};
    if (!isSerial(controller.hardware().bus))
        all.emplace_back(Tr::tr("Interface"), state.takesNibbles ? Tr::tr("4-bit") : Tr::tr("8-bit"));
    return all;
}

Registers us2066Registers(const Us2066Registers &own)
{
    const auto bits = [](std::initializer_list<bool> values) {
        QStringList digits;
        for (const bool value : values)
            digits << (value ? "1" : "0");
        return digits.join(", ");
    };
    return {
        {"RE, IS, SD", bits({own.extendedSet, own.specialSet, own.oledSet})},
        {Tr::tr("Contrast"), hex(own.contrast)},
        {Tr::tr("Double height"), Tr::tr("%1, format %2").arg(onOff(own.doubleHeight)).arg(own.heightFormat)},
        {Tr::tr("Reverse"), onOff(own.reverse)},
        {Tr::tr("CGRAM blink"), onOff(own.cgramBlink)},
        {Tr::tr("Dot scroll"), Tr::tr("%1, mask %2").arg(own.scrollDots).arg(hex(own.scrollMask, 1))},
        {Tr::tr("Fade"), hex(own.fade)},
        {"BDC, BDS", bits({!own.flipsRows, own.flipsColumns})},
        {"OPR", QString::number(own.cgramSize)},
        {Tr::tr("Regulator"), hex(own.regulator)},
        {Tr::tr("Segment wiring"), hex(own.segmentWiring)},
        {Tr::tr("Clock, phases"), hex(own.clock) + ", " + hex(own.phases)},
        {"VCOMH", hex(own.vcomh)}};
}

QWidget *titled(QLabel *title, QWidget *contents)
{
    auto *box = new QWidget;
    QVBoxLayout *column = columnIn(box);
    column->setContentsMargins({});
    title->setWordWrap(false);
    column->addWidget(title);
    column->addWidget(named(contents, title->text()), 1);
    return box;
}

} // namespace

void makeCompact(QTableView &table)
{
    table.setShowGrid(false);
    table.setWordWrap(false);
    table.setTabKeyNavigation(false);
    table.setEditTriggers(QAbstractItemView::NoEditTriggers);
    table.setSelectionMode(QAbstractItemView::SingleSelection);
    table.setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    table.horizontalHeader()->setStretchLastSection(true);
    table.horizontalHeader()->setHighlightSections(false);
    table.horizontalHeader()->setSectionsClickable(false);
    table.verticalHeader()->setMinimumSectionSize(1);
    table.verticalHeader()->setDefaultSectionSize(table.fontMetrics().height() + 3);
    table.verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    table.verticalHeader()->hide();
}

ControllerView::ControllerView() : mGlassTitle(headingLabel(Tr::tr("Panel")))
{
    QFont fixed = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    fixed.setPointSizeF(font().pointSizeF());
    mDdram->setFont(fixed);
    mDdram->setRowCount(ddramRows);
    mDdram->setColumnCount(bytesPerRow + 2); // Between the row's address and its text.
    makeCompact(*mDdram);
    mDdram->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 4);
    mDdram->setTextElideMode(Qt::ElideNone);
    mDdram->horizontalHeader()->hide();
    mDdram->horizontalHeader()->setMinimumSectionSize(1);
    const int digit = mDdram->fontMetrics().horizontalAdvance('0');
    const int byteWidth = 2 * digit + 7;
    mDdram->horizontalHeader()->setDefaultSectionSize(byteWidth);
    mDdram->setColumnWidth(0, byteWidth + digit);
    mDdram->setFixedSize((bytesPerRow + 1) * (byteWidth + digit) + 20, ddramRows * mDdram->rowHeight(0) + 4);
    for (int row = 0; row < ddramRows; ++row) {
        for (int column = 0; column < mDdram->columnCount(); ++column)
            mDdram->setItem(row, column, new QTableWidgetItem);
        mDdram->item(row, 0)->setText(hex(row * bytesPerRow) + ':');
    }

    makeCompact(*mRegisters);
    mRegisters->horizontalHeader()->hide();
    mRegisters->horizontalHeader()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
    mRegisters->setFixedSize(34 * fontMetrics().averageCharWidth(), mDdram->height());

    QHBoxLayout *row = rowOf({titled(mGlassTitle, mGlass), titled(headingLabel(Tr::tr("DDRAM")), mDdram),
                              titled(headingLabel(Tr::tr("CGRAM")), makeCgram()),
                              titled(headingLabel(Tr::tr("Registers")), mRegisters)});
    mGlass->setAccessibleName(Tr::tr("Emulated panel"));
    row->setSpacing(8);
    row->setStretch(0, 1);
    setLayout(row);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
}

QWidget *ControllerView::makeCgram()
{
    auto *sheet = new QWidget;
    auto *grid = new QGridLayout(sheet);
    grid->setContentsMargins({});
    grid->setHorizontalSpacing(3);
    grid->setVerticalSpacing(0);
    for (int slot = 0; slot < slotCount; ++slot) {
        mGlyphs << named(new QLabel, Tr::tr("Glyph %1").arg(slot));
        grid->addWidget(mGlyphs.back(), slot / 4 * 2, slot % 4);
        grid->addWidget(quietLabel(QString::number(slot)), slot / 4 * 2 + 1, slot % 4, Qt::AlignHCenter);
    }
    return sheet;
}

void ControllerView::showController(const Controller &controller, Nanos time)
{
    const Module &module = controller.hardware().module;
    mGlass->setFrame(controller.frame(time), module);
    mGlassTitle->setText(controller.state().displayOn ? Tr::tr("Panel") : Tr::tr("Panel (display off)"));
    showDdram(controller.state());
    showCgram(controller.state(), module);
    showRegisters(controller);
}

void ControllerView::showDdram(const ControllerState &state)
{
    const FontTable &table = FontTable::of(state.font);
    for (int row = 0; row < ddramRows; ++row) {
        QString text;
        for (int column = 0; column < bytesPerRow; ++column) {
            const int address = row * bytesPerRow + column;
            const int code = state.ddram[address];
            const std::vector<char32_t> &characters = table.entry(code).characters;
            text += characters.empty() ? QString(u'·') : characterText(characters.front());
            QTableWidgetItem *item = mDdram->item(row, column + 1);
            item->setText(hex(code));
            item->setToolTip(Tr::tr("Address %1").arg(hex(address)));
            const bool isCounter = !state.addressesCgram && state.address == address;
            item->setForeground(code == ' ' && !isCounter ? blankColour : QBrush());
            item->setBackground(isCounter ? counterColour : QBrush());
        }
        mDdram->item(row, bytesPerRow + 1)->setText(text);
    }
}

void ControllerView::showCgram(const ControllerState &state, const Module &module)
{
    const GlassColours colours = GlassColours::of(module);
    const QSize size(Glyph::width * glyphPitch + 2 * glyphMargin - 1,
                     Glyph::height * glyphPitch + 2 * glyphMargin - 1);
    for (int slot = 0; slot < slotCount; ++slot) {
        Glyph glyph;
        std::copy_n(&state.cgram[slot * Glyph::height], Glyph::height, glyph.rows.begin());
        QPixmap picture(size * devicePixelRatio());
        picture.setDevicePixelRatio(devicePixelRatio());
        picture.fill(colours.glass);
        QPainter painter(&picture);
        paintGlyph(painter, glyph, {glyphMargin, glyphMargin}, glyphPitch, colours.lit, colours.unlit);
        if (state.addressesCgram && state.address / Glyph::height == slot)
            painter.fillRect(0, glyphMargin + state.address % Glyph::height * glyphPitch, size.width(),
                             glyphPitch - 1, counterColour);
        painter.end();
        mGlyphs[slot]->setPixmap(picture);
        mGlyphs[slot]->setToolTip(glyph.toHex());
    }
}

void ControllerView::showRegisters(const Controller &controller)
{
    Registers all = commonRegisters(controller);
    if (const auto *us2066 = dynamic_cast<const Us2066 *>(&controller)) {
        const Registers own = us2066Registers(us2066->registers());
        all.insert(all.end(), own.begin(), own.end());
    }
    mRegisters->setRowCount(static_cast<int>(all.size()));
    for (int row = 0; row < mRegisters->rowCount(); ++row) {
        mRegisters->setItem(row, 0, new QTableWidgetItem(all[row].first));
        mRegisters->setItem(row, 1, new QTableWidgetItem(all[row].second));
    }
    // It only grows, so that the views beside it stay put while one steps through the listing.
    const QAbstractItemView &view = *mRegisters;
    const int needed = view.sizeHintForColumn(0) + view.sizeHintForColumn(1) +
                       style()->pixelMetric(QStyle::PM_ScrollBarExtent) + 2 * mRegisters->frameWidth();
    mRegisters->setFixedWidth(std::max(mRegisters->minimumWidth(), needed));
}

} // namespace dotcell
