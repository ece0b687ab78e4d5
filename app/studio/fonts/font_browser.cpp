#include "app/studio/fonts/font_browser.h"

#include "app/studio/widgets/common.h"
#include "core/design/markup.h"
#include "core/export/glass.h"
#include "core/panel/repertoire.h"

#include <QHeaderView>
#include <QPainter>

namespace dotcell {

FontBrowser::FontBrowser() : mDetails(plainLabel())
{
    for (int font = 0; font < fontCount; ++font)
        named(mTables, Tr::tr("Font table to browse"))
            ->addItem(FontTable::of(static_cast<Font>(font)).title());
    named(mChart, Tr::tr("Font chart"))->setEditTriggers(QAbstractItemView::NoEditTriggers);
    mChart->setSelectionMode(QAbstractItemView::SingleSelection);
    mChart->setTabKeyNavigation(false);
    mChart->setIconSize({15, 24});
    mChart->horizontalHeader()->hide();
    mChart->horizontalHeader()->setMinimumSectionSize(22);
    mChart->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    mChart->verticalHeader()->setDefaultSectionSize(28);
    mChart->setVerticalHeaderLabels({"00", "20", "40", "60", "80", "A0", "C0", "E0"});
    mDetails->setWordWrap(false);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(2, 2, 2, 2);
    layout->addLayout(
        rowOf({mTables, mDetails, nullptr, makeButton(Tr::tr("Insert"), [this] { insert(); })}));
    layout->addWidget(mChart);
    connect(mTables, &QComboBox::currentIndexChanged, this, &FontBrowser::fill);
    connect(mChart, &QTableWidget::currentCellChanged, this, &FontBrowser::describe);
    connect(mChart, &QTableWidget::cellActivated, this, &FontBrowser::insert);
    fill();
    mChart->setCurrentCell(2, 1);
}

int FontBrowser::code() const
{
    return std::max(0, mChart->currentRow() * mChart->columnCount() + mChart->currentColumn());
}

void FontBrowser::fill()
{
    for (int each = 0; each < 256; ++each) {
        QPixmap picture(mChart->iconSize());
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        paintGlyph(painter, table().entry(each).dots, {}, 3, palette().text().color(), Qt::transparent);
        painter.end();
        mChart->setItem(each / mChart->columnCount(), each % mChart->columnCount(),
                        new QTableWidgetItem(QIcon(picture), {}));
    }
    describe();
}

void FontBrowser::describe()
{
    const FontEntry &entry = table().entry(code());
    QStringList names;
    for (const char32_t character : entry.characters)
        names << characterText(character) + " U+" + hex(character, 4);
    mDetails->setText(Tr::tr("Code %1: %2")
                          .arg(hex(code()), entry.isCgram     ? Tr::tr("a custom glyph's slot")
                                            : names.isEmpty() ? Tr::tr("no character")
                                                              : names.join(", ")));
}

void FontBrowser::insert()
{
    const FontEntry &entry = table().entry(code());
    const bool hasCharacter = !entry.characters.empty() && table().codeOf(entry.characters.front()) == code();
    if (!entry.isCgram)
        Q_EMIT insertWanted(hasCharacter ? escapeMarkup(characterText(entry.characters.front()))
                                         : '{' + romReference(table().font(), code()) + '}');
}

} // namespace dotcell
