#include "app/studio/inspector/list_fields.h"
#include "core/design/design_file.h"
#include "tests/studio/inspector_driver.h"

#include <QCheckBox>
#include <QSpinBox>
#include <QStatusBar>
#include <QTabBar>

using namespace dotcell;

/// Menus, conditions, actions and components, made through the real widgets.
class TestDesigning : public InspectorTest
{
    Q_OBJECT

private Q_SLOTS:
    void aProductIsBuiltFromNothingAndPlayed()
    {
        begin(screenOf("NHD-0420DZW", ""));
        type("Cafe");
        click(0, 16);
        type("HOT");
        showOnlyWhen("heating");
        QCOMPARE(find("Only when")->accessibleDescription(), "heating is On");
        trigger("Select All");
        trigger("Make Component");

        click(1, 0);
        press("Menu");
        press("Add Row: Number");
        type("Boiler");
        find<QSpinBox>("Decimals", find("Name of the variable")->parentWidget()->parentWidget())->setValue(1);
        fill("Unit", "C");
        fill("Highest", "100");
        fill("Lowest", "80");
        fill("Step", "0.5");
        fill("Sample", "93,5");
        const Variable boiler = design().variables["boiler"];
        QCOMPARE((QList{boiler.min, boiler.max, boiler.step, boiler.sample}), (QList{800, 1000, 5, 935}));
        press("Add Row: Submenu");
        type("Care");
        QCOMPARE(shown(), "Cafe            HOT|>Boiler        93.5C| Care|");

        trigger("Next Screen");
        QCOMPARE(workspace().screen().name, "care");
        click(1, 1);
        press("Add Row: Action");
        type("Descale");
        QCOMPARE(problems(), "");

        trigger("Previous Screen");
        key(Qt::Key_F5);
        QCOMPARE(shown(), "Cafe|>Boiler        93.5C| Care|");
        find<QCheckBox>("heating")->click();
        for (const Qt::Key each :
             {Qt::Key_Return, Qt::Key_Up, Qt::Key_Return, Qt::Key_Down, Qt::Key_Return, Qt::Key_Return})
            key(each);
        QCOMPARE(shown(), "Cafe            HOT|>Descale||");
        key(Qt::Key_Escape);
        QCOMPARE(shown(), "Cafe            HOT| Boiler        94.0C|>Care|");
        QCOMPARE(linesOf(find<QAbstractItemView>("Log")),
                 "screen a|boiler = 94.0 C|screen care|call descale|screen a");
    }

    void rowsAreTypedOnTheGlass()
    {
        press("Menu");
        type("Tea");
        key(Qt::Key_Return);
        type("Flat white");
        key(Qt::Key_Return);
        type("Mocha");
        QCOMPARE(shown(), " Flat white|>Mocha");
        key(Qt::Key_Up);
        key(Qt::Key_Up);
        QCOMPARE(shown(), ">Tea| Flat white");

        click(0, 2);
        key(Qt::Key_Delete);
        QCOMPARE(shown(), ">Ta| Flat white");
        click(0, 9);
        key(Qt::Key_Delete);
        VERIFY_CONTAINS(window().statusBar()->currentMessage(), "Ctrl+Delete");
        for (int press = 0; press < 4; ++press)
            key(Qt::Key_Backspace);
        QCOMPARE(shown(), ">Flat white| Mocha");
        QCOMPARE(problems(), "");

        doubleClick(1, 3);
        type("Latte");
        QCOMPARE(shown() + menu().mark, ">Flat white| Latte>");
        find<QAbstractItemView>("Rows")->model()->moveRow({}, 1, {},
                                                          0); // What the view calls when a drag ends.
        QCOMPARE(shown(), ">Latte| Flat white");
    }

    void aTranslationIsTypedOverItsStandIn()
    {
        begin(screenOf("NHD-0216KZW",
                       "{'type':'text','text':{'en':'Heating'}},{'type':'menu','row':2,'height':1,'items':[{'"
                       "label':{'en':'Settings'}}]}",
                       "'languages':['en','de']"));
        workspace().stage().showLanguage(1);
        click(0, 0);
        type("Heizt");
        click(1, 1);
        type("Setup");
        QCOMPARE(shown(), "Heizt|>Setup");
        workspace().stage().showLanguage(0);
        QCOMPARE(shown(), "Heating|>Settings");
    }

