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
        folder.run("timeout",
                   QStringList{"300"} + simulator + QStringList{"-e", "run", "-e", "quit", "all.ihx"});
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
                              << QStringList{"sstm8", "-t", "STM8S208", "-I",
                                             "if=rom[0x7fff],in=input,out=output"};
        QTest::newRow("8051") << QStringList{"-mmcs51", "--std-c99", "--model-large", "--stack-auto"}
                              << QStringList{"s51", "-t", "C52", "-I", "if=xram[0xffff],in=input,out=output"};
    }

    void initTestCase() { REQUIRE_TOOLS("sdcc", "sstm8", "s51", "sh", "timeout"); }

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
};

QTEST_GUILESS_MAIN(TestSdcc)
#include "test_sdcc.moc"
