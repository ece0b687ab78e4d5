#pragma once

#include "app/studio/document/workspace.h"

#include <QAbstractButton>
#include <QPointer>

namespace dotcell {

class Lines;

/// Reads as a short sentence, over as many lines as it needs. A click opens the pickers that make it.
class SentenceButton : public QAbstractButton
{
    Q_OBJECT

public:
    explicit SentenceButton(Workspace &workspace);

    bool isOpen() const { return mPopup && mPopup->isVisible(); }
    QSize sizeHint() const override;
    int heightForWidth(int width) const override;

Q_SIGNALS:
    void edited();
    void closed();

protected:
    virtual Lines *makeEditor() = 0;
    /// An idle sentence says that there is nothing, and is drawn quietly.
    void setSentence(const QString &words, bool isIdle);
    Workspace &workspace() const { return mWorkspace; }
    void paintEvent(QPaintEvent *event) override;

private:
    void open();

    Workspace &mWorkspace;
    QPointer<QWidget> mPopup;
    QString mWords;
    bool mIsIdle = true;
};

class ConditionButton : public SentenceButton
{
public:
    using SentenceButton::SentenceButton;

    const Condition &condition() const { return mCondition; }
    /// `whenEmpty` says what no condition means here.
    void setCondition(const Condition &condition, const QString &whenEmpty);

private:
    Lines *makeEditor() override;

    Condition mCondition;
};

class ActionButton : public SentenceButton
{
public:
    using SentenceButton::SentenceButton;

    const Action &action() const { return mAction; }
    void setAction(const Action &action);

private:
    Lines *makeEditor() override;

    Action mAction;
};

} // namespace dotcell
