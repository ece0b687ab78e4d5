#pragma once

#include "app/studio/document/patch.h"
#include "core/compiler/compiler.h"

#include <QTimer>
#include <QUndoStack>

namespace dotcell {

/// An undo step's name. Edits in a row with the same gesture, other than 0, become one step.
struct Edit
{
    QString text;
    int gesture = 0;
};

int newGesture();

/// The open design, its undo history and its problems. Every edit is a QUndoCommand. A patch compiles
/// only its own screens at once: the others follow in idle moments.
class Document : public QObject
{
    Q_OBJECT

public:
    Document();

    const Design &design() const { return mDesign; }
    const Compiler &compiler() const { return *mCompiler; }
    QUndoStack &undoStack() { return mUndoStack; }

    /// Forgets the history. As in editDesign(), the design's hardware settings must resolve.
    void reset(Design design);
    void editDesign(Design design, const Edit &edit);
    /// An implicit variable whose last use the patch removes goes in the same step.
    void apply(Patch patch, const Edit &edit);
    void editScreen(int index, Screen screen, const Edit &edit);
    void insertScreen(int index, Screen screen);
    /// Adds one at the end, and leaves the screen in hand where it is.
    void appendScreen(Screen screen);
    void removeScreen(int index);
    void moveScreen(int from, int to);
    using MapPositions = std::map<int, std::optional<QPoint>>;
    /// Moves screens on the flow map. That sends placesChanged() alone.
    void placeScreens(MapPositions positions, const Edit &edit);
    /// Without a value, these two remove.
    void editGlyph(const QString &name, std::optional<Artwork> artwork, const Edit &edit);
    void editVariable(const QString &name, std::optional<Variable> variable, const Edit &edit);
    /// Fails if the new name is taken or not allowed.
    Result<> rename(NameKind kind, const QString &from, const QString &to);

    QStringList names(NameKind kind) const;
    bool hasName(NameKind kind, const QString &name) const;
    /// `wanted`, with a number added if it is taken.
    QString freeName(NameKind kind, const QString &wanted) const;

    /// Whether the name of a variable, screen or call was never saved, so that no firmware can know it.
    bool isFresh(NameKind kind, const QString &name) const { return !mSavedNames[kind].contains(name); }

    /// Brings a screen's font choice up to date ahead of the others.
    void refresh(int screen) { mCompiler->refresh(screen); }

Q_SIGNALS:
    /// `screen` is the one that was edited, added or removed; else -1.
    void changed(int screen);
    /// Comes first when names may have come, gone or changed.
    void namesChanged();
    void wasReset();
    void placesChanged();
    void variableChanged(const QString &name);
    /// Every screen has been looked at again; automatic font tables may have changed too.
    void checked(const dotcell::Problems &problems);

private:
    class PatchCommand;

    void exchange(Patch &patch);
    void swapScreenIn(int index, std::optional<Screen> &screen, bool isShown = true);
    void noteSavedNames();
    void recompile();
    void announce(int screen, bool namesMayDiffer);
    void catchUp();
    void checkScenario(const QString &name);

    Design mDesign;
    std::unique_ptr<Compiler> mCompiler;
    QMap<NameKind, QStringList> mSavedNames; ///< Before the stack, which reports its end.
    QUndoStack mUndoStack;
    QTimer mIdleTimer;
    int mRefreshed = 0;
    int mChecked = 0;
    QStringList mScenariosToRun;
    Problems mFound;
};

/// Makes one undo step of the edits during its life.
class UndoGroup
{
public:
    UndoGroup(Document &document, const QString &text) : mStack(document.undoStack())
    {
        mStack.beginMacro(text);
    }
    ~UndoGroup() { mStack.endMacro(); }
    Q_DISABLE_COPY_MOVE(UndoGroup)

private:
    QUndoStack &mStack;
};

} // namespace dotcell
