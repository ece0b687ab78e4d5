#include "core/analysis/trace.h"
#include "core/compiler/planner.h"
#include "tests/support/helpers.h"

#include <QBuffer>

#include <random>

using namespace dotcell;

class TestTrace : public QObject
{
    Q_OBJECT

    static Result<Trace> traceOf(QByteArray text, const Hardware &hardware, const ReplayOptions &options = {},
                                 size_t mostEdges = mostTraceEdges)
    {
        QBuffer file(&text);
        file.open(QIODevice::ReadOnly);
        return traceOfFile(file, hardware, options, mostEdges);
    }

    /// On 8 bits, a write every 3 ms from 100 ms on, with E high for `widths` in turn.
    static QByteArray captureOf(const Stream &stream, const std::vector<int> &widths = {500})
    {
        QString text = "$timescale 1ns $end $var wire 1 r RS $end $var wire 1 e E $end "
                       "$var wire 8 d DB $end $enddefinitions $end\n#0 0r 0e b0 d\n";
        qint64 count = 0;
        for (const Step &step : stream) {
            if (!step.isTransfer())
                continue;
            const qint64 start = 100'000'000 + 3'000'000 * count;
            text += QString("#%1 %2r b%3 d\n#%4 1e\n#%5 0e\n")
                        .arg(start - 1000)
                        .arg(step.kind == Step::Kind::Data ? 1 : 0)
                        .arg(step.value, 0, 2)
                        .arg(start)
                        .arg(start + widths[count++ % widths.size()]);
        }
        return text.toUtf8();
    }

    static QString textAfter(const Trace &trace, int transfer)
    {
        return textOf(trace.controllerAfter(transfer)->frame(trace.end));
    }

    static int lastOf(const Trace &trace) { return static_cast<int>(trace.transfers.size()) - 1; }

private Q_SLOTS:
    void aScreensPinsGiveItsPictureOnEveryBus()
    {
        const Design design = screenOf("NHD-0216KZW", "{'type':'text','text':'Hello'}");
        for (const Hardware &hardware : everyHardware()) {
            const Trace trace =
                traceOfStream(hardware, planStart(hardware, Compiler(design, hardware).picture({})).stream);
            QVERIFY2(textAfter(trace, lastOf(trace)).startsWith("Hello"), qPrintable(titleOf(hardware)));
            QVERIFY2(trace.findings.empty(), qPrintable(titleOf(hardware)));
            for (const auto &[instruction, start] : trace.transfers) {
                // No byte takes a millisecond, so a longer transfer would hold the wait before it.
                QVERIFY2(start < instruction.time && instruction.time - start < micros(1500),
                         qPrintable(titleOf(hardware) + describe(instruction)));
            }
        }
    }

    void anUpdateStartsFromThePanelThatThePreludeLeft()
    {
        const Hardware hardware = hardwareOf("HD44780-16x2", Bus::M6800x8, "rw=none");
        const Trace trace = traceOfStream(hardware, steps("81 'o"), steps("w50000 38 0C 06 'Hi"));
        QCOMPARE(textAfter(trace, -1), "Hi|");
        QCOMPARE(textAfter(trace, 1), "Ho|");
        QCOMPARE(trace.transfers.size(), 2);
        int byte = 0;
        for (const Wire &wire : trace.wires) {
            if (maskOf(wire.signal) & dataMask && wire.isHighAfter(wire.edgesUntil(trace.transfers[1].start)))
                byte |= static_cast<int>(maskOf(wire.signal) >> dataShift);
            if (wire.signal == Signal::E)
                QCOMPARE(wire.edges.size(), 4);
            QVERIFY(wire.signal != Signal::Rw);
        }
        QCOMPARE(byte, 'o');
    }

    void aCaptureKeepsItsTimesAndMarksEachBreach()
    {
        const Trace trace = must(traceOf(captureOf(steps("38 0C 06 'abc"), {500, 500, 200}),
                                         hardwareOf("HD44780-16x2", Bus::M6800x8)));
        QCOMPARE(trace.transfers.size(), 6);
        QCOMPARE(trace.transfers[3].start, 109'000'000);
        QCOMPARE(trace.transfers[3].instruction.time, 109'000'500);
        QCOMPARE(trace.transferAt(99'999'999), -1);
        QCOMPARE(trace.transferAt(111'999'999), 3);
        QCOMPARE(textAfter(trace, 4), "ab|");
        QCOMPARE(trace.findings.size(), 1);
        QCOMPARE(trace.marks.size(), 2);
        QCOMPARE(trace.marks[0].time, 106'000'200);
        QCOMPARE(trace.marks[1].message(),
                 "violation at 115.0002 ms: strobe pulse width: measured 200 ns, required 230 ns");
    }

