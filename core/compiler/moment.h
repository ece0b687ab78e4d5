#pragma once

#include "core/design/design.h"

namespace dotcell {

/// An edit in progress, of the selected item or the field in focus.
struct Editing
{
    QString variable;
    int part = 0; ///< Of a time, from the left; or the letter of a text.

    bool operator==(const Editing &) const = default;
};

/// How an idle panel is spared.
enum class Light { Full, Dimmed, Blank };

/// Everything beside the design that decides what a panel shows. core/play makes one from keys and time.
struct Moment
{
    int screen = 0;
    int language = 0;
    uint32_t millis = 0; ///< Since the screen was entered.
    /// As they show, so with the draft of an edit. A variable that is absent here has its sample value.
    QHash<QString, int> numbers;
    QHash<QString, QString> texts;
    QHash<QString, QStringList> lists;

    /// The item of a menu that has no variable, or the field in focus among those that can be edited.
    int selection = 0;
    std::optional<Editing> editing;
    /// Since a text last changed, and since the selection last moved. Where absent, `millis` counts.
    QHash<QString, uint32_t> textMillis;
    std::optional<uint32_t> selectionMillis;
    Light light = Light::Full;

    bool operator==(const Moment &) const = default;
};

/// The variable's value as a condition counts it; 0 if there is no such variable.
int numberAt(const Moment &moment, const Design &design, const QString &variable);
bool holds(const Condition &condition, const Moment &moment, const Design &design);

/// The first screen with the samples, in the language that a language variable has for its sample.
Moment firstMoment(const Design &design);

/// In how many parts a number is edited. A time that can be negative, or whose step is 60 or more,
/// moves by its step as a whole.
int editedParts(const Variable &variable);

} // namespace dotcell
