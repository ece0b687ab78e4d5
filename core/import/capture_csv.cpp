#include "core/import/capture_csv.h"

#include "core/import/capture_table.h"

#include <QDateTime>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace dotcell {

namespace {

constexpr qsizetype longestLine = 1 << 14;
constexpr int noColumn = -1;
constexpr Nanos nanosInSecond = 1'000'000'000;
constexpr int wordBits = 16; ///< Of Logic 1's one column for all channels.

/// Lines with any ends, without holding the file.
class Lines
{
public:
    explicit Lines(QIODevice &input) : mInput(input) {}

    /// False at the end. A line is cut one byte beyond `longestLine`.
    bool next()
    {
        mText.resize(0);
        for (char character = 0; mInput.getChar(&character);) {
            const bool endsPair = character == '\n' && mFollowsReturn;
            mFollowsReturn = character == '\r';
            if (endsPair)
                continue;
            if (character == '\n' || character == '\r') {
                ++mNumber;
                return true;
            }
            mText += character;
            if (isTooLong())
                break;
        }
        mNumber += mText.isEmpty() ? 0 : 1;
        return !mText.isEmpty();
    }

    const QByteArray &text() const { return mText; }
    bool isTooLong() const { return mText.size() > longestLine; }
    QString place() const { return linePlace(mNumber); }

private:
    QIODevice &mInput;
    QByteArray mText;
    qint64 mNumber = 0;
    bool mFollowsReturn = false;
};

/// A moment as Logic 2 can write it, such as 2021-03-04T10:20:30.000000250+00:00.
struct Timestamp
{
    qint64 seconds = 0;
    double nanos = 0;

    static std::optional<Timestamp> of(const QByteArray &cell)
    {
        static const QRegularExpression form(
            R"(^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d:\d\d)(\.\d+)?(Z|[-+]\d\d:?\d\d)?$)");
        const QRegularExpressionMatch match = form.match(QString::fromLatin1(cell));
        const QString zone = match.captured(4).isEmpty() ? "Z" : match.captured(4);
        const QDateTime whole =
            QDateTime::fromString(match.captured(1) + 'T' + match.captured(2) + zone, Qt::ISODate);
        if (!whole.isValid())
            return std::nullopt;
        return Timestamp{whole.toSecsSinceEpoch(), match.captured(3).toDouble() * 1e9};
    }
};

std::optional<double> numberOf(QByteArray cell)
{
    bool isNumber = false;
    const double number = cell.replace(',', '.').toDouble(&isNumber);
    return isNumber && std::isfinite(number) ? std::optional(number) : std::nullopt;
}

/// The base of the numbers under Logic 1's title "Data[Hex]".
std::optional<int> wordBaseOf(const QString &title)
{
    static const QHash<QString, int> bases{{"data[hex]", 16}, {"data[dec]", 10}, {"data[bin]", 2}};
    const auto found = bases.constFind(title.toLower().remove(' '));
    return found == bases.cend() ? std::nullopt : std::optional(*found);
}

class CsvReader : public CaptureReader
{
public:
    CsvReader(QIODevice &input, ChannelMap channels, Nanos resolution)
        : CaptureReader(std::move(channels)), mLines(input), mGivenResolution(resolution)
    {
    }

    Result<> readHeader() override
    {
        bool hasSamples = false;
        for (int line = 0; line < TableHead::mostLines && !hasSamples && mLines.next(); ++line)
            hasSamples = mHead.take(mLines.text());
        if (mHead.hasDecoderHeader)
            return fail({}, Tr::tr("this table holds what a protocol analyser decoded; export the channels' "
                                   "raw data instead"));
        if (!hasSamples)
            return fail({}, Tr::tr("the table has no row of samples in its first %n line(s)", nullptr,
                                   TableHead::mostLines));
        const QByteArrayList row = cellsOfRow(mLines.text(), mHead.separator);
        return findTimes(row).and_then([&] { return findChannels(row); });
    }

    std::optional<Nanos> resolution() const override
    {
        return mHead.period ? std::optional(static_cast<Nanos>(std::ceil(*mHead.period))) : std::nullopt;
    }

    Result<> readChanges(const SampleSink &onSample) override
    {
        PinSample sample{0, mChannels.restLevels(), 0};
        std::optional<SignalMask> handedOver;
        do {
            if (mLines.isTooLong())
                return fail(mLines.place(), Tr::tr("this line has more than %1 KiB").arg(longestLine >> 10));
            if (isFillerLine(mLines.text()) || mLines.text().startsWith("META "))
                continue;
            const Result<PinSample> next = readRow(sample);
            if (!next)
                return fail(next.error().within(mLines.place()));
            if (mRows > 0 && next->time != sample.time && sample.levels != handedOver) {
                onSample(sample);
                handedOver = sample.levels;
            }
            sample = *next;
            ++mRows;
        } while (mLines.next());
        onSample(sample);
        return {};
    }

private:
    /// A column, or a bit of the word in the one column, and the signals that it carries.
    struct Tap
    {
        int position;
        SignalMask carried;
    };

