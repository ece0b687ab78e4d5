#include "core/design/properties.h"

#include <limits>

namespace dotcell {

namespace {

using Style = NumberRange::Style;

constexpr NumberRange anyNumber{std::numeric_limits<int>::min(), std::numeric_limits<int>::max()};
constexpr NumberRange rowRange{0, 3, Style::Position};
constexpr NumberRange columnRange{0, 39, Style::Position};
constexpr NumberRange widthRange{1, 40};
constexpr NumberRange autoWidthRange{0, 40, Style::ZeroIsAuto};
constexpr NumberRange elementDecimalsRange{variableDecimals, 9, Style::LowestIsAuto};
constexpr NumberRange idleRange{0, longestWaitMs, Style::ZeroIsOff};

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
constexpr Property unitProperty{"unit", QT_TRANSLATE_NOOP("dotcell::Tr", "Unit")};
constexpr Property labelProperty{"label", QT_TRANSLATE_NOOP("dotcell::Tr", "Label"), textProperty.hint};
constexpr Property sampleProperty{"sample", QT_TRANSLATE_NOOP("dotcell::Tr", "Sample")};
constexpr Property noteProperty{
    "note", QT_TRANSLATE_NOOP("dotcell::Tr", "Note"),
    QT_TRANSLATE_NOOP("dotcell::Tr", "For the hand-over sheet and the exported header.")};
constexpr Property whenProperty{"when", QT_TRANSLATE_NOOP("dotcell::Tr", "Only when")};
constexpr Property setProperty{"set", QT_TRANSLATE_NOOP("dotcell::Tr", "Set")};
constexpr Property callProperty{"call", QT_TRANSLATE_NOOP("dotcell::Tr", "Call"),
                                QT_TRANSLATE_NOOP("dotcell::Tr", "Tells the firmware.")};
constexpr Property screenProperty{"screen", QT_TRANSLATE_NOOP("dotcell::Tr", "Screen")};
constexpr Property eventsProperty{"events", QT_TRANSLATE_NOOP("dotcell::Tr", "Events")};
constexpr Property onOkProperty{"do", QT_TRANSLATE_NOOP("dotcell::Tr", "On OK")};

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
                   field.width, autoWidthRange);
    visitor.number(decimalsProperty, field.decimals, elementDecimalsRange);
    visitor.flag({"plusSign", QT_TRANSLATE_NOOP("dotcell::Tr", "Plus sign")}, field.plusSign);
    visitEnum(visitor, {"padding", QT_TRANSLATE_NOOP("dotcell::Tr", "Padding")}, field.padding);
    visitor.localText(unitProperty, field.unit);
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
    visitor.entries({"options", QT_TRANSLATE_NOOP("dotcell::Tr", "Options")}, choice.options);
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
    visitor.number(decimalsProperty, number.decimals, elementDecimalsRange);
    visitor.flag({"zeros", QT_TRANSLATE_NOOP("dotcell::Tr", "Leading zeros")}, number.zeros);
    visitor.flag({"fourRows", QT_TRANSLATE_NOOP("dotcell::Tr", "Four rows high")}, number.fourRows);
    visitEnum(visitor, {"style", QT_TRANSLATE_NOOP("dotcell::Tr", "Style")}, number.style);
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
    visitor.markup(
        {"editMark", QT_TRANSLATE_NOOP("dotcell::Tr", "Edit mark"),
         QT_TRANSLATE_NOOP("dotcell::Tr", "Stands in place of the mark while the value is edited.")},
        menu.editMark);
    visitor.flag({"wrap", QT_TRANSLATE_NOOP("dotcell::Tr", "Wrap round"),
                  QT_TRANSLATE_NOOP("dotcell::Tr", "Goes from the last item to the first, and back.")},
                 menu.wrap);
    visitor.flag({"arrows", QT_TRANSLATE_NOOP("dotcell::Tr", "Arrows"),
                  QT_TRANSLATE_NOOP("dotcell::Tr", "The last column marks that more is above or below.")},
                 menu.arrows);
    visitor.flag({"scroll", QT_TRANSLATE_NOOP("dotcell::Tr", "Scroll long rows"),
                  QT_TRANSLATE_NOOP("dotcell::Tr", "A row that is too long scrolls while it is selected.")},
                 menu.scroll);
    visitor.reference({"list", QT_TRANSLATE_NOOP("dotcell::Tr", "List"),
                       QT_TRANSLATE_NOOP("dotcell::Tr", "The firmware's rows, in place of the items.")},
                      menu.list, Reference::ListVariable);
    visitor.action(onOkProperty, menu.action);
    visitor.items({"items", QT_TRANSLATE_NOOP("dotcell::Tr", "Items")}, menu.items);
}

