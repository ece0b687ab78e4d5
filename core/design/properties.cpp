#include "core/design/properties.h"

#include "core/design/markup.h"

#include <limits>

namespace dotcell {

namespace {

using Style = NumberRange::Style;

constexpr NumberRange anyNumber{std::numeric_limits<int>::min(), std::numeric_limits<int>::max()};
constexpr NumberRange rowRange{0, 3, Style::Position};
constexpr NumberRange columnRange{0, 39, Style::Position};
constexpr NumberRange widthRange{1, 40};
constexpr NumberRange autoWidthRange{0, 40, Style::ZeroIsAuto};

constexpr Property variableProperty{"variable", QT_TRANSLATE_NOOP("dotcell::Tr", "Variable")};
constexpr Property widthProperty{"width", QT_TRANSLATE_NOOP("dotcell::Tr", "Width")};
constexpr Property heightProperty{"height", QT_TRANSLATE_NOOP("dotcell::Tr", "Height")};
constexpr Property alignProperty{"align", QT_TRANSLATE_NOOP("dotcell::Tr", "Align")};
constexpr Property textProperty{
    "text", QT_TRANSLATE_NOOP("dotcell::Tr", "Text"),
    QT_TRANSLATE_NOOP("dotcell::Tr", "Write {name} for a glyph, and {{ for a brace.")};
constexpr Property decimalsProperty{
    "decimals", QT_TRANSLATE_NOOP("dotcell::Tr", "Decimals"),
    QT_TRANSLATE_NOOP("dotcell::Tr", "With 1 decimal, the value 215 shows as 21.5.")};

template <typename Enum>
void visitEnum(PropertyVisitor &visitor, const Property &property, Enum &value)
{
    visitor.option(property, static_cast<int>(value), namesOf<Enum>(),
                   [&value](int index) { value = static_cast<Enum>(index); });
}

void visitBody(Text &text, PropertyVisitor &visitor)
{
    visitor.localText(textProperty, text.text);
    visitor.number(widthProperty, text.width, autoWidthRange);
    visitor.number(heightProperty, text.height, {1, 4});
    visitEnum(visitor, alignProperty, text.align);
    visitEnum(visitor, {"overflow", QT_TRANSLATE_NOOP("dotcell::Tr", "If too long")}, text.overflow);
}

void visitBody(NumberField &field, PropertyVisitor &visitor)
{
    visitor.reference(variableProperty, field.variable, Reference::NumberVariable);
    visitor.number({"width", QT_TRANSLATE_NOOP("dotcell::Tr", "Width"),
                    QT_TRANSLATE_NOOP("dotcell::Tr", "With sign and point, without the unit.")},
                   field.width, widthRange);
    visitor.number(decimalsProperty, field.decimals, {0, 9});
    visitor.flag({"plusSign", QT_TRANSLATE_NOOP("dotcell::Tr", "Plus sign")}, field.plusSign);
    visitEnum(visitor, {"padding", QT_TRANSLATE_NOOP("dotcell::Tr", "Padding")}, field.padding);
    visitor.localText({"unit", QT_TRANSLATE_NOOP("dotcell::Tr", "Unit")}, field.unit);
}

void visitBody(TextField &field, PropertyVisitor &visitor)
{
    visitor.reference(variableProperty, field.variable, Reference::TextVariable);
    visitor.number(widthProperty, field.width, widthRange);
    visitEnum(visitor, alignProperty, field.align);
    visitor.flag({"clip", QT_TRANSLATE_NOOP("dotcell::Tr", "May be clipped")}, field.clip);
}

void visitBody(Choice &choice, PropertyVisitor &visitor)
{
    visitor.reference(variableProperty, choice.variable, Reference::NumberVariable);
    visitor.number(widthProperty, choice.width, autoWidthRange);
    visitEnum(visitor, alignProperty, choice.align);
    visitor.entries({"options", QT_TRANSLATE_NOOP("dotcell::Tr", "Options")}, choice.options, false);
}

void visitBody(Bar &bar, PropertyVisitor &visitor)
{
    visitor.reference(variableProperty, bar.variable, Reference::NumberVariable);
    visitEnum(visitor, {"direction", QT_TRANSLATE_NOOP("dotcell::Tr", "Grows")}, bar.direction);
    visitor.number({"length", QT_TRANSLATE_NOOP("dotcell::Tr", "Length")}, bar.length, widthRange);
}

void visitBody(BigNumber &number, PropertyVisitor &visitor)
{
    visitor.reference(variableProperty, number.variable, Reference::NumberVariable);
    visitor.number({"digits", QT_TRANSLATE_NOOP("dotcell::Tr", "Digits"),
                    QT_TRANSLATE_NOOP("dotcell::Tr", "A minus sign takes one of them.")},
                   number.digits, {1, 10});
    visitor.number(decimalsProperty, number.decimals, {0, 9});
    visitor.flag({"zeros", QT_TRANSLATE_NOOP("dotcell::Tr", "Leading zeros")}, number.zeros);
    visitor.flag({"fourRows", QT_TRANSLATE_NOOP("dotcell::Tr", "Four rows high")}, number.fourRows);
}

void visitBody(Picture &picture, PropertyVisitor &visitor)
{
    visitor.reference({"glyph", QT_TRANSLATE_NOOP("dotcell::Tr", "Glyph")}, picture.glyph, Reference::Glyph);
}

void visitBody(Marquee &marquee, PropertyVisitor &visitor)
{
    visitor.localText(textProperty, marquee.text);
    visitor.reference({"variable", QT_TRANSLATE_NOOP("dotcell::Tr", "Variable"),
                       QT_TRANSLATE_NOOP("dotcell::Tr", "Shown instead of the text.")},
                      marquee.variable, Reference::TextVariable);
    visitor.number(widthProperty, marquee.width, widthRange);
    visitor.number({"stepMs", QT_TRANSLATE_NOOP("dotcell::Tr", "Step, ms")}, marquee.stepMs, {10, 60'000});
    visitor.number({"gap", QT_TRANSLATE_NOOP("dotcell::Tr", "Gap")}, marquee.gap, {0, 40});
    visitor.flag({"smooth", QT_TRANSLATE_NOOP("dotcell::Tr", "Smooth"),
                  QT_TRANSLATE_NOOP("dotcell::Tr", "Scrolls a whole row dot by dot."), true},
                 marquee.smooth);
}

void visitBody(Menu &menu, PropertyVisitor &visitor)
{
    visitor.reference({"variable", QT_TRANSLATE_NOOP("dotcell::Tr", "Variable"),
                       QT_TRANSLATE_NOOP("dotcell::Tr", "Holds the selected item, counted from 0.")},
                      menu.variable, Reference::NumberVariable);
    visitor.number(widthProperty, menu.width, widthRange);
    visitor.number(heightProperty, menu.height, {1, 4});
    visitor.markup({"mark", QT_TRANSLATE_NOOP("dotcell::Tr", "Mark")}, menu.mark);
    visitor.entries({"items", QT_TRANSLATE_NOOP("dotcell::Tr", "Items")}, menu.items, true);
}

void visitBody(RawCode &raw, PropertyVisitor &visitor)
{
    visitor.number({"code", QT_TRANSLATE_NOOP("dotcell::Tr", "Code")}, raw.code, {0, 0xFF, Style::Hex});
}

void visitEffects(Effects &effects, PropertyVisitor &visitor)
{
    visitor.number({"contrast", QT_TRANSLATE_NOOP("dotcell::Tr", "Contrast"), nullptr, true},
                   effects.contrast, {0, 0xFF});
    visitEnum(visitor, {"doubleHeight", QT_TRANSLATE_NOOP("dotcell::Tr", "Double height"), nullptr, true},
              effects.doubleHeight);
    visitEnum(visitor, {"fade", QT_TRANSLATE_NOOP("dotcell::Tr", "Fade"), nullptr, true}, effects.fade);
    visitor.number({"fadeInterval", QT_TRANSLATE_NOOP("dotcell::Tr", "Fade slowness"), nullptr, true},
                   effects.fadeInterval, {0, 15});
    visitor.flag({"reverse", QT_TRANSLATE_NOOP("dotcell::Tr", "Reverse"), nullptr, true}, effects.reverse);
    visitor.flag({"cgramBlink", QT_TRANSLATE_NOOP("dotcell::Tr", "CGRAM blink"),
                  QT_TRANSLATE_NOOP(
                      "dotcell::Tr",
                      "The panel blinks texts, choices and pictures by itself. Each pattern takes a slot."),
                  true},
                 effects.cgramBlink);
    visitor.flag({"rotated", QT_TRANSLATE_NOOP("dotcell::Tr", "Turned 180°"),
                  QT_TRANSLATE_NOOP("dotcell::Tr", "For a panel that is mounted upside down."), true},
                 effects.rotated);
}

struct Collector : PropertyVisitor
{
    std::vector<LocalText *> texts;
    QSet<QString> glyphs;
    QSet<QString> variables;
    QSet<QString> screens;

    void localText(const Property & /*property*/, LocalText &value) override { texts.push_back(&value); }

    void markup(const Property & /*property*/, QString &value) override { addGlyphsOf(value); }

    void reference(const Property & /*property*/, QString &name, Reference to) override
    {
        (to == Reference::Glyph ? glyphs : to == Reference::Screen ? screens : variables).insert(name);
    }

    void addGlyphsOf(const QString &markup)
    {
        for (const MarkupCell &cell : parseMarkup(markup))
            glyphs.insert(cell.reference);
    }
};

class Renamer : public PropertyVisitor
{
public:
    Renamer(NameKind kind, QString from, QString to) : mKind(kind), mFrom(std::move(from)), mTo(std::move(to))
    {
    }

    void markup(const Property & /*property*/, QString &value) override
    {
        if (mKind == NameKind::Glyph)
            value = renameReference(value, mFrom, mTo);
    }

    void localText(const Property &property, LocalText &value) override
    {
        for (QString &text : value)
            markup(property, text);
        renameKey(NameKind::Language, value);
    }

    void reference(const Property & /*property*/, QString &name, Reference to) override
    {
        renameIf(to == Reference::Screen  ? NameKind::Screen
                 : to == Reference::Glyph ? NameKind::Glyph
                                          : NameKind::Variable,
                 name);
    }

    void renameIf(NameKind kind, QString &name) const
    {
        if (kind == mKind && name == mFrom)
            name = mTo;
    }

    template <typename Value>
    void renameKey(NameKind kind, QMap<QString, Value> &map) const
    {
        if (kind == mKind && map.contains(mFrom))
            map.insert(mTo, map.take(mFrom));
    }

private:
    NameKind mKind;
    QString mFrom;
    QString mTo;
};

} // namespace

void PropertyVisitor::entries(const Property & /*property*/, std::vector<Entry> &list, bool areMenuItems)
{
    for (Entry &entry : list)
        visitProperties(entry, areMenuItems, *this);
}

void visitProperties(Element &element, PropertyVisitor &visitor)
{
    visitor.number({"row", QT_TRANSLATE_NOOP("dotcell::Tr", "Row")}, element.row, rowRange);
    visitor.number({"column", QT_TRANSLATE_NOOP("dotcell::Tr", "Column")}, element.column, columnRange);
    std::visit([&visitor](auto &body) { visitBody(body, visitor); }, element.body);
    visitor.number({"blinkMs", QT_TRANSLATE_NOOP("dotcell::Tr", "Blink, ms")}, element.blinkMs,
                   {0, 60'000, Style::ZeroIsOff});
}

void visitProperties(Entry &entry, bool isMenuItem, PropertyVisitor &visitor)
{
    if (!isMenuItem)
        visitor.number(
            {"from", QT_TRANSLATE_NOOP("dotcell::Tr", "From"),
             QT_TRANSLATE_NOOP("dotcell::Tr", "The option shows from this value up to the next option's.")},
            entry.from, anyNumber);
    visitor.localText({"label", QT_TRANSLATE_NOOP("dotcell::Tr", "Label"), textProperty.hint}, entry.label);
    if (isMenuItem)
        visitor.reference({"target", QT_TRANSLATE_NOOP("dotcell::Tr", "Opens"),
                           QT_TRANSLATE_NOOP("dotcell::Tr", "The screen that OK opens.")},
                          entry.target, Reference::Screen);
}

void visitProperties(Screen &screen, PropertyVisitor &visitor)
{
    static const QStringList fontNames = QStringList{"automatic"} + namesOf<Font>();
    visitor.option({"font", QT_TRANSLATE_NOOP("dotcell::Tr", "Font table")},
                   screen.font ? static_cast<int>(*screen.font) + 1 : 0, fontNames, [&screen](int index) {
                       screen.font = index == 0 ? std::nullopt : std::optional(static_cast<Font>(index - 1));
                   });
    visitEnum(visitor, {"cursor", QT_TRANSLATE_NOOP("dotcell::Tr", "Cursor")}, screen.cursor);
    visitor.number({"cursorRow", QT_TRANSLATE_NOOP("dotcell::Tr", "Cursor row")}, screen.cursorRow, rowRange);
    visitor.number({"cursorColumn", QT_TRANSLATE_NOOP("dotcell::Tr", "Cursor column")}, screen.cursorColumn,
                   columnRange);
    constexpr Property links[eventCount] = {{"onUp", QT_TRANSLATE_NOOP("dotcell::Tr", "On up")},
                                            {"onDown", QT_TRANSLATE_NOOP("dotcell::Tr", "On down")},
                                            {"onOk", QT_TRANSLATE_NOOP("dotcell::Tr", "On OK")},
                                            {"onBack", QT_TRANSLATE_NOOP("dotcell::Tr", "On back")},
                                            {"onTimeout", QT_TRANSLATE_NOOP("dotcell::Tr", "On timeout")}};
    for (int event = 0; event < eventCount; ++event)
        visitor.reference(links[event], screen.links[event], Reference::Screen);
    visitor.number({"dwellMs", QT_TRANSLATE_NOOP("dotcell::Tr", "Dwell, ms"),
                    QT_TRANSLATE_NOOP("dotcell::Tr", "How long the screen shows before its timeout.")},
                   screen.dwellMs, {1, 86'400'000});
    visitEffects(screen.effects, visitor);
}

void visitProperties(Variable &variable, PropertyVisitor &visitor)
{
    visitEnum(visitor, {"type", QT_TRANSLATE_NOOP("dotcell::Tr", "Type")}, variable.type);
    if (variable.type == VariableType::Text) {
        visitor.number({"length", QT_TRANSLATE_NOOP("dotcell::Tr", "Longest")}, variable.length, {1, 255});
        visitor.plainText(
            {"characters", QT_TRANSLATE_NOOP("dotcell::Tr", "Beyond the ROM"),
             QT_TRANSLATE_NOOP("dotcell::Tr",
                               "Characters to keep slots for. Any other that the ROM lacks shows as ?.")},
            variable.characters);
        visitor.plainText({"sample", QT_TRANSLATE_NOOP("dotcell::Tr", "Sample")}, variable.sampleText);
        return;
    }
    if (variable.type == VariableType::Number) {
        visitor.number({"min", QT_TRANSLATE_NOOP("dotcell::Tr", "Lowest")}, variable.min, anyNumber);
        visitor.number({"max", QT_TRANSLATE_NOOP("dotcell::Tr", "Highest")}, variable.max, anyNumber);
    }
    if (variable.type == VariableType::Flag)
        visitor.option({"sample", QT_TRANSLATE_NOOP("dotcell::Tr", "Sample")}, variable.sample != 0,
                       {"off", "on"}, [&variable](int index) { variable.sample = index; });
    else
        visitor.number({"sample", QT_TRANSLATE_NOOP("dotcell::Tr", "Sample")}, variable.sample, anyNumber);
}

std::vector<LocalText *> textsOf(Element &element)
{
    Collector collector;
    visitProperties(element, collector);
    return collector.texts;
}

QSet<QString> namesUsedBy(Element element, NameKind kind)
{
    Collector collector;
    visitProperties(element, collector);
    for (const LocalText *text : collector.texts) {
        for (const QString &markup : *text)
            collector.addGlyphsOf(markup);
    }
    return (kind == NameKind::Glyph    ? collector.glyphs
            : kind == NameKind::Screen ? collector.screens
                                       : collector.variables) -
           QSet{QString()};
}

void rename(Design &design, NameKind kind, const QString &from, const QString &to)
{
    Renamer renamer(kind, from, to);
    renamer.renameKey(NameKind::Glyph, design.glyphs);
    renamer.renameKey(NameKind::Variable, design.variables);
    for (QString &language : design.languages)
        renamer.renameIf(NameKind::Language, language);
    for (Screen &screen : design.screens) {
        renamer.renameIf(NameKind::Screen, screen.name);
        visitProperties(screen, renamer);
        for (Element &element : screen.elements)
            visitProperties(element, renamer);
    }
}

} // namespace dotcell
