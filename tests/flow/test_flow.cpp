#include "core/flow/keys.h"
#include "core/flow/stacks.h"
#include "core/flow/states.h"
#include "core/flow/wording.h"
#include "core/play/play.h"
#include "tests/support/helpers.h"

#include <random>

using namespace dotcell;

class TestFlow : public QObject
{
    Q_OBJECT

    static inline const QStringList keys{"up", "down", "ok", "back", "brew"};

    static Design withScreens(const QString &screens, const QString &members = {})
    {
        return designOf(
            "HD44780-16x2",
            "'events':['brew'],'variables':{'hot':{'type':'flag'},'files':{'type':'list','sample':['a']},"
            "'temperature':{'type':'number','max':1300,'sample':200,'decimals':1,'unit':'°C'},"
            "'mode':{'type':'number','min':1,'max':3,'sample':1,'labels':['Auto','{leaf} Eco','Boost']},"
            "'start':{'type':'number','max':1439,'format':'hh:mm'},'name':{'type':'text'}}," +
                members + "'screens':[" + screens + ']');
    }

    static QStringList sentencesOf(const Design &design)
    {
        QStringList sentences;
        for (const Flow flow(design); const ScreenLink &link : flow.links())
            sentences << Wording(design).link(link);
        return sentences;
    }

    /// A name with ? is not reached, and one with ! is a dead end.
    static QString verdictsOf(const Design &design)
    {
        const Flow flow(design);
        QStringList names;
        for (int screen = 0; screen < flow.screenCount(); ++screen)
            names << design.screens[screen].name + (flow.isReached(screen) ? "" : "?") +
                         (flow.isDeadEnd(screen) ? "!" : "");
        return names.join(' ');
    }

    static QStringList titlesOf(const Design &design)
    {
        QStringList titles;
        for (const ScreenState &state : statesOf(design, design.screens[0]))
            titles << state.title;
        return titles;
    }

    /// Up to six screens whose keys, rows and rules have no conditions, so that chance can try every way.
    static Design smallFlow(std::mt19937 &random)
    {
        const auto below = [&random](size_t count) { return static_cast<int>(random() % count); };
        const int count = 2 + below(5);
        const auto action = [&]() -> Action {
            const Move move = std::array{Move::Go, Move::Open, Move::Open, Move::Back, Move::Stay}[below(5)];
            return {{.call = "any", .move = move, .screen = QString::number(below(count))}};
        };
        Design design = withScreens("{'name':'a'}");
        design.screens.clear();
        for (int index = 0; index < count; ++index) {
            Screen &screen = design.screens.emplace_back(Screen{QString::number(index)});
            for (int links = below(3); links > 0; --links)
                screen.on[keys[below(keys.size())]] = action();
            if (below(3) == 0) {
                screen.on.removeIf(
                    [](Handlers::iterator on) { return on.key() == "up" || on.key() == "down"; });
                screen.elements = {
                    {0, 0,
                     Menu{.items = {{.action = action()}, {.action = below(2) ? action() : Action()}}}}};
            }
        }
        if (below(2) == 0)
            design.on[keys[below(keys.size())]] = action();
        return design;
    }

private Q_SLOTS:
    void itAgreesWithTheMachine()
    {
        for (unsigned seed = 0; seed < 30; ++seed) {
            std::mt19937 random(seed);
            const Design design = smallFlow(random);
            const Compiler compiler = compilerOf(design);
            std::vector<std::set<int>> played(design.screens.size());
            size_t deepest = 1;
            Play play(compiler);
            for (int walk = 0; walk < 60; ++walk) {
                play.show(play.openScreens().front());
                play.show(0);
                for (int step = 0; step < 60; ++step) {
                    const int from = play.openScreens().back();
                    must(play.send(keys[static_cast<qsizetype>(random() % keys.size())]));
                    if (const int to = play.openScreens().back(); to != from)
                        played[to].insert(from);
                    deepest = std::max(deepest, play.openScreens().size());
                }
            }
            const Flow flow(design);
            bool isAllReached = true;
            for (int screen = 0; screen < flow.screenCount(); ++screen) {
                QCOMPARE(flow.isReached(screen), screen == 0 || !played[screen].empty());
                isAllReached = isAllReached && flow.isReached(screen);
            }
            QVERIFY2(!isAllReached || sourcesOf(flow) == played, qPrintable(QString::number(seed)));
            QVERIFY(isAllReached ? flow.deepestStack() == int(deepest) : flow.deepestStack() >= int(deepest));
        }
    }

