#include "core/support/files.h"
#include "tests/support/helpers.h"

using namespace dotcell;

/// Against material that is not part of the project: other people's captures, and the measured font ROMs.
class TestReference : public QObject
{
    Q_OBJECT

    const QString mFolder = qEnvironmentVariable("DOTCELL_REFERENCE_DIR");

    static QList<QStringList> rowsOf(const QString &text)
    {
        QList<QStringList> rows;
        for (const QString &line : text.split('\n', Qt::SkipEmptyParts))
            rows << line.split('\t').mid(0, 3);
        return rows;
    }

private Q_SLOTS:
    void everyCaptureGivesItsPicture()
    {
        const QList<QStringList> index = rowsOf(must(readTextFile(mFolder + "/captures/index.tsv"))).mid(1);
        QVERIFY(index.size() >= 12);
        for (const QStringList &capture : index) {
            const QString base = mFolder + "/captures/" + capture[0];
            for (const QString format : {"codes", "dots"}) {
                const Outcome outcome = run("dotcell", {"replay", base + ".vcd", "--module", capture[1],
                                                        "--bus", capture[2], "--format", format});
                QVERIFY2(outcome.status == 0 &&
                             outcome.output == must(readTextFile(base + '.' + format)).toUtf8(),
                         qPrintable(capture[0] + '\n' + outcome.output));
            }
        }
    }

    void everyFontIsDotForDot()
    {
        for (const QString &table : namesOf<Font>()) {
            const QList<QStringList> expected =
                rowsOf(must(readTextFile(mFolder + "/font-roms/" + table + ".tsv")));
            QCOMPARE(expected.size(), 257);
            QCOMPARE(rowsOf(run("dotcell", {"font", table}).output), expected);
        }
    }
};

QTEST_GUILESS_MAIN(TestReference)
#include "test_reference.moc"