void visitBody(ComponentUse &use, PropertyVisitor &visitor)
{
    visitor.reference({"name", QT_TRANSLATE_NOOP("dotcell::Tr", "Component")}, use.name,
                      Reference::Component);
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

void visitNumber(Variable &variable, PropertyVisitor &visitor)
{
    visitor.number({"min", QT_TRANSLATE_NOOP("dotcell::Tr", "Lowest")}, variable.min, anyNumber);
    visitor.number({"max", QT_TRANSLATE_NOOP("dotcell::Tr", "Highest")}, variable.max, anyNumber);
    visitor.number(sampleProperty, variable.sample, anyNumber);
    visitor.number({"step", QT_TRANSLATE_NOOP("dotcell::Tr", "Step"),
                    QT_TRANSLATE_NOOP("dotcell::Tr", "What one key press adds or takes away.")},
                   variable.step, {1, anyNumber.max});
    visitor.flag({"wrap", QT_TRANSLATE_NOOP("dotcell::Tr", "Wrap round"),
                  QT_TRANSLATE_NOOP("dotcell::Tr", "Goes from the highest value to the lowest, and back.")},
                 variable.wrap);
    visitor.number(decimalsProperty, variable.decimals, {0, 9});
    visitor.localText(unitProperty, variable.unit);
    visitEnum(
        visitor,
        {"format", QT_TRANSLATE_NOOP("dotcell::Tr", "Format"),
         QT_TRANSLATE_NOOP("dotcell::Tr", "A time is counted in its last part: 390 as hh:mm is 06:30.")},
        variable.format);
}

void visitTextOrList(Variable &variable, PropertyVisitor &visitor)
{
    visitor.number({"length", QT_TRANSLATE_NOOP("dotcell::Tr", "Longest")}, variable.length, {1, 255});
    visitor.plainText(
        {"characters", QT_TRANSLATE_NOOP("dotcell::Tr", "Beyond the ROM"),
         QT_TRANSLATE_NOOP("dotcell::Tr",
                           "Characters to keep slots for. Any other that the ROM lacks shows as ?.")},
        variable.characters);
    if (variable.type == VariableType::Text)
        visitor.plainText(sampleProperty, variable.sampleText);
    else
        visitor.strings(sampleProperty, variable.sampleRows, mostListRows);
}

void visitExpectation(ExpectStep &step, PropertyVisitor &visitor)
{
    if (step.screen)
        visitor.reference(screenProperty, *step.screen, Reference::Screen);
    visitor.values({"values", QT_TRANSLATE_NOOP("dotcell::Tr", "Values")}, step.values);
    if (step.calls) {
        for (QString &call : *step.calls)
            visitor.reference(callProperty, call, Reference::Call);
    }
    if (step.rows)
        visitor.strings({"rows", QT_TRANSLATE_NOOP("dotcell::Tr", "Rows")}, *step.rows, 4);
}

} // namespace

NameKind kindOf(Reference reference)
{
    switch (reference) {
    case Reference::Glyph:
        return NameKind::Glyph;
    case Reference::Screen:
        return NameKind::Screen;
    case Reference::Component:
        return NameKind::Component;
    case Reference::Event:
        return NameKind::Event;
    case Reference::Call:
        return NameKind::Call;
    default:
        return NameKind::Variable;
    }
}

bool canReferTo(Reference reference, VariableType type)
{
    if (type == VariableType::List)
        return reference == Reference::ListVariable;
    return reference == Reference::ValueVariable ||
           reference == (type == VariableType::Text ? Reference::TextVariable : Reference::NumberVariable);
}

void PropertyVisitor::entries(const Property & /*property*/, std::vector<Entry> &list)
{
    for (Entry &entry : list)
        visitProperties(entry, *this);
}

void PropertyVisitor::items(const Property & /*property*/, std::vector<MenuItem> &list)
{
    for (MenuItem &item : list)
        visitProperties(item, *this);
}

void PropertyVisitor::labels(const Property & /*property*/, std::vector<LocalText> &list)
{
    for (LocalText &label : list)
        localText(labelProperty, label);
}