    void deleteTakesALetterOfAnyWords()
    {
        press("Choice");
        key(Qt::Key_Delete);
        QCOMPARE(shown(), "ff|");
        click(1, 0);
        press("Marquee");
        click(1, 0);
        key(Qt::Key_Delete);
        QCOMPARE(shown(), "ff|his text");
        click(0, 8);
        type("Hi");
        key(Qt::Key_Delete);
        QCOMPARE(shown(), "ff      Hi|his text");
    }

    void eachKindOfRowBringsWhatItNeeds_data()
    {
        QTest::addColumn<QString>("row");
        for (const char *row :
             {">Number       50", ">Toggle      Off", ">Choice      Low", ">Time      06:30",
              ">Text        Abc", ">Language     en", ">Reading      50", ">Submenu", ">Action"})
            QTest::newRow(row) << row;
    }

    void eachKindOfRowBringsWhatItNeeds()
    {
        QFETCH(QString, row);
        press("Menu");
        const QString before = saved();
        press("Add Row: " + row.mid(1).section(' ', 0, 0));
        QCOMPARE(shown(), row + '|');
        QCOMPARE(problems(), "");
        trigger("Undo");
        QCOMPARE(saved(), before);
    }

    void tabGoesThroughTheFieldsInOrder()
    {
        press("Text");
        press("Number");
        QCoreApplication::processEvents();
        find("Name of the variable")->setFocus();
        QStringList visited;
        for (int step = 0; step < 4; ++step) {
            key(Qt::Key_Tab);
            visited << window().focusWidget()->accessibleName();
        }
        QCOMPARE(visited.join('|'), "Type|Decimals|Unit|Format");
        pick("Format", "hh:mm");
        QCOMPARE(window().focusWidget()->accessibleName(), "Format");
        QCOMPARE(find<QSpinBox>("Highest")->text(), "23:59");
    }

    void namesFollowALabelUntilTheDesignIsSaved()
    {
        press("Menu");
        press("Add Row: Toggle");
        type("Eco mode");
        QCOMPARE(design().variables.keys(), QStringList{"eco-mode"});
        QCOMPARE(undoSteps(), 3);
        workspace().document().undoStack().setClean();
        fill("Label", "Saving");
        QCOMPARE(menu().items[0].edit, "eco-mode");
        pick("Kind of row", "Action");
        QCOMPARE(menu().items[0].action, Action{{.call = "saving"}});
        QVERIFY(design().variables.isEmpty());
    }

    void whatTheStudioMadeFollowsItsElement()
    {
        begin(screenOf("NHD-0216KZW",
                       "{'type':'menu','variable':'at','width':6,'items':[{'label':'A'},{'label':'B'}]}",
                       "'variables':{'at':{'max':1}}"));
        click(1, 1);
        key(Qt::Key_Return);
        type("C");
        click(0, 8);
        press("Text Field");
        find<QSpinBox>("Width")->setValue(3);
        click(1, 8);
        press("Choice");
        press("Add Option");
        QCOMPARE(problems(), "");
        QCOMPARE(design().variables["at"].max, 2);
        QCOMPARE(shown(), " B      Sam|>C      New");
    }

    void anImplicitVariableGoesWithItsLastUse()
    {
        press("Number");
        trigger("Duplicate");
        press("Bar");
        fill("Name of the variable", "level");
        begin(must(parseDesign(saved())));
        click(0, 0);
        key(Qt::Key_Delete);
        QCOMPARE(design().variables.keys(), QStringList({"level", "value"}));
        trigger("Select All");
        trigger("Delete Element");
        QCOMPARE(design().variables.keys(), QStringList{"level"});
        press("Delete Unused Variables", dock("Variables"));
        QVERIFY(design().variables.isEmpty());

        press("New Screen");
        press("Big Number");
        trigger("Delete Screen");
        QVERIFY(design().variables.isEmpty());
        trigger("Undo");
        QCOMPARE(design().variables.size(), 1);
    }

