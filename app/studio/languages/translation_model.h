#pragma once

#include "app/studio/document/document.h"

#include <QAbstractTableModel>

namespace dotcell {

/// Every text of the design that is to be translated, in a row with a column for each language. A cell whose
/// text is missing or does not fit has an icon, and the cause as its tooltip.
class TranslationModel : public QAbstractTableModel
{
public:
    struct Place
    {
        int screen;
        int element;
        int text; ///< As counted by textsOf().

        bool operator==(const Place &) const = default;
    };

    TranslationModel(Document &document, QObject *parent);

    /// While it is not active it has no rows, and costs an edit nothing.
    void setActive(bool isActive);
    const Place &placeOf(int row) const { return mPlaces[row]; }

    int rowCount(const QModelIndex &parent) const override;
    int columnCount(const QModelIndex &parent) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;

private:
    void addPlaces(std::vector<Place> &places, int screen) const;
    /// With -1, every screen may have changed.
    void takeChange(int screen);
    void forgetProblems();
    Problems problemsOf(const Place &place, int language) const;

    Document &mDocument;
    bool mIsActive = false;
    std::vector<Place> mPlaces;
    QStringList mLanguages;

    mutable QHash<std::pair<int, int>, Problems> mProblems; ///< By screen and language.
};

} // namespace dotcell
