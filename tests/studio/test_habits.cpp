#include "app/studio/edits/menu_rows.h"
#include "app/studio/glyphs/glyph_grid.h"
#include "app/studio/sentences/lines.h"
#include "app/studio/sentences/sentence_button.h"
#include "app/studio/widgets/task.h"
#include "app/studio/widgets/theme.h"
#include "app/studio/window/language_menu.h"
#include "core/design/design_file.h"
#include "core/preview/preview.h"
#include "tests/support/random_design.h"
#include "tests/support/studio_driver.h"

#include <QApplication>
#include <QComboBox>
#include <QListView>
#include <QMenu>
#include <QProgressBar>
#include <QProgressDialog>
#include <QPushButton>
#include <QSpinBox>
#include <QTabBar>
#include <QThread>
#include <QTranslator>

using namespace dotcell;

namespace {

/// Marks every string that goes through translation.
class Marker : public QTranslator
{
public:
    bool isEmpty() const override { return false; }
    QString translate(const char *context, const char *text, const char * /*comment*/,
                      int /*count*/) const override
    {
        return qstrcmp(context, "dotcell::Tr") == 0 && text && *text ? "«" + QString::fromUtf8(text)
                                                                     : QString();
    }
};

QStringList textsIn(const QWidget &window)
{
    QStringList texts;
    for (const QAction *action : window.findChildren<QAction *>()) {
        if (!action->objectName().startsWith("_q_"))
            texts << action->text();
    }
    for (const QWidget *widget : window.findChildren<QWidget *>()) {
        if (qobject_cast<const QPushButton *>(widget) || qobject_cast<const QTabBar *>(widget->parent()) ||
            widget->inherits("QDockWidgetTitleButton")) // Qt's own.
            continue;
        texts << widget->toolTip() << widget->accessibleName()
              << widget->property("placeholderText").toString();
        if (qobject_cast<const QLabel *>(widget) || qobject_cast<const QAbstractButton *>(widget))
            texts << widget->property("text").toString();
        if (const auto *box = qobject_cast<const QComboBox *>(widget))
            texts << box->itemText(0);
    }
    return texts;
}

} // namespace

class TestHabits : public StudioTest
{
    Q_OBJECT

    void changeSomeProperty(RandomDesigns &random, const QWidget *form) const
    {
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        QList<QWidget *> fields = form->findChildren<QWidget *>();
        fields.removeIf([](const QWidget *field) {
            static const QRegularExpression asks("^(Rename|Start from.*|New Key…|Record|Replay)$");
            const auto *button = qobject_cast<const QToolButton *>(field);
            return field->accessibleName().isEmpty() || !field->isVisible() ||
                   field->accessibleName().contains(asks) || qobject_cast<const QListView *>(field) ||
                   (button && button->menu());
        });
        if (fields.isEmpty())
            return;
        QWidget *field = fields[random.number(0, static_cast<int>(fields.size()) - 1)];
        const auto *box = qobject_cast<QComboBox *>(field);
        if (auto *button = qobject_cast<QAbstractButton *>(field)) {
            button->click();
        } else if (box && box->isEditable()) {
            QTest::keyClicks(field, "q");
            QTest::keyClick(field, Qt::Key_Return);
        } else {
            const bool takesText = qobject_cast<QLineEdit *>(field) || field->inherits("QPlainTextEdit");
            QTest::keyClick(field, takesText ? Qt::Key_Q : random.number(0, 1) ? Qt::Key_Up : Qt::Key_Down);
        }
    }

    /// Goes on in the pickers of a condition or an action, if that has opened them.
    void changeSomeSentence(RandomDesigns &random) const
    {
        const auto pickers = [this] {
            return window().findChild<Lines *>() ? QApplication::activePopupWidget() : nullptr;
        };
        for (int step = 0; step < 8 && pickers(); ++step)
            changeSomeProperty(random, pickers());
        while (QWidget *popup = QApplication::activePopupWidget())
            popup->close();
    }

