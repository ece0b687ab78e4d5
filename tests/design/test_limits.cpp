#include "core/design/design_file.h"
#include "core/support/files.h"
#include "tests/support/helpers.h"

#include <QImage>
#include <QTemporaryDir>

using namespace dotcell;

namespace {

QByteArray designWith(const QByteArray &members)
{
    return QByteArray("{'dotcell':2,'hardware':{'module':'NHD-0216KZW'}," + members + '}').replace('\'', '"');
}

QByteArray screenWith(const QByteArray &elements)
{
    return designWith("'screens':[{'name':'a','elements':[" + elements + "]}]");
}

/// A design with `count` of something.
using Maker = std::function<QByteArray(int count)>;

} // namespace

/// The figures are those of docs/file-format.md and docs/import.md.
class TestLimits : public QObject
{
    Q_OBJECT

    QTemporaryDir mFolder;

    /// With 1.5 GiB of address space and a minute of processor time, past which the program dies.
    static Outcome runCapped(const QStringList &arguments)
    {
#if defined(Q_OS_LINUX) && !defined(__SANITIZE_ADDRESS__)
        return run("sh", QStringList{"-c", R"(ulimit -v 1572864 && ulimit -t 60 && exec "$0" "$@")",
                                     programPath("dotcell")} +
                             arguments);
#else
        return run("dotcell", arguments);
#endif
    }

    QString written(const QString &name, const QByteArray &contents)
    {
        must(writeFile(mFolder.filePath(name), contents));
        return mFolder.filePath(name);
    }

