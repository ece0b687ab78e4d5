#include "core/design/design_file.h"
#include "core/export/glass.h"
#include "core/export/prototype/prototype.h"
#include "core/flow/wording.h"
#include "core/play/scenario.h"
#include "core/preview/frame_text.h"
#include "core/preview/preview.h"
#include "core/support/files.h"
#include "tests/support/browser.h"
#include "tests/support/helpers.h"
#include "tests/support/random_behaviour.h"
#include "tests/support/tools.h"

#include <QJsonArray>
#include <QJsonDocument>

using namespace dotcell;

namespace {

enum class Hand { Key, Click, Wheel };

constexpr QSize desktop(1280, 900);
/// Qt and Chromium blur the glow a little differently.
constexpr int colourTolerance = 12;

int distance(QRgb first, QRgb second)
{
    return std::max({std::abs(qRed(first) - qRed(second)), std::abs(qGreen(first) - qGreen(second)),
                     std::abs(qBlue(first) - qBlue(second))});
}

/// Compares every dot, and the gap at its corner, with the studio's glass.
QString differenceOnGlass(const QImage &found, const Frame &frame, const Module &module)
{
    const GlassGeometry geometry = GlassGeometry::fitting(module, found.size());
    if (geometry.size() != found.size())
        return "the glass has another size";
    const QImage expected = glassImage(upright(frame), geometry, GlassColours::of(module));
    for (const bool areLit : {true, false}) {
        for (const QRect &dot : geometry.dotRects(frame, areLit)) {
            for (const QPoint at : {dot.center(), dot.topLeft() - QPoint(1, 1)}) {
                if (distance(found.pixel(at), expected.pixel(at)) > colourTolerance)
                    return QString("row %1, column %2 has %3 for %4")
                        .arg(geometry.cellAt(at).y() + 1)
                        .arg(geometry.cellAt(at).x() + 1)
                        .arg(found.pixelColor(at).name(), expected.pixelColor(at).name());
            }
        }
    }
    return {};
}

/// As a person would type it, without its unit.
QString typed(const Design &design, const QString &name, const Value &value)
{
    static const QRegularExpression digits("^-?(0x)?[0-9A-F:.,]+");
    if (const auto *number = std::get_if<int>(&value))
        return digits.match(Wording(design).amount(name, *number)).captured();
    const auto *rows = std::get_if<QStringList>(&value);
    return rows ? rows->join('\n') : std::get<QString>(value);
}

Design knobDesign()
{
    return designOf("NHD-0216CW", R"(
        'variables':{'n':{'max':99,'sample':50,'live':true},'heat':{'min':-100,'max':999,'decimals':1}},
        'screens':[{'name':'a','dwellMs':1000,'elements':[{'type':'number','variable':'n','width':2},
            {'type':'number','row':2,'variable':'heat','width':5}],
            'on':{'cw':{'add':{'n':1}},'ccw':{'add':{'n':-1}},'ok':{'call':'push'},'timeout':{'call':'late'}}}])");
}

} // namespace

/// The prototype in a real Chromium, whose clock stands still unless the test moves it.
class TestPrototype : public QObject
{
    Q_OBJECT

    QJsonValue probe(const QString &function, const QJsonArray &arguments = {})
    {
        return mBrowser->evaluate("probe." + function + "(..." + QJsonDocument(arguments).toJson() + ')');
    }

    QPointF centreOf(const QString &selector, int index = 0)
    {
        const QJsonValue centre = probe("centre", {selector, index});
        return {centre[0].toDouble(), centre[1].toDouble()};
    }

    QStringList textsOf(const QString &selector)
    {
        return probe("texts", {selector}).toVariant().toStringList();
    }
    QString panelText() { return textsOf("#panel-text").value(0).simplified(); }
    QString pagePath() const { return mFolder.filePath("page.html"); }

    void open(const Compiler &compiler, const QString &title = {})
    {
        must(writeFile(pagePath(), must(prototypeOf(compiler, firstMoment(compiler.design()), title))));
        mBrowser->open(pagePath());
    }

    void send(const Design &design, const QString &name, Hand hand)
    {
        const QStringList keys =
            QString("ArrowUp,ArrowDown,Enter,Escape,,ArrowRight,ArrowLeft,1,2,3,4").split(',');
        const int event = static_cast<int>(design.eventNames().indexOf(name));
        if (hand == Hand::Key)
            mBrowser->pressKey(keys.value(event));
        else if (hand == Hand::Wheel && (name == "cw" || name == "ccw"))
            mBrowser->scroll(centreOf("#knob"), name == "cw" ? 120 : -120);
        else if (hand == Hand::Wheel && name == "ok")
            mBrowser->click(centreOf("#knob"));
        else
            mBrowser->click(centreOf("[data-event='" + name + "']"));
    }