    void editAtRandom(RandomDesigns &random)
    {
        const auto anyOf = [&random](const QStringList &all) {
            return all[random.number(0, static_cast<int>(all.size()) - 1)];
        };
        const auto anyCell = [&] {
            return centreOf(random.number(0, workspace().module().rows() - 1),
                            random.number(0, workspace().module().columns - 1));
        };
        const auto anyKey = [&random] { return static_cast<Qt::Key>(Qt::Key_Left + random.number(0, 3)); };
        Document &document = workspace().document();
        auto *grid = find<GlyphGrid>("Glyph dots");
        const std::function<void()> edits[] = {
            [&] {
                QTest::keyClicks(canvas(), anyOf({"a", "{x} ", "12 ", "}{"}));
            },
            [&] { QTest::keyClick(canvas(), random.number(0, 1) ? Qt::Key_Backspace : Qt::Key_Delete); },
            [&] {
                QTest::keyClick(canvas(), anyKey(),
                                Qt::KeyboardModifiers::fromInt(random.number(0, 3) * Qt::ShiftModifier));
            },
            [&] {
                drag(canvas(), {anyCell(), anyCell(), anyCell()});
            },
            [&] {
                drag(grid, {grid->dotRect({random.number(0, 4), 0}).center(),
                            grid->dotRect({2, random.number(0, 7)}).center()});
            },
            [&] {
                trigger(anyOf({"Text", "Number", "Text Field", "Choice", "Bar", "Big Number", "Picture",
                               "Marquee", "Menu", "Raw Code"}));
            },
            [&] {
                trigger(anyOf({"Cut", "Copy", "Paste", "Duplicate", "Delete Element", "Select All",
                               "Align Left", "Align Centre", "Align Bottom"}));
            },
            [&] {
                trigger(anyOf({"New Screen", "Duplicate Screen", "Delete Screen", "Move Screen Up",
                               "Move Screen Down", "Next Screen", "Previous Screen"}));
            },
            [&] {
                changeSomeProperty(random, dock("Inspector"));
                changeSomeSentence(random);
            },
            [&] {
                QList<SentenceButton *> sentences = dock("Inspector")->findChildren<SentenceButton *>();
                sentences.removeIf([](const QWidget *each) { return !each->isVisible(); });
                if (!sentences.isEmpty())
                    sentences[random.number(0, static_cast<int>(sentences.size()) - 1)]->click();
                changeSomeSentence(random);
            },
            [&] {
                if (!selectedMenu(workspace()))
                    trigger("Menu");
                press("Add Row: " +
                          anyOf({"Number", "Toggle", "Choice", "Time", "Text", "Submenu", "Action"}),
                      dock("Inspector"));
                QTest::keyClicks(find("Label"), anyOf({"Eco", "n1"}));
                trigger(anyOf({"Move Row Up", "Move Row Down", "Delete Row"}));
            },
            [&] {
                trigger(anyOf({"Make Component", "Component"}));
                QTest::keyClick(canvas(), Qt::Key_F2);
                QTest::keyClick(canvas(), anyKey(), Qt::ControlModifier);
            },
            [&] {
                workspace().selection().clear();
                press(anyOf({"This Screen", "Whole Design"}), dock("Inspector"));
                changeSomeProperty(random, dock("Inspector"));
                changeSomeSentence(random);
            },
            [&] {
                dock("Scenarios");
                if (workspace().design().scenarios.isEmpty())
                    press("New Scenario");
                chooseFrom("Add Step", anyOf({"Press Keys", "Set Values", "Wait", "Expect"}));
                changeSomeProperty(random, dock("Scenarios"));
            },
            [&] {
                changeSomeProperty(random, dock(anyOf({"Glyphs", "Variables", "Library"})));
            },
            [&] {
                dock("Translations");
                QAbstractItemModel *table = find<QAbstractItemView>("Translations")->model();
                if (table->rowCount() > 0)
                    table->setData(
                        table->index(random.number(0, table->rowCount() - 1), table->columnCount() - 1),
                        anyOf({"Größe", "", "Да"}));
            },
            [&] {
                const QString name = QString("n%1").arg(random.number(0, 9));
                static_cast<void>(
                    document.rename(NameKind::Glyph, anyOf(workspace().design().glyphs.keys() << "x"), name));
                static_cast<void>(document.rename(NameKind::Screen, workspace().screen().name, name));
            },
            [&] {
                Design design = workspace().design();
                design.hardware = {.module =
                                       anyOf({"NHD-0420CW", "NHD-0216KZW", "HD44780-8x2", "HD44780-40x2"})};
                document.editDesign(design, {});
                trigger(anyOf({"Remove Language", "Undo"}));
            }};
        edits[random.number(0, static_cast<int>(std::size(edits)) - 1)]();
    }

private Q_SLOTS:
    void undoingAllGivesTheFirstFileAndRedoingTheLast()
    {
        const QStringList examples = examplePaths();
        const unsigned seeds = std::max(5, qEnvironmentVariableIntValue("DOTCELL_SEEDS"));
        for (unsigned seed = 0; seed < seeds; ++seed) {
            RandomDesigns random(seed);
            QFile example(examples[seed % examples.size()]);
            QVERIFY(example.open(QIODevice::ReadOnly));
            const QByteArray first = example.readAll();
            begin(must(parseDesign(first)));
            for (int edit = 0; edit < 150; ++edit)
                editAtRandom(random);
            while (action("Redo")->isEnabled())
                trigger("Redo");
            const QByteArray last = must(designBytes(workspace().design()));
            QVERIFY(undoSteps() > 40);
            QCOMPARE(must(designBytes(must(parseDesign(last)))), last);

            while (action("Undo")->isEnabled())
                action("Undo")->trigger();
            QCOMPARE(must(designBytes(workspace().design())), first);
            while (action("Redo")->isEnabled())
                action("Redo")->trigger();
            QCOMPARE(must(designBytes(workspace().design())), last);

            // The compiler that followed every edit agrees with a new one.
            std::optional<Problems> found;
            const QObject receiver;
            connect(&workspace().document(), &Document::checked, &receiver,
                    [&found](const Problems &problems) { found = problems; });
            QTRY_VERIFY(found.has_value());
            const auto isOfRun = [](const Problem &problem) { return problem.cause.contains(" should be "); };
            if (found)
                std::erase_if(*found, isOfRun);
            QCOMPARE(messagesOf(found.value_or(Problems())),
                     messagesOf(compilerOf(workspace().design()).allProblems()));
        }
    }

