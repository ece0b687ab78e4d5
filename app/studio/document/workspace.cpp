#include "app/studio/document/workspace.h"

#include "app/studio/document/latencies.h"
#include "app/studio/document/play_session.h"
#include "app/studio/document/uses.h"

namespace dotcell {

Workspace::Workspace()
    : mPlay(std::make_unique<PlaySession>(mDocument, mStage)), mLatencies(std::make_unique<Latencies>())
{
}

Workspace::~Workspace() = default;

void Workspace::hintAtUsers(NameKind kind, const QString &name)
{
    constexpr int mostNamed = 5;
    if (const QStringList users = usersOf(design(), kind, name); !users.isEmpty())
        hint(Tr::tr("“%1” is still used on %2. Undo brings it back.")
                 .arg(name, users.mid(0, mostNamed).join(", ")));
}

void Workspace::showElement(int screen, int element, int entry)
{
    mStage.showScreen(screen);
    mSheet.open(-1);
    if (element < 0 || element >= std::ssize(mSheet.elements()))
        return;
    const Element shown = mSheet.elements()[element];
    mStage.tryCondition(shown.when);
    const auto *menu = std::get_if<Menu>(&shown.body);
    const auto *choice = std::get_if<Choice>(&shown.body);
    if (menu && entry >= 0)
        mStage.showItem(*menu, entry);
    else if (choice && entry >= 0 && entry < std::ssize(choice->options))
        mStage.tryNumber(choice->variable, choice->options[entry].from);
    mSelection.chooseItem(element, entry, {shown.column, shown.row});
}

void Workspace::showProblem(const Problem &problem)
{
    if (!problem.scenario.isEmpty())
        return mHints.wantScenario(problem.scenario);
    if (!problem.variable.isEmpty() && problem.screen < 0)
        return mHints.wantVariable(problem.variable);
    mPlay->setPlaying(false);
    if (!problem.language.isEmpty())
        mStage.showLanguage(static_cast<int>(design().languages.indexOf(problem.language)));
    showElement(problem.screen, problem.screen < 0 ? -1 : problem.element, problem.entry);
    mSelection.select({problem.screen < 0 ? -1 : problem.element}, {problem.column, problem.row});
}

} // namespace dotcell