    void eachKeyHasItsUsesInTheirOrder()
    {
        const Design design = withScreens(
            "{'name':'a','dwellMs':500,'on':{'cw':{'when':{'hot':true},'call':'fast'},'ok':'b','timeout':'b'}"
            ","
            "'elements':[{'type':'menu','wrap':true,'items':[{'label':'x','edit':'mode'},{'label':'y'}]}]},"
            "{'name':'b','on':{'ok':'a'},'elements':[{'type':'number','variable':'start','edit':true}]}",
            "'on':{'down':{'add':{'start':15}}},");
        const auto usesOn = [&design](int screen, const std::set<int> &beneath) {
            QStringList lines;
            for (const KeyUse &use : keyUsesOf(design, screen, beneath))
                lines << use.key + " = " + use.does;
            return lines;
        };
        QCOMPARE(usesOn(0, {}),
                 QStringList(
                     {"Up, Turn left = select the previous row, going round",
                      "Down = select the next row, going round",
                      "OK = do what the selected row does, if anything; otherwise: go to b",
                      "Turn right = when hot is On: call fast; otherwise: select the next row, going round",
                      "After 500 ms = go to b"}));
        QCOMPARE(usesOn(1, {0}), QStringList({"Down, Turn right = raise start by 00:15", "OK = edit start",
                                              "Back = return to the screen beneath (a)"}));
        QVERIFY(Flow(design).linksFrom(1).empty());
    }

    void everyCauseGivesALink()
    {
        const Design design = withScreens(
            "{'name':'a','dwellMs':1500,'on':{'timeout':'b','back':{'back':true},'up':{'call':'stay'}},"
            "'elements':[{'type':'component','name':'list','when':{'hot':true}},{'type':'menu','items':["
            "{'label':'Go','when':{'mode':2},'do':[{'when':{'temperature':{'min':935}},'open':'b'},{'go':'"
            "gone'}]}]}]},"
            "{'name':'b','showWhen':{'hot':true}}",
            "'components':{'list':{'elements':[{'type':'menu','list':'files','do':{'call':'print','go':'b'}}]"
            "}},"
            "'on':{'brew':'b'},'idle':{'afterMs':120000,'do':'a'},");
        QCOMPARE(sentencesOf(design),
                 QStringList({"Back: go back", "After 1.5 s: go to b",
                              "A row of files, when hot is On: call print, go to b",
                              "Go, when mode is Eco and temperature is at least 93.5 °C: open b",
                              "Go, when mode is Eco: go to gone", "brew: go to b", "Idle for 2 min: go to a",
                              "By itself, when hot is On: open b"}));
        const Flow flow(design);
        QCOMPARE(flow.links()[0].to, screenBeneath);
        QCOMPARE(flow.links()[2].place.component, "list");
        QCOMPARE(flow.links()[4].to, missingScreen);
        QCOMPARE(flow.linksFrom(anyScreen), std::vector({5, 6, 7}));
    }

    void anActThatIsNeverTakenIsNoLink()
    {
        const Design design =
            withScreens("{'name':'a','on':{'ok':'b','up':[{'call':'first'},{'go':'b'}]},'elements':[{'type':'"
                        "menu','items':["
                        "{'label':'x','edit':'hot'},{'label':'y','when':{'hot':true},'do':[{'when':{'hot':"
                        "false},'go':'b'},"
                        "{'call':'c'}]}]},{'type':'menu','items':[{'label':'z','do':'b'}]}]},{'name':'b'}",
                        "'idle':{'do':'b'},");
        QCOMPARE(sentencesOf(design), QStringList());
    }

