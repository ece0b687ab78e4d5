#include "tests/bench/large_design.h"

#include <random>

namespace dotcell {

Design largeDesign(int screenCount)
{
    std::mt19937 random(1);
    Design design{{.module = "NHD-0420DZW"}, {"en", "de"}};
    design.variables["value"] = {.min = -400, .max = 1250};
    design.variables["state"] = {.max = 2};
    const int glyphCount = screenCount / 2;
    for (int i = 0; i < glyphCount; ++i) {
        Artwork &artwork = design.glyphs[QString("glyph%1").arg(i)];
        artwork.frames.resize(i % 5 == 0 ? 3 : 1, {Glyph()});
        for (std::vector<Glyph> &frame : artwork.frames)
            std::generate(frame[0].rows.begin(), frame[0].rows.end(),
                          [&random] { return static_cast<uint8_t>(random() % 32); });
    }
    const auto glyph = [&] { return QString("glyph%1").arg(random() % glyphCount); };
    for (int i = 0; i < screenCount; ++i) {
        const QString number = QString::number(i);
        Screen &screen = design.screens.emplace_back(Screen{"screen" + number});
        screen.on["up"] = goTo(QString("screen%1").arg((i + 1) % screenCount));
        const std::vector<Entry> states{{{{"en", "Off"}, {"de", "Aus"}}, 0},
                                        {{{"*", '{' + glyph() + '}'}}, 1},
                                        {{{"en", "Busy"}, {"de", "Läuft"}}, 2}};
        screen.elements = {
            {0, 0, Text{{{"en", "Channel " + number}, {"de", "Meßgröße " + number}}}},
            {0, 19, Picture{glyph()}},
            {1, 0, NumberField{"value", 5, 1, false, Padding::Spaces, {{"*", "°C"}}}},
            {1, 12, Choice{"state", autoWidth, Align::Left, states}},
            {2, 0, Bar{"value", Direction::Right, 20}},
            {3, 0, Text{{{"en", '{' + glyph() + "} Back"}, {"de", '{' + glyph() + "} Zurück"}}}},
            {3, 14, Text{{{"en", "Next"}, {"de", "Weiter"}}}}};
    }
    return design;
}

} // namespace dotcell
