#pragma once

#include "core/design/artwork.h"
#include "core/design/elements.h"
#include "core/panel/hardware.h"
#include "core/panel/panel_settings.h"

namespace dotcell {

enum class VariableType { Number, Flag, Text };
DOTCELL_SPELLINGS(VariableType, "number", "flag", "text")

struct Variable
{
    VariableType type = VariableType::Number;
    int min = 0;
    int max = 100;
    int sample = 0;
    int length = 16;    ///< The most cells that a text takes.
    QString characters; ///< Those that a text may hold beyond the ROM's.
    QString sampleText;

    int lowest() const { return type == VariableType::Flag ? 0 : min; }
    int highest() const { return type == VariableType::Flag ? 1 : max; }
    bool operator==(const Variable &) const = default;
};

enum class Event { Up, Down, Ok, Back, Timeout };
DOTCELL_SPELLINGS(Event, "up", "down", "ok", "back", "timeout")
constexpr int eventCount = 5;

struct Screen
{
    QString name;
    std::vector<Element> elements;
    std::optional<Font> font; ///< Absent for automatic.
    CursorStyle cursor = CursorStyle::None;
    int cursorRow = 0;
    int cursorColumn = 0;
    int dwellMs = 3000;                    ///< How long it shows before Event::Timeout.
    std::array<QString, eventCount> links; ///< The screen that each event leads to.
    Effects effects;

    const QString &link(Event event) const { return links[static_cast<int>(event)]; }
    bool operator==(const Screen &) const = default;
};

constexpr int mostScreens = 100'000;
constexpr int mostGlyphs = 100'000;
constexpr int mostVariables = 10'000;
constexpr int mostElements = 1000; ///< On one screen.
constexpr int mostLanguages = 200;
constexpr int longestName = 200;

/// The document. It has at least one language and one screen. What it refers to may be missing, and
/// it may ask for what its module lacks: those are the compiler's problems, so no edit loses anything.
struct Design
{
    HardwareSettings hardware;
    QStringList languages{"en"};
    QMap<QString, Variable> variables;
    QMap<QString, Artwork> glyphs;
    std::vector<Screen> screens;

    std::optional<int> findScreen(const QString &name) const;
    /// The key under which `text` holds what `language` shows: its own, the shared one, or a stand-in.
    QString keyFor(const LocalText &text, const QString &language) const;
    bool operator==(const Design &) const = default;
};

/// What a design can name, and refer to by that name.
enum class NameKind { Screen, Glyph, Variable, Language };

/// Says why a name would be ambiguous in markup, in a file or on the command line.
Result<> checkName(NameKind kind, const QString &name);

} // namespace dotcell
