#include "app/cli/live_push.h"

#include "app/cli/design_arguments.h"
#include "core/design/design_file.h"
#include "core/link/ports.h"

#include <QDateTime>
#include <QEventLoop>
#include <QFileInfo>

#include <mutex>
#include <thread>

namespace dotcell {

namespace {

/// Reads standard input on a thread of its own, since no portable call does so without blocking.
class InputLines
{
public:
    /// The thread may outlive the program's use of it, so it owns a share.
    static std::shared_ptr<InputLines> start()
    {
        auto lines = std::make_shared<InputLines>();
        std::thread([lines] { lines->read(); }).detach();
        return lines;
    }

    /// None once the input has ended and all are taken.
    std::optional<QList<QByteArray>> take()
    {
        const std::lock_guard lock(mMutex);
        return mHasEnded && mLines.isEmpty() ? std::nullopt : std::optional(std::exchange(mLines, {}));
    }

    static constexpr int longestLine = 4096;

private:
    // The descriptor is read unbuffered, since a blocked stdin would keep the program from ending.
    void read()
    {
        constexpr int mostWaiting = 10'000;
        QFile input;
        input.open(fileno(stdin), QIODevice::ReadOnly | QIODevice::Unbuffered);
        for (QByteArray line; !(line = input.readLine(longestLine + 2)).isEmpty();) {
            for (QByteArray rest = line; !rest.isEmpty() && !rest.endsWith('\n');)
                rest = input.readLine(longestLine);
            std::unique_lock lock(mMutex);
            mLines << line;
            if (mLines.size() > mostWaiting) {
                lock.unlock();
                std::this_thread::sleep_for(std::chrono::milliseconds(10));
            }
        }
        const std::lock_guard lock(mMutex);
        mHasEnded = true;
    }

    std::mutex mMutex;
    QList<QByteArray> mLines;
    bool mHasEnded = false;
};

class LivePush : public QEventLoop
{
public:
    LivePush(const Arguments &arguments, const Compiler &compiler, Moment moment)
        : mArguments(arguments), mPort(arguments.value("port")),
          mDesign(std::make_unique<Design>(compiler.design())),
          mCompiler(std::make_unique<Compiler>(*mDesign, compiler.hardware())), mMoment(std::move(moment)),
          mPanel(serialOpener(mPort), compiler.hardware(), {.keepsWatch = true}),
          mInput(arguments.has("stdin") ? InputLines::start() : nullptr)
    {
        connect(&mTicker, &QTimer::timeout, this, &LivePush::tick);
        connect(&mPanel, &LivePanel::failed, this, [this](const QString &cause) { end(fail(mPort, cause)); });
        connect(&mPanel, &LivePanel::statusChanged, this, &LivePush::takeStatus);
        connect(&mPanel, &LivePanel::caughtUp, this, [this] {
            if (isEnding())
                end(mResult);
        });
        mTicker.start(Link::tickMillis);
    }

    Result<ExitStatus> run()
    {
        exec();
        return mResult;
    }

private:
    using Stamp = std::pair<QDateTime, qint64>;

    bool isEnding() const { return !mInput && !mArguments.has("watch"); }
    Stamp stamp() const
    {
        const QFileInfo file(mArguments.operand());
        return {file.lastModified(), file.size()};
    }

    void end(const Result<ExitStatus> &result)
    {
        mResult = result;
        mTicker.stop();
        quit();
    }

    void tick()
    {
        // A file is read once it has stood still for a tick, as an editor may write it in pieces.
        if (const Stamp now = mArguments.has("watch") ? stamp() : mRead;
            std::exchange(mSeen, now) == now && std::exchange(mRead, now) != now)
            reload();
        if (mInput)
            takeInput();
        if (!mArguments.has("at") && !isEnding())
            mMoment.millis = static_cast<uint32_t>(static_cast<qint64>(wallMillis() - mStart));
        const PanelPicture picture = mCompiler->picture(mMoment);
        if (std::exchange(mShown, picture) != picture || isEnding())
            mPanel.show(picture);
        if (isEnding() && mPanel.status().state == LiveStatus::State::Recovering &&
            wallMillis() - mLastLive > patienceMillis)
            end(fail(mPort, mPanel.status().message));
    }

