#include "core/panel/stream.h"

namespace dotcell {

namespace {

constexpr QByteArrayView stepLetters = "CDNWR"; // In the order of Step::Kind.
constexpr int longestStep = 80;

Result<Step> parseStep(const QByteArray &text)
{
    const QList<QByteArray> words = text.toUpper().split(' ');
    const qsizetype letter = words[0].size() == 1 ? stepLetters.indexOf(words[0][0]) : -1;
    if (letter < 0)
        return fail(
            {}, Tr::tr("\"%1\" is no step; expected C, D, N, W or R").arg(QString::fromUtf8(text.left(24))));

    const auto kind = static_cast<Step::Kind>(letter);
    if (kind == Step::Kind::Reset)
        return words.size() == 1 ? Result<Step>(Step{kind, 0}) : fail({}, Tr::tr("R takes no value"));

    const bool isWait = kind == Step::Kind::Wait;
    bool ok = false;
    const int value = words.value(1).toInt(&ok, isWait ? 10 : 16);
    if (ok && words.size() == 2 && value >= 0 &&
        (isWait || value <= (kind == Step::Kind::Nibble ? 0xF : 0xFF)))
        return Step{kind, value};
    if (isWait)
        return fail({}, Tr::tr("W takes one whole number of microseconds"));
    return fail({}, kind == Step::Kind::Nibble
                        ? Tr::tr("N takes one hexadecimal digit")
                        : Tr::tr("%1 takes one hexadecimal byte, 00 to FF").arg(QString(words[0])));
}

} // namespace

QString toListing(const Stream &stream)
{
    QString listing;
    for (const Step &step : stream) {
        listing += QLatin1Char(stepLetters[static_cast<int>(step.kind)]);
        if (step.kind == Step::Kind::Wait)
            listing += ' ' + QString::number(step.value);
        else if (step.kind != Step::Kind::Reset)
            listing += ' ' + hex(step.value, step.kind == Step::Kind::Nibble ? 1 : 2);
        listing += '\n';
    }
    return listing;
}

Result<> readListing(QIODevice &input, const std::function<Result<>(const Step &)> &onStep)
{
    QByteArray text;
    qint64 line = 1;
    bool inComment = false;
    const auto endLine = [&]() -> Result<> {
        const QByteArray words = std::exchange(text, {}).simplified();
        inComment = false;
        if (words.isEmpty())
            return {};
        return parseStep(words).and_then(onStep).map_error(
            [&](const Error &e) { return e.within(linePlace(line)); });
    };
    for (char previous = 0, c = 0; input.getChar(&c); previous = c) {
        if (c == '\r' || (c == '\n' && previous != '\r')) {
            if (auto done = endLine(); !done)
                return done;
            ++line;
        } else if (c == '#') {
            inComment = true;
        } else if (!inComment && text.size() < longestStep) {
            text += c;
        } else if (!inComment && c != ' ' && c != '\t') {
            return fail(linePlace(line), Tr::tr("this line is too long to be a step"));
        }
    }
    return endLine();
}

} // namespace dotcell