    void unreachedScreensAndDeadEnds_data()
    {
        QTest::addColumn<QString>("screens");
        QTest::addColumn<QString>("members");
        QTest::addColumn<QString>("verdicts");
        const auto row = [](const char *title, const char *screens, const char *members,
                            const char *verdicts) { QTest::newRow(title) << screens << members << verdicts; };
        row("alone", "{'name':'a'}", "", "a");
        row("an island", "{'name':'a'},{'name':'b','on':{'ok':'c'}},{'name':'c','on':{'ok':'b'}}", "",
            "a! b? c?");
        row("go has no way back",
            "{'name':'a','on':{'ok':'b'}},{'name':'b','on':{'ok':{'back':true},'up':'b'}}", "", "a b!");
        row("open has", "{'name':'a','on':{'ok':{'open':'b'}}},{'name':'b','on':{'ok':'c'}},{'name':'c'}", "",
            "a b c");
        row("one way in of two", "{'name':'a','on':{'ok':{'open':'b'},'up':'b'}},{'name':'b'}", "", "a b!");
        row("back is taken", "{'name':'a','on':{'ok':{'open':'b'}}},{'name':'b','on':{'back':{'call':'c'}}}",
            "", "a b!");
        row("by the design", "{'name':'a','on':{'ok':{'open':'b'}}},{'name':'b'}",
            "'on':{'back':{'call':'c'}},", "a b!");
        row("only at times", "{'name':'a','on':{'ok':{'open':'b'}}},{'name':'b'}",
            "'on':{'back':{'when':{'hot':true},'call':'c'}},", "a b");
        row("idle leads home", "{'name':'a','on':{'ok':'b'}},{'name':'b'}",
            "'idle':{'afterMs':900,'do':'a'},", "a b");
        row("an alarm is no way out", "{'name':'a'},{'name':'b','showWhen':{'hot':true}}", "", "a! b");
        row("a menu keeps down",
            "{'name':'a','elements':[{'type':'menu','items':[{'label':'x'}]}]},{'name':'b'}",
            "'on':{'down':'b'},", "a! b?");
        row("but not brew", "{'name':'a','elements':[{'type':'menu','items':[{'label':'x'}]}]},{'name':'b'}",
            "'on':{'brew':{'open':'b'}},", "a b");
    }

    void unreachedScreensAndDeadEnds()
    {
        QFETCH(QString, screens);
        QFETCH(QString, members);
        QFETCH(QString, verdicts);
        QCOMPARE(verdictsOf(withScreens(screens, members)), verdicts);
    }

    void theDeepestStackKnowsThatAnOpenScreenIsReturnedTo()
    {
        const QString ring = "{'name':'a','on':{'ok':{'open':'b'}}},{'name':'b','on':{'ok':'c'}},"
                             "{'name':'c','on':{'ok':{'open':'d'}}},{'name':'d','on':{'ok':{'open':'a'}}}";
        const Stacks stacks = stacksOf(Flow(withScreens(ring)));
        QCOMPARE(stacks.deepest, 3); // a, c and d
        QCOMPARE(stacks.beneath, (std::vector<std::set<int>>{{}, {0}, {0}, {2}}));
        QCOMPARE(Flow(withScreens(ring + ",{'name':'e','showWhen':{'hot':true}}")).deepestStack(), 4);
    }

    void tooManyStacksGiveASafeBound()
    {
        const Design design =
            withScreens("{'name':'a'}," + numbered("{'name':'s@','showWhen':{'start':{'min':@}}}", 11));
        const Stacks stacks = stacksOf(Flow(design));
        QVERIFY(!stacks.isExact);
        QCOMPARE(stacks.deepest, 12);
        QCOMPARE(stacks.deepestFound.size(), 12);
        const Stacks overflowing = stacksOf(Flow(
            withScreens("{'name':'a'}," + numbered("{'name':'s@','showWhen':{'start':{'min':@}}}", 30))));
        QCOMPARE(overflowing.deepest, mostOpenScreens);
        QCOMPARE(overflowing.deepestFound.size(), mostOpenScreens + 1);
    }

