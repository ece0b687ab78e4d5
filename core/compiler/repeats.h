#pragma once

#include "core/compiler/problem.h"

namespace dotcell {

/// Gives a problem that every language has once and without a language, and one that many have once with all
/// their names. `byLanguage` has a list for each of `languages`.
Problems mergeLanguages(const std::vector<Problems> &byLanguage, const QStringList &languages);

Problems withoutRepeats(const Problems &problems);

} // namespace dotcell
