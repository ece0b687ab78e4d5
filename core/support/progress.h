#pragma once

#include "core/support/result.h"

#include <functional>

namespace dotcell {

/// Hears how far long work has come. If it returns false, the work ends with cancelled().
using Progress = std::function<bool(qint64 done, qint64 total)>;

inline bool carryOn(qint64 /*done*/, qint64 /*total*/)
{
    return true;
}

inline tl::unexpected<Error> cancelled()
{
    return fail({}, Tr::tr("cancelled"));
}

} // namespace dotcell
