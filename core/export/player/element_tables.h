#pragma once

#include "core/compiler/compiler.h"
#include "core/export/player/text_tables.h"

namespace dotcell {

/// The order of the player's cells: that of their addresses, so that rows which follow each other in
/// the panel's memory are written in one run.
class CellOrder
{
public:
    /// With `hasHiddenColumn`, each row has the cell that a smooth marquee scrolls in.
    CellOrder(const Module &module, bool hasHiddenColumn);

    int count() const { return static_cast<int>(mAddresses.size()); }
    int cellAt(int row, int column) const;
    /// C for the address of `(cell)`.
    QString addressExpression() const;

private:
    const Module &mModule;
    std::vector<int> mAddresses;
};

/// Where each variable lives in the firmware: a number's index in dc_numbers, and a text's in dc_texts.
QMap<QString, int> variablePlaces(const Design &design);

/// Turns a screen's elements into the operations of core/runtime/dc_elements.h. They draw with the
/// preview's own cells, so only what depends on a value at run time is worked out twice.
class ElementTables
{
public:
    ElementTables(const Compiler &compiler, const CellOrder &order, Tables &tables, TextTables &texts)
        : mCompiler(compiler), mOrder(order), mTables(tables), mTexts(texts),
          mPlaces(variablePlaces(compiler.design()))
    {
    }

    /// Returns the offset.
    qsizetype add(int screen, int language);

private:
    void add(const ComponentUse & /*use*/) {}
    void addFixed();
    void addChoice(const QString &variable, const std::vector<int> &values, int row, int firstColumn,
                   int width);
    void addPhase(int stepMs);

    void add(const Text & /*text*/) { addFixed(); }
    void add(const Picture & /*picture*/) { addFixed(); }
    void add(const RawCode & /*raw*/) { addFixed(); }
    void add(const TextField &field);
    void add(const NumberField &field);
    void add(const BigNumber &number);
    void add(const Choice &choice);
    void add(const Menu &menu);
    void add(const Bar &bar);
    void add(const Marquee &marquee);

    Record &begin(const QString &operation, int row, int column = 0);
    Record &beginLiveText(const QString &variable);
    /// Part of a row of `block`, without the spaces at its end.
    qsizetype addRow(const Block &block, int row, int firstColumn, int width);

    const Compiler &mCompiler;
    const CellOrder &mOrder;
    Tables &mTables;
    TextTables &mTexts;
    QMap<QString, int> mPlaces;

    // Of the element in hand.
    Font mFont{};
    bool mIsTall = false;
    const Part *mPart = nullptr;
    Record mOperations{mTables};
};

} // namespace dotcell