void PropertyVisitor::action(const Property & /*property*/, Action &value)
{
    for (Act &act : value)
        visitProperties(act, *this);
}

void PropertyVisitor::handlers(const Property &property, Handlers &value)
{
    for (Action &each : value)
        action(property, each);
}

void visitProperties(Element &element, PropertyVisitor &visitor)
{
    visitor.number({"row", QT_TRANSLATE_NOOP("dotcell::Tr", "Row")}, element.row, rowRange);
    visitor.number({"column", QT_TRANSLATE_NOOP("dotcell::Tr", "Column")}, element.column, columnRange);
    std::visit([&visitor](auto &body) { visitBody(body, visitor); }, element.body);
    visitor.number({"blinkMs", QT_TRANSLATE_NOOP("dotcell::Tr", "Blink, ms")}, element.blinkMs,
                   {0, 60'000, Style::ZeroIsOff});
    const ElementKind kind = element.kind();
    if (kind == ElementKind::NumberField || kind == ElementKind::Choice || kind == ElementKind::Bar ||
        kind == ElementKind::TextField)
        visitor.flag(
            {"edit", QT_TRANSLATE_NOOP("dotcell::Tr", "Can be edited"),
             QT_TRANSLATE_NOOP("dotcell::Tr", "Up and down bring the focus here, and OK edits the value.")},
            element.edit);
    visitor.condition(whenProperty, element.when);
}

void visitProperties(Entry &entry, PropertyVisitor &visitor)
{
    visitor.number(
        {"from", QT_TRANSLATE_NOOP("dotcell::Tr", "From"),
         QT_TRANSLATE_NOOP("dotcell::Tr", "The option shows from this value up to the next option's.")},
        entry.from, anyNumber);
    visitor.localText(labelProperty, entry.label);
}

void visitProperties(MenuItem &item, PropertyVisitor &visitor)
{
    visitor.localText(labelProperty, item.label);
    visitor.reference({"show", QT_TRANSLATE_NOOP("dotcell::Tr", "Shows"),
                       QT_TRANSLATE_NOOP("dotcell::Tr", "A variable whose value stands at the right.")},
                      item.show, Reference::ValueVariable);
    visitor.reference(
        {"edit", QT_TRANSLATE_NOOP("dotcell::Tr", "Edits"),
         QT_TRANSLATE_NOOP("dotcell::Tr", "A variable whose value stands at the right, and which OK edits.")},
        item.edit, Reference::ValueVariable);
    visitor.action(onOkProperty, item.action);
    visitor.condition(whenProperty, item.when);
}

void visitProperties(Act &act, PropertyVisitor &visitor)
{
    visitor.condition(whenProperty, act.when);
    visitor.flag({"reset", QT_TRANSLATE_NOOP("dotcell::Tr", "Reset settings"),
                  QT_TRANSLATE_NOOP("dotcell::Tr", "Every kept variable goes back to its sample.")},
                 act.reset);
    visitor.values(setProperty, act.set);
    visitor.amounts({"add", QT_TRANSLATE_NOOP("dotcell::Tr", "Add")}, act.add);
    visitor.reference(callProperty, act.call, Reference::Call);
    visitEnum(visitor, {"move", QT_TRANSLATE_NOOP("dotcell::Tr", "Then")}, act.move);
    if (act.move == Move::Go || act.move == Move::Open)
        visitor.reference(screenProperty, act.screen, Reference::Screen);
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
    visitor.condition(
        {"showWhen", QT_TRANSLATE_NOOP("dotcell::Tr", "Opens when"),
         QT_TRANSLATE_NOOP(
             "dotcell::Tr",
             "Makes it an alert, which opens by itself when this becomes true, and closes when it ceases.")},
        screen.showWhen);
    visitor.handlers({"on", QT_TRANSLATE_NOOP("dotcell::Tr", "Events")}, screen.on);
    visitor.number({"dwellMs", QT_TRANSLATE_NOOP("dotcell::Tr", "Dwell, ms"),
                    QT_TRANSLATE_NOOP("dotcell::Tr", "How long the screen shows before its timeout.")},
                   screen.dwellMs, {1, longestWaitMs});
    visitEffects(screen.effects, visitor);
    visitor.plainText(noteProperty, screen.note);
}

void visitProperties(Variable &variable, PropertyVisitor &visitor)
{
    visitEnum(visitor, {"type", QT_TRANSLATE_NOOP("dotcell::Tr", "Type")}, variable.type);
    if (variable.type == VariableType::Number)
        visitNumber(variable, visitor);
    else if (variable.type == VariableType::Flag)
        visitor.option(sampleProperty, variable.sample != 0, {"off", "on"},
                       [&variable](int index) { variable.sample = index; });
    else if (variable.type == VariableType::Language)
        visitor.language(sampleProperty, variable.sample);
    else
        visitTextOrList(variable, visitor);
    if (variable.isNumeric())
        visitor.labels({"labels", QT_TRANSLATE_NOOP("dotcell::Tr", "Labels"),
                        QT_TRANSLATE_NOOP("dotcell::Tr", "A text for each value, from the lowest up.")},
                       variable.labels);
    visitor.flag(
        {"live", QT_TRANSLATE_NOOP("dotcell::Tr", "Live"),
         QT_TRANSLATE_NOOP("dotcell::Tr", "The firmware sees each step of an edit, not only its end.")},
        variable.live);
    visitor.flag(
        {"keep", QT_TRANSLATE_NOOP("dotcell::Tr", "Kept"),
         QT_TRANSLATE_NOOP("dotcell::Tr", "A setting, which the firmware can save and an action can reset.")},
        variable.keep);
    visitor.plainText(noteProperty, variable.note);
    visitor.flag({"implicit", QT_TRANSLATE_NOOP("dotcell::Tr", "Goes with its last use")}, variable.implicit);
}

void visitProperties(Design &design, PropertyVisitor &visitor)
{
    visitor.localText({"decimalMark", QT_TRANSLATE_NOOP("dotcell::Tr", "Decimal mark"),
                       QT_TRANSLATE_NOOP("dotcell::Tr", "One character; a point unless told.")},
                      design.decimalMark);
    visitor.flag({"lookAlikes", QT_TRANSLATE_NOOP("dotcell::Tr", "Look-alike letters"),
                  QT_TRANSLATE_NOOP("dotcell::Tr", "Where the slots run out, a letter shows as the ROM's "
                                                   "capital, or without its accent.")},
                 design.lookAlikes);
    visitor.strings({"events", QT_TRANSLATE_NOOP("dotcell::Tr", "Own events")}, design.events, mostEvents);
    visitor.handlers({"on", QT_TRANSLATE_NOOP("dotcell::Tr", "On every screen")}, design.on);
}

void visitProperties(Idle &idle, PropertyVisitor &visitor)
{
    visitor.number({"afterMs", QT_TRANSLATE_NOOP("dotcell::Tr", "Idle after, ms"),
                    QT_TRANSLATE_NOOP("dotcell::Tr", "Counted from the last key.")},
                   idle.afterMs, idleRange);
    visitor.action({"do", QT_TRANSLATE_NOOP("dotcell::Tr", "When idle")}, idle.action);
    visitor.number({"dimMs", QT_TRANSLATE_NOOP("dotcell::Tr", "Dim after, ms")}, idle.dimMs, idleRange);
    visitor.number({"blankMs", QT_TRANSLATE_NOOP("dotcell::Tr", "Blank after, ms")}, idle.blankMs, idleRange);
}

void visitProperties(PanelTies &ties, PropertyVisitor &visitor)
{
    visitor.reference({"contrast", QT_TRANSLATE_NOOP("dotcell::Tr", "Contrast"), nullptr, true},
                      ties.contrast, Reference::NumberVariable);
    visitor.reference({"backlight", QT_TRANSLATE_NOOP("dotcell::Tr", "Backlight")}, ties.backlight,
                      Reference::NumberVariable);
}

void visitProperties(ScenarioStep &step, PropertyVisitor &visitor)
{
    if (auto *keys = std::get_if<EventsStep>(&step)) {
        for (QString &event : keys->events)
            visitor.reference(eventsProperty, event, Reference::Event);
    } else if (auto *set = std::get_if<SetStep>(&step)) {
        visitor.values(setProperty, set->values);
    } else if (auto *wait = std::get_if<WaitStep>(&step)) {
        visitor.number({"wait", QT_TRANSLATE_NOOP("dotcell::Tr", "Wait, ms")}, wait->millis,
                       {0, longestWaitMs});
    } else {
        visitExpectation(std::get<ExpectStep>(step), visitor);
    }
}

} // namespace dotcell
