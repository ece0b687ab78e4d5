#include "app/studio/glyphs/glyph_grid.h"
#include "core/design/design_file.h"
#include "core/support/files.h"
#include "tests/support/studio_driver.h"

#include <QComboBox>
#include <QImageReader>
#include <QListWidget>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QProcess>
#include <QStandardPaths>

#ifdef Q_OS_UNIX
#include <csignal>
#include <sys/resource.h>
#include <unistd.h>
#endif

using namespace dotcell;

class TestFiles : public StudioTest
{
    Q_OBJECT

    QString file() const { return path("a.dotcell"); }
    QString onDisk() const { return must(readTextFile(file())); }
    void writeText(const QString &words) const
    {
        must(saveDesign(screenOf("NHD-0216KZW", "{'type':'text','text':'" + words + "'}"), file()));
    }

    void openText(const QString &words)
    {
        writeText(words);
        window().files().open(file());
    }

    /// With an edit that is not saved, the window must survive a save that fails for `cause`.
    void failToSave(const QString &cause)
    {
        const QString old = onDisk();
        expectToChoose(cause, "Cancel");
        trigger("Save");
        QCOMPARE(onDisk(), old);
        QVERIFY(window().isWindowModified());
    }

private Q_SLOTS:
    void aNewcomerGoesFromLaunchToExport()
    {
        restart();
        expect([this](QDialog &dialog) {
            auto *modules = find<QListWidget>("Modules", &dialog);
            clickRow(modules, modules->row(modules->findItems("NHD-0220CW", Qt::MatchStartsWith).front()));
            dialog.accept();
        });
        press("New Design…");
        type("Hi ");
        press("New Glyph");
        auto *grid = find<GlyphGrid>("Glyph dots");
        drag(grid, {grid->dotRect({0, 0}).center(), grid->dotRect({3, 0}).center()});
        press("Add Frame");
        press("Invert");
        press("Put on Screen");
        trigger("Undo");
        trigger("Redo");

        QVERIFY(window().isWindowModified());
        expectToType(path("a"));
        trigger("Save");
        QVERIFY(!window().isWindowModified());
        expect([this](QDialog &dialog) {
            find<QLineEdit>("Folder", &dialog)->setText(path(""));
            const QString preview = find<QPlainTextEdit>("Preview", &dialog)->toPlainText();
            const QString summary = find<QLabel>("Summary", &dialog)->text();
            find<QComboBox>("Target", &dialog)->setCurrentIndex(2);
            dialog.accept();
            VERIFY_CONTAINS(preview, "void ui_show(");
            VERIFY_CONTAINS(summary, QRegularExpression("includes [12]\\d\\d for the tables"));
        });
        trigger("Export C…");
        QVERIFY(QFile::exists(path(QDir(path("")).dirName() + ".ino")));
        VERIFY_CONTAINS(must(readTextFile(path("ui.h"))), "UI_COLUMNS 20");
        for (const auto &[title, name] : {std::pair("Screen as PNG…", "p.png"),
                                          {"Screen as SVG…", "p.svg"},
                                          {"Prototype…", "p.html"},
                                          {"Screen as Animated GIF…", "p.gif"},
                                          {"Hand-over Sheet as PDF…", "p.pdf"}}) {
            expectToType(path("p"));
            trigger(title);
            QVERIFY2(QFileInfo(path(name)).size() > 500, name);
        }
        QCOMPARE(QImageReader(path("p.gif")).imageCount(), 2);

        restart();
        clickRow(find<QListWidget>("Recent designs"), 0);
        QCOMPARE(shown(), "Hi ▒|");
        const Frame &virtualPanel = find<GlassView>("Virtual panel")->frame();
        QTRY_VERIFY(!virtualPanel.cells.empty());
        QTRY_COMPARE(virtualPanel.at(0, 3).dots.toHex(), "1E00000000000000");
    }