    Result<> findTimes(const QByteArrayList &row)
    {
        const auto isTimeTitle = [](const QString &title) { return timeScaleOf(title).has_value(); };
        if (std::ranges::count_if(mHead.titles, isTimeTitle) > 1)
            return fail(
                {},
                Tr::tr(
                    "the table has several columns of times; export the digital channels alone, with one"));
        TimeScale scale = TimeUnit::Samples;
        const bool hasColumnMore = isFromSigrok() && row.size() > mHead.listedChannels.size();
        if (const auto title = std::ranges::find_if(mHead.titles, isTimeTitle); title != mHead.titles.end()) {
            mTimeColumn = static_cast<int>(title - mHead.titles.begin());
            scale = timeScaleOf(*title).value_or(scale);
        } else if (mHead.titles.isEmpty() && (hasColumnMore || row.value(0).size() > 1)) {
            mTimeColumn = 0;
            scale = TimeUnit::Unnamed;
        }
        const QByteArray firstCell = hasTimes() ? row.value(mTimeColumn) : QByteArray();
        mFirstStamp = Timestamp::of(firstCell);
        if (mFirstStamp)
            return {};
        // Times before a trigger are negative, and libsigrok 0.5 counts from the end of the first sample.
        if (const double first = numberOf(firstCell).value_or(0); first < 0 || isFromSigrok())
            mOrigin = first;
        return tickOf(scale, firstCell).map([this](double tick) { mTick = tick; });
    }

    bool hasTimes() const { return mTimeColumn != noColumn; }
    bool isFromSigrok() const { return !mHead.listedChannels.isEmpty(); }

    /// The nanoseconds for which 1 stands in the column of times, or a row where there is none.
    Result<double> tickOf(const TimeScale &scale, const QByteArray &firstCell)
    {
        if (scale == TimeScale(TimeUnit::Samples) || (isFromSigrok() && mHead.hasLateRate)) {
            // Where sigrok does not know the rate in time, it writes 0 for every time.
            mCountsRows = !hasTimes() || isFromSigrok();
            return (mHead.period ? *mHead.period : givenSamplePeriod(mGivenResolution))
                .map([this](double period) {
                    mHead.period = period;
                    return period;
                });
        }
        const bool isWhole = !firstCell.contains('.') && !firstCell.contains(',');
        mHasWholeTimes = isFromSigrok() && isWhole;
        if (mHasWholeTimes && mHead.period)
            return sigrokTick(*mHead.period, firstCell.toDouble());
        if (const double *nanos = std::get_if<double>(&scale))
            return *nanos;
        if (isWhole && (isFromSigrok() || firstCell != "0"))
            return lacksUnit();
        mAwaitsFraction = isWhole;
        return double{nanosInSecond};
    }

    static tl::unexpected<Error> lacksUnit()
    {
        return fail(
            {}, Tr::tr("the column of times has no unit; title it \"Time [s]\", \"Time [us]\" or the like"));
    }

    /// sigrok counts in the largest of seconds, milliseconds and so on that is no longer than a sample.
    /// libsigrok 0.5 also cuts the period to a whole number of those, which its first time shows.
    static double sigrokTick(double period, double firstTime)
    {
        double unit = 1e9;
        while (unit > period)
            unit /= 1000;
        return firstTime == std::floor(period / unit) ? period / firstTime : unit;
    }

    /// sigrok may title each column with its unit, and name the channels in a comment.
    bool hasUnitTitles() const { return mHead.titles.contains("logic", Qt::CaseInsensitive); }
    int channelOf(int column) const { return hasTimes() && column > mTimeColumn ? column - 1 : column; }

    QString nameOfColumn(int column) const
    {
        if (!mHead.titles.isEmpty() && !hasUnitTitles())
            return mHead.titles.value(column);
        return mHead.listedChannels.value(channelOf(column), "D" + QString::number(channelOf(column)));
    }

    bool isAnalogue(int column, const QByteArray &firstCell) const
    {
        const bool hasOtherUnit = hasUnitTitles() && mHead.titles.value(column).toLower() != "logic";
        return hasOtherUnit || (!levelOf(firstCell) && numberOf(firstCell));
    }

    Result<> findChannels(const QByteArrayList &row)
    {
        mWordBase = mTimeColumn == 0 && row.size() == 2 ? wordBaseOf(mHead.titles.value(1)) : std::nullopt;
        const int end = mWordBase ? wordBits : static_cast<int>(std::max(row.size(), mHead.titles.size()));
        for (int position = 0; position < end; ++position) {
            if (!mWordBase && (position == mTimeColumn || isAnalogue(position, row.value(position))))
                continue;
            const QString name = mWordBase ? "Channel " + QString::number(position) : nameOfColumn(position);
            mChannels.list(name);
            mChannels.add(position, {name}, channelOf(position));
        }
        if (mChannels.titles().isEmpty())
            return fail(mLines.place(),
                        Tr::tr("no column holds the levels 0 and 1, and analogue channels are not read"));
        if (auto settled = mChannels.settle(); !settled)
            return settled;
        for (int position = 0; position < end; ++position) {
            if (const SignalMask carried = mChannels.signalsOf(position))
                mTaps.push_back({position, carried});
        }
        return {};
    }

