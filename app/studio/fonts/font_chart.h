#pragma once

#include "core/panel/font_table.h"

#include <QComboBox>
#include <QTableView>

#include <bitset>

namespace dotcell {

/// A font table as a datasheet prints it: the upper four bits of a code pick the column. Where that
/// would make the glyphs too small, it folds into rows of eight and scrolls.
class FontChart : public QTableView
{
    Q_OBJECT

public:
    using Codes = std::bitset<256>;

    FontChart();

    const FontTable &table() const;
    void setTable(Font font);
    /// Dims every other code.
    void emphasise(const Codes &codes);

    int code() const;
    void setCode(int code);

    QSize minimumSizeHint() const override;
    QSize sizeHint() const override;

Q_SIGNALS:
    void codeChanged(int code);

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    class Model;
    class Delegate;

    Model *mModel;
};

/// A box of the nine tables, in the order of Font.
QComboBox *makeTableBox(const QString &name);
/// The code, with each of its characters and their Unicode names on a line.
QString describeCode(const FontTable &table, int code);
/// The codes that show the character, have the hexadecimal number, or have every word in their names.
FontChart::Codes searchCodes(const FontTable &table, const QString &search);

} // namespace dotcell
