#pragma once

#include "app/studio/document/workspace.h"

#include <QLineEdit>
#include <QPlainTextEdit>
#include <QVBoxLayout>

/// Fields for properties that are lists.
namespace dotcell {

class UnitSpin;

/// Texts, one to a line. It grows with them, up to a few lines.
class LinesField : public QPlainTextEdit
{
    Q_OBJECT

public:
    LinesField();

    /// Without the empty ones at the end, where typing goes on.
    QStringList lines() const;
    void setLines(const QStringList &lines);

Q_SIGNALS:
    void edited();

private:
    void fitLines();

    bool mIsFilling = false;
};

/// The labels with `lines` as their words in `language`. A label keeps its translations although lines are
/// added or removed around it.
std::vector<LocalText> withLines(const std::vector<LocalText> &labels, const QStringList &lines,
                                 const Design &design, const QString &language);

/// A choice's options, each as the value from which it shows and its label.
class OptionsField : public QWidget
{
    Q_OBJECT

public:
    explicit OptionsField(Workspace &workspace);

    const std::vector<Entry> &options() const { return mOptions; }
    void setOptions(const std::vector<Entry> &options, const QString &variable);
    /// The label of the option that the canvas shows.
    void focusShown();

Q_SIGNALS:
    void edited();

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    struct Row
    {
        QWidget *whole;
        UnitSpin *from;
        QLineEdit *label;
    };

    void addRow();
    void addOption();

    Workspace &mWorkspace;
    std::vector<Entry> mOptions;
    QString mVariable;
    std::vector<Row> mRows;
    QVBoxLayout *mColumn;
};

} // namespace dotcell
