#pragma once

#include "core/analysis/usage.h"

#include <optional>
#include <vector>

namespace dotcell {

constexpr int hoursPerYear = 8760;
/// The unevenness from which the reports speak of a ghost image. A choice, not a datasheet's figure.
constexpr double ghostUnevenness = 0.1;

enum class Remedy { None, Dim, Blank, Shift };
DOTCELL_SPELLINGS(Remedy, "none", "dim", "blank", "shift")

struct WearOptions
{
    int idlePercent = 75;     ///< Of the time, in which the panel would be dimmed or blank.
    int shiftCells = 1;       ///< The picture would spend equal times 0 to this many cells to the right.
    int hours = hoursPerYear; ///< The age at which unevenness is reported.
};

/// What becomes of the dots with one remedy.
struct Wear
{
    Remedy remedy = Remedy::None;
    DotMap duty;
    DotMap load;
    std::optional<int> ratedHours;
    double gain = 1;            ///< How many times longer the most-used dot lasts than without a remedy.
    int screensWithoutRoom = 0; ///< Those that a shift would push over the edge of the glass.

    /// These need a rating, and a time is absent too if it never comes.
    std::optional<double> hoursToHalf(double dotLoad) const;
    std::optional<double> hoursToGhost() const;
    /// As a share of the new dot's brightness.
    std::optional<double> brightness(double dotLoad, double hours) const;
    /// By which share the most-used dot is darker than the least-used one.
    std::optional<double> unevenness(double hours) const;
};

/// Without a remedy first, then with each that the module has.
std::vector<Wear> wearOf(const Usage &usage, const Module &module, const WearOptions &options = {});

/// The model in a few sentences, or why there is no estimate for this module.
QString wearModelText(const Module &module);

} // namespace dotcell
