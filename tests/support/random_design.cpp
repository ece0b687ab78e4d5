#include "tests/support/random_design.h"

namespace dotcell {

namespace {
constexpr int glyphCount = 12;
}

Glyph RandomDesigns::glyph()
{
    Glyph dots;
    for (uint8_t &row : dots.rows)
        row = static_cast<uint8_t>(chance(40) ? 0 : number(0, 31));
    dots.rows[3] |= 1;
    return dots;
}

QString RandomDesigns::plainText(int longest)
{
    static const QString alphabet = "aabbccdeeHHOO0123    .:~\\$_üßéЖяПΩλ€→ｱ°";
    QString text;
    for (int length = number(0, longest); length > 0; --length)
        text += alphabet[number(0, static_cast<int>(alphabet.size()) - 1)];
    return text;
}

LocalText RandomDesigns::text(int longest)
{
    LocalText text;
    for (const char *language : {"en", "xx"})
        text[language] =
            (chance(40) ? QString("{g%1}").arg(number(0, glyphCount - 2)) : QString()) + plainText(longest);
    return text;
}

std::vector<Entry> RandomDesigns::entries()
{
    std::vector<Entry> list(number(1, 5));
    for (int i = 0; i < std::ssize(list); ++i)
        list[i] = {text(3), 0};
    return list;
}

Element RandomDesigns::element(const Module &module)
{
    Element element{number(0, module.rows() - 1), number(0, module.columns - 1), Text{text(8)},
                    chance(15) ? 300 : 0};
    const QString variable = QString("n%1").arg(number(0, 2));
    const auto align = static_cast<Align>(number(0, 2));
    switch (number(0, 11)) {
    case 0:
        element.body = Text{text(14), number(1, 8), number(1, 2), align, static_cast<Overflow>(number(0, 2))};
        break;
    case 1:
        element.body = NumberField{
            variable, number(1, 6), number(0, 2), chance(50), static_cast<Padding>(number(0, 2)), text(1)};
        break;
    case 2:
        element.body = TextField{"t", number(1, 8), align, true};
        break;
    case 3: {
        Choice choice{variable, autoWidth, align, entries()};
        for (int i = 0; i < std::ssize(choice.options); ++i)
            choice.options[i].from = 20 * i;
        element.body = choice;
        break;
    }
    case 4:
        element.body = Bar{variable, static_cast<Direction>(number(0, 1)), number(1, 6)};
        break;
    case 5:
        element.body = BigNumber{variable, number(1, 3), number(0, 1), chance(50), chance(30)};
        break;
    case 6:
        element.body = Picture{QString("g%1").arg(number(glyphCount - 3, glyphCount - 1))};
        break;
    case 7:
        element.body = Marquee{text(30), chance(30) ? "t" : "", number(2, 9), 100, number(0, 3), false};
        break;
    case 8:
        element = {
            element.row, 0,
            Marquee{{{"*", "A long line of plain text to scroll by"}}, {}, module.columns, 250, 2, true}};
        break;
    case 9: {
        Menu menu{"item", number(3, 8), number(1, 3)};
        for (const Entry &entry : entries())
            menu.items.push_back({entry.label});
        element.body = menu;
        break;
    }
    case 10:
        element.body = RawCode{number(0x10, 0xFF)};
        break;
    default:
        break;
    }
    return element;
}

Screen RandomDesigns::screen(const Hardware &hardware)
{
    const Module &module = hardware.module;
    const std::vector<Font> fonts = hardware.usableFonts();
    Screen screen;
    for (int count = number(0, 5); count > 0; --count)
        screen.elements.push_back(element(module));
    if (chance(25))
        screen.font = fonts[number(0, static_cast<int>(fonts.size()) - 1)];
    if (chance(30)) {
        screen.cursor = static_cast<CursorStyle>(number(1, 3));
        screen.cursorRow = number(0, module.rows() - 1);
        screen.cursorColumn = number(0, module.columns - 1);
    }
    if (chance(50))
        screen.effects = {number(0, 255), static_cast<DoubleHeight>(number(0, 4)),
                          chance(30),     static_cast<Fade>(number(0, 2)),
                          number(0, 15),  chance(40),
                          chance(20)};
    return screen;
}

Design RandomDesigns::design(const Hardware &hardware)
{
    Design design{{.module = hardware.module.name, .bus = hardware.bus}, {"en", "xx"}};
    for (int i = 0; i < 3; ++i)
        design.variables[QString("n%1").arg(i)] = {.min = number(-30, 0), .max = number(1, 120)};
    design.variables["item"] = {.max = 4};
    design.variables["t"] = {
        .type = VariableType::Text, .length = 12, .characters = "Ж€", .sampleText = "ab€"};
    for (int i = 0; i < glyphCount; ++i) {
        Artwork artwork{i == glyphCount - 1 ? 2 : 1, 1, {}, 70 * number(1, 3)};
        for (int frames = chance(30) ? number(2, 4) : 1; frames > 0; --frames) {
            artwork.frames.emplace_back(artwork.columns);
            std::generate(artwork.frames.back().begin(), artwork.frames.back().end(),
                          [this] { return glyph(); });
        }
        design.glyphs[QString("g%1").arg(i)] = artwork;
    }
    for (int i = 0; i < 4; ++i) {
        design.screens.push_back(screen(hardware));
        design.screens.back().name = QString("s%1").arg(i);
    }
    return design;
}

Moment RandomDesigns::moment(const Design &design)
{
    Moment moment{number(0, static_cast<int>(design.screens.size()) - 1), number(0, 1),
                  static_cast<uint32_t>(number(0, 20'000))};
    for (const auto &[name, variable] : design.variables.asKeyValueRange()) {
        if (variable.type == VariableType::Text)
            moment.texts[name] = plainText(14);
        else
            moment.numbers[name] = number(variable.min, variable.max);
    }
    return moment;
}

} // namespace dotcell
