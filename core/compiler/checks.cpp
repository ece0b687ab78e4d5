#include "core/compiler/checks.h"

#include "core/design/markup.h"
#include "core/panel/repertoire.h"

#include <QSet>

namespace dotcell {

namespace {

using Kind = Problem::Kind;

QString characterName(char32_t character)
{
    const QString number = "U+" + hex(character, 4);
    return QChar::isPrint(character) ? characterText(character) + " (" + number + ')' : number;
}

QString missingGlyphText(const Symbol &symbol, char32_t substitute, Font font)
{
    if (symbol.kind == Symbol::Kind::Code)
        return Tr::tr("code %1 shows a CGRAM slot, and those are the compiler's; use a glyph")
            .arg(hex(symbol.value));
    if (symbol.kind == Symbol::Kind::RomCharacter) {
        return Tr::tr("%1 is neither in %2 nor among its variable's characters, so it shows as %3")
            .arg(characterName(symbol.value), nameOf(font), characterText(substitute));
    }
    return Tr::tr("there is no glyph for %1, so it shows as %2")
        .arg(characterName(symbol.value), characterText(substitute));
}

QString nameOfUse(const SlotBudget::Use &use, const Screen &screen)
{
    if (use.symbol.name)
        return '{' + *use.symbol.name + '}';
    return use.symbol.kind == Symbol::Kind::Dots
               ? Tr::tr("pieces of the %1").arg(nameOf(screen.elements[use.element].kind()))
               : characterText(use.symbol.value);
}

/// For a letter, the same without its accent or as a capital. For a drawing, the ROM glyph that differs
/// in the fewest dots, if those are few.
std::optional<QString> romLookAlike(const Symbol &symbol, const Glyph &dots, Font font)
{
    const FontTable &table = FontTable::of(font);
    if (symbol.kind == Symbol::Kind::Character) {
        const char32_t plain =
            characterText(symbol.value).normalized(QString::NormalizationForm_D).toStdU32String().front();
        for (const char32_t other : {plain, QChar::toUpper(symbol.value)}) {
            if (encode(Symbol::of(other), font).code)
                return characterText(other);
        }
        return std::nullopt;
    }
    std::optional<QString> nearest;
    int fewest = 5;
    for (int code = 0x10; code < 256; ++code) {
        const FontEntry &entry = table.entry(code);
        const int distance = std::popcount(entry.dots.key() ^ dots.key());
        if (distance < fewest && !entry.isDoubtful && !entry.dots.isBlank()) {
            fewest = distance;
            nearest = entry.characters.empty() ? '{' + romReference(font, code) + '}'
                                               : characterText(entry.characters.front());
        }
    }
    return nearest;
}

Problem overBudget(const Screen &screen, const SlotBudget &budget, const Hardware &hardware, Font font,
                   int slots)
{
    QMap<int, QStringList> namesByElement;
    QStringList remedies;
    QStringList swaps;
    QSet<Glyph> patterns;
    Problem problem{Kind::Slots, true, {}};
    for (const SlotBudget::Use &use : budget.uses()) {
        const Encoded encoded = encode(use.symbol, font);
        if (encoded.code)
            continue;
        patterns.insert(encoded.dots);
        if (problem.element < 0 && patterns.size() > slotCount)
            problem = {Kind::Slots, true, {}, use.cell.y(), use.cell.x(), use.element};
        const QString name = nameOfUse(use, screen);
        if (namesByElement[use.element].contains(name))
            continue;
        namesByElement[use.element] << name;
        const bool isOneCell =
            use.symbol.artwork ? use.symbol.artwork->frames.front().size() == 1 && !use.symbol.isAnimated()
                               : use.symbol.kind == Symbol::Kind::Character;
        if (const auto alike =
                isOneCell && !use.symbol.blinks ? romLookAlike(use.symbol, encoded.dots, font) : std::nullopt)
            swaps << Tr::tr("%1 for %2", "a stand-in for a character").arg(*alike, name);
    }
    if (!swaps.isEmpty())
        remedies << Tr::tr("the ROM's %1 frees a slot").arg(swaps.join(Tr::tr(", or ")));
    for (const Font other : fontsOf(hardware.controller())) {
        if (const int needed = budget.fit(other).slots; needed <= slotCount) {
            remedies.prepend((hardware.checkFont(other)
                                  ? Tr::tr("table %1 needs only %2")
                                  : Tr::tr("table %1 needs only %2, with other hardware"))
                                 .arg(nameOf(other))
                                 .arg(needed));
        }
    }
    remedies << Tr::tr("move some to another screen");

    QStringList users;
    for (const auto &[index, names] : namesByElement.asKeyValueRange()) {
        const Element &element = screen.elements[index];
        users << Tr::tr("%1 in the %2 at row %3, column %4")
                     .arg(names.join(' '), nameOf(element.kind()), QString::number(element.row + 1),
                          QString::number(element.column + 1));
    }
    problem.cause = Tr::tr("the screen can need %1 custom glyphs at once under %2, and a panel has %3 slots. "
                           "They are: %4. Ways out: %5")
                        .arg(QString::number(slots), nameOf(font), QString::number(slotCount),
                             users.join("; "), remedies.join("; "));
    return problem;
}

} // namespace

void checkHardware(const Hardware &hardware, Problems &problems)
{
    if (hardware.bus == Bus::I2c && hardware.supply == Supply::Five)
        problems.push_back(
            {Kind::Hardware, true,
             Tr::tr("the I2C bus of the %1 works at 3.3 V only; use that supply, or another bus")
                 .arg(hardware.module.name)});
    if (hardware.controller() == ControllerKind::Us2066 && isFourBit(hardware.bus) &&
        !hardware.isWired(Signal::Res))
        problems.push_back({Kind::Hardware, false,
                            Tr::tr("without /RES, a US2066 on a 4-bit bus stays out of step if its host "
                                   "restarts in mid-byte")});
}

void checkVariables(const Design &design, Problems &problems)
{
    for (const auto &[name, variable] : design.variables.asKeyValueRange()) {
        if (variable.type == VariableType::Text) {
            if (std::ssize(normaliseText(variable.sampleText)) > variable.length)
                problems.push_back({Kind::Range, false,
                                    Tr::tr("the sample of \"%1\" is longer than the variable").arg(name)});
        } else if (design.rangeOf(variable).min > design.rangeOf(variable).max) {
            problems.push_back(
                {Kind::Range, true, Tr::tr("the lowest value of \"%1\" is above its highest").arg(name)});
        } else if (variable.sample < design.rangeOf(variable).min ||
                   variable.sample > design.rangeOf(variable).max) {
            problems.push_back(
                {Kind::Range, false, Tr::tr("the sample of \"%1\" is outside its range").arg(name)});
        }
    }
}

void checkFeatures(const Screen &screen, const Hardware &hardware, Problems &problems)
{
    const Module &module = hardware.module;
    const Effects &wanted = screen.effects;
    const Effects available = availableEffects(wanted, module);
    const auto need = [&](bool isMissing, const QString &feature) {
        if (isMissing)
            problems.push_back({Kind::Feature, false,
                                Tr::tr("the %1 has no %2; the setting is kept but has no effect")
                                    .arg(module.name, feature)});
    };
    if (wanted != available) {
        need(wanted.contrast != available.contrast, Tr::tr("contrast control"));
        need(wanted.doubleHeight != available.doubleHeight,
             Tr::tr("double height \"%1\"").arg(nameOf(wanted.doubleHeight)));
        need(wanted.reverse != available.reverse, Tr::tr("reverse display"));
        need(wanted.fade != available.fade, Tr::tr("fade"));
        need(wanted.cgramBlink != available.cgramBlink, Tr::tr("CGRAM blink"));
        need(wanted.rotated != available.rotated, Tr::tr("180° rotation"));
    }
    if (available.rotated && module.columns < 20)
        problems.push_back({Kind::Feature, false,
                            Tr::tr("where a turned picture lands on glass of under 20 columns is inferred, "
                                   "not documented; check it on the panel")});

    if (const auto usable = screen.font ? hardware.checkFont(*screen.font) : Result<>(); !usable) {
        const bool isForbidden =
            hardware.controller() == ControllerKind::Ws0010 &&
            FontTable::of(screen.font.value_or(Font{})).controller() == ControllerKind::Ws0010;
        problems.push_back({Kind::Feature, isForbidden, usable.error().cause});
    }
    if (screen.cursor != CursorStyle::None &&
        (screen.cursorRow >= module.rows() || screen.cursorColumn >= module.columns))
        problems.push_back({Kind::Overflow, true, Tr::tr("the cursor is outside the panel"), screen.cursorRow,
                            screen.cursorColumn});
}

void checkLinks(const Screen &screen, const std::function<bool(const QString &)> &isScreen,
                Problems &problems)
{
    for (const auto &[event, action] : screen.on.asKeyValueRange()) {
        if (const QString target = targetOf(action); !target.isEmpty() && !isScreen(target))
            problems.push_back(
                {Kind::Reference, true, Tr::tr("%1 leads to \"%2\", which is no screen").arg(event, target)});
    }
    for (int index = 0; index < std::ssize(screen.elements); ++index) {
        const Element &element = screen.elements[index];
        const auto *menu = std::get_if<Menu>(&element.body);
        for (size_t item = 0; menu && item < menu->items.size(); ++item) {
            if (const QString target = targetOf(menu->items[item].action);
                !target.isEmpty() && !isScreen(target))
                problems.push_back({Kind::Reference, true,
                                    Tr::tr("an item opens \"%1\", which is no screen").arg(target),
                                    element.row, element.column, index});
        }
    }
}

void checkPlacement(const Layout &layout, const Module &module, Problems &problems)
{
    const QRect glass(0, 0, module.columns, module.rows());
    const int lastLine = linesOfRows(layout.effects(), module).back();
    const std::vector<Part> &parts = layout.parts();
    for (int index = 0; index < std::ssize(parts); ++index) {
        const QRect &box = parts[index].box;
        if (box.isEmpty())
            continue;
        if (!glass.contains(box)) {
            problems.push_back(
                {Kind::Overflow, true,
                 Tr::tr("the element reaches row %1, column %2, and the panel has %3 rows of %4")
                     .arg(box.bottom() + 1)
                     .arg(box.right() + 1)
                     .arg(module.rows())
                     .arg(module.columns),
                 box.top(), box.left(), parts[index].placed.owner});
        } else if (box.bottom() > lastLine) {
            problems.push_back({Kind::Overflow, false, Tr::tr("double height pushes this row off the glass"),
                                box.bottom(), box.left(), parts[index].placed.owner});
        }
        const auto other = std::find_if(parts.begin(), parts.begin() + index, [&](const Part &part) {
            return part.box.intersects(box) && !excludes(part.placed.when, parts[index].placed.when);
        });
        if (other != parts.begin() + index) {
            const QRect shared = other->box & box;
            problems.push_back({Kind::Overlap, true,
                                Tr::tr("two elements overlap here: those that start at row %1, column %2 and "
                                       "at row %3, column %4")
                                    .arg(other->box.top() + 1)
                                    .arg(other->box.left() + 1)
                                    .arg(box.top() + 1)
                                    .arg(box.left() + 1),
                                shared.top(), shared.left(), parts[index].placed.owner});
            problems.back().otherElement = other->placed.owner;
        }
    }
}

void checkGlyphs(const Screen &screen, const SlotBudget &budget, const Hardware &hardware, Font font,
                 Problems &problems)
{
    const FontFit fit = budget.fit(font);
    for (const SlotBudget::Use &use : budget.uses()) {
        const bool isRaw = use.symbol.kind == Symbol::Kind::Code;
        if (const auto substitute = fit.substitutes > 0 ? encode(use.symbol, font).substitute : std::nullopt)
            problems.push_back({Kind::MissingGlyph, isRaw, missingGlyphText(use.symbol, *substitute, font),
                                use.cell.y(), use.cell.x(), use.element});
        else if (isRaw && screen.font != font && hardware.font != font)
            problems.push_back(
                {Kind::Feature, false,
                 Tr::tr("what a raw code shows depends on the font table, which is automatic here"),
                 use.cell.y(), use.cell.x(), use.element});
    }
    if (fit.slots > slotCount)
        problems.push_back(overBudget(screen, budget, hardware, font, fit.slots));
}

} // namespace dotcell
