#pragma once

#include "app/studio/document/document.h"
#include "core/emulator/frame.h"

#include <QElapsedTimer>

namespace dotcell {

/// What the window's views share beside the document: the screen in hand and its preview, the
/// caret and the selected element, and play mode. None of it is saved.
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
    void showScreen(int screen);
    void showLanguage(int language);
    /// Stands still at this time, as to show one frame of a glyph.
    void showTime(int millis);

    const PanelPicture &picture() const { return mPicture; }
    /// The emulator's output for the picture, turned upright.
    const Frame &frame() const { return mFrame; }
    /// The cells of each element.
    const std::vector<QRect> &boxes() const { return mBoxes; }
    /// The topmost one; -1 if there is none.
    int elementAt(QPoint cell) const;

    QPoint caret() const { return mCaret; }
    int selected() const { return mSelected; }
    /// Selects `element`, or else the one at the cell.
    void moveCaret(QPoint cell, int element = -1);

    bool isPlaying() const { return mTicker.isActive(); }
    void setPlaying(bool isPlaying);
    void sendEvent(Event event);

Q_SIGNALS:
    void previewChanged();
    /// Another screen, language or element is in hand, or the design has changed.
    void subjectChanged();
    /// For the status bar.
    void hint(const QString &text);

private:
    void takeChange(int screen);
    void tick();
    void render();

    Document mDocument;
    Moment mMoment;
    PanelPicture mPicture;
    Frame mFrame;
    std::vector<QRect> mBoxes;
    QPoint mCaret;
    int mSelected = -1;
    QTimer mTicker;
    QElapsedTimer mClock;
};

} // namespace dotcell