    /// Most rows of a table with a row for each sample repeat the one before, so they are not cut into cells.
    Result<PinSample> readRow(const PinSample &before)
    {
        const QByteArray &line = mLines.text();
        const bool startsWithTime = mTimeColumn == 0 && !line.startsWith('"');
        const qsizetype split = startsWithTime ? std::max<qsizetype>(line.indexOf(mHead.separator), 0) : 0;
        const QByteArrayView rest = QByteArrayView(line).sliced(split);
        Result<SignalMask> levels = before.levels;
        if (rest != mLastRest) {
            mLastRest = rest.toByteArray();
            mCells = cellsOfRow(line, mHead.separator);
            levels = readLevels(before.levels);
        }
        if (!levels)
            return fail(levels.error());
        const Result<Nanos> time =
            readTime(startsWithTime ? line.first(split).trimmed() : mCells.value(mTimeColumn));
        if (!time)
            return fail(time.error());
        if (mAwaitsFraction && *time != 0) {
            if (*time % nanosInSecond == 0)
                return lacksUnit();
            mAwaitsFraction = false;
        }
        if (*time < before.time)
            return fail({}, Tr::tr("time runs backwards"));
        return PinSample{*time, *levels, 0};
    }

    Result<Nanos> readTime(const QByteArray &cell) const
    {
        std::optional<double> nanos;
        if (mCountsRows) {
            nanos = static_cast<double>(mRows) * mTick;
        } else if (!mFirstStamp) {
            // A spreadsheet's 5,000 must not pass for 5.
            const bool hasStrayMark =
                mHasWholeTimes && (cell.contains(',') || cell.contains('.')) && !cell.contains('E');
            if (const std::optional<double> number = hasStrayMark ? std::nullopt : numberOf(cell))
                nanos = (*number - mOrigin) * mTick;
        } else if (const std::optional<Timestamp> stamp = Timestamp::of(cell)) {
            nanos = static_cast<double>(stamp->seconds - mFirstStamp->seconds) * 1e9 + stamp->nanos -
                    mFirstStamp->nanos;
        }
        if (!nanos || std::abs(*nanos) > latestNanos)
            return fail({}, Tr::tr("\"%1\" is no time").arg(QString::fromUtf8(cell.left(40))));
        return std::llround(*nanos);
    }

    Result<SignalMask> readLevels(SignalMask levels) const
    {
        if (mWordBase)
            return readWord(mCells.value(1), *mWordBase, levels);
        for (const Tap &tap : mTaps) {
            if (tap.position >= mCells.size())
                return fail({}, Tr::tr("this row has no cell under %1; is the file cut short?")
                                    .arg(nameOfColumn(tap.position)));
            const std::optional<Level> level = levelOf(mCells[tap.position]);
            if (!level)
                return fail({}, Tr::tr("\"%1\" under %2 is no level; expected 0 or 1")
                                    .arg(QString::fromUtf8(mCells[tap.position].left(24)),
                                         nameOfColumn(tap.position)));
            if (level != Level::Unknown)
                levels = level == Level::High ? levels | tap.carried : levels & ~tap.carried;
        }
        return levels;
    }

    Result<SignalMask> readWord(const QByteArray &cell, int base, SignalMask levels) const
    {
        bool isNumber = false;
        const uint word =
            (base == 2 && cell.startsWith("0b") ? cell.sliced(2) : cell).toUInt(&isNumber, base);
        if (!isNumber)
            return fail({}, Tr::tr("\"%1\" is no number").arg(QString::fromUtf8(cell.left(24))));
        for (const Tap &tap : mTaps)
            levels = word >> tap.position & 1 ? levels | tap.carried : levels & ~tap.carried;
        return levels;
    }

    Lines mLines;
    Nanos mGivenResolution;
    TableHead mHead;
    std::vector<Tap> mTaps;
    std::optional<int> mWordBase;

    int mTimeColumn = noColumn;
    bool mHasWholeTimes = false;
    /// Times with no unit started at 0. They are seconds if the next has a fraction.
    bool mAwaitsFraction = false;
    bool mCountsRows = false;
    double mTick = 1;
    double mOrigin = 0;
    std::optional<Timestamp> mFirstStamp;

    qint64 mRows = 0;
    QByteArray mLastRest;  ///< The last row, without a time at its start.
    QByteArrayList mCells; ///< Of the first row that had that rest.
};

} // namespace

std::unique_ptr<CaptureReader> makeCsvReader(QIODevice &input, ChannelMap channels, Nanos resolution)
{
    return std::make_unique<CsvReader>(input, std::move(channels), resolution);
}

} // namespace dotcell
