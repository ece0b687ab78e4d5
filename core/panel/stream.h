#pragma once

#include "core/support/result.h"

#include <QIODevice>

#include <functional>
#include <vector>

namespace dotcell {

struct Step
{
    enum class Kind { Command, Data, Nibble, Wait, Reset };

    Kind kind = Kind::Wait;
    int value = 0; ///< The byte or nibble, or the wait in microseconds.

    bool isTransfer() const { return kind != Kind::Wait && kind != Kind::Reset; }
    bool operator==(const Step &) const = default;
};

/// What a panel is sent. Every wait is written out, so a stream needs no knowledge of the controller.
using Stream = std::vector<Step>;

/// How long a Reset step holds /RES low.
constexpr int resetPulseMicros = 1000;

/// One step a line, as in "C 38".
QString toListing(const Stream &stream);

/// Hands over each step of a listing as it is read. An error of `onStep` ends the reading and gains
/// the line as its place.
Result<> readListing(QIODevice &input, const std::function<Result<>(const Step &)> &onStep);

} // namespace dotcell
