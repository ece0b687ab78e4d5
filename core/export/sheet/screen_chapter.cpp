#include "core/export/sheet/chapters.h"

#include "core/compiler/menu_rows.h"
#include "core/design/properties.h"
#include "core/design/resolve.h"
#include "core/flow/keys.h"
#include "core/flow/states.h"

namespace dotcell::sheet {

namespace {

Moment withValues(Moment moment, const Design &design, const Values &values)
{
    for (const auto &[name, value] : values.asKeyValueRange()) {
        if (const auto *rows = std::get_if<QStringList>(&value))
            moment.lists.insert(name, *rows);
        else if (design.variables.value(name).type != VariableType::Language)
            moment.numbers.insert(name, std::get<int>(value));
    }
    return moment;
}

std::vector<int> picturedRows(const Menu &menu, const Design &design, const Moment &moment)
{
    constexpr size_t mostOfList = 12;
    std::vector<int> rows = shownRows(menu, design, moment);
    if (!menu.list.isEmpty() && rows.size() > mostOfList)
        rows.resize(mostOfList);
    return rows;
}

/// The pictures of one screen in one language: each state, scrolled until each row has been seen once.
class Views
{
public:
    Views(const Subject &subject, int screen, int language)
        : mSubject(subject), mDesign(subject.design), mMenus(activeMenus(mDesign, screen))
    {
        const Moment plain = subject.momentOn(screen, language);
        std::vector<ScreenState> states =
            statesOf(mDesign, mDesign.screens[screen], subject.request.moment.language);
        std::erase_if(states, [&](const ScreenState &state) { return isOfOtherLanguage(state, language); });
        if (states.size() <= 1)
            add(plain, {});
        for (size_t index = 0; states.size() > 1 && index < states.size(); ++index)
            add(withValues(plain, mDesign, states[index].values), states[index].title);
        // There may be more conditional rows than states.
        for (const ActiveMenu &active : mMenus) {
            for (const MenuItem &item : active.menu->items) {
                if (!mSeen.contains({active.menu, static_cast<int>(&item - active.menu->items.data())}))
                    addMeeting(plain, both(active.when, item.when));
            }
        }
    }

    const std::vector<Figure> &figures() const { return mFigures; }

private:
    bool isOfOtherLanguage(const ScreenState &state, int language) const
    {
        return std::any_of(state.values.keyBegin(), state.values.keyEnd(), [&](const QString &name) {
            return mDesign.variables.value(name).type == VariableType::Language &&
                   state.values[name] != Value(language);
        });
    }

    void addMeeting(Moment moment, const Condition &condition)
    {
        for (const auto &[name, bounds] : condition.asKeyValueRange()) {
            if (bounds.min <= bounds.max)
                moment.numbers.insert(name,
                                      std::clamp(numberAt(moment, mDesign, name), bounds.min, bounds.max));
        }
        if (holds(condition, moment, mDesign))
            add(moment, mSubject.wording.brief(condition));
    }

    void add(Moment moment, const QString &title)
    {
        const auto active = std::find_if(mMenus.begin(), mMenus.end(), [&](const ActiveMenu &each) {
            return holds(each.when, moment, mDesign);
        });
        const std::vector<int> rows =
            active == mMenus.end() ? std::vector<int>() : picturedRows(*active->menu, mDesign, moment);
        if (rows.empty())
            return addFigure(moment, title, {});
        const Menu &menu = *active->menu;
        for (const int top : topsWorthShowing(menu, rows)) {
            // A menu keeps the selected row in its middle.
            const int selected = rows[top == 0 ? 0 : top + menu.height / 2];
            (menu.variable.isEmpty() ? moment.selection : moment.numbers[menu.variable]) = selected;
            addFigure(moment, title, top == 0 ? QString() : Tr::tr("from row %1").arg(rows[top] + 1));
        }
    }

    /// The pages with a row that has not been seen; else the first on which the rows are others than before.
    std::vector<int> topsWorthShowing(const Menu &menu, const std::vector<int> &rows)
    {
        const int count = static_cast<int>(rows.size());
        const int height = std::min(count, menu.height);
        std::vector<int> tops;
        std::optional<int> firstOther;
        for (int first = 0; first < count; first += height) {
            const int top = std::min(first, count - height);
            const std::vector<int> page(rows.begin() + top, rows.begin() + top + height);
            const size_t seenBefore = mSeen.size();
            for (const int row : page)
                mSeen.insert({&menu, row});
            if (mSeen.size() > seenBefore)
                tops.push_back(top);
            if (mPages.insert({&menu, page}).second && !firstOther)
                firstOther = top;
        }
        return tops.empty() ? std::vector{firstOther.value_or(0)} : tops;
    }

    void addFigure(const Moment &moment, const QString &title, const QString &place)
    {
        QStringList caption{mDesign.languages.size() > 1 ? mDesign.languages[moment.language] : QString(),
                            title, place};
        caption.removeAll(QString());
        mFigures.push_back(
            {glassSize(mSubject), mSubject.glassAt(moment), {{caption.join(" · "), Style::Quiet}}});
    }

    static QSizeF glassSize(const Subject &subject)
    {
        const double width = subject.compiler.hardware().module.columns > 24 ? 335 : 220;
        return QSizeF(subject.geometry.size()).scaled(width, 110, Qt::KeepAspectRatio);
    }

