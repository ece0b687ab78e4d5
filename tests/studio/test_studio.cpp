#include "app/studio/fonts/font_browser.h"
#include "app/studio/glyphs/glyph_editor.h"
#include "app/studio/window/main_window.h"
#include "core/design/design_file.h"
#include "tests/support/helpers.h"

#include <QAction>
#include <QApplication>
#include <QFileDialog>
#include <QLineEdit>
#include <QTemporaryDir>

using namespace dotcell;

class TestStudio : public QObject
{
    Q_OBJECT

    std::unique_ptr<MainWindow> mWindow;

    /// The first with this accessible name; rows that an inspector has dropped do not count.
    template <typename Widget>
    Widget *find(const QString &name, const QWidget *within = nullptr) const
    {
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        for (QWidget *widget : (within ? within : mWindow.get())->findChildren<QWidget *>()) {
            if (auto *found = dynamic_cast<Widget *>(widget); found && widget->accessibleName() == name)
                return found;
        }
        qFatal("No widget is named %s", qPrintable(name));
    }

    Canvas *canvas() const { return find<Canvas>("Panel"); }
    QString shown() const { return textOf(canvas()->frame()); }
    void click(int row, int column) const
    {
        QTest::mouseClick(canvas(), Qt::LeftButton, {},
                          canvas()->rectOf({column, row, 1, 1}).center().toPoint());
    }
    void press(const QString &button, const QWidget *within = nullptr) const
    {
        QTest::mouseClick(find<QToolButton>(button, within), Qt::LeftButton);
    }

    void trigger(const QString &title) const
    {
        for (QAction *action : mWindow->findChildren<QAction *>()) {
            if (action->iconText() == title)
                return action->trigger();
        }
        qFatal("No action is named %s", qPrintable(title));
    }

    /// Types into the dialog that the action opens, and accepts it.
    void triggerAndAnswer(const QString &title, const QString &answer) const
    {
        QTimer::singleShot(0, [answer] {
            auto *dialog = static_cast<QDialog *>(QApplication::activeModalWidget());
            auto *field = dialog->findChild<QLineEdit *>("fileNameEdit");
            if (const auto *box = dialog->findChild<QComboBox *>(); !field)
                field = box ? box->lineEdit() : dialog->findChild<QLineEdit *>();
            field->setText(answer);
            dialog->accept();
        });
        trigger(title);
    }

private Q_SLOTS:
    void init()
    {
        mWindow = std::make_unique<MainWindow>();
        mWindow->show();
        QVERIFY(QTest::qWaitForWindowExposed(mWindow.get()));
    }

    void cleanup() { mWindow.reset(); }

    void typeDrawUndoSaveReopenPush()
    {
        click(0, 1);
        QTest::keyClicks(canvas(), "Hi {x");
        QTest::keyClick(canvas(), Qt::Key_Backspace);
        QInputMethodEvent composed;
        composed.setCommitString("ü5°");
        QApplication::sendEvent(canvas(), &composed);
        QCOMPARE(shown(), " Hi {ü5°|");

        press("Add", find<NameList>("Glyphs"));
        for (const int column : {0, 9}) {
            click(1, column);
            press("Put on Screen");
        }
        auto *grid = find<GlyphGrid>("Glyph dots");
        const auto bothCells = [this] {
            return canvas()->frame().at(1, 0).dots.toHex() + canvas()->frame().at(1, 9).dots.toHex();
        };
        QTest::mousePress(grid, Qt::LeftButton, {}, grid->dotRect(0, 0, 0).center());
        QCOMPARE(bothCells(), "10000000000000001000000000000000");
        QTest::mouseMove(grid, grid->dotRect(0, 1, 1).center());
        QTest::mouseRelease(grid, Qt::LeftButton);
        QCOMPARE(bothCells(), "10080000000000001008000000000000");
        trigger("Undo");
        QCOMPARE(bothCells(), QString(32, '0'));
        trigger("Redo");

        const QTemporaryDir folder;
        const QString dots = dotsOf(canvas()->frame());
        QVERIFY(mWindow->isWindowModified());
        triggerAndAnswer("Save", folder.filePath("a"));
        QVERIFY(!mWindow->isWindowModified());
        triggerAndAnswer("Export C…", folder.path());
        QVERIFY(QFile::exists(folder.filePath("ui.c")));
        init();
        triggerAndAnswer("Open…", folder.filePath("a.dotcell"));
        QCOMPARE(dotsOf(canvas()->frame()), dots);
        QTRY_COMPARE(dotsOf(find<GlassView>("Virtual panel")->frame()), dots);
    }

    void aGlyphOfAnyTableCanBeInserted()
    {
        find<QComboBox>("Font table to browse")->setCurrentIndex(static_cast<int>(Font::Ws0010Ft10));
        find<QTableWidget>("Font chart")->setCurrentCell(0xA8 / 32, 0xA8 % 32);
        press("Insert");
        QCOMPARE(shown(), "П|");
    }

    void everyElementCanBeAddedAndUndone()
    {
        const QString first = designText(mWindow->workspace().design());
        for (const char *kind : {"Text", "Number", "Text Field", "Choice", "Bar", "Big Number", "Picture",
                                 "Marquee", "Menu", "Raw Code"}) {
            trigger(kind);
            QVERIFY2(dotsOf(canvas()->frame()).contains('#') &&
                         !hasError(mWindow->workspace().compiler().allProblems()),
                     kind);
            trigger("Undo");
            QCOMPARE(designText(mWindow->workspace().design()), first);
        }
    }

    void propertiesVariablesAndLanguagesAreEdited()
    {
        trigger("Number");
        find<QSpinBox>("Width")->setValue(5);
        find<QSpinBox>("Decimals")->setValue(1);
        QTest::keyClicks(find<QLineEdit>("Unit"), " V");
        find<QSpinBox>("Sample")->setValue(33);
        QCOMPARE(shown(), "  3.3 V|");

        click(1, 0);
        QTest::keyClicks(canvas(), "On");
        triggerAndAnswer("Add Language…", "de");
        click(1, 0);
        QTest::keyClicks(canvas(), "Ein");
        QCOMPARE(shown(), "  3.3 V|Ein");
        QTest::keyClick(find<QComboBox>("Language"), Qt::Key_Up);
        QCOMPARE(shown(), "  3.3 V|On");

        find<QSpinBox>("Highest")->setValue(99'999);
        QTRY_COMPARE(find<QListWidget>("Problems")->count(), 1);
        VERIFY_CONTAINS(find<QListWidget>("Problems")->item(0)->text(), "too narrow for 9999.9");
    }

    void aMenuIsWalkedAndTheModuleChanged()
    {
        mWindow->files().open(":/examples/settings-menu.dotcell");
        trigger("Play");
        QTest::keyClick(canvas(), Qt::Key_Down);
        QTest::keyClick(canvas(), Qt::Key_Return);
        QCOMPARE(find<NameList>("Screens")->current(), "sound");
        triggerAndAnswer("Hardware…", "NHD-0420CW");
        QTRY_COMPARE(find<GlassView>("Virtual panel")->frame().rows, 4);
        VERIFY_CONTAINS(textOf(find<GlassView>("Virtual panel")->frame()), "Key sound");
    }
};

QTEST_MAIN(TestStudio)
#include "test_studio.moc"
