#pragma once

#include "app/studio/document/document.h"
#include "core/flow/links.h"

/// Edits of links, each one undo step. Those that give a link give where it now stands.
namespace dotcell {

/// Whether a link with this condition would work on that key, of a screen or of anyScreen.
bool isFreeKey(const Design &design, int screen, const QString &event, const Condition &when = {});
/// The first key that has no use there yet. For a link that `leadsBack`, Back comes first.
std::optional<ActionPlace> freeKeyOf(const Design &design, const Flow &flow, int screen, bool leadsBack);

/// A row and OK open their screen, and other keys go to it. What the place did already, it still does.
ScreenLink addLink(Document &document, const ActionPlace &place, const QString &screen);
/// Adds a screen at the end, and gives its name.
QString addScreenAt(Document &document, const QString &wantedName, std::optional<QPoint> position);

/// These take the links of one arrow. Move::Back needs no screen.
void redirectLinks(Document &document, const std::vector<ScreenLink> &links, Move move,
                   const QString &screen);
ScreenLink giveLinksToKey(Document &document, const std::vector<ScreenLink> &links, const QString &event);
/// The condition of the act itself, or the `showWhen`.
Condition ownCondition(const Design &design, const ScreenLink &link);
void setLinkCondition(Document &document, const std::vector<ScreenLink> &links, const Condition &when,
                      int gesture);
/// What else their acts do stays.
void removeLinks(Document &document, const std::vector<ScreenLink> &links);

} // namespace dotcell
