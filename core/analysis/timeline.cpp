#include "core/analysis/timeline.h"

namespace dotcell {

std::vector<Span<PanelPicture>> picturesOf(const Compiler &compiler, const Moment &start, int millis,
                                           const std::function<bool()> &goesOn)
{
    Moment moment = start;
    const auto pictureAt = [&](int time) {
        moment.millis = start.millis + time;
        return compiler.picture(moment);
    };
    return spansOf(0, std::max(millis, 1), pictureAt, goesOn);
}

Moment Scope::momentOn(int screen) const
{
    Moment moved = moment;
    if (screen != moment.screen) {
        moved.screen = screen;
        moved.selection = 0;
        moved.editing.reset();
    }
    return moved;
}

} // namespace dotcell