    void takeInput()
    {
        const auto lines = mInput->take();
        if (!lines)
            mInput.reset();
        for (const QByteArray &line : lines.value_or(QList<QByteArray>())) {
            ++mLineNumber;
            if (const Result<> taken = takeLine(line); !taken) {
                printMessage(taken.error().within(linePlace(mLineNumber)).message());
                mResult = Faulty;
            }
        }
    }

    Result<> takeLine(const QByteArray &bytes)
    {
        if (bytes.size() > InputLines::longestLine)
            return fail({}, Tr::tr("the line is longer than %1 bytes").arg(InputLines::longestLine));
        QString line = QString::fromUtf8(bytes);
        while (line.endsWith('\n') || line.endsWith('\r'))
            line.chop(1);
        if (line.trimmed().isEmpty())
            return {};
        if (!line.contains('='))
            return fail({}, Tr::tr("expected NAME=VALUE"));
        line = line.section('=', 0, 0).trimmed() + '=' + line.section('=', 1);
        return setVariable(mMoment, *mDesign, line).map([&] { mFed[line.section('=', 0, 0)] = line; });
    }

    void reload()
    {
        const Result<> taken =
            loadDesign(mArguments.operand()).and_then([this](const Design &design) { return adopt(design); });
        printMessage(taken ? Tr::tr("%1 was read again").arg(mArguments.operand())
                           : Tr::tr("%1. The panel keeps the last good design").arg(taken.error().message()));
    }

    // Other settings may mean other pins, which are never driven without the user's say.
    Result<> adopt(const Design &loaded)
    {
        const auto settings = mArguments.hardwareSettings(loaded.hardware);
        const auto hardware = settings.and_then(resolveHardware);
        auto moment = hardware ? momentOf(mArguments, loaded) : fail(hardware.error());
        if (!moment)
            return fail(moment.error());
        if (!hardware->isWiredLike(mCompiler->hardware()))
            return fail({}, Tr::tr("the hardware settings have changed: check the wiring, then push again"));
        auto design = std::make_unique<Design>(loaded);
        auto compiler = std::make_unique<Compiler>(*design, *hardware);
        if (reportOn(*compiler, *moment) != Done)
            return fail({}, Tr::tr("the screen has errors"));
        mFed.removeIf([&](const auto &fed) { return !setVariable(*moment, *design, fed.value()); });
        mCompiler = std::move(compiler);
        mDesign = std::move(design);
        mMoment = *moment;
        return {};
    }

    void takeStatus()
    {
        const LiveStatus &status = mPanel.status();
        const bool wasLive = std::exchange(mIsLive, status.state == LiveStatus::State::Live);
        if (wasLive)
            mLastLive = wallMillis();
        if (status.state == LiveStatus::State::Failed ||
            (std::exchange(mMessage, status.message) == status.message && wasLive == mIsLive))
            return;
        if (!mIsLive && !mMessage.isEmpty())
            printMessage(Tr::tr("%1: %2. Trying again").arg(mPort, mMessage));
        else if (mIsLive)
            printMessage(mMessage.isEmpty() ? Tr::tr("%1: live").arg(mPort)
                                            : Tr::tr("warning: %1").arg(mMessage));
    }

    static constexpr int patienceMillis = 5000;

    const Arguments &mArguments;
    QString mPort;
    std::unique_ptr<Design> mDesign;
    std::unique_ptr<Compiler> mCompiler;
    Moment mMoment;
    LivePanel mPanel;
    std::shared_ptr<InputLines> mInput;
    QHash<QString, QString> mFed; ///< Each variable's last line, which outlasts a reload.
    qint64 mLineNumber = 0;
    PanelPicture mShown;
    Stamp mRead = stamp();
    Stamp mSeen = mRead;
    double mStart = wallMillis();
    double mLastLive = mStart;
    bool mIsLive = false;
    QString mMessage;
    QTimer mTicker;
    Result<ExitStatus> mResult = Done;
};

} // namespace

Result<ExitStatus> keepPushing(const Arguments &arguments, const Compiler &compiler, const Moment &moment)
{
    return LivePush(arguments, compiler, moment).run();
}

} // namespace dotcell
