#include "core/play/scenario.h"

#include "core/preview/frame_text.h"

namespace dotcell {

namespace {

QString quoted(const QString &text)
{
    return '"' + text + '"';
}

QString listed(const QStringList &texts)
{
    QStringList all;
    for (const QString &text : texts)
        all << quoted(text);
    return '[' + all.join(", ") + ']';
}

QString withoutTrailingSpaces(QString row)
{
    while (row.endsWith(' '))
        row.chop(1);
    return row;
}

/// As a scenario would write it.
QString spelled(const Design &design, const Variable &variable, const Value &value)
{
    if (const auto *text = std::get_if<QString>(&value))
        return quoted(*text);
    if (const auto *rows = std::get_if<QStringList>(&value))
        return listed(*rows);
    const int number = std::get<int>(value);
    if (variable.type == VariableType::Flag && (number == 0 || number == 1))
        return number == 1 ? "true" : "false";
    if (variable.type == VariableType::Language && number >= 0 && number < design.languages.size())
        return quoted(design.languages[number]);
    return QString::number(number);
}

Result<> checkValues(const Design &design, const Values &values)
{
    for (const auto &[name, value] : values.asKeyValueRange()) {
        const auto variable = design.variables.constFind(name);
        if (variable == design.variables.cend())
            return fail({}, Tr::tr("there is no variable \"%1\"").arg(name));
        const bool fits = variable->isNumeric()                  ? std::holds_alternative<int>(value)
                          : variable->type == VariableType::Text ? std::holds_alternative<QString>(value)
                                                                 : std::holds_alternative<QStringList>(value);
        if (!fits)
            return fail({}, Tr::tr("\"%1\" cannot hold %2").arg(name, spelled(design, {}, value)));
    }
    return {};
}

/// Rows that an expectation leaves out at the end are to be empty.
void compareRows(const QStringList &expected, const QStringList &found, std::vector<Difference> &differences)
{
    for (qsizetype row = 0; row < std::max(expected.size(), found.size()); ++row) {
        const QString wanted = withoutTrailingSpaces(expected.value(row));
        if (wanted.normalized(QString::NormalizationForm_C) !=
            found.value(row).normalized(QString::NormalizationForm_C))
            differences.push_back({Tr::tr("row %1").arg(row + 1), quoted(wanted),
                                   row < found.size() ? quoted(found[row]) : Tr::tr("no such row")});
    }
}

std::vector<Difference> differencesFrom(const ExpectStep &expected, const Compiler &compiler,
                                        const Play &play, const QStringList &calls)
{
    const Design &design = compiler.design();
    const Moment moment = play.moment();
    std::vector<Difference> differences;
    if (const QString &screen = design.screens[moment.screen].name;
        expected.screen.value_or(screen) != screen)
        differences.push_back({Tr::tr("the screen"), quoted(*expected.screen), quoted(screen)});
    for (const auto &[name, value] : expected.values.asKeyValueRange()) {
        const Variable variable = design.variables[name];
        if (const Value found = play.value(name); found != value)
            differences.push_back({name, spelled(design, variable, value), spelled(design, variable, found)});
    }
    if (expected.calls.value_or(calls) != calls)
        differences.push_back({Tr::tr("the calls"), listed(*expected.calls), listed(calls)});
    if (expected.rows)
        compareRows(*expected.rows, rowsOf(compiler, moment), differences);
    return differences;
}

} // namespace

QStringList StepFailure::lines() const
{
    const QString expected = Tr::tr("expected");
    const QString found = Tr::tr("found");
    const qsizetype width = std::max(expected.size(), found.size()) + 1;
    QStringList lines;
    if (!cause.isEmpty())
        lines << cause;
    for (const Difference &difference : differences)
        lines << difference.what + ':' << "  " + expected.leftJustified(width) + difference.expected
              << "  " + found.leftJustified(width) + difference.found;
    return lines;
}

ScenarioRun::ScenarioRun(const Compiler &compiler, Scenario scenario, const std::optional<Moment> &start)
    : mCompiler(compiler), mScenario(std::move(scenario)),
      mPlay(compiler, start.value_or(firstMoment(compiler.design()))), mCalls(mPlay.takeCalls())
{
}

void ScenarioRun::advance()
{
    if (isOver())
        return;
    const ScenarioStep &step = mScenario[mNext];
    StepFailure failure{mNext++, {}, {}};
    Result<> taken;
    if (const auto *events = std::get_if<EventsStep>(&step)) {
        for (const QString &event : events->events)
            taken = taken.and_then([&] { return mPlay.send(event); });
    } else if (const auto *set = std::get_if<SetStep>(&step)) {
        taken = checkValues(mCompiler.design(), set->values);
        mPlay.set(set->values);
    } else if (const auto *wait = std::get_if<WaitStep>(&step)) {
        mPlay.wait(wait->millis);
    } else {
        const auto &expected = std::get<ExpectStep>(step);
        taken = checkValues(mCompiler.design(), expected.values);
        if (taken)
            failure.differences = differencesFrom(expected, mCompiler, mPlay, mCalls.mid(mCallsExpected));
        mCallsExpected = mCalls.size();
    }
    mCalls += mPlay.takeCalls();
    if (!taken)
        failure.cause = taken.error().message();
    if (!taken || !failure.differences.empty())
        mFailures.push_back(std::move(failure));
}

void ScenarioRun::finish()
{
    while (!isOver())
        advance();
}

QStringList rowsOf(const Compiler &compiler, const Moment &moment)
{
    QStringList rows = frameText(previewOf(compiler, moment), FrameFormat::Text).chopped(1).split('\n');
    for (QString &row : rows)
        row = withoutTrailingSpaces(row);
    return rows;
}

} // namespace dotcell
