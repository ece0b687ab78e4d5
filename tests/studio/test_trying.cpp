#include "app/studio/document/play_session.h"
#include "core/design/design_file.h"
#include "tests/support/studio_driver.h"

#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QListWidget>
#include <QSlider>
#include <QSpinBox>
#include <QStatusBar>

using namespace dotcell;

/// Play mode's controls, and scenarios.
class TestTrying : public StudioTest
{
    Q_OBJECT

    void beginMachine()
    {
        begin(designOf(
            "NHD-0216KZW",
            "'events':['brew'],'on':{'brew':{'call':'start','open':'shot'}},'variables':{"
            "'boiler':{'min':800,'max':1000,'step':5,'decimals':1,'unit':'C','sample':935},"
            "'mode':{'max':1,'labels':['Auto','Eco']},'seconds':{},'empty':{'type':'flag'}},'screens':["
            "{'name':'home','elements':[{'type':'menu','width':16,'items':[{'label':'Boiler','edit':'boiler'}"
            ","
            "{'label':'Mode','edit':'mode'}]}]},"
            "{'name':'shot','dwellMs':25000,'on':{'timeout':{'back':true}},'elements':[{'type':'number','"
            "variable':'seconds'}]},"
            "{'name':'alert','showWhen':{'empty':true},'elements':[{'type':'text','text':'Fill'}]}]"));
    }