    void anExampleOpensUntitledAndChangesModule()
    {
        restart();
        press("Settings menu");
        QCOMPARE(window().files().path(), "");
        expect([this](QDialog &dialog) {
            find<QLineEdit>("Module", &dialog)->selectAll();
            QTest::keyClicks(find("Module", &dialog), "nhd-0420cw-ay3");
            dialog.accept();
        });
        trigger("Hardware…");
        QTRY_COMPARE(find<GlassView>("Virtual panel")->frame().rows, 4);
        VERIFY_CONTAINS(textOf(find<GlassView>("Virtual panel")->frame()), "Key sound");
    }

    void onlyTheModulesOwnBusesCanBePicked()
    {
        begin(screenOf("HD44780-16x2", ""));
        QStringList offered;
        expect([&](QDialog &dialog) {
            const auto *buses = find<QComboBox>("Bus", &dialog);
            for (int row = 1; row < buses->count(); ++row) {
                if (buses->model()->index(row, 0).flags().testFlag(Qt::ItemIsEnabled))
                    offered << buses->itemText(row);
            }
            dialog.reject();
        });
        trigger("Hardware…");
        QCOMPARE(offered.join('|'),
                 "Parallel, 8 bits (6800-8)|Parallel, 4 bits (6800-4)|I2C backpack (PCF8574)");
    }

    void droppedFilesOpen()
    {
        writeText("dropped");
        must(writeFile(path("m.txt"), "mock\nup\n"));
        must(writeFile(path("bad.dotcell"), "{\n\n<b>"));
        const auto dropFile = [this](const QString &name) {
            QMimeData data;
            data.setUrls({QUrl::fromLocalFile(path(name))});
            drop(&window(), {5, 5}, data);
            QCoreApplication::processEvents();
        };
        dropFile("a.dotcell");
        QCOMPARE(shown(), "dropped|");
        expectToChoose("line 3", "OK");
        dropFile("bad.dotcell");
        QCOMPARE(shown(), "dropped|");
        expect(&QDialog::accept);
        dropFile("m.txt");
        QCOMPARE(shown(), "mock|up");
        QVERIFY(window().isWindowModified());
    }

    void closingAsksAboutUnsavedWork()
    {
        openText("old");
        type("new");
        expectToChoose("unsaved changes", "Cancel");
        QVERIFY(!window().close());
        expectToChoose("unsaved changes", "Save");
        QVERIFY(window().close());
        VERIFY_CONTAINS(onDisk(), "\"new\"");
    }

    void savedOrDiscardedWorkIsNotOfferedAgain()
    {
        for (const char *answer : {"Discard", "Save"}) {
            openText("old");
            type("new");
            const QString folder =
                QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery";
            QTRY_COMPARE(QDir(folder).entryList({"*.dotcell"}).size(), 1);
            QVERIFY(Recovery::orphans().empty()); // Its program still runs.
            expectToChoose("unsaved changes", answer);
            window().close();
            restart();
            QCOMPARE(QDir(folder).entryList(QDir::Files), QStringList());
        }
    }

    /// The program that the next test kills.
    void editUntilKilled()
    {
        const QString folder = qEnvironmentVariable("DOTCELL_KILLED_IN");
        if (folder.isEmpty())
            QSKIP("Runs only as the child of workSurvivesAKill");
        useFolder(folder);
        restart();
        window().files().open(folder + "/a.dotcell");
        type("unsaved");
        for (int key = 0; key < 1000; ++key) {
            click(1, 0);
            type(QString::number(key));
            QTest::qWait(30);
        }
    }

