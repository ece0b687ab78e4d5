#pragma once

#include "app/studio/document/workspace.h"
#include "app/studio/files/design_files.h"
#include "core/analysis/timeline.h"

#include <QComboBox>

#include <optional>

namespace dotcell {

/// One analysis. The window decides when it is worked out.
class AnalysisPage : public QWidget
{
    Q_OBJECT

public:
    /// Works it out afresh, through runTask(). False if the user cancelled.
    virtual bool refresh() = 0;
    /// Whether a change of the design, its language or its values calls for that.
    virtual bool followsDesign() const { return true; }

Q_SIGNALS:
    /// The user has asked for something else.
    void refreshWanted();

protected:
    AnalysisPage(Workspace &workspace, const DesignFiles &files) : mWorkspace(workspace), mFiles(files) {}

    /// The window's language and values, at the start of a screen or of all.
    Scope scopeOf(std::optional<int> screen) const;

    Workspace &mWorkspace;
    const DesignFiles &mFiles;
};

/// The screens of a design, after an entry that stands for none of them if `none` gives its text.
class ScreenBox : public QComboBox
{
public:
    explicit ScreenBox(const QString &none = {});

    /// Keeps the choice if a screen of that name is still there.
    void list(const Design &design);
    std::optional<int> screen() const;
    void choose(int screen) { setCurrentIndex(screen + mFirstScreen); }

private:
    const int mFirstScreen;
};

/// A control after its label, which also names it.
QWidget *labelled(const QString &text, QWidget *control);

} // namespace dotcell
