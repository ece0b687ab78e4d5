#include "core/design/design_file.h"
#include "core/support/files.h"
#include "tests/support/helpers.h"

#include <QImageReader>
#include <QTemporaryDir>

using namespace dotcell;

/// The commands that run a design.
class TestPlaying : public QObject
{
    Q_OBJECT

    QTemporaryDir mFolder;

    static Outcome dotcell(const QString &line) { return run("dotcell", line.split(' ')); }
    static QString topRow(const QString &options)
    {
        return QString(dotcell("render d.dotcell " + options).output).section('\n', 0, 0).trimmed();
    }

private Q_SLOTS:
    void initTestCase()
    {
        QDir::setCurrent(mFolder.path());
        must(saveDesign(designOf("NHD-0216CW", R"(
            'languages': ['en', 'de'], 'events': ['boost'], 'idle': {'dimMs': 5000, 'blankMs': 9000},
            'variables': {'n': {'max': 1439, 'format': 'hh:mm'}, 'hot': {'type': 'flag'},
                'mode': {'max': 1, 'labels': ['Eco', 'Full']}, 'tongue': {'type': 'language'},
                'files': {'type': 'list', 'length': 8, 'sample': ['a']}},
            'screens': [
                {'name': 'home', 'dwellMs': 1000,
                 'on': {'boost': {'add': {'n': 60}, 'call': 'go'}, 'cw': {'add': {'n': 1}}, 'timeout': 'files'},
                 'elements': [{'type': 'text', 'text': {'en': 'At', 'de': 'Um'}},
                    {'type': 'number', 'column': 4, 'variable': 'n'}, {'type': 'choice', 'column': 10, 'variable': 'mode'}]},
                {'name': 'files', 'elements': [{'type': 'menu', 'list': 'files'}]},
                {'name': 'alarm', 'showWhen': {'hot': true}, 'elements': [{'type': 'text', 'text': 'Hot'}]}],
            'scenarios': {
                'right': ['boost cw', {'expect': {'values': {'n': 61}, 'calls': ['go'], 'rows': ['At 01:01 Eco']}},
                    {'wait': 999}, {'expect': {'screen': 'home', 'calls': []}}, {'wait': 1}, {'expect': {'screen': 'files'}}],
                'wrong': ['boost', {'expect': {'screen': 'home'}}, {'set': {'mode': 1}},
                    {'expect': {'screen': 'files', 'values': {'n': 6, 'hot': true, 'tongue': 'de'}, 'calls': ['go'],
                        'rows': ['At 01:00 Eco', '']}}]})"),
                        "d.dotcell"));
    }

    void aFailedScenarioShowsEachDifference()
    {
        const Outcome all = dotcell("test d.dotcell");
        QCOMPARE(all.status, 1);
        QCOMPARE(QString(all.output), R"(passed: right
FAILED: wrong
  step 4
    the screen:
      expected "files"
      found    "home"
    hot:
      expected true
      found    false
    n:
      expected 6
      found    60
    tongue:
      expected "de"
      found    "en"
    the calls:
      expected ["go"]
      found    []
    row 1:
      expected "At 01:00 Eco"
      found    "At 01:00 Full"
Scenarios: 2. Failed: 1.
)");
        QCOMPARE(dotcell("test d.dotcell --scenario right").status, 0);
        const Outcome missing = dotcell("test d.dotcell --scenario left");
        QCOMPARE(missing.status, 1);
        VERIFY_CONTAINS(missing.errors, "no scenario \"left\"; the design has \"right\", \"wrong\"");
    }

    void aStepThatNamesWhatIsMissingFails()
    {
        Design design = must(loadDesign("d.dotcell"));
        design.scenarios = {{"s",
                             {EventsStep{{"bost"}}, SetStep{{{"m", 1}}}, SetStep{{{"n", QString("x")}}},
                              ExpectStep{.rows = QStringList{"At 00:00 Eco", "", "more"}}}}};
        must(saveDesign(design, "e.dotcell"));
        const Outcome outcome = dotcell("test e.dotcell");
        QCOMPARE(outcome.status, 1);
        VERIFY_CONTAINS(outcome.output,
                        QRegularExpression("step 1\n.*bost.*\n  step 2\n.*no variable \"m\"\n  step 3\n"
                                           ".*cannot hold \"x\"\n  step 4\n.*row 3:\n.*\n.*no such row"));
    }

    void renderPlaysEventsAndScenarios()
    {
        QCOMPARE(topRow("--event boost,CW --event cw"), "At 01:02 Eco");
        QCOMPARE(topRow("--set n=5 --event timeout"), ">a");
        QCOMPARE(topRow("--scenario right"), ">a");
        QCOMPARE(topRow("--scenario wrong --language de --event boost"), "Um 02:00 Full");
        VERIFY_CONTAINS(dotcell("render d.dotcell --scenario wrong").errors, "step 4 of the scenario fails");
        const Outcome unknown = dotcell("render d.dotcell --event bost");
        QCOMPARE(unknown.status, 2);
        VERIFY_CONTAINS(unknown.errors, "cw, ccw, boost");
    }

    void setTakesEveryTypeAsAPersonWritesIt()
    {
        QCOMPARE(topRow("--set n=6:30 --set mode=full --set tongue=de"), "Um 06:30 Full");
        QCOMPARE(topRow("--set n=0x3C"), "At 01:00 Eco");
        QCOMPARE(dotcell("render d.dotcell --screen files --set files=x,y").output.simplified(), ">x y");
        QCOMPARE(topRow(R"(--screen files --set files=["x,y"])"), ">x,y");
        QCOMPARE(topRow("--screen files --set files="), "");
        for (const char *wrong : {"n=6:60", "mode=half", "tongue=fr", "tongue=2", "files=[1]", "files=["})
            QCOMPARE(dotcell(QString("render d.dotcell --set ") + wrong).status, 1);
    }

    void aScreenOpensByItselfUnlessAnotherIsNamed()
    {
        QCOMPARE(topRow("--set hot=on"), "Hot");
        QCOMPARE(topRow("--set hot=on --screen home"), "At 00:00 Eco");
    }

    void timePreviewsIdlenessButFollowsNoTimeout()
    {
        QCOMPARE(topRow("--at 8999"), "At 00:00 Eco");
        QCOMPARE(topRow("--at 9000"), "");
        const auto picture = [](int millis) {
            return dotcell(QString("render d.dotcell --format png --at %1").arg(millis)).output;
        };
        QVERIFY(picture(4999) == picture(0) && picture(5000) != picture(0));

        must(saveDesign(designOf("HD44780-8x2", R"('idle': {'afterMs': 500, 'do': 'c'}, 'screens': [
            {'name': 'a', 'dwellMs': 100, 'on': {'timeout': 'b'}, 'elements': [{'type': 'text', 'text': 'A'}]},
            {'name': 'b'}, {'name': 'c', 'elements': [{'type': 'text', 'text': 'C'}]}])"),
                        "idle.dotcell"));
        QCOMPARE(dotcell("render idle.dotcell --at 499").output.trimmed(), "A");
        QCOMPARE(dotcell("render idle.dotcell --at 500").output.trimmed(), "C");
    }

    void aGifShowsAllOfAScenario()
    {
        QCOMPARE(dotcell("render d.dotcell --scenario right -o s.gif").status, 0);
        // The start, the two keys, and the screen that the timeout brings.
        QCOMPARE(QImageReader("s.gif").imageCount(), 4);
    }
};

QTEST_GUILESS_MAIN(TestPlaying)
#include "test_playing.moc"
