#include "app/sim/avr_board.h"
#include "core/design/design_file.h"
#include "core/export/footprint.h"
#include "core/support/files.h"
#include "tests/support/exported_firmware.h"
#include "tests/support/tools.h"

using namespace dotcell;

namespace {

/// The frames and calls of the functions in avr-gcc's assembly.
class CallGraph
{
public:
    explicit CallGraph(const QString &assembly)
    {
        constexpr int returnAddress = 2;
        static const QRegularExpression fact(
            R"(^(?:([A-Za-z_][\w.]*):|\.L__stack_usage = (\d+)|\tr?(?:call|jmp) ([A-Za-z_][\w.]*)))",
            QRegularExpression::MultilineOption);
        QString function;
        for (const QRegularExpressionMatch &match : fact.globalMatch(assembly)) {
            if (match.hasCaptured(1))
                function = match.captured(1);
            else if (match.hasCaptured(2))
                mFrames[function] = match.captured(2).toInt() + returnAddress;
            else
                mCalls[function] << match.captured(3);
        }
    }

    /// Absurdly large if a function recurses.
    int deepest()
    {
        int most = 0;
        for (const QString &function : mFrames.keys())
            most = std::max(most, depthOf(function));
        return most;
    }

private:
    int depthOf(const QString &function)
    {
        constexpr int libraryHelper = 8; // Multiplication and division, with those that they call.
        constexpr int endless = 100'000;
        if (!mFrames.contains(function))
            return libraryHelper;
        if (mDepths.contains(function))
            return mDepths[function];
        mDepths[function] = endless;
        int below = 0;
        for (const QString &callee : mCalls.value(function))
            below = std::max(below, depthOf(callee));
        return mDepths[function] = mFrames[function] + below;
    }

    QHash<QString, int> mFrames;
    QHash<QString, QStringList> mCalls;
    QHash<QString, int> mDepths;
};

Design withTexts(int count)
{
    return screenOf("HD44780-20x4", "{'type':'text-field','variable':'v'}",
                    "'variables':{'v':{'type':'text','length':8},'big':{'type':'text','length':80}," +
                        numbered("'t@':{'type':'text','length':40}", count) + '}');
}

} // namespace

/// What an export says that it takes, against avr-gcc and simavr.
class TestFootprint : public QObject
{
    Q_OBJECT

    const QStringList mPlain{"-mmcu=atmega328p", "-DF_CPU=16000000UL", "-std=c99", "-Os"};
    const QStringList mAsMakefile = mPlain + QStringList{"-flto", "-mrelax", "-fno-ipa-sra"};

    static void verifyNear(qsizetype estimate, int measured)
    {
        QVERIFY2(std::abs(estimate - measured) * 100 <= estimate * codeTolerancePercent,
                 qPrintable(QString("%1 bytes estimated, %2 measured; run tests/bench/fit_code_sizes.py")
                                .arg(estimate)
                                .arg(measured)));
    }

    static Outcome exportForUno(const Design &design, const QTemporaryDir &folder)
    {
        must(saveDesign(design, folder.filePath("d.dotcell")));
        return run("dotcell", {"export", folder.filePath("d.dotcell"), "--target", "c", "--board", "uno",
                               "-o", folder.filePath("out")});
    }

private Q_SLOTS:
    void initTestCase() { REQUIRE_TOOLS("avr-gcc", "make"); }

    void theFiguresHold_data()
    {
        QTest::addColumn<QString>("path");
        for (const QString &path : examplePaths() + QStringList{testFile("designs/settings.dotcell"),
                                                                testFile("designs/format-2.dotcell"),
                                                                testFile("designs/every-element.dotcell"),
                                                                testFile("export/uno-ram-full.dotcell")})
            QTest::newRow(qPrintable(QFileInfo(path).baseName())) << path;
        QTest::newRow("one fixed screen") << QString();
    }

