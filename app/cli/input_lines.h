#pragma once

#include <QFile>

#include <memory>
#include <mutex>
#include <optional>
#include <thread>
#include <utility>

namespace dotcell {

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

} // namespace dotcell
