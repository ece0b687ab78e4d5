#pragma once

#include "app/studio/document/document.h"
#include "core/emulator/frame.h"

#include <QElapsedTimer>

namespace dotcell {

/// What the window's views share beside the document: the screen in hand and its preview, the
/// caret and the selection, the values being tried, and play mode. None of it is saved.
class Workspace : public QObject
{
    Q_OBJECT

public:
    Workspace();

    Document &document() { return mDocument; }
    const Design &design() const { return mDocument.design(); }
    const Compiler &compiler() const { return mDocument.compiler(); }
    const Module &module() const { return compiler().hardware().module; }

    const Moment &moment() const { return mMoment; }
    const Screen &screen() const { return design().screens[mMoment.screen]; }
    const QString &language() const { return design().languages[mMoment.language]; }
    void editScreen(Screen screen, const Edit &edit)
    {
        mDocument.editScreen(mMoment.screen, std::move(screen), edit);
    }
    /// Whether the screen may have this many elements more. If not, the status bar says so.
    bool hasRoomFor(size_t elements);

    /// After something was deleted: says in the status bar which screens still refer to it.
    void hintAtUsers(NameKind kind, const QString &name);

    void showScreen(int screen);
    void showLanguage(int language);
    /// Stands still at this time, as to show one frame of a glyph.
    void showTime(int millis);
    /// Shows the problem's screen and language, and selects its cell.
    void showProblem(const Problem &problem);
    /// These two stand in for a variable's sample until the variable is edited.
    void tryNumber(const QString &variable, int value);
    void tryText(const QString &variable, const QString &value);

    /// Back to the samples, as when play mode ends.
    void forgetValues();

    const PanelPicture &picture() const { return mPicture; }
    /// The emulator's output for the picture, turned upright.
    const Frame &frame() const { return mFrame; }
    /// Those of the screen and language in hand.
    const Problems &problems() const { return mProblems; }
    /// The cells of each element.
    const std::vector<QRect> &boxes() const { return mBoxes; }
    /// The topmost one; -1 if there is none.
    int elementAt(QPoint cell) const;
    std::vector<int> elementsIn(const QRect &cells) const;

    QPoint caret() const { return mCaret; }
    /// In rising order.
    const std::vector<int> &selection() const { return mSelection; }
    bool isSelected(int element) const
    {
        return std::binary_search(mSelection.begin(), mSelection.end(), element);
    }
    /// The selected element if it is the only one; else -1.
    int single() const { return mSelection.size() == 1 ? mSelection.front() : -1; }
    QRect selectionBox() const;
    void select(std::vector<int> elements, QPoint caret);
    /// Selects `element`, or else the one at the cell.
    void moveCaret(QPoint cell, int element = -1);

    /// Whether typing within a line of text pushes the rest on, rather than overwriting it.
    bool inserts() const { return mInserts; }
    void setInserts(bool inserts);

    bool isPlaying() const { return mIsPlaying; }
    void setPlaying(bool isPlaying);
    void sendEvent(Event event);

    /// For the latest updates of a real panel, oldest first: the milliseconds from the change of the picture
    /// to the bridge's reply.
    const QList<double> &latencies() const { return mLatencies; }
    void noteLatency(double millis);

Q_SIGNALS:
    void latencyNoted();
    void previewChanged();
    /// Another screen, language or selection is in hand, or the design has changed.
    void subjectChanged();
    void valuesChanged();
    void playingChanged(bool isPlaying);
    /// The keyboard should go to the canvas.
    void canvasWanted();
    /// For the status bar.
    void hint(const QString &text);

private:
    void keepMomentInDesign();
    void takeChange(int screen);
    void tick();
    void render();

    Document mDocument;
    Moment mMoment;
    PanelPicture mPicture;
    Frame mFrame;
    Problems mProblems;
    std::vector<QRect> mBoxes;
    QList<double> mLatencies;
    QPoint mCaret;
    std::vector<int> mSelection;
    bool mInserts = false;
    bool mIsPlaying = false;
    bool mIsBlinkPhase = false; ///< Of the panel's cursor, which blinks outside play mode too.
    QTimer mTicker;
    QElapsedTimer mClock;
};

} // namespace dotcell