    void take(const Design &design, const ScenarioStep &step, Hand hand)
    {
        if (const auto *keys = std::get_if<EventsStep>(&step)) {
            for (const QString &name : keys->events)
                send(design, name, hand);
        } else if (const auto *set = std::get_if<SetStep>(&step)) {
            for (const auto &[name, value] : set->values.asKeyValueRange()) {
                const int number = std::holds_alternative<int>(value) ? std::get<int>(value) : 0;
                probe("enter", {name, number - design.rangeOf(design.variables[name]).min,
                                typed(design, name, value)});
            }
            probe("pass", {0});
        } else if (const auto *wait = std::get_if<WaitStep>(&step)) {
            probe("pass", {wait->millis});
        }
    }

    /// Empty if the page shows and reads what the emulator does.
    QString differenceFrom(const Compiler &compiler, const Moment &moment)
    {
        const QJsonValue look = probe("look");
        const Frame frame = previewOf(compiler, moment);
        if (const QString text = frameText(frame, FrameFormat::Text); look[1] != text)
            return "it reads\n" + look[1].toString() + "for\n" + text + mBrowser->takeComplaints().join('\n');
        const QImage glass = QImage::fromData(QByteArray::fromBase64(look[0].toString().toLatin1()));
        return differenceOnGlass(glass, frame, compiler.hardware().module);
    }

    /// The same after each step, from a fresh start.
    QString differenceDuring(const Compiler &compiler, const Scenario &scenario, Hand hand)
    {
        mBrowser->click(centreOf("#restart"));
        ScenarioRun run(compiler, scenario);
        QString difference = differenceFrom(compiler, run.play().moment());
        while (difference.isEmpty() && !run.isOver()) {
            const ScenarioStep &step = scenario[run.nextStep()];
            take(compiler.design(), step, hand);
            run.advance();
            if (!std::holds_alternative<ExpectStep>(step))
                difference = differenceFrom(compiler, run.play().moment());
        }
        const QStringList calls = textsOf("#log .call").replaceInStrings(QRegularExpression("^call "), "");
        if (difference.isEmpty() && calls != run.calls())
            difference = "the log has " + calls.join(' ') + " for " + run.calls().join(' ');
        return difference.isEmpty() ? difference : QString("step %1: ").arg(run.nextStep()) + difference;
    }

    QTemporaryDir mFolder;
    std::unique_ptr<Browser> mBrowser;

private Q_SLOTS:
    void initTestCase()
    {
        REQUIRE_TOOLS("chromium", "clang", "wasm-ld");
        mBrowser = std::make_unique<Browser>(must(readTextFile(testFile("export/prototype_probe.js"))));
    }

    void init() { mBrowser->resize(desktop); }
    void cleanup() { QCOMPARE(mBrowser->takeComplaints().join('\n'), ""); }
    void cleanupTestCase() { mBrowser.reset(); }

    void examplesPlayAsTheyRender_data()
    {
        QTest::addColumn<QString>("path");
        for (const QString &path : examplePaths())
            QTest::newRow(qPrintable(QFileInfo(path).baseName())) << path;
    }

