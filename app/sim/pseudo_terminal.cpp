#include "app/sim/pseudo_terminal.h"

#include <QFileInfo>

#include <fcntl.h>
#include <poll.h>
#include <sys/inotify.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

namespace dotcell {

Result<std::unique_ptr<PseudoTerminal>> PseudoTerminal::open(const QString &link)
{
    std::unique_ptr<PseudoTerminal> terminal(new PseudoTerminal);
    const int master = terminal->mMaster = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK);
    if (master >= 0 && grantpt(master) == 0 && unlockpt(master) == 0)
        terminal->mSlave = ::open(ptsname(master), O_RDWR | O_NOCTTY);
    termios mode{};
    if (terminal->mSlave < 0 || tcgetattr(terminal->mSlave, &mode) != 0)
        return fail({}, Tr::tr("no pseudo-terminal can be opened: %1").arg(qt_error_string()));
    cfmakeraw(&mode);
    tcsetattr(terminal->mSlave, TCSANOW, &mode);
    terminal->mOpenings = inotify_init1(IN_NONBLOCK);
    inotify_add_watch(terminal->mOpenings, ptsname(master), IN_OPEN);

    // Only what a killed simulator leaves behind is replaced.
    if (const QFileInfo old(link); old.isSymLink() && old.symLinkTarget().startsWith("/dev/pts/"))
        QFile::remove(link);
    if (symlink(ptsname(master), QFile::encodeName(link).constData()) != 0)
        return fail(link, Tr::tr("the link cannot be made: %1").arg(qt_error_string()));
    terminal->mLink = link;
    return terminal;
}

PseudoTerminal::~PseudoTerminal()
{
    if (!mLink.isEmpty())
        QFile::remove(mLink);
    for (const int descriptor : {mOpenings, mSlave, mMaster}) {
        if (descriptor >= 0)
            close(descriptor);
    }
}

QByteArray PseudoTerminal::read(int milliseconds) const
{
    ioctl(mSlave, TIOCNXCL); // A killed program would leave the port exclusive for good.
    pollfd waiting{mMaster, POLLIN, 0};
    char bytes[512];
    const ssize_t size = poll(&waiting, 1, milliseconds) > 0 ? ::read(mMaster, bytes, sizeof bytes) : 0;
    return {bytes, std::max<ssize_t>(size, 0)};
}

bool PseudoTerminal::wasOpened() const
{
    char events[1024];
    return ::read(mOpenings, events, sizeof events) > 0;
}

int PseudoTerminal::baudRate() const
{
    termios mode{};
    tcgetattr(mSlave, &mode);
    const speed_t speed = cfgetospeed(&mode);
    return speed == B57600 ? 57'600 : speed == B115200 ? 115'200 : speed == B500000 ? 500'000 : 0;
}

void PseudoTerminal::write(const QByteArray &bytes) const
{
    [[maybe_unused]] const ssize_t taken =
        ::write(mMaster, bytes.constData(), static_cast<size_t>(bytes.size()));
}

} // namespace dotcell
