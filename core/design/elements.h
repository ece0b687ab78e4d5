#pragma once

#include "core/design/behaviour.h"
#include "core/design/local_text.h"

namespace dotcell {

enum class Align { Left, Centre, Right };
DOTCELL_SPELLINGS(Align, "left", "centre", "right")

/// What becomes of text that is longer than its width.
enum class Overflow { Error, Clip, Wrap };
DOTCELL_SPELLINGS(Overflow, "error", "clip", "wrap")

/// With None, a number stands at the left and its unit follows it.
enum class Padding { Spaces, Zeros, None };
DOTCELL_SPELLINGS(Padding, "spaces", "zeros", "none")

enum class Direction { Right, Up };
DOTCELL_SPELLINGS(Direction, "right", "up")

/// The width of an element that is as wide as what it shows.
constexpr int autoWidth = 0;
/// The decimals of an element that takes them from its variable.
constexpr int variableDecimals = -1;

struct Text
{
    LocalText text;
    int width = autoWidth;
    int height = 1;
    Align align = Align::Left;
    Overflow overflow = Overflow::Error;

    bool operator==(const Text &) const = default;
};

struct NumberField
{
    QString variable;
    /// With sign and point, without the unit. The automatic one holds the variable's range, and is at
    /// least 3.
    int width = autoWidth;
    int decimals = variableDecimals;
    bool plusSign = false;
    Padding padding = Padding::Spaces;
    LocalText unit; ///< With no entry at all, the variable's.

    bool operator==(const NumberField &) const = default;
};

struct TextField
{
    QString variable;
    int width = 8;
    Align align = Align::Left;
    bool clip = false;

    bool operator==(const TextField &) const = default;
};

/// An option of a choice.
struct Entry
{
    LocalText label;
    int from = 0; ///< It shows from this value up to that of the next higher one.

    bool operator==(const Entry &) const = default;
};

struct Choice
{
    QString variable;
    int width = autoWidth;
    Align align = Align::Left;
    std::vector<Entry> options; ///< With none, the variable's labels.

    bool operator==(const Choice &) const = default;
};

struct Bar
{
    QString variable;
    Direction direction = Direction::Right;
    int length = 4;

    bool operator==(const Bar &) const = default;
};

/// Classic is format 1's, and the only one whose height `fourRows` decides.
enum class BigStyle { Classic, Slim, Compact, Round, Tall };
DOTCELL_SPELLINGS(BigStyle, "classic", "slim", "compact", "round", "tall")

struct BigNumber
{
    QString variable;
    int digits = 2; ///< A minus sign takes one of them.
    int decimals = variableDecimals;
    bool zeros = false;
    bool fourRows = false;
    BigStyle style = BigStyle::Classic;

    bool operator==(const BigNumber &) const = default;
};

/// A glyph of any size, still or animated.
struct Picture
{
    QString glyph;

    bool operator==(const Picture &) const = default;
};

struct Marquee
{
    LocalText text;
    QString variable; ///< Shown instead of `text`, if set.
    int width = 8;
    int stepMs = 300;
    int gap = 3;
    bool smooth = false;

    bool operator==(const Marquee &) const = default;
};

struct MenuItem
{
    LocalText label;
    QString show;  ///< A variable whose value stands at the right.
    QString edit;  ///< The same, and OK edits it. It comes before `show`.
    Action action; ///< On OK; with `edit`, once the edit is committed.
    Condition when;

    const QString &variable() const { return edit.isEmpty() ? show : edit; }
    bool operator==(const MenuItem &) const = default;
};

struct Menu
{
    QString variable; ///< The selected item, from 0. Without one, the open screen remembers it.
    int width = 12;
    int height = 2;
    QString mark = ">";
    std::vector<MenuItem> items;
    QString editMark = "*"; ///< In place of `mark` while the row's value is edited.
    bool wrap = false;
    bool arrows = false; ///< The last column marks that more is above or below.
    bool scroll = false; ///< A label that is too long is cut, and scrolls while it is selected.
    QString list;        ///< A list variable whose rows stand in place of `items`.
    Action action;       ///< On OK, for a row of the list.

    bool operator==(const Menu &) const = default;
};

struct RawCode
{
    int code = 0xFF;

    bool operator==(const RawCode &) const = default;
};

/// Places a component, whose rows and columns count from this element's.
struct ComponentUse
{
    QString name;

    bool operator==(const ComponentUse &) const = default;
};

enum class ElementKind {
    Text,
    NumberField,
    TextField,
    Choice,
    Bar,
    BigNumber,
    Picture,
    Marquee,
    Menu,
    RawCode,
    ComponentUse
};
DOTCELL_SPELLINGS(ElementKind, "text", "number", "text-field", "choice", "bar", "big-number", "picture",
                  "marquee", "menu", "raw", "component")

struct Element
{
    /// In the order of ElementKind.
    using Body = std::variant<Text, NumberField, TextField, Choice, Bar, BigNumber, Picture, Marquee, Menu,
                              RawCode, ComponentUse>;

    int row = 0;
    int column = 0;
    Body body;
    int blinkMs = 0; ///< The length of each phase; 0 for steady.
    Condition when;
    bool edit = false; ///< Puts a number, choice, bar or text field into the screen's focus order.

    static Element ofKind(ElementKind kind);
    ElementKind kind() const { return static_cast<ElementKind>(body.index()); }
    bool operator==(const Element &) const = default;
};

} // namespace dotcell
