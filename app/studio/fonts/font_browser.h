#pragma once

#include "core/panel/font_table.h"

#include <QComboBox>
#include <QLabel>
#include <QTableWidget>

namespace dotcell {

/// Every font table, 32 codes to a row, from which a glyph can be inserted.
class FontBrowser : public QWidget
{
    Q_OBJECT

public:
    FontBrowser();

Q_SIGNALS:
    /// The glyph's character, or a reference to its dots if no character leads to it.
    void insertWanted(const QString &markup);

private:
    const FontTable &table() const { return FontTable::of(static_cast<Font>(mTables->currentIndex())); }
    int code() const;
    void fill();
    void describe();
    void insert();

    QComboBox *mTables = new QComboBox;
    QTableWidget *mChart = new QTableWidget(8, 32);
    QLabel *mDetails;
};

} // namespace dotcell