    void workSurvivesAKill()
    {
        writeText("old");
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("DOTCELL_KILLED_IN", path(""));
        environment.insert("TMPDIR", path(""));
        QProcess child;
        child.setProcessEnvironment(environment);
        child.start(QCoreApplication::applicationFilePath(), {"editUntilKilled"});
        const QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) +
                          "/recovery");
        QTRY_VERIFY_WITH_TIMEOUT(!QDir(folder.path()).entryList({"*.dotcell"}).isEmpty(), 60'000);
        child.kill();
        child.waitForFinished();
        QCOMPARE(child.exitStatus(), QProcess::CrashExit);

        expectToChoose(file(), "Ask Next Time");
        QVERIFY(!window().files().offerRecovery());
        expectToChoose(file(), "Recover");
        QVERIFY(window().files().offerRecovery());
        VERIFY_CONTAINS(shown(), QRegularExpression("^unsaved\\|\\d+$"));
        QVERIFY(window().isWindowModified() && Recovery::orphans().empty());
        VERIFY_CONTAINS(onDisk(), "\"old\"");

        restart(); // A second crash, at once.
        expectToChoose(file(), "Recover");
        QVERIFY(window().files().offerRecovery());
        trigger("Save");
        VERIFY_CONTAINS(onDisk(), "\"unsaved\"");
    }

    void aChangeOnDiskIsNoticed()
    {
        openText("one");
        writeText("two");
        QTRY_COMPARE(shown(), "two|");
        QVERIFY(!window().isWindowModified());

        type("mine");
        writeText("three");
        QTRY_VERIFY(find("Notice")->isVisible());
        QCOMPARE(shown(), "mine|");
        expectToChoose("Another program has changed", "Cancel");
        trigger("Save");
        VERIFY_CONTAINS(onDisk(), "three");
        press("Reload");
        QCOMPARE(shown(), "three|");
        trigger("Undo");
        QCOMPARE(shown(), "mine|");

        trigger("Save");
        must(writeFile(file(), "<<<<<<< ours\n"));
        QTRY_VERIFY(find<QLabel>("Notice")->text().contains("was not reloaded"));
        QFile::remove(file());
        QTRY_VERIFY(find<QLabel>("Notice")->text().contains("no longer on disk"));
        press("Save It Again");
        VERIFY_CONTAINS(onDisk(), "mine");
    }

    void aFileThatWasBrokenForAWhileIsFollowedAgain()
    {
        const auto breakFile = [this] {
            must(writeFile(file(), "{"));
            QTRY_VERIFY(window().isWindowModified());
        };
        openText("one");
        breakFile();
        writeText("two");
        QTRY_COMPARE(shown(), "two|");
        QVERIFY(!window().isWindowModified());

        breakFile();
        writeText("two");
        QTRY_VERIFY(!window().isWindowModified());

        breakFile();
        type("mine");
        writeText("three");
        QTRY_VERIFY(find<QLabel>("Notice")->text().contains("you have unsaved changes"));
        QCOMPARE(shown(), "mine|");
    }

    void aFailedSaveKeepsTheFileAndTheEdits()
    {
#ifdef Q_OS_UNIX
        openText("old");
        type("new");
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        const rlimit fullDisk{40, usual.rlim_max};
        std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &fullDisk);
        failToSave("cannot be written: File too large");
        setrlimit(RLIMIT_FSIZE, &usual);

        const auto readable = QFile::ReadOwner | QFile::ReadGroup | QFile::ReadOther;
        QFile::setPermissions(file(), readable);
        QFile::setPermissions(path(""), readable | QFile::ExeOwner | QFile::ExeGroup | QFile::ExeOther);
        const bool wasRoot = seteuid(65'534) == 0; // Root may write anywhere.
        failToSave("cannot be written");
        QVERIFY(!wasRoot || seteuid(0) == 0);
        QFile::setPermissions(path(""), QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
        QCOMPARE(shown(), "new|");
        QCOMPARE(QDir(path("")).entryList({"a.*"}), QStringList{"a.dotcell"});
#else
        QSKIP("Needs POSIX limits");
#endif
    }

    void anExportWithErrorsLeadsToThem()
    {
        begin(screenOf("NHD-0216KZW", "{'type':'picture','glyph':'gone'}"));
        expectToChoose("has errors", "Show the Problems");
        trigger("Export C…");
        QVERIFY(!find<QListWidget>("Problems")->visibleRegion().isEmpty());
    }
};

QTEST_MAIN(TestFiles)
#include "test_files.moc"
