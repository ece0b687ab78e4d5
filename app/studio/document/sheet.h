#pragma once

#include "app/studio/document/stage.h"
#include "core/compiler/layout.h"

namespace dotcell {

/// The elements that the canvas edits, and their cells: the screen's own, or those of a component that
/// is opened where it stands. Rows and columns are the screen's in either case.
class Sheet : public QObject
{
    Q_OBJECT

public:
    Sheet(Document &document, Stage &stage);

    const std::vector<Element> &elements() const;
    /// Replaces them. `with` goes into the same step.
    void edit(std::vector<Element> elements, const Edit &edit, Patch with = {});

    /// The screen's element that places the opened component; -1 if none is open.
    int opened() const { return mOpened; }
    QString componentName() const;
    /// With -1, or with an element that places no component, it goes back to the screen.
    void open(int element);

    /// The cells of each element; of a component, those around all that it brings.
    const std::vector<QRect> &boxes() const;
    /// The same for the screen's own elements, which is how problems and slots name them.
    const std::vector<QRect> &screenBoxes() const;
    /// Whether its condition holds at the values being tried.
    bool isShown(int element) const;
    /// The topmost one that is shown; -1 if there is none.
    int elementAt(QPoint cell) const;
    /// Those that are shown, in rising order.
    std::vector<int> elementsIn(const QRect &cells) const;
    /// Whether anything of the screen is shown there, in the sheet or beside it.
    bool isTaken(const QRect &cells) const;
    /// The item on each row of a menu, as far as it has any; empty for another element or a list.
    std::vector<int> itemsOnShow(int element) const;
    /// As it is drawn now; for a component, its first part.
    Block blockOf(int element) const;

Q_SIGNALS:
    /// The elements or their cells may be others.
    void changed();
    /// Comes before that, if positions among the old elements mean nothing any more.
    void replaced();

private:
    struct Piece
    {
        QRect box;
        int element = -1; ///< Of the sheet; -1 for what lies outside an opened component.
        bool isShown = true;
    };

    struct Survey
    {
        std::vector<Element> elements; ///< Only of an opened component.
        std::vector<Piece> pieces;     ///< One for each part of the layout.
        std::vector<QRect> boxes;
        std::vector<QRect> screenBoxes;
    };

    const Survey &survey() const;
    const Component *component() const;
    void takeChange();

    Document &mDocument;
    Stage &mStage;
    int mOpened = -1;
    size_t mCount = 0; ///< Of the elements, when they last changed.
    mutable std::optional<Survey> mSurvey;
};

} // namespace dotcell
