#pragma once

#include "core/support/result.h"

#include <memory>

namespace dotcell {

/// A pseudo-terminal that programs open, one after another, through a symbolic link.
class PseudoTerminal
{
public:
    static Result<std::unique_ptr<PseudoTerminal>> open(const QString &link);
    /// Removes the link.
    ~PseudoTerminal();
    Q_DISABLE_COPY_MOVE(PseudoTerminal)

    /// Waits for bytes for at most this long.
    QByteArray read(int milliseconds) const;
    /// What nobody takes is lost, as on a serial line.
    void write(const QByteArray &bytes) const;
    /// Whether a program has opened it since the last call.
    bool wasOpened() const;
    /// As the program has set it; 0 unless it is one that an Arduino's boot loader or the bridge uses.
    int baudRate() const;

private:
    PseudoTerminal() = default;

    int mMaster = -1;
    int mSlave = -1; ///< Held open, or the master would fail whenever no program has the port.
    int mOpenings = -1;
    QString mLink;
};

} // namespace dotcell
