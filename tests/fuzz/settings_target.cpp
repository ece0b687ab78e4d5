#include "core/play/play.h"
#include "tests/fuzz/targets.h"
#include "tests/support/helpers.h"

#include <QtEndian>

namespace dotcell {

namespace {

const Compiler &keeper()
{
    static const Design design = designOf(
        "HD44780-16x2", "'languages':['en','de'],'variables':{'f':{'type':'flag','keep':true},"
                        "'l':{'type':'language','keep':true},'n':{'min':-5,'max':900,'keep':true},"
                        "'t':{'type':'text','length':5,'characters':'Ж','sample':'Жuk','keep':true}},"
                        "'screens':[{'name':'a'}]");
    static const Compiler compiler = compilerOf(design);
    return compiler;
}

/// With its length and its CRC-32 put right, as no fuzzer would guess those.
QByteArray sealed(QByteArray bytes)
{
    constexpr int checkSize = 4;
    if (bytes.size() < 3 + checkSize || bytes.size() > 0xFFFF)
        return bytes;
    qToLittleEndian(static_cast<quint16>(bytes.size()), bytes.data() + 1);
    quint32 crc = ~0U;
    for (const char byte : bytes.chopped(checkSize)) {
        crc ^= static_cast<uint8_t>(byte);
        for (int bit = 0; bit < 8; ++bit)
            crc = crc >> 1 ^ (crc & 1 ? 0xEDB88320U : 0);
    }
    qToLittleEndian(~crc, bytes.data() + bytes.size() - checkSize);
    return bytes;
}

/// What ui_load() is given.
bool takeSettings(const QByteArray &input)
{
    static Play play(keeper());
    static const QByteArray samples = play.save();
    bool isTaken = false;
    for (const QByteArray &bytes : {input, sealed(input)}) {
        require(play.load(samples), "saved settings load");
        // A copy with no room after it, so that the sanitizer sees any read past its end.
        const std::vector<char> exact(bytes.begin(), bytes.end());
        isTaken = play.load(QByteArray::fromRawData(exact.data(), std::ssize(exact)));
        require(isTaken || play.save() == samples, "settings that are refused change nothing");
        for (const auto &[name, variable] : keeper().design().variables.asKeyValueRange()) {
            require(!variable.isNumeric() ||
                        keeper().design().rangeOf(variable).contains(std::get<int>(play.value(name))),
                    "a loaded number is in its range");
        }
    }
    return isTaken;
}

} // namespace

FuzzTarget settingsTarget()
{
    return {"settings", takeSettings, [] { return QByteArrayList{Play(keeper()).save()}; }};
}

} // namespace dotcell