    void valuesAreInTheirOwnUnits()
    {
        Design design = withScreens("{'name':'a'}");
        const Wording wording(design);
        QCOMPARE(wording.value("temperature", -5), "-0.5 °C");
        QCOMPARE(wording.value("start", 390), "06:30");
        QCOMPARE(wording.value("mode", 2) + wording.value("mode", 4), "Eco4");
        QCOMPARE(wording.value("name", "<b>%2"), "“<b>%2”");
        QCOMPARE(wording.value("unknown", INT_MIN), "-2147483648");
        QCOMPARE(wording.range("temperature"), "0.0 °C to 130.0 °C");
        QCOMPARE(wording.range("mode"), "Auto, Eco, Boost");
        design.decimalMark = {{allLanguages, ","}};
        QCOMPARE(wording.value("temperature", 935), "93,5 °C");
    }

    void conditionsAndActionsReadAsSentences()
    {
        const Design design = withScreens("{'name':'a'}");
        const Wording wording(design);
        QCOMPARE(wording.when({{"temperature", {.min = 935}}}), "when temperature is at least 93.5 °C");
        QCOMPARE(wording.condition({{"hot", {.max = 0}}, {"start", {60, 90}}}),
                 "hot is Off and start is from 01:00 to 01:30");
        QCOMPARE(wording.condition({{"mode", {.min = 2}}}), "mode is Eco or Boost");
        QCOMPARE(wording.condition({{"files", {.min = 1}}}), "files has at least 1 row");
        QCOMPARE(wording.brief({{"mode", {2, 2}}, {"temperature", {.max = 400}}}),
                 "mode: Eco, temperature ≤ 40.0 °C");
        QCOMPARE(wording.action({{.when = {{"hot", {1, 1}}}, .add = {{"temperature", -5}}},
                                 {.reset = true, .set = {{"mode", 3}}, .call = "save", .move = Move::Back}}),
                 "when hot is On: lower temperature by 0.5 °C; "
                 "otherwise: reset the settings, set mode to Boost, call save, go back");
        QCOMPARE(wording.action({}), "do nothing");
    }

    void aScreenHasAStateForEachLook()
    {
        const Design design = withScreens("{'name':'a','elements':[{'type':'text','when':{'hot':true}},"
                                          "{'type':'text','when':{'hot':true,'temperature':{'min':935}}}]}");
        QCOMPARE(titlesOf(design),
                 QStringList({"hot: Off, temperature ≤ 93.4 °C", "hot: On, temperature ≤ 93.4 °C",
                              "hot: On, temperature ≥ 93.5 °C"}));
        const std::vector<ScreenState> states = statesOf(design, design.screens[0]);
        QVERIFY(states[2].values == Values({{"hot", 1}, {"temperature", 935}}));
        QCOMPARE(findState(design, design.screens[0], states, {{"temperature", 1000}}), 0);
        QCOMPARE(findState(design, design.screens[0], states, {{"hot", 1}, {"temperature", 1000}}), 2);
        QCOMPARE(titlesOf(withScreens("{'name':'a'}")), QStringList{"Sample values"});
    }

    void statesCoverItemsListsAndValuesOutOfRange()
    {
        QCOMPARE(titlesOf(withScreens(
                     "{'name':'a','elements':[{'type':'menu','items':[{'label':'x','when':{'files':0}}]}]}")),
                 QStringList({"files ≥ 1 row", "files: 0 rows"}));
        const Design design =
            withScreens("{'name':'a','elements':[{'type':'text','when':{'temperature':{'max':-1}}}]}");
        QCOMPARE(titlesOf(design), QStringList({"temperature ≥ 0.0 °C", "temperature ≤ -0.1 °C"}));
    }

    void manyConditionsGiveFewStatesThatShowEachPart()
    {
        const Design design =
            designOf("HD44780-16x2", "'variables':{" + numbered("'f@':{'type':'flag'}", 20) +
                                         "},'screens':[{'name':'a','elements':[" +
                                         numbered("{'type':'text','when':{'f@':true}}", 20) + "]}]");
        const std::vector<ScreenState> states = statesOf(design, design.screens[0]);
        QCOMPARE(states.size(), 21);
        for (const QString &flag : design.variables.keys()) {
            QVERIFY(std::any_of(states.begin(), states.end(), [&flag](const ScreenState &state) {
                return state.values[flag] == Value(1) && state.title == flag + ": On";
            }));
        }
    }
};

QTEST_GUILESS_MAIN(TestFlow)
#include "test_flow.moc"