    void actionsArePickedAndReadAsSentences()
    {
        expectToType("brew");
        chooseFrom("Add Event", "New Key…");
        inPopup("When…");
        fill("Variable to test", "ready");
        inPopup("Call");
        fill("Call to make", "start");
        inPopup("Open");
        fill("Screen to show", "shot");
        inPopup("Otherwise…");
        inPopup("Set");
        fill("Variable to set", "heating");
        inPopup("Change");
        fill("Variable to change", "tries");
        fill("Amount", "-2");
        closeSentence();
        const Action expected{
            {.when = {{"ready", {1, 1}}}, .call = "start", .move = Move::Open, .screen = "shot"},
            {.set = {{"heating", 1}}, .add = {{"tries", -2}}}};
        QCOMPARE(workspace().screen().on, (Handlers{{"brew", expected}}));
        QCOMPARE(design().screens.back().name + design().events.join(','), "shotbrew");
        VERIFY_CONTAINS(find("On brew")->accessibleDescription(), "when ready is On: call start, open shot");
        QCOMPARE(must(parseDesign(saved())), design());
    }

    void theWholeDesignHasItsRules()
    {
        begin(screenOf("NHD-0220CW", "{'type':'number','variable':'v'}",
                       "'variables':{'v':{'sample':15,'decimals':1}}"));
        click(1, 0);
        openSentence("Opens when");
        fill("Variable to test", "v < 10");
        QCOMPARE(design().variables.keys(), QStringList{"v"});
        fill("Variable to test", "v");
        pick("Test", "is between");
        fill("Upper value", "2");
        closeSentence();
        QCOMPARE(workspace().screen().showWhen, (Condition{{"v", {15, 20}}}));

        press("Whole Design");
        fill("Decimal mark", ",");
        QCOMPARE(shown().trimmed(), "1,5|");
        find<QCheckBox>("Look-alike letters")->click();
        QVERIFY(design().lookAlikes);
        pick("Contrast", "v");
        openSentence("When idle");
        inPopup("Go To");
        fill("Screen to show", "a");
        closeSentence();
        fill("Blank after, ms", "60000");
        chooseFrom("Add Event", "Back");
        inPopup("Reset");
        closeSentence();
        QCOMPARE(design().idle, (Idle{30'000, goTo("a"), 0, 60'000}));
        QCOMPARE(design().panel.contrast, "v");
        QCOMPARE(design().on, (Handlers{{"back", {{.reset = true}}}}));
    }

    void labelsKeepTheirTranslations()
    {
        const Design design{.languages = {"en", "de"}};
        const LocalText low{{"en", "Low"}, {"de", "Tief"}};
        const LocalText high{{"en", "High"}, {"de", "Hoch"}};
        QCOMPARE(withLines({low, high}, {"Low", "Mid", "High"}, design, "en"),
                 (std::vector{low, {{"en", "Mid"}}, high}));
        QCOMPARE(withLines({low, high}, {"High"}, design, "en"), std::vector{high});
        QCOMPARE(withLines({low, high}, {"Tief", "Oben"}, design, "de"),
                 (std::vector{low, {{"en", "High"}, {"de", "Oben"}}}));

        press("Menu");
        press("Add Row: Choice");
        auto *labels = find<LinesField>("Labels");
        QTest::keyClick(labels, Qt::Key_End, Qt::ControlModifier);
        QTest::keyClick(labels, Qt::Key_Return);
        QTest::keyClicks(labels, "Max");
        QCOMPARE(workspace().design().variables["choice"].max, 3);
    }

    void theCanvasSwitchesBetweenStates()
    {
        type("Heating");
        showOnlyWhen("hot");
        auto *states = find<QTabBar>("States");
        QTRY_COMPARE(states->count(), 2);
        QCOMPARE(states->tabText(states->currentIndex()), "hot: On");
        QTest::mouseClick(states, Qt::LeftButton, {}, states->tabRect(0).center());
        QCOMPARE(shown(), "|");
        click(0, 0);
        type("Ready");
        QCOMPARE(workspace().screen().elements[1].when, (Condition{{"hot", {0, 0}}}));
        QCOMPARE(problems(), "");
        doubleClick(0, 6);
        QCOMPARE(shown(), "Heating|");

        key(Qt::Key_F5); // What was only tried on the canvas does not reach play mode.
        QCOMPARE(shown(), "Ready|");
    }