    const Subject &mSubject;
    const Design &mDesign;
    std::vector<ActiveMenu> mMenus;
    std::set<std::pair<const Menu *, int>> mSeen;
    std::set<std::pair<const Menu *, std::vector<int>>> mPages;
    std::vector<Figure> mFigures;
};

Row rowOf(const Subject &subject, const MenuItem &item, int position)
{
    const Wording &wording = subject.wording;
    Cell labels;
    for (const int language : subject.languages) {
        const QString label = Wording(subject.design, language).text(item.label);
        if (std::none_of(labels.begin(), labels.end(),
                         [&label](const Words &words) { return words.text == label; }))
            labels.push_back({label, labels.empty() ? Style::Strong : Style::Quiet});
    }
    Cell does;
    if (!item.edit.isEmpty())
        does.push_back({Tr::tr("Edit %1: %2").arg(item.edit, wording.range(item.edit))});
    else if (!item.show.isEmpty())
        does.push_back({Tr::tr("Only shows %1").arg(item.show), Style::Quiet});
    if (!item.action.empty() && !item.edit.isEmpty())
        does.push_back({Tr::tr("Then %1").arg(wording.action(item.action))});
    else if (!item.action.empty())
        does = {{actByAct(wording.action(item.action))},
                {item.show.isEmpty() ? QString() : Tr::tr("Shows %1").arg(item.show), Style::Quiet}};
    return {{{QString::number(position + 1), Style::Quiet}},
            labels,
            does,
            {{item.when.isEmpty() ? QString() : wording.condition(item.when)}}};
}

void writeMenu(Pages &pages, const Subject &subject, const ActiveMenu &active)
{
    const Menu &menu = *active.menu;
    if (!active.when.isEmpty())
        pages.paragraph({Tr::tr("The menu that shows %1:").arg(subject.wording.when(active.when))});
    if (!menu.list.isEmpty())
        pages.paragraph({Tr::tr("The firmware supplies the menu's rows, as %1.").arg(menu.list)});
    if (!menu.variable.isEmpty())
        pages.paragraph(
            {Tr::tr("%1 holds the selected row, counted from 0.").arg(menu.variable), Style::Quiet});
    std::vector<Row> rows;
    for (int item = 0; menu.list.isEmpty() && item < std::ssize(menu.items); ++item)
        rows.push_back(rowOf(subject, menu.items[item], item));
    const bool hasConditions = std::any_of(menu.items.begin(), menu.items.end(),
                                           [](const MenuItem &item) { return !item.when.isEmpty(); });
    pages.table(
        {{{}, 1}, {Tr::tr("Row"), 5}, {Tr::tr("OK"), hasConditions ? 11.0 : 18.0}, {Tr::tr("Shown when"), 7}},
        rows);
}

QStringList variablesOn(const Design &design, const Screen &screen)
{
    QSet<QString> used;
    for (const Placed &placed : resolve(design, screen)) {
        used += namesUsedBy(*placed.element, NameKind::Variable);
        used += QSet<QString>(placed.when.keyBegin(), placed.when.keyEnd());
    }
    QStringList names = used.values();
    names.sort();
    return names;
}

} // namespace

void writeScreen(Pages &pages, const Subject &subject, int screen)
{
    const Design &design = subject.design;
    const Screen &own = design.screens[screen];
    std::vector<Figure> figures;
    for (const int language : subject.languages) {
        const Views views(subject, screen, language);
        figures.insert(figures.end(), views.figures().begin(), views.figures().end());
    }
    constexpr double usualTables = 110;
    pages.heading({own.name, Style::Heading}, constantOf(subject.names.screens[screen]),
                  figures.front().size.height() + usualTables);
    pages.paragraph({own.note});
    if (!own.showWhen.isEmpty())
        pages.paragraph({Tr::tr("Opens by itself %1, and closes when that ceases.")
                             .arg(subject.wording.when(own.showWhen))});
    if (!subject.flow.isReached(screen) && !subject.flow.links().empty())
        pages.paragraph({Tr::tr("No way leads here from the first screen, so only the firmware can show it."),
                         Style::Warning});
    if (subject.flow.isDeadEnd(screen) && !subject.flow.links().empty())
        pages.paragraph({Tr::tr("A user can get here, and then no key leads away."), Style::Warning});
    pages.figures(figures);
    if (const QStringList used = variablesOn(design, own); !used.isEmpty())
        pages.paragraph({Tr::tr("Variables: %1").arg(used.join(", ")), Style::Quiet});
    for (const ActiveMenu &active : activeMenus(design, screen))
        writeMenu(pages, subject, active);

    std::vector<Row> keys;
    for (const KeyUse &use :
         keyUsesOf(design, screen, subject.stacks.beneath[screen], subject.request.moment.language))
        keys.push_back({{{use.key, Style::Strong}}, {{actByAct(use.does)}}});
    pages.table({{Tr::tr("Key"), 6}, {Tr::tr("What it does"), 18}}, keys);
    if (keys.empty())
        pages.paragraph({Tr::tr("No key does anything here."), Style::Quiet});
}

} // namespace dotcell::sheet
