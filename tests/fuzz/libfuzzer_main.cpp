// dotcell-fuzz --list names the targets. dotcell-fuzz --target=NAME FOLDER fuzzes one, with libFuzzer's
// options.
#include "tests/fuzz/targets.h"

#include "core/support/files.h"
#include "tests/support/helpers.h"

#include <QFileInfo>

#include <cstdio>

using namespace dotcell;

namespace {
const FuzzTarget *target = nullptr;
std::unique_ptr<WordMutator> mutator;
} // namespace

extern "C" size_t LLVMFuzzerMutate(uint8_t *data, size_t size, size_t maxSize);

extern "C" int LLVMFuzzerInitialize(int *argc, char ***argv)
{
    static const QCoreApplication application(*argc, *argv);
    const QStringList words = QCoreApplication::arguments();
    for (const FuzzTarget &each : fuzzTargets()) {
        if (words.value(1) == QString("--target=") + each.name)
            target = &each;
    }
    if (!target) {
        for (const FuzzTarget &each : fuzzTargets())
            std::puts(each.name);
        std::fflush(stdout);
        std::_Exit(words.value(1) == "--list" ? 0 : 2);
    }
    const QByteArrayList seeds = target->seeds();
    mutator = std::make_unique<WordMutator>(seeds);
    for (int index = 0; QFileInfo(words.value(2)).isDir() && index < seeds.size(); ++index)
        must(writeFile(words[2] + "/seed-" + QString::number(index), seeds[index]));
    return 0;
}

extern "C" size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t maxSize, unsigned seed)
{
    std::mt19937 random(seed);
    if (random() % 2 == 0)
        return LLVMFuzzerMutate(data, size, maxSize);
    const QByteArray input(reinterpret_cast<const char *>(data), static_cast<qsizetype>(size));
    const QByteArray changed = mutator->mutate(input, random).left(static_cast<qsizetype>(maxSize));
    std::copy(changed.begin(), changed.end(), data);
    return changed.size();
}

extern "C" int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    target->take({reinterpret_cast<const char *>(data), static_cast<qsizetype>(size)});
    return 0;
}
