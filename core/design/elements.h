#pragma once

#include "core/support/names.h"

#include <QMap>

#include <variant>
#include <vector>

namespace dotcell {

/// Markup (see markup.h) for each language.
using LocalText = QMap<QString, QString>;
/// The key of a text that is the same in every language.
inline const QString allLanguages = QStringLiteral("*");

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
    int width = 3; ///< With sign and point, without the unit.
    int decimals = 0;
    bool plusSign = false;
    Padding padding = Padding::Spaces;
    LocalText unit;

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

/// An option of a choice, or an item of a menu.
struct Entry
{
    LocalText label;
    int from = 0;   ///< An option shows from this value up to that of the next higher one.
    QString target; ///< The screen that OK opens while an item is selected.

    bool operator==(const Entry &) const = default;
};

struct Choice
{
    QString variable;
    int width = autoWidth;
    Align align = Align::Left;
    std::vector<Entry> options;

    bool operator==(const Choice &) const = default;
};

struct Bar
{
    QString variable;
    Direction direction = Direction::Right;
    int length = 4;

    bool operator==(const Bar &) const = default;
};

struct BigNumber
{
    QString variable;
    int digits = 2; ///< A minus sign takes one of them.
    int decimals = 0;
    bool zeros = false;
    bool fourRows = false;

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

struct Menu
{
    QString variable; ///< The selected item, from 0.
    int width = 12;
    int height = 2;
    QString mark = ">";
    std::vector<Entry> items;

    bool operator==(const Menu &) const = default;
};

struct RawCode
{
    int code = 0xFF;

    bool operator==(const RawCode &) const = default;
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
    RawCode
};
DOTCELL_SPELLINGS(ElementKind, "text", "number", "text-field", "choice", "bar", "big-number", "picture",
                  "marquee", "menu", "raw")

struct Element
{
    /// In the order of ElementKind.
    using Body =
        std::variant<Text, NumberField, TextField, Choice, Bar, BigNumber, Picture, Marquee, Menu, RawCode>;

    int row = 0;
    int column = 0;
    Body body;
    int blinkMs = 0; ///< The length of each phase; 0 for steady.

    static Element ofKind(ElementKind kind);
    ElementKind kind() const { return static_cast<ElementKind>(body.index()); }
    bool operator==(const Element &) const = default;
};

} // namespace dotcell