    void examplesPlayAsTheyRender()
    {
        QFETCH(QString, path);
        const Design design = must(loadDesign(path));
        const Compiler compiler = compilerOf(design);
        const QString copy = mFolder.filePath("example.dotcell");
        must(writeFile(copy, must(readFile(path))));
        QCOMPARE(run("dotcell", {"render", copy, "-o", pagePath()}).status, 0);
        QVERIFY(QFileInfo(pagePath()).size() < 300'000);
        mBrowser->open(pagePath());
        const Scenario wander{WaitStep{450},  EventsStep{{"ok"}},  WaitStep{1730}, EventsStep{{"down", "ok"}},
                              WaitStep{9010}, EventsStep{{"back"}}};
        QCOMPARE(differenceDuring(compiler, wander, Hand::Key), "");

        QCOMPARE(textsOf("#scenarios button"), design.scenarios.keys());
        int index = 0;
        for (const auto &[name, scenario] : design.scenarios.asKeyValueRange()) {
            for (const Hand hand : {Hand::Key, Hand::Click, Hand::Wheel})
                QCOMPARE(name + differenceDuring(compiler, scenario, hand), name);
            ScenarioRun whole(compiler, scenario);
            whole.finish();
            probe("playScenario", {index++});
            QCOMPARE(name + differenceFrom(compiler, whole.play().moment()), name);
            QCOMPARE(run("dotcell", {"render", copy, "--scenario", name, "--format", "dots"}).output,
                     dotsOf(previewOf(compiler, whole.play().moment())));
        }
    }

    void effectsAreThoseOfTheEmulator_data()
    {
        QTest::addColumn<QString>("module");
        QTest::addColumn<Screen>("screen");
        const auto add = [](const char *name, const char *module, const Screen &screen) {
            QTest::newRow(name) << module << screen;
        };
        const Screen block{.cursor = CursorStyle::Both, .cursorColumn = 2};
        add("top", "NHD-0216MW", {.effects = {.doubleHeight = DoubleHeight::Top}});
        add("middle", "NHD-0420CW", {.effects = {.doubleHeight = DoubleHeight::Middle}});
        add("bottom", "NHD-0420CW", {.effects = {.doubleHeight = DoubleHeight::Bottom, .rotated = true}});
        add("both", "NHD-0420CW", {.effects = {.doubleHeight = DoubleHeight::Both}});
        add("reverse", "NHD-0220CW", {.cursor = CursorStyle::Both, .effects = {.reverse = true}});
        add("turned", "NHD-0216CW", {.cursor = CursorStyle::Underline, .effects = {.rotated = true}});
        add("blink", "NHD-0220CW", {.effects = {.cgramBlink = true}});
        add("faint", "NHD-0220CW", {.effects = {.contrast = 20}});
        add("bright", "NHD-0220CW-AB3", {.effects = {.contrast = 255}});
        add("fade", "NHD-0220CW", {.effects = {.fade = Fade::Out, .fadeInterval = 7}});
        add("pulse", "NHD-0420CW", {.effects = {.fade = Fade::Pulse, .fadeInterval = 3}});
        add("WS0010 cursor", "NHD-0216KZW", block);
        add("HD44780 cursor", "HD44780-16x2", block);
    }

    void effectsAreThoseOfTheEmulator()
    {
        QFETCH(QString, module);
        QFETCH(Screen, screen);
        const Module glass = hardwareOf(module).module;
        const bool isSmooth = glass.controller == ControllerKind::Us2066 && glass.rows() == 2;
        QString elements = QString("{'type':'marquee','width':%1,'smooth':%2,'stepMs':300,"
                                   "'text':'A long line, which is too wide to fit'}")
                               .arg(glass.columns)
                               .arg(isSmooth ? "true" : "false");
        if (module != "NHD-0216MW")
            elements += ",{'type':'text','row':2,'text':'Жар ŋ 5°C','blinkMs':400}";
        Design design = screenOf(module, elements, "'idle':{'dimMs':8000,'blankMs':9000}");
        screen.name = "a";
        screen.elements = design.screens[0].elements;
        design.screens[0] = screen;
        const Compiler compiler = compilerOf(design);
        open(compiler);
        const Scenario times{WaitStep{130},  WaitStep{320},  WaitStep{990},     WaitStep{4910},
                             WaitStep{1740}, WaitStep{1000}, EventsStep{{"ok"}}};
        QCOMPARE(differenceDuring(compiler, times, Hand::Key), "");
    }

    void randomDesignsPlayAsInTheStudio()
    {
        const std::vector<Hardware> all = everyHardware();
        const QStringList keys{"up", "down", "ok", "ok", "back", "cw", "ccw"};
        for (int seed = 0; seed < std::max(10, qEnvironmentVariableIntValue("DOTCELL_SEEDS")); ++seed) {
            RandomDesigns random(seed);
            Design design = workingDesign(random, all[static_cast<size_t>(seed) * 7 % all.size()]);
            // The emulator's fade starts during start-up, so it takes each step a little sooner.
            for (Screen &screen : design.screens)
                screen.effects.fade = Fade::None;
            std::mt19937 dice(seed);
            Scenario scenario;
            for (int step = 0; step < 6; ++step) {
                scenario.emplace_back(EventsStep{{keys[static_cast<int>(dice() % keys.size())]}});
                scenario.emplace_back(WaitStep{static_cast<int>(dice() % 2500)});
            }
            const Compiler compiler = compilerOf(design);
            open(compiler);
            const QString difference = differenceDuring(compiler, scenario, Hand::Key);
            QVERIFY2(difference.isEmpty(), qPrintable(QString("seed %1, %2").arg(seed).arg(difference)));
        }
    }

    void aDesignsTextStaysText()
    {
        const QString trap = "</script><!--<script><img src=x onerror=alert(1)>{{script}}&lt;\"'";
        Design design = screenOf("HD44780-40x2", "{'type':'text-field','variable':'t','width':40}",
                                 "'variables':{'t':{'type':'text','length':40},'n':{'max':9}}");
        design.variables["t"].sampleText = trap.first(40);
        design.variables["t"].note = trap;
        design.variables["n"].unit = {{"*", "<b>"}};
        design.screens[0].name = trap;
        design.scenarios.insert(trap, {WaitStep{1}});
        open(compilerOf(design), "A" + trap);
        QCOMPARE(panelText(), trap.first(40));
        QCOMPARE(textsOf("title, h1"), QStringList(2, "A" + trap));
        QCOMPARE(textsOf("#screen-name, .note, #scenarios button"), QStringList(3, trap));
        QCOMPARE(textsOf("label span"), QStringList{"<b>"});
        QCOMPARE(textsOf("img, b, script").size(), 2);
    }

    void aPhoneFitsItAndAFingerTurnsTheKnob()
    {
        const Design design = knobDesign();
        mBrowser->resize({360, 700}, 3);
        open(compilerOf(design));
        QVERIFY(mBrowser->evaluate("document.documentElement.scrollWidth <= innerWidth").toBool());
        const QPointF knob = centreOf("#knob");
        // A quarter of a turn is four detents of 20 degrees.
        mBrowser->touch({knob + QPointF(0, -35), knob + QPointF(25, -25), knob + QPointF(35, 0)});
        QCOMPARE(panelText(), "54 0.0");
        mBrowser->touch({knob + QPointF(0, 35), knob + QPointF(25, 25)});
        QCOMPARE(panelText(), "52 0.0");
        mBrowser->touch({knob});
        QCOMPARE(textsOf("#log span").mid(5), QStringList({"n = 52", "call push"}));
    }

    void aFieldKeepsItsKeysAndAClickedButtonDoesNot()
    {
        const Design design = knobDesign();
        open(compilerOf(design));
        for (const auto &[text, shown] :
             {std::pair("-2,5", "50 -2.5"), {"warm", "50 -2.5"}, {"120", "50 120.0"}}) {
            mBrowser->evaluate(
                "document.querySelector('label input').focus(); document.activeElement.select()");
            mBrowser->type(text);
            mBrowser->pressKey("ArrowRight");
            mBrowser->pressKey("Enter");
            probe("pass", {0});
            QCOMPARE(panelText(), shown);
        }
        send(design, "cw", Hand::Click);
        mBrowser->pressKey("Enter");
        QCOMPARE(textsOf("#log span"), QStringList({"n = 51", "call push"}));
        mBrowser->evaluate("document.dispatchEvent(new KeyboardEvent('keydown', {key: 'ArrowLeft'}))");
        QCOMPARE(panelText(), "50 120.0");
    }

    void timeCanBePaused()
    {
        const Design design = knobDesign();
        open(compilerOf(design));
        mBrowser->click(centreOf("#pause"));
        probe("pass", {5000});
        mBrowser->click(centreOf("#pause"));
        probe("pass", {2500});
        QCOMPARE(textsOf("#log span"), QStringList(2, "call late"));
    }

    void theCommandLineSaysWhereItStarts()
    {
        const QString path = mFolder.filePath("start.dotcell");
        Design design = designOf("HD44780-16x2", R"('languages':['en','de'],'variables':{'n':{}},'screens':[
            {'name':'a','elements':[]},{'name':'b','elements':[{'type':'text','text':{'en':'Hot','de':'Warm'}},
            {'type':'number','row':2,'variable':'n'}]}])");
        must(writeFile(path, designText(design).toUtf8()));
        const Outcome page = run("dotcell", {"render", path, "--format", "html", "--screen", "b",
                                             "--language", "de", "--set", "n=7"});
        must(writeFile(pagePath(), page.output));
        mBrowser->open(pagePath());
        QCOMPARE(panelText(), "Warm 7");
        QCOMPARE(textsOf("#languages button"), QStringList({"English", "Deutsch"}));
        mBrowser->click(centreOf("#languages button"));
        probe("pass", {0});
        QCOMPARE(panelText(), "Hot 7");
        QCOMPARE(run("dotcell", {"render", path, "--format", "html", "--at", "5"}).status, 2);

        design.variables.clear();
        must(writeFile(path, designText(design).toUtf8()));
        const Outcome refused = run("dotcell", {"render", path, "--format", "html"});
        QCOMPARE(refused.status, 1);
        QCOMPARE(refused.output, "");
        VERIFY_CONTAINS(errorOf(prototypeOf(compilerOf(design), {}, {})), "without errors");
    }
};

QTEST_GUILESS_MAIN(TestPrototype)
#include "test_prototype.moc"
