#pragma once

#include "app/studio/document/sheet.h"

namespace dotcell {

/// The caret, and the selected elements of the sheet.
class Selection : public QObject
{
    Q_OBJECT

public:
    Selection(const Document &document, Sheet &sheet);

    QPoint caret() const { return mCaret; }
    /// In rising order.
    const std::vector<int> &elements() const { return mElements; }
    bool isEmpty() const { return mElements.empty(); }
    bool contains(int element) const;
    /// The selected element if it is the only one; else -1.
    int single() const { return mElements.size() == 1 ? mElements.front() : -1; }
    /// The same, or null. It lasts until the next change.
    const Element *element() const;
    QRect box() const;

    void select(std::vector<int> elements, QPoint caret);
    void clear() { select({}, mCaret); }
    /// Selects `element`, or else the one at the cell.
    void moveCaret(QPoint cell, int element = -1);

    /// Of the single selected menu: the item at the caret, or the one that was chosen; else -1.
    int item() const { return mItem; }
    void chooseItem(int element, int item, QPoint caret);

    /// Whether typing within a line of text pushes the rest on, rather than overwriting it.
    bool inserts() const { return mInserts; }
    void setInserts(bool inserts);

Q_SIGNALS:
    /// Also comes when another screen or language is in hand, and when the design has changed.
    void changed();

private:
    void settle();

    const Document &mDocument;
    const Sheet &mSheet;
    QPoint mCaret;
    std::vector<int> mElements;
    int mItem = -1;
    bool mInserts = false;
};

} // namespace dotcell
