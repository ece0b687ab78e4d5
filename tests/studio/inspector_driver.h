#pragma once

#include "app/studio/sentences/sentence_button.h"
#include "tests/support/studio_driver.h"

#include <QApplication>
#include <QComboBox>
#include <QMimeData>

namespace dotcell {

/// The base of tests that work the inspector's fields and the pickers of its sentences.
class InspectorTest : public StudioTest
{
protected:
    const Design &design() const { return workspace().design(); }
    const Menu &menu() const { return std::get<Menu>(workspace().screen().elements.back().body); }
    QString problems() const { return messagesOf(compilerOf(design()).allProblems()); }
    bool shows(const QString &name) const
    {
        const QList<QWidget *> all = dock("Inspector")->findChildren<QWidget *>();
        return std::any_of(all.begin(), all.end(), [&name](const QWidget *widget) {
            return widget->isVisible() && widget->accessibleName() == name;
        });
    }

    /// Those of the sentence that is open; else null.
    QWidget *pickers() const
    {
        const QList<QFrame *> all = window().findChildren<QFrame *>();
        const auto open = std::find_if(all.begin(), all.end(), [](const QFrame *each) {
            return each->isVisible() && qobject_cast<SentenceButton *>(each->parent());
        });
        return open == all.end() ? nullptr : *open;
    }

    void fill(const QString &field, const QString &text) const
    {
        QWidget *widget = find(field, pickers());
        widget->setFocus();
        QTest::keyClick(widget, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(widget, text);
        QWidget *completions = QApplication::activePopupWidget();
        QTest::keyClick(completions && completions != pickers() ? completions : widget, Qt::Key_Return);
    }

    void pick(const QString &box, const QString &item) const
    {
        auto *combo = find<QComboBox>(box, pickers());
        QTest::keyClick(combo, Qt::Key_Shift); // Some fetch their items only when they are used.
        QVERIFY2(combo->findText(item) >= 0, qPrintable(item));
        combo->setCurrentIndex(combo->findText(item));
        Q_EMIT combo->activated(combo->currentIndex());
    }

    void inPopup(const QString &button) const
    {
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        QList<QToolButton *> all = pickers()->findChildren<QToolButton *>();
        all.removeIf([&button](const QToolButton *each) { return each->text() != button; });
        QVERIFY2(!all.isEmpty(), qPrintable(button));
        all.back()->click();
        QCoreApplication::processEvents();
    }

    void openSentence(const QString &name) const
    {
        find<SentenceButton>(name)->click();
        QCoreApplication::processEvents();
    }

    void closeSentence() const
    {
        inPopup("Done");
        QVERIFY(!QApplication::activePopupWidget());
        window().activateWindow();
        QCoreApplication::processEvents();
    }

    void showOnlyWhen(const QString &flag) const
    {
        openSentence("Only when");
        fill("Variable to test", flag);
        closeSentence();
    }

    void doubleClick(int row, int column) const
    {
        click(row, column);
        QTest::mouseDClick(canvas(), Qt::LeftButton, {}, centreOf(row, column));
    }

    void dropGlyph(const QString &name, int row, int column) const
    {
        QMimeData dragged;
        dragged.setData("application/x-dotcell-glyph", name.toUtf8());
        drop(canvas(), centreOf(row, column), dragged);
    }
};

} // namespace dotcell