    static QString refusalOf(const Outcome &outcome)
    {
        return outcome.status == 1 ? outcome.errors : QString("status %1").arg(outcome.status);
    }

private Q_SLOTS:
    void aLimitIsReachedAndNotPassed_data()
    {
        QTest::addColumn<int>("most");
        QTest::addColumn<Maker>("make");
        QTest::addColumn<QString>("place");
        const auto row = [](const char *place, int most, const Maker &make) {
            QTest::newRow(place) << most << make << place;
        };
        static const QByteArray oneScreen = "'screens':[{'name':'a'}],";
        static const QByteArray dots = '[' + numbered("'..#..'", 8) + ']';
        row("screens", 100'000,
            [](int n) { return designWith("'screens':[" + numbered("{'name':'s@'}", n) + ']'); });
        row("glyphs", 100'000,
            [](int n) { return designWith(oneScreen + "'glyphs':{" + numbered("'g@':" + dots, n) + '}'); });
        row("variables", 10'000,
            [](int n) { return designWith(oneScreen + "'variables':{" + numbered("'v@':{}", n) + '}'); });
        row("languages", 200,
            [](int n) { return designWith(oneScreen + "'languages':[" + numbered("'l@'", n) + ']'); });
        row("glyphs.g.frames", 256, [](int n) {
            return designWith(oneScreen + "'glyphs':{'g':{'frames':[" + numbered(dots, n) + "]}}");
        });
        row("screens[0].name", 200,
            [](int n) { return designWith("'screens':[{'name':'" + QByteArray(n, 'a') + "'}]"); });
        row("screens[0].elements", 1000, [](int n) { return screenWith(numbered("{'type':'raw'}", n)); });
        row("elements[0].items", 255,
            [](int n) { return screenWith("{'type':'menu','items':[" + numbered("{}", n) + "]}"); });
        row("elements[0].text", 4096,
            [](int n) { return screenWith("{'type':'text','text':'" + QByteArray(n, 'a') + "'}"); });

        // In these, % stands for the repeats.
        const auto repeats = [&row](const char *place, int most, const QByteArray &members,
                                    const QByteArray &each, const QByteArray &separator = ",") {
            row(place, most, [=](int n) {
                return designWith(oneScreen + QByteArray(members).replace('%', numbered(each, n, separator)));
            });
        };
        repeats("events", 200, "'events':[%]", "'e@'");
        repeats("events[0]", 200, "'events':['%']", "e", "");
        repeats("on", 207, "'on':{%}", "'e@':'a'");
        repeats("on.ok", 255, "'on':{'ok':[%]}", "{}");
        repeats("on.ok.when", 255, "'on':{'ok':{'when':{%}}}", "'v@':1");
        repeats("on.up.when", 200, "'on':{'up':{'when':{'%':1}}}", "v", "");
        repeats("on.ok.set", 10'000, "'on':{'ok':{'set':{%}}}", "'v@':1");
        repeats("on.ok.set.v", 4096, "'on':{'ok':{'set':{'v':'%'}}}", "t", "");
        repeats("idle.do.add", 10'000, "'idle':{'do':{'add':{%}}}", "'v@':1");
        repeats("on.ok.call", 200, "'on':{'ok':{'call':'%'}}", "c", "");
        repeats("variables.v.labels", 255, "'variables':{'v':{'labels':[%]}}", "'l'");
        repeats("variables.v.sample", 65'535, "'variables':{'v':{'type':'list','sample':[%]}}", "'r'");
        repeats("variables.v.note", 4096, "'variables':{'v':{'note':'%'}}", "n", "");
        repeats("components", 10'000, "'components':{%}", "'c@':{}");
        repeats("components.c.elements", 1000, "'components':{'c':{'elements':[%]}}", "{'type':'raw'}");
        repeats("scenarios", 10'000, "'scenarios':{%}", "'s@':[]");
        repeats("scenarios.s", 10'000, "'scenarios':{'s':[%]}", "'ok'");
        repeats("scenarios.s[0].expect.calls", 10'000, "'scenarios':{'s':[{'expect':{'calls':[%]}}]}", "'c'");
        repeats("scenarios.s[0].expect.rows", 4, "'scenarios':{'s':[{'expect':{'rows':[%]}}]}", "''");
    }

    void aLimitIsReachedAndNotPassed()
    {
        QFETCH(int, most);
        QFETCH(Maker, make);
        QFETCH(QString, place);
        QCOMPARE(errorOf(parseDesign(make(most))), "no error");
        const QString refusal = refusalOf(runCapped({"check", written("a.dotcell", make(most + 1))}));
        VERIFY_CONTAINS(refusal, place + ": ");
        VERIFY_CONTAINS(refusal, QString::number(most));
    }

    void componentsThatMultiplyAreCutShort()
    {
        QByteArrayList components;
        for (int level = 0; level < 12; ++level)
            components << "'c" + QByteArray::number(level) + "':{'elements':[" +
                              numbered("{'type':'component','name':'c" + QByteArray::number(level + 1) + "'}",
                                       100) +
                              "]}";
        const QByteArray design =
            designWith("'components':{" + components.join(',') +
                       ",'c12':{}},"
                       "'screens':[{'name':'a','elements':[{'type':'component','name':'c0'}]}]");
        VERIFY_CONTAINS(refusalOf(runCapped({"check", written("a.dotcell", design)})),
                        "more than 1000 elements");
    }

    void aFloodIsRefusedUnderACap_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("start");
        QTest::addColumn<QByteArray>("repeated");
        QTest::addColumn<QString>("cause");
        const auto row = [](const char *name, const QByteArray &start, const QByteArray &repeated,
                            const char *cause) { QTest::newRow(name) << name << start << repeated << cause; };
        const QByteArray header =
            run("dotcell", {"texts", testFile("designs/every-element.dotcell")}).output.split('\n').front() +
            '\n';
        row("deep.dotcell", "", "[", "at most 32 deep");
        row("wide.dotcell", "[", "{},", "at most 4000000 lists");
        row("numbers.dotcell", "[", "0,", "at most 16000000 values");
        row("cells.csv", header, ",", "at most 10000000 cells");
        row("rows.csv", header, "a\n", "at most 1000000 rows");
        row("first-line.csv", "", ",", "header");
        row("lines.txt", "--- a\na", "\n\n\n\n\n\n\n\n\nb", "this is row 10");
        row("row.txt", "--- a\n", "a", "this row");
        row("source.c", "", "{1,", "4 MiB");
        row("token.vcd", "$timescale ", "1", "line 1");
    }

    void aFloodIsRefusedUnderACap()
    {
        QFETCH(QString, name);
        QFETCH(QByteArray, start);
        QFETCH(QByteArray, repeated);
        QFETCH(QString, cause);
        const QString path = written(name, start + repeated.repeated((63 << 20) / repeated.size()));
        const QString result = mFolder.filePath("imported.dotcell");
        const QString base = testFile("designs/every-element.dotcell");
        const QStringList command = name.endsWith(".dotcell")
                                        ? QStringList{"check", path}
                                        : QStringList{"import", path, "--into", base, "-o", result};
        VERIFY_CONTAINS(refusalOf(runCapped(command)), cause);
        QVERIFY(!QFile::exists(result));
        QFile::remove(path);
    }

    void anImportStopsAtTheLimitOfGlyphs()
    {
        const QString full = written(
            "full.dotcell", designWith("'screens':[{'name':'a'}],'glyphs':{" +
                                       numbered("'g@':[" + numbered("'..#..'", 8) + ']', 100'000) + '}'));
        const QString source = written("one.c", "byte heart[8] = {0, 10, 31, 31, 14, 4, 0, 0};");
        VERIFY_CONTAINS(
            refusalOf(runCapped({"import", source, "--into", full, "-o", mFolder.filePath("c.dotcell")})),
            "a design has at most 100000 glyphs");
    }

    void aHugeFileIsNotRead()
    {
        QFile file(written("huge.dotcell", "{"));
        QVERIFY(file.resize(qint64{8} << 30));
        VERIFY_CONTAINS(refusalOf(runCapped({"check", file.fileName()})), "larger than 64 MiB");
        file.remove();
    }

    void aHugeImageIsNotDecoded()
    {
        QImage image(20'000, 20'000, QImage::Format_Mono);
        image.fill(0);
        const QString path = mFolder.filePath("huge.png");
        QVERIFY(image.save(path));
        VERIFY_CONTAINS(refusalOf(runCapped({"import", path, "--module", "NHD-0216KZW", "-o",
                                             mFolder.filePath("b.dotcell")})),
                        "8192");
    }

    void aDesignTooLargeToOpenIsNotSaved()
    {
        Design design = screenOf("NHD-0216KZW", "");
        design.screens.front().elements.assign(1000, {0, 0, Text{{{"en", QString(4096, u'ガ')}}}});
        for (int index = 0; index < 5; ++index) {
            design.screens.push_back(design.screens.front());
            design.screens.back().name = QString::number(index);
        }
        VERIFY_CONTAINS(errorOf(designBytes(design)), "larger than 64 MiB");
    }
};

QTEST_GUILESS_MAIN(TestLimits)
#include "test_limits.moc"
