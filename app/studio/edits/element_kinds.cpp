#include "app/studio/edits/element_kinds.h"

#include "app/studio/edits/menu_rows.h"

namespace dotcell {

namespace {

struct KindWords
{
    QString title;
    QString hint;
};

KindWords wordsFor(ElementKind kind)
{
    switch (kind) {
    case ElementKind::Text:
        return {Tr::tr("Text"), Tr::tr("Fixed text, aligned or wrapped.")};
    case ElementKind::NumberField:
        return {Tr::tr("Number"), Tr::tr("A live number with decimals and a unit.")};
    case ElementKind::TextField:
        return {Tr::tr("Text Field"), Tr::tr("Text that the firmware supplies.")};
    case ElementKind::Choice:
        return {Tr::tr("Choice"), Tr::tr("A label or glyph for each value of a variable.")};
    case ElementKind::Bar:
        return {Tr::tr("Bar"), Tr::tr("A bar that grows dot by dot.")};
    case ElementKind::BigNumber:
        return {Tr::tr("Big Number"), Tr::tr("Digits that are two or four rows high.")};
    case ElementKind::Picture:
        return {Tr::tr("Picture"), Tr::tr("A glyph over several cells.")};
    case ElementKind::Marquee:
        return {Tr::tr("Marquee"), Tr::tr("Text that scrolls.")};
    case ElementKind::Menu:
        return {Tr::tr("Menu"), Tr::tr("A list with a selection mark.")};
    case ElementKind::RawCode:
        return {Tr::tr("Raw Code"), Tr::tr("One code of the font table, as it is.")};
    case ElementKind::ComponentUse:
        return {Tr::tr("Component"), Tr::tr("Elements that several screens share.")};
    }
    Q_UNREACHABLE();
}

} // namespace

QString kindTitle(ElementKind kind)
{
    return wordsFor(kind).title;
}

QString kindHint(ElementKind kind)
{
    return wordsFor(kind).hint;
}

// The texts go on the panel, so they stay in ASCII, which fits these sizes and takes no slot.
Starter starterFor(ElementKind kind, const Design &design, const QString &language, const QString &variable,
                   const QString &glyph)
{
    const auto local = [&language](const QString &text) { return LocalText{{language, text}}; };
    const Artwork artwork = design.glyphs.value(glyph);
    switch (kind) {
    case ElementKind::Text:
        return {Text{local("Text")}, {4, 1}};
    case ElementKind::NumberField:
        return {NumberField{variable}, {3, 1}, Variable{.sample = 42}};
    case ElementKind::TextField:
        return {TextField{variable},
                {8, 1},
                Variable{.type = VariableType::Text, .length = 8, .sampleText = "Sample"}};
    case ElementKind::Choice:
        return {Choice{variable, autoWidth, Align::Left, {{local("Off"), 0}, {local("On"), 1}}},
                {3, 1},
                Variable{.type = VariableType::Flag}};
    case ElementKind::Bar:
        return {Bar{variable}, {4, 1}, Variable{.sample = 65}};
    case ElementKind::BigNumber:
        return {BigNumber{.variable = variable, .style = BigStyle::Round},
                {6, 2},
                Variable{.max = 99, .sample = 42}};
    case ElementKind::Picture:
        return {Picture{glyph}, {artwork.columns, artwork.rows}};
    case ElementKind::Marquee:
        return {Marquee{local("This text scrolls in play mode.")}, {8, 1}};
    case ElementKind::Menu:
        return {Menu{.width = 8, .height = 1, .items = {standInRow(language)}}, {8, 1}};
    case ElementKind::RawCode:
        return {RawCode(), {1, 1}};
    case ElementKind::ComponentUse: // placeComponent() knows which one, and how large it is.
        return {ComponentUse(), {}};
    }
    Q_UNREACHABLE();
}

} // namespace dotcell