    void theFiguresHold()
    {
        QFETCH(QString, path);
        const Design design =
            path.isEmpty() ? screenOf("NHD-0216CW", "{'type':'text','text':'Hi'}") : must(loadDesign(path));
        const Compiler compiler = compilerOf(design);
        const Export exported = must(exportDesign(compiler, {.isForUno = true}));
        const Needs &needs = exported.needs;
        const ExportFolder folder(compiler, {.isForUno = true});

        folder.run("make", {});
        verifyNear(needs.leastCode, folder.sizesOf("demo.elf").code);
        QStringList keepAll{"demo.c", "ui.c", "ui_bus.c", "-o", "all.elf"};
        const QRegularExpression function(R"(^\w+ (ui_(?!pin_|delay_us|bus_)\w+)\()",
                                          QRegularExpression::MultilineOption);
        for (const QRegularExpressionMatch &match : function.globalMatch(exported.contentsOf("ui.h")))
            keepAll << "-Wl,-u," + match.captured(1);
        folder.run("avr-gcc", mAsMakefile + keepAll);
        const ExportFolder::Sizes all = folder.sizesOf("all.elf");
        verifyNear(needs.mostCode, all.code);
        QVERIFY2(std::abs(totalOf(needs.ram) - all.ram) <= 2,
                 qPrintable(QString("%1, not %2").arg(all.ram).arg(totalOf(needs.ram))));

        folder.run("avr-gcc", mPlain + QStringList{"-S", "ui.c", "ui_bus.c"});
        const int deepest =
            CallGraph(must(readTextFile(folder.path("ui.s"))) + must(readTextFile(folder.path("ui_bus.s"))))
                .deepest();
        QVERIFY2(deepest > 4 && deepest <= needs.stack,
                 qPrintable(QString("%1 of %2").arg(deepest).arg(needs.stack)));
        VERIFY_CONTAINS(exported.contentsOf("ui.h"), QString("at most %1 bytes of stack").arg(needs.stack));
    }

    void aRunStaysWithinTheStackBound()
    {
        for (const char *name : {"designs/format-2.dotcell", "export/uno-ram-full.dotcell"}) {
            const Design design = must(loadDesign(testFile(name)));
            const Compiler compiler = compilerOf(design);
            const ExportFolder folder(compiler, {.isForUno = true});
            folder.run("avr-gcc", mAsMakefile + QStringList{"-I.", testFile("export/firmware/stack_depth.c"),
                                                            "ui.c", "ui_bus.c", "-o", "depth.elf"});
            const auto board = must(AvrBoard::create(folder.path("depth.elf"), compiler.hardware(), {}));
            QByteArray reply;
            bool hasShownText = false;
            while (reply.isEmpty() && board->now() < micros(20'000'000)) {
                must(board->runUntil(board->now() + micros(10'000)));
                reply = board->takeSerial();
                hasShownText = hasShownText ||
                               textOf(board->panel().emulator().frame()).count(QRegularExpression("\\w")) > 2;
            }
            QVERIFY2(hasShownText, name);
            QVERIFY(!reply.isEmpty());
            const int depth = static_cast<uint8_t>(reply.front());
            QVERIFY2(depth > 15 && depth <= must(exportDesign(compiler, {})).needs.stack,
                     qPrintable(QString::number(depth)));
        }
    }

    void tooLittleRamIsAnErrorAndATightFitAWarning()
    {
        const QTemporaryDir folder;
        const Outcome refused = exportForUno(withTexts(50), folder);
        QCOMPARE(refused.status, 1);
        const QRegularExpressionMatch figures =
            QRegularExpression(R"(needs (\d+) bytes of RAM which is (\d+) more than the 2048 .*"big" \(81\))")
                .match(QString(refused.errors).remove(','));
        QVERIFY2(figures.hasMatch(), qPrintable(refused.errors));
        QCOMPARE(figures.captured(1).toInt() - figures.captured(2).toInt(), 2048);
        QVERIFY(!QFile::exists(folder.filePath("out")));

        const Outcome tight = exportForUno(withTexts(32), folder);
        QCOMPARE(tight.status, 0);
        VERIFY_CONTAINS(tight.errors, "warning: it is a tight fit");
        const Outcome roomy = exportForUno(withTexts(2), folder);
        VERIFY_CONTAINS(roomy.errors, "bytes of flash");
        QVERIFY(roomy.output.isEmpty() && !roomy.errors.contains("fit"));
    }

    void tooLittleFlashIsAnError()
    {
        Design design = screenOf("HD44780-20x4", "");
        design.screens.clear();
        for (int i = 0; i < 400; ++i) {
            const QString text = QString("%1 ").arg(i, 3, 10, QChar('0')).repeated(20);
            design.screens.push_back(
                {QString::number(i), {{0, 0, Text{{{"en", text}}, 20, 4, Align::Left, Overflow::Wrap}}}});
        }
        VERIFY_CONTAINS(
            errorOf(exportDesign(compilerOf(design), {.isForUno = true})),
            QRegularExpression("does not fit an Uno.*bytes of flash, which is [\\d,]+ more.*largest parts"));
        QVERIFY(exportDesign(compilerOf(design), {}).has_value());
    }
};

QTEST_GUILESS_MAIN(TestFootprint)
#include "test_footprint.moc"
