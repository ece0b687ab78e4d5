#pragma once

#include "core/compiler/moment.h"

#include <random>

namespace dotcell {

/// Seeded designs with every kind of element and effect. They may have errors.
class RandomDesigns
{
public:
    explicit RandomDesigns(unsigned seed) : mEngine(seed) {}

    /// From `min` to `max`, both included.
    int number(int min, int max)
    {
        return min + static_cast<int>(mEngine() % static_cast<unsigned>(max - min + 1));
    }
    Glyph glyph();
    Design design(const Hardware &hardware);
    Moment moment(const Design &design);

private:
    bool chance(int percent) { return number(1, 100) <= percent; }
    QString plainText(int longest);
    LocalText text(int longest);
    std::vector<Entry> entries();
    Element element(const Module &module);
    Screen screen(const Hardware &hardware);

    std::mt19937 mEngine;
};

} // namespace dotcell
