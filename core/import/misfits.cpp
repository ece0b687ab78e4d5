#include "core/import/misfits.h"

#include "core/compiler/compiler.h"
#include "core/design/text_table.h"

#include <map>

namespace dotcell {

namespace {

using Owner = Site::Owner;

struct Showing
{
    int screen = 0;
    int element = 0;
};

/// Where the texts of components and variables come to show.
class Showings
{
public:
    explicit Showings(const Design &design)
    {
        for (int screen = 0; screen < std::ssize(design.screens); ++screen) {
            for (const Placed &placed : resolve(design, design.screens[screen])) {
                if (!placed.component.isEmpty())
                    mOfComponents[{placed.component, placed.index}].push_back({screen, placed.owner});
                Element element = *placed.element;
                element.when.clear();
                for (const QString &variable : namesUsedBy(element, NameKind::Variable))
                    mOfVariables[variable].push_back({screen, placed.owner});
            }
        }
    }

    std::vector<Showing> of(const Site &site) const
    {
        if (site.owner == Owner::Screen)
            return {{site.screen, site.element}};
        if (site.owner == Owner::Component)
            return mOfComponents.value({site.name, site.element});
        return site.owner == Owner::Variable ? mOfVariables.value(site.name) : std::vector<Showing>();
    }

private:
    QHash<std::pair<QString, int>, std::vector<Showing>> mOfComponents;
    QHash<QString, std::vector<Showing>> mOfVariables;
};

/// Whether a problem of the element that shows the text is not plainly about another of its texts.
bool concerns(const Problem &problem, const TextChange &change, const Design &design)
{
    if (problem.kind == Problem::Kind::Translation)
        return false;
    if (change.site.owner == Owner::Variable) {
        Variable variable = design.variables[change.site.name];
        return std::ranges::none_of(textsOf(variable), [&](const LocalText *text) {
            const QString words = text->value(change.language);
            return words != change.after && problem.cause.contains('"' + words + '"');
        });
    }
    Element element = *elementAt(design, change.site);
    const std::vector<LocalText *> texts = textsOf(element);
    return problem.entry < 0 || (problem.entry < std::ssize(texts) &&
                                 texts[problem.entry]->value(change.language) == change.after);
}

} // namespace

void noteMisfits(Imported &imported, const Hardware &hardware)
{
    const Design &design = imported.design;
    const Compiler compiler(design, hardware);
    const Showings showings(design);
    std::map<std::pair<int, int>, Problems> untold;
    for (TextChange &change : imported.changes) {
        const int language =
            static_cast<int>(std::max<qsizetype>(0, design.languages.indexOf(change.language)));
        const std::vector<Showing> places = showings.of(change.site);
        change.screen = places.empty() ? 0 : places.front().screen;
        QStringList causes;
        for (const Showing &place : places) {
            const auto [entry, isNew] = untold.try_emplace({place.screen, language});
            if (isNew)
                entry->second = compiler.screenProblems(place.screen, language);
            std::erase_if(entry->second, [&](const Problem &problem) {
                const bool isItsOwn =
                    (problem.element == place.element || problem.otherElement == place.element) &&
                    concerns(problem, change, design);
                if (isItsOwn)
                    causes << problem.cause;
                return isItsOwn;
            });
        }
        causes.removeDuplicates();
        for (const QString &cause : causes)
            imported.notes.push_back({linePlace(change.line) + " (" + change.language + ')', cause});
    }
}

} // namespace dotcell