    void everyMomentIsWhatAReplayUpToItGives()
    {
        std::mt19937 random(1);
        for (const QString module : {"HD44780-16x2", "NHD-0216KZW", "NHD-0220CW"}) {
            const Hardware hardware = hardwareOf(module, Bus::M6800x8);
            Stream stream;
            while (stream.size() < 2 * Trace::checkpointSpacing + 9) {
                const bool isData = random() % 3 != 0;
                const auto byte = static_cast<int>(random() % 256);
                stream.push_back({isData ? Step::Kind::Data : Step::Kind::Command,
                                  byte >> 5 == 1 ? byte | 0x10 : byte}); // It stays on 8 bits.
            }
            const Trace trace = must(traceOf(captureOf(stream), hardware));
            QCOMPARE(trace.transfers.size(), stream.size());
            Emulator direct(hardware);
            for (int index = 0; index < std::ssize(stream); ++index) {
                must(direct.play(stream[index]));
                if (index % 16 > 0 && index % 16 < 15)
                    continue;
                const ControllerState state = trace.controllerAfter(index)->state();
                const ControllerState &expected = direct.controller().state();
                QVERIFY(state.ddram == expected.ddram && state.cgram == expected.cgram);
                QVERIFY(state.address == expected.address && state.shift == expected.shift);
                QCOMPARE(dotsOf(trace.controllerAfter(index)->frame(0)), dotsOf(direct.frame()));
            }
        }
    }

    void aListingIsSentThroughTheBusDrivers()
    {
        const Trace trace = must(traceOf(toListing(steps("w50000 38 0C 06 'ok")).toUtf8(),
                                         hardwareOf("HD44780-16x2", Bus::M6800x8)));
        QCOMPARE(textAfter(trace, lastOf(trace)), "ok|");
        QCOMPARE(trace.wires.size(), 11);
    }

    void badLongAndCancelledFilesFail()
    {
        const Hardware hardware = hardwareOf("HD44780-16x2", Bus::M6800x8);
        const QByteArray capture = captureOf(steps("'" + QString(3000, 'x')));
        VERIFY_CONTAINS(errorOf(traceOf(capture + "#5\n", hardware)), "line 9003: time runs backwards");
        VERIFY_CONTAINS(errorOf(traceOf(capture, hardware, {}, 900)), "more than 900 edges");
        VERIFY_CONTAINS(errorOf(traceOf(QByteArray("D 55\nD AA\n").repeated(200), hardware, {}, 900)),
                        "more than 900 edges");
        const ReplayOptions halfway{.progress = [](qint64 done, qint64 total) { return done < total / 2; }};
        QCOMPARE(errorOf(traceOf(capture, hardware, halfway)), "cancelled");
    }

    void anOutlineJoinsEdgesThatCannotBeToldApart()
    {
        using enum Stretch::Level;
        const Wire wire{Signal::E, false, {100, 200, 203, 206, 300, 301}};
        const std::vector<Stretch> coarse{{50, 100, Low},  {100, 200, High},     {200, 206, Restless},
                                          {206, 300, Low}, {300, 301, Restless}, {301, 400, Low}};
        QVERIFY(wire.outline(50, 400, 5) == coarse);
        QVERIFY(wire.outline(201, 205, 1) == (std::vector<Stretch>{{201, 203, Low}, {203, 205, High}}));
    }

    void anOutlineOfAMillionEdgesIsAsSmallAsTheView()
    {
        Wire wire;
        std::mt19937 random(1);
        for (Nanos time = 0; wire.edges.size() < 1'000'000;)
            wire.edges.push_back(time += random() % 500 == 0 ? 300'000 : 100);
        const Nanos end = wire.edges.back();
        const std::vector<Stretch> outline = wire.outline(0, end, end / 1000);
        QVERIFY(outline.size() <= 2000);
        QCOMPARE(outline.back().to, end);
    }
};

QTEST_GUILESS_MAIN(TestTrace)
#include "test_trace.moc"
