#include "app/studio/document/document.h"

#include "app/studio/document/implicit.h"
#include "app/studio/document/uses.h"
#include "core/design/properties.h"
#include "core/play/scenario.h"

#include <QElapsedTimer>

namespace dotcell {

namespace {

constexpr int sliceMillis = 4;
constexpr int mostSurveyedAtOnce = 400; // Screens times languages.
constexpr int settleMillis = 120;       // Lets a burst of typing or drawing pass first.

/// Holds the value that is not in the design at present, so undo and redo are the same exchange.
template <typename Value>
class Swap : public QUndoCommand
{
public:
    Swap(Value value, const Edit &edit, std::function<void(Value &)> exchange)
        : QUndoCommand(edit.text), mValue(std::move(value)), mGesture(edit.gesture),
          mExchange(std::move(exchange))
    {
    }

    void redo() override { mExchange(mValue); }
    void undo() override { mExchange(mValue); }
    int id() const override { return mGesture == 0 ? -1 : mGesture; }

    bool mergeWith(const QUndoCommand *other) override
    {
        const auto *next = dynamic_cast<const Swap *>(other);
        if constexpr (std::is_same_v<Value, Document::MapPositions>) {
            if (next)
                mValue.insert(next->mValue.begin(), next->mValue.end());
        }
        return next != nullptr;
    }

private:
    Value mValue;
    int mGesture;
    std::function<void(Value &)> mExchange;
};

QString summaryOf(const StepFailure &failure)
{
    const Difference &first = failure.differences.front();
    return Tr::tr("%1 should be %2 and is %3").arg(first.what, first.expected, first.found);
}

} // namespace

/// Like Swap. A gesture that ends where it began leaves no step.
class Document::PatchCommand : public QUndoCommand
{
public:
    PatchCommand(Document &document, Patch patch, const Edit &edit)
        : QUndoCommand(edit.text), mDocument(document), mPatch(std::move(patch)), mGesture(edit.gesture)
    {
    }

    void redo() override { mDocument.exchange(mPatch); }
    void undo() override { mDocument.exchange(mPatch); }
    int id() const override { return mGesture == 0 ? -1 : mGesture; }

