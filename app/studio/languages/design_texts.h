#pragma once

#include "app/studio/document/patch.h"
#include "core/design/properties.h"
#include "core/design/resolve.h"

/// The texts of a design that can differ by language, wherever they stand.
namespace dotcell {

struct TextPlace
{
    /// An element of a screen or a component, a variable, or the design for its decimal mark.
    Site site;
    /// As counted by textsOf(). Of a variable, the label; -1 for its unit.
    int entry = 0;

    bool operator==(const TextPlace &) const = default;
};

struct DesignText
{
    TextPlace place;
    LocalText text;

    bool operator==(const DesignText &) const = default;
};

std::vector<DesignText> textsOfScreen(const Design &design, int screen);
/// Those of components and variables, and the decimal mark. They include what the panel shows unless told:
/// the labels of a flag, and the point.
std::vector<DesignText> textsBesideScreens(const Design &design);

/// Whether there is nothing to translate: no letter, or a screen's text that all languages share.
bool needsNoTranslation(const DesignText &text);
QString placeTitle(const Design &design, const TextPlace &place);
/// Adds to the patch what gives the place this text.
void putText(Patch &patch, const Design &design, const TextPlace &place, const LocalText &text);

/// An element through which a text reaches a screen. It points into the design.
struct TextHost
{
    int screen = 0;
    Placed placed;
    int entry = -1; ///< Its item or option.
};

/// The first, if there is any.
std::optional<TextHost> hostOf(const Design &design, const TextPlace &place);

} // namespace dotcell
