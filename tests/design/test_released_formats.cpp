#include "core/design/design_file.h"
#include "core/support/files.h"
#include "tests/support/helpers.h"

#include <QProcess>
#include <QStringEncoder>
#include <QTemporaryDir>

using namespace dotcell;

/// format-1.dotcell has every element and key of that format, and format-1-renders.txt is what the release
/// showed for it. Neither file may change, but to correct a picture that was wrong.
class TestReleasedFormats : public QObject
{
    Q_OBJECT

    const QString mPath = testFile("designs/format-1.dotcell");

private Q_SLOTS:
    void nothingIsLost() { QCOMPARE(designText(must(loadDesign(mPath))), must(readTextFile(mPath))); }

    void itHasNoError() { QCOMPARE(run("dotcell", {"check", mPath}).status, 0); }

    // A line of options, then the output.
    void itRendersTheSame_data()
    {
        QTest::addColumn<QString>("options");
        QTest::addColumn<QString>("expected");
        const QString renders = must(readTextFile(testFile("designs/format-1-renders.txt")));
        for (const QString &render : renders.split("> ", Qt::SkipEmptyParts))
            QTest::newRow(qPrintable(render.section('\n', 0, 0)))
                << render.section('\n', 0, 0) << render.section('\n', 1);
    }

    void itRendersTheSame()
    {
        QFETCH(QString, options);
        QFETCH(QString, expected);
        const Outcome outcome = run("dotcell", QStringList{"render", mPath, "--format", "dots"} +
                                                   QProcess::splitCommand(options));
        QVERIFY2(outcome.status == 0, qPrintable(outcome.errors));
        QCOMPARE(QString::fromUtf8(outcome.output), expected);
    }

    void anEditSavedByNotepadOpens_data()
    {
        QTest::addColumn<int>("encoding");
        QTest::newRow("UTF-8 with BOM") << int{QStringConverter::Utf8};
        QTest::newRow("UTF-16 LE") << int{QStringConverter::Utf16LE};
        QTest::newRow("UTF-16 BE") << int{QStringConverter::Utf16BE};
    }

    void anEditSavedByNotepadOpens()
    {
        QFETCH(int, encoding);
        QString text = must(readTextFile(mPath));
        text.replace("\"dwellMs\": 4000", "\"dwellMs\" :\t2500").replace("\n", " \r\n").append("\r\n\r\n");
        QStringEncoder encode(static_cast<QStringConverter::Encoding>(encoding),
                              QStringConverter::Flag::WriteBom);
        const QTemporaryDir folder;
        must(writeFile(folder.filePath("edited.dotcell"), encode(text)));

        Design expected = must(loadDesign(mPath));
        expected.screens.front().dwellMs = 2500;
        QVERIFY(must(loadDesign(folder.filePath("edited.dotcell"))) == expected);
    }
};

QTEST_GUILESS_MAIN(TestReleasedFormats)
#include "test_released_formats.moc"
