#include "app/studio/document/selection.h"

namespace dotcell {

Selection::Selection(const Document &document, Sheet &sheet) : mDocument(document), mSheet(sheet)
{
    connect(&document, &Document::wasReset, this, [this] { mCaret = {}; });
    connect(&sheet, &Sheet::replaced, this, [this] {
        mElements.clear();
        mItem = -1;
    });
    connect(&sheet, &Sheet::changed, this, &Selection::settle);
}

bool Selection::contains(int element) const
{
    return std::binary_search(mElements.begin(), mElements.end(), element);
}

const Element *Selection::element() const
{
    const std::vector<Element> &all = mSheet.elements();
    return single() >= 0 && single() < std::ssize(all) ? &all[single()] : nullptr;
}

QRect Selection::box() const
{
    QRect box;
    for (const int element : mElements) {
        const QRect &own = mSheet.boxes()[element];
        box |= QRect(own.topLeft(), own.size().expandedTo({1, 1}));
    }
    return box;
}

// The caret may stand just past the last column, where typing a full row leaves it.
void Selection::settle()
{
    const Module &module = mDocument.compiler().hardware().module;
    mCaret = {std::clamp(mCaret.x(), 0, module.columns), std::clamp(mCaret.y(), 0, module.rows() - 1)};
    std::erase_if(mElements,
                  [this](int element) { return element < 0 || element >= std::ssize(mSheet.elements()); });
    std::sort(mElements.begin(), mElements.end());
    const Menu *menu = element() ? std::get_if<Menu>(&element()->body) : nullptr;
    mItem = menu && menu->list.isEmpty() ? std::min(mItem, static_cast<int>(menu->items.size()) - 1) : -1;
    Q_EMIT changed();
}

void Selection::select(std::vector<int> elements, QPoint caret)
{
    mElements = std::move(elements);
    mCaret = caret;
    mItem = -1;
    if (const Element *only = element()) {
        const std::vector<int> items = mSheet.itemsOnShow(single());
        if (const int row = caret.y() - only->row; row >= 0 && row < std::ssize(items))
            mItem = items[row];
    }
    settle();
}

void Selection::moveCaret(QPoint cell, int element)
{
    const Module &module = mDocument.compiler().hardware().module;
    const QPoint onGlass(std::clamp(cell.x(), 0, module.columns), std::clamp(cell.y(), 0, module.rows() - 1));
    select({element >= 0 ? element : mSheet.elementAt(onGlass)}, onGlass);
}

void Selection::chooseItem(int element, int item, QPoint caret)
{
    mElements = {element};
    mItem = item;
    mCaret = caret;
    settle();
}

void Selection::setInserts(bool inserts)
{
    mInserts = inserts;
    Q_EMIT changed();
}

} // namespace dotcell
