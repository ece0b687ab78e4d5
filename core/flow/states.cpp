#include "core/flow/states.h"

#include "core/design/resolve.h"
#include "core/flow/wording.h"

#include <set>

namespace dotcell {

namespace {

constexpr int mostCombinationsTried = 4096;

/// A value for each variable that the conditions name, as a condition counts it.
using Numbers = QMap<QString, int>;
/// Whether each condition holds.
using Look = std::vector<bool>;

std::vector<Condition> conditionsOf(const Design &design, const Screen &screen)
{
    std::vector<Condition> conditions;
    const auto add = [&](const Condition &condition) {
        const auto isKnown = [&design](const QString &name) { return design.variables.contains(name); };
        if (!condition.isEmpty() && std::all_of(condition.keyBegin(), condition.keyEnd(), isKnown) &&
            std::find(conditions.begin(), conditions.end(), condition) == conditions.end())
            conditions.push_back(condition);
    };
    for (const Placed &placed : resolve(design, screen)) {
        add(placed.when);
        if (const auto *menu = std::get_if<Menu>(&placed.element->body)) {
            for (const MenuItem &item : menu->items)
                add(both(placed.when, item.when));
        }
    }
    return conditions;
}

int sampleOf(const Variable &variable)
{
    return variable.type == VariableType::List ? static_cast<int>(variable.sampleRows.size())
                                               : variable.sample;
}

int numberOf(const Value &value)
{
    if (const auto *rows = std::get_if<QStringList>(&value))
        return static_cast<int>(rows->size());
    return std::holds_alternative<int>(value) ? std::get<int>(value) : 0;
}

Value valueOf(const Variable &variable, int number)
{
    if (variable.type != VariableType::List)
        return number;
    QStringList rows = variable.sampleRows.mid(0, number);
    while (rows.size() < number)
        rows << QString::number(rows.size() + 1);
    return rows;
}

/// The looks of one screen, and the values between which they change.
class Looks
{
public:
    Looks(const Design &design, const Screen &screen)
        : mDesign(design), mConditions(conditionsOf(design, screen))
    {
        for (const Condition &condition : mConditions) {
            for (const auto &[name, bounds] : condition.asKeyValueRange()) {
                mSamples.insert(name, sampleOf(design.variables.value(name)));
                mStarts[name].insert({bounds.min, qint64{bounds.max} + 1});
            }
        }
        for (const QString &name : mSamples.keys())
            mChoices.insert(name, choicesFor(name));
    }

    const Numbers &samples() const { return mSamples; }

    Look lookOf(const Numbers &numbers) const
    {
        Look look;
        look.reserve(mConditions.size());
        for (const Condition &condition : mConditions) {
            look.push_back(std::all_of(condition.keyBegin(), condition.keyEnd(), [&](const QString &name) {
                return condition[name].contains(numbers[name]);
            }));
        }
        return look;
    }

    Look lookOf(const Values &values) const
    {
        Numbers numbers = mSamples;
        for (const auto &[name, value] : values.asKeyValueRange())
            numbers.insert(name, numberOf(value));
        return lookOf(numbers);
    }

    /// The values around `value` that no condition tells from it.
    Bounds stretchAround(const QString &name, int value) const
    {
        Bounds stretch;
        for (const qint64 start : mStarts.value(name)) {
            if (start <= value)
                stretch.min = static_cast<int>(start);
            else
                stretch.max = std::min(stretch.max, static_cast<int>(start - 1));
        }
        return stretch;
    }

    /// One combination for each look, those with few changes first. Empty if there are too many.
    std::vector<Numbers> all() const
    {
        std::vector<Numbers> combinations{mSamples};
        for (const auto &[name, choices] : mChoices.asKeyValueRange()) {
            const size_t before = combinations.size();
            if (before * choices.size() > mostCombinationsTried)
                return {};
            for (size_t choice = 1; choice < choices.size(); ++choice) {
                for (size_t index = 0; index < before; ++index) {
                    combinations.push_back(combinations[index]);
                    combinations.back()[name] = choices[choice];
                }
            }
        }
        std::stable_sort(combinations.begin(), combinations.end(),
                         [this](const Numbers &a, const Numbers &b) { return changesIn(a) < changesIn(b); });
        std::set<Look> seen;
        std::erase_if(combinations,
                      [&](const Numbers &numbers) { return !seen.insert(lookOf(numbers)).second; });
        return combinations.size() <= mostCombinedStates ? combinations : std::vector<Numbers>();
    }

