#include "core/design/design_file.h"
#include "core/support/files.h"
#include "tests/support/exported_firmware.h"
#include "tests/support/tools.h"

using namespace dotcell;

/// Exports built by sdcc do in its simulator just what they do on this computer, where other tests check
/// them.
class TestSdcc : public QObject
{
    Q_OBJECT

    // The simulators have been renamed since sdcc 4.2.
    const QString mStm8 = firstMissing({"ucsim_stm8"}).isEmpty() ? "ucsim_stm8" : "sstm8";
    const QString m8051 = firstMissing({"ucsim_51"}).isEmpty() ? "ucsim_51" : "s51";

    /// What the program prints for the folder's file "input".
    static QString outputOnHost(const ExportFolder &folder, const QString &program, const QString &source)
    {
        folder.run(qEnvironmentVariable("DOTCELL_CC", "cc"),
                   {"-std=c99", "-I.", program, source, "-o", "host"});
        return folder.run("sh", {"-c", "./host <input"});
    }

    static QString outputInSimulator(const ExportFolder &folder, const QString &program,
                                     const QString &source)
    {
        QFETCH_GLOBAL(QStringList, options);
        QFETCH_GLOBAL(QStringList, simulator);
        folder.run("sdcc", options + QStringList{"-c", testFile("export/firmware/ucsim.c")});
        folder.run("sdcc",
                   options + QStringList{"-c", "-I.", "-Dmain=program_main", program, "-o", "program.rel"});
        folder.run("sdcc", options + QStringList{"-c", "--Werror", source, "-o", "export.rel"});
        folder.run("sdcc", options + QStringList{"ucsim.rel", "program.rel", "export.rel", "-o", "all.ihx"});
        must(writeFile(folder.path("input.hex"), must(readFile(folder.path("input"))).toHex()));
        // -G runs the program and ends with it. After a command "quit", a newer simulator would wait on.
        folder.run("timeout", QStringList{"300"} + simulator + QStringList{"-G", "all.ihx"});
        return must(readTextFile(folder.path("output")));
    }

    /// sdcc 4.2 may free a frame by popping into the register that holds a tail call's argument.
    static QStringList spoiltTailCalls(const ExportFolder &folder, const QString &source)
    {
        static const QRegularExpression call(R"(\tpop\ta\n(?:;.*\n)*\tjp\t_(\w+))");
        const QString declarations = folder.run("sdcc", {"-mstm8", "-E", source});
        QStringList spoilt;
        for (const QRegularExpressionMatch &match :
             call.globalMatch(must(readTextFile(folder.path("export.asm"))))) {
            // Only the first two arguments can be in that register, and never a pointer.
            const QRegularExpression declaration("\\w " + match.captured(1) + R"(\(([^()]*)\))");
            for (const QString &parameter :
                 declaration.match(declarations).captured(1).split(',').mid(0, 2)) {
                if (!parameter.contains('*') && parameter != "void")
                    spoilt << match.captured(1);
            }
        }
        return spoilt;
    }

private Q_SLOTS:
    void initTestCase_data()
    {
        QTest::addColumn<QStringList>("options");
        QTest::addColumn<QStringList>("simulator");
        QTest::newRow("STM8") << QStringList{"-mstm8", "--std-c99"}
                              << QStringList{mStm8, "-t", "STM8S208", "-I",
                                             "if=rom[0x7fff],in=input.hex,out=output"};
        QTest::newRow("8051") << QStringList{"-mmcs51", "--std-c99", "--model-large", "--stack-auto"}
                              << QStringList{m8051, "-t", "C52", "-I",
                                             "if=xram[0xffff],in=input.hex,out=output"};
    }

    void initTestCase() { REQUIRE_TOOLS("sdcc", mStm8, m8051, "sh", "timeout"); }

    void everyDriverMovesTheSamePins()
    {
        for (const Hardware &hardware :
             {hardwareOf("HD44780-16x2", Bus::M6800x4), hardwareOf("HD44780-16x2", Bus::Pcf8574),
              hardwareOf("NHD-0216KZW", Bus::I8080x8), hardwareOf("NHD-0216KZW", Bus::Spi),
              hardwareOf("NHD-0220CW", Bus::Spi), hardwareOf("NHD-0220CW", Bus::I2c)}) {
            const Design design = screenOf(hardware.module.name, "{'type':'text','text':'a','blinkMs':300}");
            const ExportFolder folder(Compiler(design, hardware), {});
            must(writeFile(folder.path("input"), {}));
            const QString program = testFile("export/firmware/pin_trace.c");
            const QString wanted = outputOnHost(folder, program, "ui_bus.c");
            QVERIFY(wanted.size() > 100);
            QCOMPARE(outputInSimulator(folder, program, "ui_bus.c"), wanted);
            QCOMPARE(spoiltTailCalls(folder, "ui_bus.c").join(' '), "");
        }
    }

    void thePlayerSendsTheSameBytes_data()
    {
        QTest::addColumn<QString>("file");
        for (const char *name : {"every-element", "settings", "format-2", ""})
            QTest::newRow(*name != 0 ? name : "one fixed screen") << name;
    }

    void thePlayerSendsTheSameBytes()
    {
        QFETCH(QString, file);
        QFETCH_GLOBAL(QStringList, options);
        // With every feature, the player and the tables outgrow an 8051's 64 KB.
        if (file == "format-2" && options.contains("-mmcs51"))
            return;
        const Design design = file.isEmpty() ? screenOf("HD44780-16x2", "{'type':'text','text':'Größe Ж'}")
                                             : must(loadDesign(testFile("designs/" + file + ".dotcell")));
        const ExportFolder folder(compilerOf(design), {});
        if (options.contains("-mmcs51") && folder.run("sdcc", {"--version"}).contains(" 4.5.")) {
            const Outcome refusal = run("sdcc", options + QStringList{"-E", folder.path("ui.c")});
            QVERIFY(refusal.status != 0);
            VERIFY_CONTAINS(refusal.errors, "Use sdcc 4.2");
            return;
        }
        RandomDesigns random(7);
        QByteArray script;
        for (const Stimulus &stimulus :
             randomScript(random, design, qEnvironmentVariable("DOTCELL_SEEDS", "40").toInt()))
            script += stimulus.bytes();
        must(writeFile(folder.path("input"), script));
        const QString program = testFile("export/firmware/scripted.c");
        const QStringList wanted = outputOnHost(folder, program, "ui.c").split('#');
        const QStringList seen = outputInSimulator(folder, program, "ui.c").split('#');
        QVERIFY(wanted.size() > 40);
        for (qsizetype step = 0; step < wanted.size(); ++step)
            QVERIFY2(seen.value(step) == wanted[step],
                     qPrintable(QString("step %1: %2 instead of %3")
                                    .arg(step)
                                    .arg(seen.value(step).simplified(), wanted[step].simplified())));
        QCOMPARE(spoiltTailCalls(folder, "ui.c").join(' '), "");
    }
};

QTEST_GUILESS_MAIN(TestSdcc)
#include "test_sdcc.moc"