    void controlsHaveNamesAndKeysDoNotClash()
    {
        window().files().open(testFile("designs/thermostat-1.dotcell"));
        click(2, 15);
        dock("Try It");
        trigger("Compare Fonts…");
        for (const QWidget *widget : window().findChildren<QWidget *>()) {
            const QObject *parent = widget->parent();
            const bool isPart =
                qobject_cast<const QComboBox *>(parent) || qobject_cast<const QAbstractSpinBox *>(parent) ||
                parent->inherits("QComboBoxPrivateContainer") || qobject_cast<const QTabBar *>(widget);
            if (widget->focusPolicy() & Qt::TabFocus && !isPart && !widget->isHidden())
                QVERIFY2(!widget->accessibleName().isEmpty() ||
                             !widget->property("text").toString().isEmpty(),
                         widget->metaObject()->className());
        }
        QSet<QKeySequence> taken;
        for (const QAction *each : window().findChildren<QAction *>()) {
            for (const QKeySequence &keys :
                 each->shortcutContext() == Qt::WindowShortcut ? each->shortcuts() : QList<QKeySequence>()) {
                QVERIFY2(!taken.contains(keys), qPrintable(keys.toString()));
                taken.insert(keys);
            }
        }
    }

    void everyStringIsTranslatable()
    {
        Marker marker;
        QCoreApplication::installTranslator(&marker);
        restart();
        begin(designOf("NHD-0216KZW", "'screens':[{'name':'1'}]"));
        QStringList texts = textsIn(window());
        for (QAction *add :
             window().findChild<QMainWindow *>()->findChildren<QAction *>(Qt::FindDirectChildrenOnly)) {
            if (!add->text().contains("Language") && add->isEnabled())
                add->trigger();
            texts += textsIn(window());
        }
        expect([&texts](QDialog &dialog) {
            texts += textsIn(dialog);
            dialog.reject();
        });
        trigger("«Hardware…");
        QCoreApplication::removeTranslator(&marker);

        static const QRegularExpression ownWords(
            "«|^(<qt>|\\()?(value|picture|screen|component|header|footer)(-\\d+)?(</qt>|\\))?$|"
            "^(en|English|NHD-0216KZW|Off|Off, On)$|^(Arduino LiquidCrystal|C|MicroPython|RPLCD|ESPHome)$|"
            "^\\P{L}*$");
        texts.removeDuplicates();
        QVERIFY(texts.size() > 200);
        texts.removeIf([](const QString &text) { return text.contains(ownWords); });
        QCOMPARE(texts.join('|'), "");
    }

