#include "core/design/design_file.h"
#include "core/support/files.h"
#include "tests/support/studio_driver.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDesktopServices>
#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>

using namespace dotcell;

/// The export dialog.
class TestExporting : public StudioTest
{
    Q_OBJECT

    QUrl mOpened;

    static QPushButton *exportButton(const QDialog &dialog)
    {
        const auto *box = dialog.findChild<QDialogButtonBox *>();
        return static_cast<QPushButton *>(
            box->buttons().at(box->buttons().front() == box->button(QDialogButtonBox::Cancel) ? 1 : 0));
    }

    void openByPath(const QString &name)
    {
        restart();
        window().files().open(name);
    }

public Q_SLOTS:
    void noteOpened(const QUrl &url) { mOpened = url; }

private Q_SLOTS:
    void eachDesignKeepsItsFolderHoweverItIsOpened()
    {
        QDir(path("")).mkdir("designs");
        for (const char *name : {"designs/a.dotcell", "designs/b.dotcell"})
            must(saveDesign(screenOf("HD44780-16x2", ""), path(name)));
        const QString before = QDir::currentPath();
        const auto goBack = qScopeGuard([&before] { QDir::setCurrent(before); });
        QDir::setCurrent(path(""));

        QStringList offered;
        const auto exportTo = [&](const QString &design, const QString &folder) {
            openByPath(design);
            expect([&](QDialog &dialog) {
                auto *field = find<QLineEdit>("Folder", &dialog);
                offered << QDir(path("")).relativeFilePath(field->text());
                field->setText(folder);
                folder.isEmpty() ? dialog.reject() : dialog.accept();
            });
            trigger("Export C…");
        };
        exportTo("designs/a.dotcell", "../firmware");
        exportTo("designs/b.dotcell", "other");
        exportTo(path("designs/a.dotcell"), {});
        exportTo("./designs/a.dotcell", {});
        QCOMPARE(offered.join(' '), "designs/a_ui designs/b_ui firmware firmware");
        QVERIFY(QFile::exists(path("firmware/ui.c")) && QFile::exists(path("designs/other/ui.c")));
    }

    void aDisabledButtonHasItsReasonAndSuccessOpensTheFolder()
    {
        expect([this](QDialog &dialog) {
            const auto *summary = find<QLabel>("Summary", &dialog);
            find<QLineEdit>("Folder", &dialog)->clear();
            QTRY_VERIFY(!exportButton(dialog)->isEnabled());
            QCOMPARE(summary->text(), "Name the folder to export to.");
            find<QLineEdit>("Folder", &dialog)->setText(path("out"));
            find<QLineEdit>("Prefix", &dialog)->setText("2x");
            QTRY_VERIFY(summary->text().contains("a prefix is a letter"));
            QVERIFY(!exportButton(dialog)->isEnabled());
            find<QLineEdit>("Prefix", &dialog)->setText("ui");
            dialog.accept();
        });
        trigger("Export C…");
        VERIFY_CONTAINS(find<QLabel>("Notice")->text(), "Exported to");
        QDesktopServices::setUrlHandler("file", this, "noteOpened");
        press("Open Folder");
        QDesktopServices::unsetUrlHandler("file");
        QCOMPARE(mOpened, QUrl::fromLocalFile(path("out")));
    }

    void aSketchComesFirstAndIsWarnedOfAnOldDemo()
    {
        QDir(path("")).mkdir("out");
        must(writeFile(path("out/demo.c"), "int main(void) { return 0; }\n"));
        expect([this](QDialog &dialog) {
            const auto close = qScopeGuard([&dialog] { dialog.reject(); });
            find<QLineEdit>("Folder", &dialog)->setText(path("out"));
            find<QComboBox>("Target", &dialog)->setCurrentText("Arduino sketch");
            QTRY_VERIFY(find<QLabel>("Summary", &dialog)->text().contains("demo.c of a C export"));
            VERIFY_CONTAINS(linesOf(find<QAbstractItemView>("Files", &dialog)),
                            QRegularExpression("^out\\.ino"));
        });
        trigger("Export C…");
    }

    void itSaysWhatTheExportTakesAndWhatCannotFit()
    {
        begin(screenOf("HD44780-20x4", "{'type':'text-field','variable':'v'}",
                       "'variables':{'v':{'type':'text','length':8}," +
                           numbered("'t@':{'type':'text','length':80}", 30) + '}'));
        expect([this](QDialog &dialog) {
            const auto *summary = find<QLabel>("Summary", &dialog);
            VERIFY_CONTAINS(summary->text(), QRegularExpression("bytes of flash.*2,?\\d{3} bytes of RAM"));
            find<QCheckBox>("For an Uno", &dialog)->setChecked(true);
            QTRY_VERIFY(summary->text().startsWith("The design does not fit an Uno."));
            QVERIFY(!exportButton(dialog)->isEnabled());
            dialog.reject();
        });
        trigger("Export C…");
    }

    void anIdleTimeThatIsLeftAloneSaysWhatHolds()
    {
        const auto timesWith = [this](const QString &idle) {
            restart();
            begin(screenOf("NHD-0420CW-AY3", "", idle));
            QString times;
            expect([&](QDialog &dialog) {
                times = find<QSpinBox>("Dim when idle", &dialog)->text() + '|' +
                        find<QSpinBox>("Blank when idle", &dialog)->text();
                dialog.reject();
            });
            trigger("Export C…");
            return times;
        };
        QCOMPARE(timesWith(""), "never|never");
        QCOMPARE(timesWith("'idle':{'dimMs':5000}"), "as designed|never");
        QCOMPARE(timesWith("'idle':{'blankMs':9000}"), "never|as designed");
    }

    void eachTargetShowsItsOwnOptions()
    {
        expect([this](QDialog &dialog) {
            QVERIFY(find("For an Uno", &dialog)->isVisible());
            QVERIFY(!find("Dim when idle", &dialog)->isVisible()); // This panel cannot.
            QVERIFY(!find("Without streams", &dialog)->isVisible());
            find<QComboBox>("Target", &dialog)->setCurrentText("Arrays, for my own driver");
            QTRY_VERIFY(find("Without streams", &dialog)->isVisible());
            QVERIFY(!find("For an Uno", &dialog)->isVisible());
            dialog.reject();
        });
        trigger("Export C…");
    }
};

QTEST_MAIN(TestExporting)
#include "test_exporting.moc"