    bool mergeWith(const QUndoCommand *other) override
    {
        const auto *next = dynamic_cast<const PatchCommand *>(other);
        if (!next)
            return false;
        Patch both = mPatch;
        both.complete(next->mPatch);
        // Typing on after a change of screen is another step, so that undo shows what it undoes.
        if (both.screens.size() > std::max(mPatch.screens.size(), next->mPatch.screens.size()))
            return false;
        both.trim(mDocument.design());
        mPatch = std::move(both);
        setObsolete(mPatch.isEmpty());
        return true;
    }

private:
    Document &mDocument;
    Patch mPatch;
    int mGesture;
};

int newGesture()
{
    static int last = 0;
    return ++last;
}

Document::Document()
{
    mIdleTimer.setSingleShot(true);
    connect(&mIdleTimer, &QTimer::timeout, this, &Document::catchUp);
    connect(&mUndoStack, &QUndoStack::cleanChanged, this, [this](bool isClean) {
        if (isClean)
            noteSavedNames();
    });
    reset({.hardware = {.module = moduleCatalogue().front().name}, .screens = {{"main"}}});
}

void Document::reset(Design design)
{
    mUndoStack.clear();
    mDesign = std::move(design);
    noteSavedNames();
    recompile();
    Q_EMIT wasReset();
    announce(-1, true);
}

void Document::recompile()
{
    const bool isLarge = std::ssize(mDesign.screens) * mDesign.languages.size() > mostSurveyedAtOnce;
    mCompiler = std::make_unique<Compiler>(mDesign, resolveHardware(mDesign.hardware).value(),
                                           isLarge ? Compiler::Survey::Later : Compiler::Survey::Now);
}

void Document::announce(int screen, bool namesMayDiffer)
{
    if (screen < 0 || namesMayDiffer)
        mRefreshed = 0;
    mChecked = 0;
    mIdleTimer.start(settleMillis);
    if (namesMayDiffer)
        Q_EMIT namesChanged();
    Q_EMIT changed(screen);
}

void Document::catchUp()
{
    if (mChecked == 0) {
        mFound = mCompiler->designProblems();
        mScenariosToRun = mDesign.scenarios.keys();
    }
    QElapsedTimer clock;
    for (clock.start(); mChecked < std::ssize(mDesign.screens) || !mScenariosToRun.isEmpty();) {
        if (clock.hasExpired(sliceMillis)) {
            mIdleTimer.start(0);
            return;
        }
        if (mRefreshed < std::ssize(mDesign.screens)) {
            mCompiler->refresh(mRefreshed++);
        } else if (mChecked == std::ssize(mDesign.screens)) {
            checkScenario(mScenariosToRun.takeFirst());
        } else {
            const Problems found = mCompiler->screenProblems(mChecked++);
            mFound.insert(mFound.end(), found.begin(), found.end());
        }
    }
    const Problems ofFlow = mCompiler->flowProblems();
    mFound.insert(mFound.end(), ofFlow.begin(), ofFlow.end());
    Q_EMIT checked(mFound);
}

void Document::checkScenario(const QString &name)
{
    ScenarioRun run(*mCompiler, mDesign.scenarios.value(name));
    while (!run.isOver() && run.failures().empty())
        run.advance();
    // The checks have reported a step that names what the design lacks.
    if (run.failures().empty() || run.failures().front().differences.empty())
        return;
    const StepFailure &failure = run.failures().front();
    // A warning, since the design can still be shown and exported.
    mFound.push_back({.kind = Problem::Kind::Scenario,
                      .isError = false,
                      .cause = summaryOf(failure),
                      .scenario = name,
                      .step = failure.step});
}

void Document::editDesign(Design design, const Edit &edit)
{
    if (design == mDesign)
        return;
    mUndoStack.push(new Swap<Design>(std::move(design), edit, [this](Design &other) {
        std::swap(mDesign, other);
        recompile();
        announce(-1, true);
    }));
}

void Document::apply(Patch patch, const Edit &edit)
{
    patch.trim(mDesign);
    if (patch.isEmpty())
        return;
    for (const QString &name : orphanedBy(patch, mDesign))
        patch.variables[name] = std::nullopt;
    mUndoStack.push(new PatchCommand(*this, std::move(patch), edit));
}

void Document::exchange(Patch &patch)
{
    const bool namesDiffer = patch.exchange(mDesign);
    for (const auto &[index, old] : patch.screens) {
        if (old.name == mDesign.screens[index].name) {
            mCompiler->refresh(index);
        } else {
            mCompiler->screenRemoved(index);
            mCompiler->screenInserted(index);
        }
    }
    for (const auto &[name, variable] : patch.variables)
        Q_EMIT variableChanged(name);
    const bool isOfScreensOnly = patch.variables.empty() && patch.glyphs.empty() &&
                                 patch.components.empty() && patch.scenarios.empty() && !patch.rules;
    if (!isOfScreensOnly || patch.screens.size() != 1 || namesDiffer)
        announce(-1, namesDiffer);
    if (patch.screens.size() == 1)
        announce(patch.screens.begin()->first, false);
}

void Document::editScreen(int index, Screen screen, const Edit &edit)
{
    Patch patch;
    patch.screens.emplace(index, std::move(screen));
    apply(std::move(patch), edit);
}

void Document::placeScreens(MapPositions positions, const Edit &edit)
{
    std::erase_if(positions, [this](const auto &entry) {
        return entry.second == mDesign.screens[entry.first].mapPosition;
    });
    if (positions.empty())
        return;
    mUndoStack.push(new Swap<MapPositions>(std::move(positions), edit, [this](MapPositions &others) {
        for (auto &[index, position] : others)
            std::swap(mDesign.screens[index].mapPosition, position);
        Q_EMIT placesChanged();
    }));
}

void Document::swapScreenIn(int index, std::optional<Screen> &screen, bool isShown)
{
    const auto place = mDesign.screens.begin() + index;
    if (screen) {
        mDesign.screens.insert(place, std::move(*screen));
        screen.reset();
        mCompiler->screenInserted(index);
    } else {
        screen = std::move(*place);
        mDesign.screens.erase(place);
        mCompiler->screenRemoved(index);
    }
    announce(isShown ? index : -1, true);
}

void Document::appendScreen(Screen screen)
{
    mUndoStack.push(new Swap<std::optional<Screen>>(std::move(screen), {Tr::tr("Add Screen")},
                                                    [this, index = static_cast<int>(mDesign.screens.size())](
                                                        auto &other) { swapScreenIn(index, other, false); }));
}

void Document::insertScreen(int index, Screen screen)
{
    mUndoStack.push(
        new Swap<std::optional<Screen>>(std::move(screen), {Tr::tr("Add Screen")},
                                        [this, index](auto &other) { swapScreenIn(index, other); }));
}

void Document::removeScreen(int index)
{
    if (mDesign.screens.size() == 1)
        return;
    const UndoGroup group(*this, Tr::tr("Delete Screen"));
    editScreen(index, {mDesign.screens[index].name}, {}); // Its implicit variables go with this.
    mUndoStack.push(new Swap<std::optional<Screen>>(
        std::nullopt, {}, [this, index](auto &other) { swapScreenIn(index, other); }));
}

void Document::moveScreen(int from, int to)
{
    if (from == to || to < 0 || to >= std::ssize(mDesign.screens))
        return;
    using Move = std::pair<int, int>;
    mUndoStack.push(new Swap<Move>({from, to}, {Tr::tr("Move Screen")}, [this](Move &move) {
        Screen screen = std::move(mDesign.screens[move.first]);
        mDesign.screens.erase(mDesign.screens.begin() + move.first);
        mCompiler->screenRemoved(move.first);
        mDesign.screens.insert(mDesign.screens.begin() + move.second, std::move(screen));
        mCompiler->screenInserted(move.second);
        announce(move.second, true);
        std::swap(move.first, move.second);
    }));
}

void Document::editGlyph(const QString &name, std::optional<Artwork> artwork, const Edit &edit)
{
    apply({.glyphs = {{name, std::move(artwork)}}}, edit);
}

void Document::editVariable(const QString &name, std::optional<Variable> variable, const Edit &edit)
{
    apply({.variables = {{name, std::move(variable)}}}, edit);
}

Result<> Document::rename(NameKind kind, const QString &from, const QString &to)
{
    if (from != to && hasName(kind, to))
        return fail(to, Tr::tr("this name is taken"));
    return checkName(kind, to).map([&] {
        Design renamed = mDesign;
        dotcell::rename(renamed, kind, from, to);
        if (kind == NameKind::Variable && from != to && renamed.variables.contains(to))
            renamed.variables[to].implicit = false; // Whoever names it means to keep it.
        editDesign(std::move(renamed), {Tr::tr("Rename")});
    });
}

QStringList Document::names(NameKind kind) const
{
    QStringList screens;
    switch (kind) {
    case NameKind::Screen:
        for (const Screen &screen : mDesign.screens)
            screens << screen.name;
        return screens;
    case NameKind::Glyph:
        return mDesign.glyphs.keys();
    case NameKind::Variable:
        return mDesign.variables.keys();
    case NameKind::Language:
        return mDesign.languages;
    case NameKind::Component:
        return mDesign.components.keys();
    case NameKind::Event:
        return mDesign.events;
    case NameKind::Call:
        return callsOf(mDesign);
    case NameKind::Scenario:
        return mDesign.scenarios.keys();
    }
    return {};
}

bool Document::hasName(NameKind kind, const QString &name) const
{
    switch (kind) {
    case NameKind::Screen:
        return mDesign.findScreen(name).has_value();
    case NameKind::Glyph:
        return mDesign.glyphs.contains(name);
    case NameKind::Variable:
        return mDesign.variables.contains(name);
    case NameKind::Event:
        return mDesign.eventNames().contains(name, Qt::CaseInsensitive);
    default:
        return names(kind).contains(name);
    }
}

void Document::noteSavedNames()
{
    for (const NameKind kind : {NameKind::Variable, NameKind::Screen, NameKind::Call})
        mSavedNames[kind] = names(kind);
}

QString Document::freeName(NameKind kind, const QString &wanted) const
{
    QString name = wanted;
    for (int number = 2; hasName(kind, name); ++number)
        name = wanted.left(longestName - 8) + '-' + QString::number(number);
    return name;
}

} // namespace dotcell