    void usersTextIsNeverMarkup()
    {
        begin(screenOf(
            "NHD-0216KZW", "{'type':'text','text':'{<b>a&b}'}",
            "'glyphs':{'<b>a&b':['#....','.....','.....','.....','.....','.....','.....','....#']}"));
        QCOMPARE(find<QToolButton>("Slot 0")->text(), "<b>a&&b");
        VERIFY_CONTAINS(find<QToolButton>("Slot 0")->toolTip(), "&lt;b&gt;a&amp;b");
    }

    void layoutAndThemeAreRemembered()
    {
        trigger("Dark");
        QVERIFY(find("Screens")->palette().base().color().lightness() < 60);
        trigger("Mark Cells That Use a Slot");
        dock("Library");
        window().findChild<QDockWidget *>("panel")->close();
        QVERIFY(window().close());

        restart();
        begin(screenOf("NHD-0216KZW", ""));
        QCOMPARE(savedTheme(), Theme::Dark);
        QVERIFY(action("Mark Cells That Use a Slot")->isChecked());
        QVERIFY(!find<QListView>("Library")->visibleRegion().isEmpty() && !find("Link state")->isVisible());
        trigger("Reset Layout");
        QVERIFY(find("Link state")->isVisible() && !find("Glyph dots")->visibleRegion().isEmpty());
    }

    void theInterfaceLanguageIsRemembered()
    {
        QCOMPARE(savedInterfaceLanguage(), "");
        expectToChoose("when Dotcell next starts", "OK");
        trigger("English");
        restart();
        QCOMPARE(savedInterfaceLanguage(), "en");
        QVERIFY(action("English")->isChecked());
    }

    void longWorkShowsProgressAndCanBeCancelled()
    {
        QTimer user;
        connect(&user, &QTimer::timeout, [] {
            const auto *dialog = qobject_cast<QProgressDialog *>(QApplication::activeModalWidget());
            if (const auto *bar = dialog ? dialog->findChild<QProgressBar *>() : nullptr;
                bar && bar->maximum() > 0 && bar->value() * 4 == bar->maximum())
                dialog->findChild<QPushButton *>()->click();
        });
        user.start(5);
        const auto hasEnded = std::make_shared<std::atomic<bool>>(false);
        const auto endless = runTask(&window(), "Working", [hasEnded](const Progress &progress) {
            while (progress(1, 4))
                QThread::msleep(1);
            *hasEnded = true;
            return 1;
        });
        QVERIFY(!endless.has_value());
        QTRY_VERIFY(*hasEnded);
        QCOMPARE(runTask(&window(), "Working", [](const Progress &) { return 7; }).value_or(0), 7);
    }
};

QTEST_MAIN(TestHabits)
#include "test_habits.moc"
