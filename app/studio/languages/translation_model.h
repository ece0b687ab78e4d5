#pragma once

#include "app/studio/document/document.h"
#include "app/studio/languages/design_texts.h"

#include <QAbstractTableModel>

namespace dotcell {

/// The design's texts, each in a row with a column for each language. A cell whose text is missing or does
/// not fit has an icon, and the cause as its tooltip.
class TranslationModel : public QAbstractTableModel
{
public:
    struct Filter
    {
        enum class Scope { Translatable, Untranslated, Everything };

        Scope scope = Scope::Translatable;
        QString search;          ///< Part of a text in any language, or of its owner's name.
        bool joinsEquals = true; ///< Texts that are equal in every language share a row.
    };

    TranslationModel(Document &document, QObject *parent);

    /// While it is not active it has no rows, and costs an edit nothing.
    void setActive(bool isActive);
    /// A row that is edited here stays, even if it no longer passes.
    void setFilter(const Filter &filter);
    /// The first of the row's places.
    const TextPlace &placeOf(int row) const { return textOf(row).place; }

    int rowCount(const QModelIndex &parent) const override;
    int columnCount(const QModelIndex &parent) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;

private:
    using Rows = std::vector<std::vector<size_t>>; ///< Positions in `mTexts`.

    const DesignText &textOf(int row) const { return mTexts[mRows[row].front()]; }
    std::vector<DesignText> collect() const;
    /// False if texts have come or gone.
    bool updateInPlace(int screen, const std::vector<DesignText> &texts);
    bool passes(const DesignText &text) const;
    Rows rowsOf(const std::vector<DesignText> &texts) const;
    void takeChange(int screen);
    void refill();
    void forgetProblems();
    Problems problemsOf(const DesignText &text, int language) const;
    const Problems &problemsOf(const QModelIndex &index) const;

    Document &mDocument;
    bool mIsActive = false;
    bool mIsEditing = false;
    QTimer mPause;
    Filter mFilter;
    std::vector<DesignText> mTexts;
    Rows mRows;
    QStringList mLanguages;

    mutable QHash<std::pair<int, int>, Problems> mScreenProblems; ///< By screen and language.
    mutable QHash<std::pair<int, int>, Problems> mCellProblems;   ///< By row and language.
};

} // namespace dotcell
