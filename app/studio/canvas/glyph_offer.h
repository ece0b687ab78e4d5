#pragma once

#include "app/studio/document/workspace.h"

#include <QListWidget>

class QLineEdit;
class QPlainTextEdit;

namespace dotcell {

/// The glyphs of one cell that fit what was typed after a brace: the design's, then the library's. It
/// floats over its owner's window, and leaves the keyboard with the owner.
class GlyphOffer : public QListWidget
{
    Q_OBJECT

public:
    GlyphOffer(Workspace &workspace, QWidget *owner);

    /// Shows itself beside `place`, in the owner's coordinates. False, and hidden, if nothing fits.
    bool offer(const QString &typed, const QRect &place);
    /// Up and Down choose; Enter and Tab pick. False for any other key, and while it is hidden.
    bool takeKey(const QKeyEvent &event);
    void pick();

Q_SIGNALS:
    /// The glyph is in the design by now, through an edit of this gesture.
    void picked(const QString &markup, int gesture);

private:
    Workspace &mWorkspace;
    QWidget *mOwner;
};

/// Typing a brace in this field of markup then offers the glyphs. A pick counts as an edit by the user.
void offerGlyphs(QLineEdit *field, Workspace &workspace);
void offerGlyphs(QPlainTextEdit *field, Workspace &workspace);

} // namespace dotcell
