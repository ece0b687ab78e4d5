#pragma once

#include "core/flow/links.h"

namespace dotcell {

/// Format 1 kept a number's decimals and unit on its elements. The first of those speaks for a variable that
/// has neither.
QMap<QString, Variable> describedVariables(const Design &design);

/// Puts a design's behaviour into short phrases in the interface's language, with values in their own
/// units and labels. A phrase starts in lower case, has no full stop, and is plain text.
class Wording
{
public:
    /// `language` picks the design's own texts. The design must outlive this.
    explicit Wording(const Design &design, int language = 0);

    /// Without markup. Glyphs are left out, unless there is nothing else to name the text by.
    QString text(const LocalText &text) const;
    /// "93.5 °C", "On", "06:30".
    QString value(const QString &variable, const Value &value) const;
    /// A difference, which has no label: "0.5 °C".
    QString amount(const QString &variable, int amount) const;
    /// "80.0 °C to 100.0 °C", "Auto, Manual, Eco", "up to 16 characters".
    QString range(const QString &variable) const;

    /// "temperature is at least 93.5 °C and heating is On"; "always" for an empty one.
    QString condition(const Condition &condition) const;
    /// The same after "when"; empty for an empty one.
    QString when(const Condition &condition) const;
    /// For tight places: "temperature ≥ 93.5 °C, heating: On".
    QString brief(const Condition &condition) const;

    /// Without its condition: "set mode to Eco, call start, open brewing".
    QString deeds(const Act &act) const;
    /// "when heating is On: go to wait; otherwise: call start"; "do nothing" for an empty one.
    QString action(const Action &action) const;

    /// As on a key: "OK", "Turn right". The design's own keep their names.
    static QString event(const QString &name);
    /// "250 ms", "3 s", "2 min".
    static QString duration(int millis);
    /// What sets an action off: "OK", "After 3 s", "Idle for 30 s", or an item's label.
    QString cause(const ActionPlace &place) const;
    /// "Settings, when heating is Off: open settings".
    QString link(const ScreenLink &link) const;

private:
    QString number(const Variable &variable, int value) const;
    QString clause(const QString &variable, Bounds bounds) const;
    QString briefClause(const QString &variable, Bounds bounds) const;

    const Design &mDesign;
    QString mLanguage;
};

} // namespace dotcell
