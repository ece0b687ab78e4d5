#include "tests/fuzz/targets.h"
#include "tests/support/helpers.h"

using namespace dotcell;

class TestFuzzTargets : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void initTestCase_data()
    {
        QTest::addColumn<int>("index");
        for (int index = 0; index < std::ssize(fuzzTargets()); ++index)
            QTest::newRow(fuzzTargets()[index].name) << index;
    }

    // A fuzzer whose seeds are refused never gets past the first check.
    void seedsAreAccepted()
    {
        QFETCH_GLOBAL(int, index);
        const QByteArrayList seeds = fuzzTargets()[index].seeds();
        QVERIFY(!seeds.isEmpty());
        for (const QByteArray &seed : seeds)
            QVERIFY2(fuzzTargets()[index].take(seed), seed.left(200).toPercentEncoding());
    }

    void changedSeedsBreakNoPromise()
    {
        QFETCH_GLOBAL(int, index);
        const QByteArrayList seeds = fuzzTargets()[index].seeds();
        const WordMutator mutator(seeds);
        std::mt19937 random(1);
        int accepted = 0;
        for (int round = 0; round < 100; ++round)
            accepted += fuzzTargets()[index].take(mutator.mutate(seeds[round % seeds.size()], random));
        QVERIFY(accepted > 0);
    }
};

QTEST_GUILESS_MAIN(TestFuzzTargets)
#include "test_fuzz_targets.moc"