    /// The samples, and for each condition that has been seen only one way, values that turn it.
    std::vector<Numbers> covering() const
    {
        std::vector<Numbers> found{mSamples};
        const Look usual = lookOf(mSamples);
        std::vector<bool> isTurned(usual.size());
        for (const bool isUsuallyShown : {false, true}) {
            for (size_t index = 0; index < usual.size() && found.size() < mostStates; ++index) {
                if (isTurned[index] || usual[index] != isUsuallyShown)
                    continue;
                const Numbers numbers =
                    isUsuallyShown ? breaking(mConditions[index]) : meeting(mConditions[index]);
                const Look look = lookOf(numbers);
                if (look[index] == usual[index])
                    continue;
                found.push_back(numbers);
                for (size_t other = 0; other < look.size(); ++other)
                    isTurned[other] = isTurned[other] || look[other] != usual[other];
            }
        }
        return found;
    }

private:
    /// The sample, then for each other stretch its value nearest to the sample. A number outside its range
    /// counts only where a condition asks for it, as firmware may mean "no reading" by one.
    std::vector<int> choicesFor(const QString &name) const
    {
        const Variable variable = mDesign.variables.value(name);
        const Bounds range = mDesign.rangeOf(variable);
        const int sample = mSamples[name];
        std::set<int> edges;
        for (const Condition &condition : mConditions) {
            const Bounds bounds = condition.value(name);
            const bool liesOutside = bounds.max < range.min || bounds.min > range.max;
            if (liesOutside && variable.type == VariableType::Number && bounds.min <= bounds.max)
                edges.insert(std::clamp(sample, bounds.min, bounds.max));
        }
        for (const qint64 start : mStarts.value(name)) {
            const qint64 nearest = start <= sample ? start - 1 : start;
            if (nearest >= range.min && nearest <= range.max)
                edges.insert(static_cast<int>(nearest));
        }
        edges.erase(sample);
        std::vector<int> choices{sample};
        choices.insert(choices.end(), edges.begin(), edges.end());
        return choices;
    }

    qsizetype changesIn(const Numbers &numbers) const
    {
        return std::count_if(numbers.keyBegin(), numbers.keyEnd(),
                             [&](const QString &name) { return numbers[name] != mSamples[name]; });
    }

    Numbers meeting(const Condition &condition) const
    {
        Numbers numbers = mSamples;
        for (const auto &[name, bounds] : condition.asKeyValueRange()) {
            for (const int choice : mChoices.value(name)) {
                if (!bounds.contains(numbers[name]))
                    numbers[name] = choice;
            }
        }
        return numbers;
    }

    Numbers breaking(const Condition &condition) const
    {
        Numbers numbers = mSamples;
        for (const auto &[name, bounds] : condition.asKeyValueRange()) {
            for (const int choice : mChoices.value(name)) {
                if (!bounds.contains(choice)) {
                    numbers[name] = choice;
                    return numbers;
                }
            }
        }
        return numbers;
    }

    const Design &mDesign;
    std::vector<Condition> mConditions;
    Numbers mSamples;
    QMap<QString, std::set<qint64>> mStarts; ///< The values at which a condition begins or ceases to hold.
    QMap<QString, std::vector<int>> mChoices;
};

/// With many variables, a title names only those that have left their samples.
QString titleOf(const Numbers &numbers, const Looks &looks, const Design &design, int language)
{
    constexpr int mostAlwaysNamed = 2;
    Condition named;
    for (const auto &[name, number] : numbers.asKeyValueRange()) {
        if (numbers.size() > mostAlwaysNamed && number == looks.samples()[name])
            continue;
        const Variable variable = design.variables.value(name);
        const Bounds stretch = looks.stretchAround(name, number);
        const Bounds range = design.rangeOf(variable);
        const bool isOneValue = std::max(stretch.min, range.min) == std::min(stretch.max, range.max);
        named.insert(name, isOneValue ? Bounds{number, number} : stretch);
    }
    return named.isEmpty() ? Tr::tr("Sample values") : Wording(design, language).brief(named);
}

} // namespace

std::vector<ScreenState> statesOf(const Design &design, const Screen &screen, int language)
{
    const Looks looks(design, screen);
    std::vector<Numbers> combinations = looks.all();
    if (combinations.empty())
        combinations = looks.covering();
    std::vector<ScreenState> states;
    states.reserve(combinations.size());
    for (const Numbers &numbers : combinations) {
        ScreenState state{titleOf(numbers, looks, design, language), {}};
        for (const auto &[name, number] : numbers.asKeyValueRange())
            state.values.insert(name, valueOf(design.variables.value(name), number));
        states.push_back(std::move(state));
    }
    return states;
}

std::optional<int> findState(const Design &design, const Screen &screen,
                             const std::vector<ScreenState> &states, const Values &values)
{
    const Looks looks(design, screen);
    const Look wanted = looks.lookOf(values);
    for (int index = 0; index < std::ssize(states); ++index) {
        if (looks.lookOf(states[index].values) == wanted)
            return index;
    }
    return std::nullopt;
}

} // namespace dotcell
