#pragma once

#include "core/panel/hardware.h"
#include "core/panel/stream.h"

namespace dotcell {

/// One frame for the bridge, before it is numbered.
struct Request
{
    uint8_t type = 0;
    QByteArray payload;
    qint64 micros = 0; ///< An upper estimate of how long the bridge needs for it.
    bool isRead = false;
};

Request helloRequest();
Request configureRequest(const Hardware &hardware);
/// Waits are never shortened; those over 30 ms are rounded up to a millisecond.
std::vector<Request> runRequests(const Stream &stream);
Request readRequest(bool isData, int count, int paceMicros);

/// The bytes on the wire.
QByteArray frameOf(uint8_t sequence, const Request &request);

} // namespace dotcell
