#include "app/studio/problems/problem_list.h"

#include "app/studio/widgets/fields.h"
#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/layouts.h"
#include "app/studio/widgets/theme.h"

#include "app/studio/widgets/titles.h"

#include <QListWidget>

namespace dotcell {

namespace {
constexpr size_t mostShown = 500;

QString textOf(const Problem &problem, const Design &design)
{
    QStringList place;
    if (problem.screen >= 0)
        place << (problem.language.isEmpty() ? problem.screenName
                                             : problem.screenName + " (" + problem.language + ')');
    if (problem.element >= 0)
        place << kindTitle(design.screens[problem.screen].elements[problem.element].kind());
    if (problem.row >= 0)
        place << Tr::tr("row %1, column %2").arg(problem.row + 1).arg(problem.column + 1);
    return sentence(problem.cause) + '.' +
           (place.isEmpty() ? QString() : QChar::LineSeparator + place.join("  ›  "));
}

} // namespace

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
        &workspace.document(), &Document::checked, list, [&workspace, list, shown](Problems problems) {
            std::stable_partition(problems.begin(), problems.end(), std::mem_fn(&Problem::isError));
            const size_t count = problems.size();
            problems.resize(std::min(count, mostShown));
            if (problems == *shown)
                return;
            *shown = std::move(problems);
            list->clear();
            const QIcon icons[] = {problemIcon(false), problemIcon(true)};
            for (const Problem &problem : *shown)
                new QListWidgetItem(icons[problem.isError], textOf(problem, workspace.design()), list);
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
