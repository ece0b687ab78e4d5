#include "app/studio/problems/problem_list.h"

#include "app/studio/edits/element_kinds.h"
#include "app/studio/widgets/fields.h"
#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/layouts.h"
#include "app/studio/widgets/theme.h"

#include <QListWidget>

namespace dotcell {

namespace {
constexpr size_t mostShown = 500;

constexpr int mostNamed = 6;

QString listOf(const QStringList &names)
{
    const QString first = names.mid(0, mostNamed).join(", ");
    return names.size() <= mostNamed
               ? first
               : Tr::tr("%1, and %2 more").arg(first, QString::number(names.size() - mostNamed));
}

QStringList placeOf(const Problem &problem, const Design &design)
{
    QStringList place;
    if (!problem.scenario.isEmpty())
        place << Tr::tr("scenario %1").arg(problem.scenario);
    if (problem.step >= 0)
        place << Tr::tr("step %1").arg(problem.step + 1);
    if (problem.screen >= 0)
        place << listOf(QStringList{problem.screenName} + problem.otherScreens);
    if (!problem.component.isEmpty())
        place << Tr::tr("component %1").arg(problem.component);
    else if (problem.screen >= 0 && problem.element >= 0)
        place << kindTitle(design.screens[problem.screen].elements[problem.element].kind());
    if (!problem.variable.isEmpty())
        place << Tr::tr("variable %1").arg(problem.variable);
    if (problem.row >= 0)
        place << Tr::tr("row %1, column %2").arg(problem.row + 1).arg(problem.column + 1);
    if (!problem.language.isEmpty())
        place << Tr::tr("in %1").arg(listOf(QStringList{problem.language} + problem.otherLanguages));
    return place;
}

QString textOf(const Problem &problem, const Design &design)
{
    const QStringList place = placeOf(problem, design);
    return sentence(problem.cause).replace('\n', QChar::LineSeparator) + '.' +
           (place.isEmpty() ? QString() : QChar::LineSeparator + place.join("  ›  "));
}

enum Severity { ErrorSeverity, WarningSeverity, NoteSeverity };

Severity severityOf(const Problem &problem)
{
    if (problem.isError)
        return ErrorSeverity;
    return problem.isNote ? NoteSeverity : WarningSeverity;
}

/// Missing translations stay apart, so that each leads to its text.
Problems grouped(const Problems &problems)
{
    Problems translations;
    Problems others;
    for (const Problem &problem : problems)
        (problem.kind == Problem::Kind::Translation ? translations : others).push_back(problem);
    Problems all = groupRepeats(others);
    all.insert(all.end(), translations.begin(), translations.end());
    return all;
}

} // namespace

ProblemSummary summaryOf(const Problems &found)
{
    const Problems problems = grouped(found);
    const auto errors = std::ranges::count(problems, ErrorSeverity, severityOf);
    const auto warnings = std::ranges::count(problems, WarningSeverity, severityOf);
    const auto notes = std::ranges::count(problems, NoteSeverity, severityOf);
    if (errors + warnings > 0)
        return {problemIcon(errors > 0), Tr::tr("Errors: %1, warnings: %2").arg(errors).arg(warnings),
                Tr::tr("Problems (%1)").arg(errors + warnings)};
    if (notes > 0)
        return {noteIcon(), Tr::tr("Notes: %1").arg(notes), Tr::tr("Problems")};
    return {icon("ok"), Tr::tr("No problems"), Tr::tr("Problems")};
}

QWidget *makeProblemList(Workspace &workspace)
{
    auto *list = named(new QListWidget, Tr::tr("Problems"));
    list->setWordWrap(true);
    list->setSpacing(2);
    list->setResizeMode(QListView::Adjust);
    list->setIconSize({16, 16});
    list->setTextElideMode(Qt::ElideNone);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setEmptyNote(list, Tr::tr("No problems: every screen fits, in every language and at every value."));
    const auto shown = std::make_shared<Problems>();
    QObject::connect(
        &workspace.document(), &Document::checked, list, [&workspace, list, shown](const Problems &found) {
            Problems problems = grouped(found);
            std::ranges::stable_sort(problems, {}, severityOf);
            const size_t count = problems.size();
            problems.resize(std::min(count, mostShown));
            if (problems == *shown)
                return;
            *shown = std::move(problems);
            list->clear();
            const QIcon icons[] = {problemIcon(true), problemIcon(false), noteIcon()};
            const QString titles[] = {Tr::tr("Error"), Tr::tr("Warning"), Tr::tr("Note")};
            for (const Problem &problem : *shown) {
                const Severity severity = severityOf(problem);
                auto *item = new QListWidgetItem(icons[severity], textOf(problem, workspace.design()), list);
                item->setData(Qt::AccessibleDescriptionRole, titles[severity]);
            }
            if (count > mostShown)
                list->addItem(Tr::tr("More follow once these are mended."));
        });
    const auto jump = [&workspace, list, shown](QListWidgetItem *item) {
        if (list->row(item) < std::ssize(*shown))
            workspace.showProblem(shown->at(list->row(item)));
    };
    QObject::connect(list, &QListWidget::itemClicked, list, jump);
    QObject::connect(list, &QListWidget::itemActivated, list, jump);

    auto *page = new QWidget;
    columnIn(page)->addWidget(list);
    return page;
}

} // namespace dotcell