    void typingExtendsATextThatHasAConditionOrBlinks()
    {
        begin(screenOf("HD44780-16x2",
                       "{'type':'text','text':'Heating...','when':{'hot':true}},"
                       "{'type':'text','text':'Ready','when':{'hot':false}},"
                       "{'type':'text','row':2,'text':'Go','blinkMs':60000}",
                       "'variables':{'hot':{'type':'flag'}}"));
        click(1, 12);
        click(0, 5);
        type("!");
        click(1, 2);
        type("ne");
        QCOMPARE(shown(), "Ready!|Gone");
        QCOMPARE(workspace().screen().elements.size(), 3);
    }

    void aComponentIsEditedInPlaceForAllScreens()
    {
        click(0, 6);
        type("12");
        trigger("Make Component");
        press("New Screen");
        chooseFrom("Component", "header");
        doubleClick(0, 7);
        type("3");
        click(0, 0);
        type("Top");
        VERIFY_CONTAINS(find<QLabel>("Component being edited")->text(), "a, screen");
        press("Back to the Screen");
        trigger("Previous Screen");
        QCOMPARE(shown(), "Top   13|");
        click(0, 4);
        type("a");
        QCOMPARE(design().components["header"].elements.size(), 2U);

        click(0, 0);
        trigger("Copy");
        press("Detach");
        QCOMPARE(workspace().screen().elements.size(), 3U);
        QCOMPARE(shown(), "Top a 13|");
        begin(screenOf("NHD-0216KZW", ""));
        trigger("Paste");
        QCOMPARE(shown(), "Top   13|");
    }

    void aBraceOffersTheGlyphs()
    {
        click(0, 15);
        type("{flam");
        QVERIFY(find("Glyphs to type")->isVisible());
        key(Qt::Key_Return);
        QCOMPARE(std::get<Text>(workspace().screen().elements[0].body).text["en"], "{flame}");
        QVERIFY(design().glyphs.contains("flame"));
        QCOMPARE(undoSteps(), 1);
        click(1, 0);
        type("{qq");
        QCOMPARE(shown().section('|', 1), "{qq");

        key(Qt::Key_F2);
        type("a{fla");
        key(Qt::Key_Tab);
        type("b");
        QCOMPARE(find<QLineEdit>("Text")->text(), "a{flame}b");
    }

    void whatIsPutNearATextStaysApart()
    {
        press("New Glyph");
        const QString glyph = design().glyphs.firstKey();
        for (const int column : {0, 2, 3})
            dropGlyph(glyph, 0, column);
        QCOMPARE(workspace().screen().elements.size(), 3U);
        click(1, 0);
        type("ab c");
        click(1, 5);
        type("d");
        dropGlyph(glyph, 1, 1);
        QCOMPARE(workspace().screen().elements.size(), 5U);
    }

    void onlyWhatTheModuleHasIsOffered()
    {
        const QStringList effects{"Contrast", "Double height", "Fade",       "Fade slowness",
                                  "Reverse",  "CGRAM blink",   "Turned 180°"};
        for (const QString &effect : effects)
            QVERIFY2(!shows(effect), qPrintable(effect));
        QCOMPARE(find<QComboBox>("Font table")->findText("HD44780 ROM A00"), -1);
        press("Whole Design");
        QVERIFY(!shows("Contrast") && !shows("Backlight"));

        begin(designOf("NHD-0216KZW", "'screens':[{'name':'a','reverse':true}]"));
        QVERIFY(shows("Reverse") && !shows("Fade"));
        begin(screenOf("NHD-0420CW", ""));
        for (const QString &effect : effects)
            QVERIFY2(shows(effect), qPrintable(effect));
    }

    void tintsDoNotStack()
    {
        const auto tintOf = [this](int copies) {
            begin(screenOf("NHD-0216KZW",
                           QStringList(copies, "{'type':'text','width':3,'text':'    x'}").join(',')));
            click(1, 9);
            return canvas()->grab().toImage().pixelColor(centreOf(0, 1));
        };
        QVERIFY(tintOf(1).red() > tintOf(0).red() + 20);
        QCOMPARE(tintOf(5), tintOf(1));
    }
};

QTEST_MAIN(TestDesigning)
#include "test_designing.moc"
