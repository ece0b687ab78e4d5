#include "core/panel/panel_settings.h"

namespace dotcell {

PanelSettings unlike(const PanelSettings &own, const std::vector<PanelSettings> &all)
{
    PanelSettings result = own;
    for (const PanelSettings &other : all) {
        const auto take = [&](auto member) {
            if (other.*member != own.*member)
                result.*member = other.*member;
        };
        const auto takeEffect = [&](auto member) {
            if (other.effects.*member != own.effects.*member)
                result.effects.*member = other.effects.*member;
        };
        take(&PanelSettings::font);
        take(&PanelSettings::scrolledLines);
        result.cursor = std::max(result.cursor, other.cursor);
        takeEffect(&Effects::contrast);
        takeEffect(&Effects::reverse);
        takeEffect(&Effects::fade);
        takeEffect(&Effects::fadeInterval);
        takeEffect(&Effects::cgramBlink);
        takeEffect(&Effects::rotated);
        // None shares its format byte with Top, so another format says more.
        if (result.effects.doubleHeight == own.effects.doubleHeight ||
            other.effects.doubleHeight > DoubleHeight::Top)
            takeEffect(&Effects::doubleHeight);
    }
    return result;
}

} // namespace dotcell
