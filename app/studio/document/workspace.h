#pragma once

#include "app/studio/document/hints.h"
#include "app/studio/document/selection.h"

namespace dotcell {

class Latencies;
class PlaySession;

/// What the window's views share: the document, and the parts that say what is in hand, none of which
/// is saved. Each part knows only those before it, and sends its own signals.
class Workspace
{
public:
    Workspace();
    ~Workspace();
    Q_DISABLE_COPY_MOVE(Workspace)

    Document &document() { return mDocument; }
    Stage &stage() { return mStage; }
    const Stage &stage() const { return mStage; }
    Sheet &sheet() { return mSheet; }
    const Sheet &sheet() const { return mSheet; }
    Selection &selection() { return mSelection; }
    const Selection &selection() const { return mSelection; }
    PlaySession &play() const { return *mPlay; }
    Latencies &latencies() const { return *mLatencies; }
    Hints &hints() { return mHints; }

    const Design &design() const { return mDocument.design(); }
    const Compiler &compiler() const { return mDocument.compiler(); }
    const Module &module() const { return compiler().hardware().module; }
    const Moment &moment() const { return mStage.moment(); }
    const Screen &screen() const { return mStage.screen(); }
    const QString &language() const { return mStage.language(); }

    void hint(const QString &text) { mHints.say(text); }
    /// After something was deleted: says in the status bar what still refers to it.
    void hintAtUsers(NameKind kind, const QString &name);

    /// Shows and selects one of a screen's own elements, at values that bring it into view, and with it
    /// the menu item or option `entry`.
    void showElement(int screen, int element, int entry = -1);
    /// Shows the problem's screen and language, and selects its cell.
    void showProblem(const Problem &problem);

private:
    Document mDocument;
    Stage mStage{mDocument};
    Sheet mSheet{mDocument, mStage};
    Selection mSelection{mDocument, mSheet};
    std::unique_ptr<PlaySession> mPlay;
    std::unique_ptr<Latencies> mLatencies;
    Hints mHints;
};

} // namespace dotcell
