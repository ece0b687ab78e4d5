#pragma once

#include "app/studio/document/document.h"
#include "core/emulator/frame.h"

namespace dotcell {

/// The screen and language in hand, the values being tried on them, and their preview.
class Stage : public QObject
{
    Q_OBJECT

public:
    explicit Stage(Document &document);

    const Moment &moment() const { return mMoment; }
    const Screen &screen() const { return mDocument.design().screens[mMoment.screen]; }
    const QString &language() const { return mDocument.design().languages[mMoment.language]; }

    const PanelPicture &picture() const { return mPicture; }
    /// The emulator's output for the picture, turned upright.
    const Frame &frame() const { return mFrame; }
    /// Those of the screen and language in hand.
    const Problems &problems() const { return mProblems; }

    void showScreen(int screen);
    void showLanguage(int language);

    /// These try something on the canvas, and do nothing in play mode, which never sees what they tried.
    /// A value stands in for the sample until its variable is edited.
    void tryValue(const QString &variable, const Value &value);
    void tryNumber(const QString &variable, int value) { tryValue(variable, value); }
    /// The nearest values at which the condition holds.
    void tryCondition(const Condition &condition);
    /// Selects an item of the menu, with the values that it needs to show.
    void showItem(const Menu &menu, int item);
    /// Stands still at this time, as to show one frame of a glyph.
    void showTime(int millis);
    /// Back to the samples.
    void forgetValues();

    /// For play mode, which decides the whole moment until it ends.
    void showPlayed(const Moment &moment);
    void endPlayed();

Q_SIGNALS:
    void previewChanged();
    /// Another screen or language is in hand, or the design has changed.
    void subjectChanged();
    /// Comes before that, if it is another screen.
    void screenChanged();
    void valuesChanged();

private:
    void keepMomentInDesign();
    void takeChange(int screen);
    void takeValues(const Moment &tried);
    void render();

    Document &mDocument;
    Moment mMoment;
    PanelPicture mPicture;
    Frame mFrame;
    Problems mProblems;
    bool mIsPlayed = false;
    bool mIsBlinkPhase = false; ///< Of the panel's cursor, which blinks outside play mode too.
    QTimer mBlinker;
};

} // namespace dotcell