    static void roll(QWidget *widget, int detents)
    {
        QWheelEvent turn({5, 5}, {}, {}, {0, -120 * detents}, {}, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(widget, &turn);
    }

    bool offers(const QString &variable) const
    {
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        const QList<QWidget *> all = dock("Try It")->findChildren<QWidget *>();
        return std::any_of(all.begin(), all.end(),
                           [&](const QWidget *each) { return each->accessibleName() == variable; });
    }

    QString log() const { return linesOf(find<QListWidget>("Log")); }
    QString screen() const { return workspace().screen().name; }

private Q_SLOTS:
    void playOnAnAlertRaisesItSoThatItCanBeLeft()
    {
        beginMachine();
        workspace().stage().showScreen(2);
        key(Qt::Key_F5);
        QCOMPARE(screen(), "alert");
        QCOMPARE(workspace().moment().numbers.value("empty"), 1);
        key(Qt::Key_Escape);
        QCOMPARE(screen(), "home");
    }

    void theKnobAndTheOwnKeysWork()
    {
        beginMachine();
        key(Qt::Key_F5);
        QWidget *knob = find("Knob");
        QTest::mouseClick(knob, Qt::LeftButton);
        roll(knob, 1);
        QTest::mouseClick(knob, Qt::LeftButton);
        roll(canvas(), 1);
        QCOMPARE(shown(), " Boiler    94.0C|>Mode       Auto");
        const QPoint centre = knob->rect().center();
        drag(knob, {centre + QPoint(0, -30), centre + QPoint(-14, -28)});
        QCOMPARE(shown().left(7), ">Boiler");

        press("brew");
        QCOMPARE(screen(), "shot");
        QTest::mousePress(knob, Qt::LeftButton);
        QTRY_COMPARE(screen(), "home");
        QTest::mouseRelease(knob, Qt::LeftButton);
        key(Qt::Key_1);
        chooseFrom("Let Time Pass", "25 s: the screen's timeout");
        QCOMPARE(log(), "screen home|boiler = 94.0 C|call start|screen shot|screen home|call start|screen "
                        "shot|screen home");
    }

    void aSpunKnobRacesUnlessAScenarioIsRecorded()
    {
        begin(screenOf("HD44780-16x2", "{'type':'number','variable':'v','width':3,'edit':true}",
                       "'variables':{'v':{'max':999,'sample':0}}"));
        const auto gain = [this] {
            workspace().play().restart();
            key(Qt::Key_Return);
            roll(find("Knob"), 3);
            roll(find("Knob"), 50); // However slow this machine is, these share a short time.
            key(Qt::Key_Return);
            return std::get<int>(workspace().play().value("v"));
        };
        QVERIFY(gain() > 100);
        workspace().play().setAccelerates(false);
        QCOMPARE(gain(), 53);
    }

    void onlyWhatMattersIsOfferedInItsOwnUnits()
    {
        beginMachine();
        key(Qt::Key_F5);
        QVERIFY(offers("boiler") && offers("empty") && !offers("seconds"));
        QCOMPARE(find<QSpinBox>("boiler")->text(), "93.5 C");
        QCOMPARE(find<QComboBox>("mode")->currentText(), "Auto");
        find<QSlider>("boiler")->setValue(873);
        QCOMPARE(find<QSpinBox>("boiler")->text(), "87.0 C");
        press("brew");
        QVERIFY(!offers("boiler") && offers("empty") && offers("seconds"));
        find<QCheckBox>("empty")->click();
        QCOMPARE(shown(), "Fill|");
        QTRY_COMPARE(textOf(find<GlassView>("Virtual panel")->frame()), "Fill|");
    }

    void noControlKeepsTheProductsKeys()
    {
        beginMachine();
        key(Qt::Key_F5);
        const QList<QWidget *> controls{find<QSlider>("boiler"),
                                        find<QSpinBox>("boiler"),
                                        find<QComboBox>("mode"),
                                        find("empty"),
                                        find("Log"),
                                        find<QListView>("Screens")};
        for (QWidget *control : controls) {
            control->setFocus();
            key(Qt::Key_Down);
            QCOMPARE(shown(), " Boiler    93.5C|>Mode       Auto");
            key(Qt::Key_Return);
            key(Qt::Key_Up);
            control->setFocus();
            key(Qt::Key_Escape);
            key(Qt::Key_Up);
            QCOMPARE(shown(), ">Boiler    93.5C| Mode       Auto");
        }
    }

    void anEditDuringPlayKeepsItsValues()
    {
        beginMachine();
        key(Qt::Key_F5);
        find<QSlider>("boiler")->setValue(900);
        Screen home = workspace().screen();
        std::get<Menu>(home.elements[0].body).items[1].label["en"] = "Kind";
        workspace().document().editScreen(0, home, {});
        key(Qt::Key_Down);
        QCOMPARE(shown(), " Boiler    90.0C|>Kind       Auto");
        clickRow(find<QListView>("Screens"), 1);
        QTest::qWait(60);
        QCOMPARE(screen(), "shot");
    }

    void aScenarioIsRecordedReplayedAndFails()
    {
        beginMachine();
        dock("Scenarios");
        press("Record");
        key(Qt::Key_Return);
        QTest::qWait(30);
        roll(canvas(), 2);
        key(Qt::Key_Return);
        press("Expect This");
        press("brew");
        find<QSlider>("seconds")->setValue(3);
        find<QSlider>("seconds")->setValue(7);
        press("Record");
        const Scenario expected{EventsStep{{"ok", "cw", "cw", "ok"}},
                                ExpectStep{"home",
                                           {{"boiler", 945}},
                                           QStringList(),
                                           QStringList{">Boiler    94.5C", " Mode       Auto"}},
                                EventsStep{{"brew"}}, SetStep{{{"seconds", 7}}},
                                ExpectStep{"shot", {}, QStringList{"start"}, QStringList{"  7", ""}}};
        QCOMPARE(workspace().design().scenarios.value("scenario"), expected);
        QCOMPARE(must(parseDesign(saved())), workspace().design());

        key(Qt::Key_F5);
        Variable boiler = workspace().design().variables["boiler"];
        boiler.step = 10;
        workspace().document().editVariable("boiler", boiler, {});
        dock("Problems");
        auto *problems = find<QListWidget>("Problems");
        QTRY_COMPARE(problems->count(), 1);
        VERIFY_CONTAINS(problems->item(0)->text(), "scenario");
        clickRow(problems, 0);
        QCOMPARE(find<QListWidget>("Steps")->currentRow(), 1);
        QVERIFY(find("Why it fails")->isVisible());
        press("Replay");
        QTRY_VERIFY(window().statusBar()->currentMessage().contains("fails here, at step 2"));
        QCOMPARE(shown(), ">Boiler    95.5C| Mode       Auto");
        press("Accept");
        QTRY_COMPARE(problems->count(), 0);
    }

    void aWaitThatMattersIsKept()
    {
        beginMachine();
        dock("Scenarios");
        press("Record");
        press("brew");
        chooseFrom("Let Time Pass", "25 s: the screen's timeout");
        key(Qt::Key_F5);
        QTRY_COMPARE(workspace().design().scenarios.size(), 1);
        const Scenario recorded = workspace().design().scenarios.first();
        QCOMPARE(recorded.size(), 3U);
        QVERIFY(std::get<WaitStep>(recorded[1]).millis >= 25'000);
        QCOMPARE(std::get<ExpectStep>(recorded[2]).screen, "home");
    }

    void stepsAreEditedByHand()
    {
        beginMachine();
        press("New Scenario", dock("Scenarios"));
        chooseFrom("Add Step", "Press Keys");
        QTest::keyClicks(find("Keys"), " up ok");
        chooseFrom("Add Step", "Wait");
        QTest::keyClick(find("Time to wait"), Qt::Key_Up);
        chooseFrom("Add Step", "Expect");
        QCOMPARE(linesOf(find<QListWidget>("Steps")).section('|', 1),
                 "Keys: OK, Up, OK|Wait 1.1 s|Expect screen home, boiler = 94.0 C, no call, these rows");
        press("Move Step Up");
        press("Delete Step");
        QCOMPARE(workspace().design().scenarios.first().back(), ScenarioStep(WaitStep{1100}));
    }
};

QTEST_MAIN(TestTrying)
#include "test_trying.moc"
