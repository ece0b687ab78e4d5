#include "core/compiler/layout.h"

#include "core/compiler/part_builder.h"

namespace dotcell {

namespace {

/// The dot scroll needs a hidden cell to bring in, and has one quantity for all rows.
std::optional<QString> obstacleToSmooth(const Placed &placed, const Marquee &marquee, const Module &module,
                                        int otherStepMs)
{
    if (module.controller != ControllerKind::Us2066 || module.lines > 2)
        return Tr::tr("the %1 has no smooth dot scroll").arg(module.name);
    if (placed.column != 0 || marquee.width != module.columns)
        return Tr::tr("smooth dot scroll moves a whole row, and this marquee does not fill one");
    if (otherStepMs != 0 && otherStepMs != marquee.stepMs)
        return Tr::tr("the smooth marquees of a screen must have the same step");
    return std::nullopt;
}

} // namespace

Effects availableEffects(const Effects &wanted, const Module &module)
{
    if (module.controller != ControllerKind::Us2066)
        return {};
    Effects effects = wanted;
    const bool hasFormat =
        module.lines == 4 || (module.lines > 1 && wanted.doubleHeight == DoubleHeight::Top);
    if (!hasFormat)
        effects.doubleHeight = DoubleHeight::None;
    if (module.lines != module.rows())
        effects.rotated = false;
    return effects;
}

std::vector<int> linesOfRows(const Effects &effects, const Module &module)
{
    static const std::vector<int> formats[] = {
        {0, 1, 2, 3}, {0, 0, 1, 2}, {0, 1, 1, 2}, {0, 1, 2, 2}, {0, 0, 1, 1}};
    std::vector<int> lines = formats[static_cast<int>(effects.doubleHeight)];
    lines.resize(module.rows());
    return lines;
}

Layout::Layout(const Design &design, const Module &module, const Moment &moment, Problems *problems)
    : mEffects(availableEffects(design.screens[moment.screen].effects, module))
{
    int smoothStepMs = 0;
    for (const Placed &placed : resolve(design, design.screens[moment.screen])) {
        const Element &element = *placed.element;
        PartBuilder builder(design, moment, placed, problems);
        bool isSmooth = false;
        if (const auto *marquee = std::get_if<Marquee>(&element.body); marquee && marquee->smooth) {
            const auto obstacle = obstacleToSmooth(placed, *marquee, module, smoothStepMs);
            isSmooth = !obstacle;
            if (obstacle)
                builder.warn(Problem::Kind::Feature, Tr::tr("%1, so it moves by whole cells").arg(*obstacle));
            else
                smoothStepMs = marquee->stepMs;
        }
        // One that starts beyond the glass, as after a change of module, keeps its size to come back with.
        Part part =
            builder.build(module.columns - (placed.column < module.columns ? placed.column : 0), isSmooth);
        // Live numbers and texts could ask for any number of slots, so they blink by being rewritten.
        const ElementKind kind = element.kind();
        part.blinksInCgram =
            mEffects.cgramBlink && placed.blinkMs != 0 &&
            (kind == ElementKind::Text || kind == ElementKind::Choice || kind == ElementKind::Picture);
        mParts.push_back(std::move(part));
    }
}

} // namespace dotcell
