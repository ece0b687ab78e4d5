#include "core/analysis/usage.h"

#include "core/preview/animation.h"

#include <algorithm>
#include <numeric>

namespace dotcell {

namespace {

bool movesByItself(const PanelSettings &settings)
{
    return settings.cursor == CursorStyle::Block || settings.cursor == CursorStyle::Both ||
           settings.effects.cgramBlink || settings.effects.fade != Fade::None;
}

/// What the glass shows, which the panel's own blinking and fading change within one picture.
std::vector<Span<Frame>> framesOf(const Compiler &compiler, const Moment &start, int millis,
                                  const std::function<bool()> &goesOn)
{
    std::vector<Span<Frame>> frames;
    for (const Span<PanelPicture> &picture : picturesOf(compiler, start, millis, goesOn)) {
        const auto frameAt = [&](int time) {
            return previewOf(compiler.hardware(), picture.value, start.millis + time);
        };
        const auto looksOn = [&] { return movesByItself(picture.value.settings) && goesOn(); };
        for (Span<Frame> &frame : spansOf(picture.from, picture.to, frameAt, looksOn))
            frames.push_back(std::move(frame));
    }
    return frames;
}

void addFrame(Usage &usage, const Frame &frame, double millis)
{
    for (int y = 0; y < usage.duty.height && frame.brightness > 0; ++y) {
        for (int x = 0; x < usage.duty.width; ++x) {
            if (frame.at(y / Glyph::height, x / Glyph::width)
                    .shown.dot(x % Glyph::width, y % Glyph::height)) {
                usage.duty.at(x, y) += millis;
                usage.load.at(x, y) += millis * frame.brightness;
            }
        }
    }
}

int freeColumnsOf(const DotMap &duty)
{
    const int columns = duty.width / Glyph::width;
    int first = columns;
    int last = -1;
    for (size_t dot = 0; dot < duty.values.size(); ++dot) {
        if (const auto column = static_cast<int>(dot % duty.width / Glyph::width); duty.values[dot] > 0) {
            first = std::min(first, column);
            last = std::max(last, column);
        }
    }
    return columns - std::max(0, last - first + 1);
}

/// The current goes with the contrast plus one.
double dimmedShare(int contrast)
{
    return (dimmed({contrast}).contrast + 1.0) / (contrast + 1.0);
}

} // namespace

DotMap DotMap::zeros(const Module &module)
{
    const int width = module.columns * Glyph::width;
    const int height = module.rows() * Glyph::height;
    return {width, height, std::vector<double>(width * height)};
}

double DotMap::most() const
{
    return *std::max_element(values.begin(), values.end());
}

double DotMap::least() const
{
    return *std::min_element(values.begin(), values.end());
}

double DotMap::mean() const
{
    return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

void DotMap::add(const DotMap &other, double factor)
{
    for (size_t dot = 0; dot < values.size(); ++dot)
        values[dot] += other.values[dot] * factor;
}

Result<Usage> usageOf(const Compiler &compiler, const Scope &scope, const Progress &progress)
{
    const std::vector<Screen> &screens = compiler.design().screens;
    const Module &module = compiler.hardware().module;
    const DotMap zeros = DotMap::zeros(module);
    const bool isTurned =
        availableEffects(screens[scope.isOneScreen ? scope.moment.screen : 0].effects, module).rotated;
    Usage sum{zeros, zeros, zeros, {}}; // In milliseconds.
    double totalMillis = 0;
    for (int index = 0; index < std::ssize(screens); ++index) {
        if (!scope.has(index))
            continue;
        const auto goesOn = [&] { return progress(index, std::ssize(screens)); };
        const Moment moment = scope.momentOn(index);
        const Effects effects = availableEffects(screens[index].effects, module);
        const int loop = std::max(1, loopMillis(compiler, moment));
        const int dwell = scope.isOneScreen ? loop : screens[index].dwellMs;
        // A fade to black happens once, however long the screen stays.
        const int rounds = effects.fade == Fade::Out ? std::min(1, dwell / loop) : dwell / loop;
        const int rest = effects.fade == Fade::Out && rounds > 0 ? 0 : dwell % loop;

        Usage own{zeros, zeros, {}, {}};
        for (Span<Frame> &shown : framesOf(compiler, moment, std::min(loop, dwell), goesOn)) {
            shown.value.isTurned = isTurned;
            addFrame(own, upright(shown.value),
                     rounds * shown.millis() + std::clamp(rest - shown.from, 0, shown.millis()));
        }
        if (!goesOn())
            return cancelled();
        sum.duty.add(own.duty, 1);
        sum.load.add(own.load, 1);
        sum.dimmedLoad.add(own.load, dimmedShare(effects.contrast));
        sum.freeColumns.push_back(freeColumnsOf(own.duty));
        totalMillis += dwell;
    }
    for (DotMap *map : {&sum.duty, &sum.load, &sum.dimmedLoad}) {
        for (double &value : map->values)
            value /= totalMillis;
    }
    return sum;
}

} // namespace dotcell
