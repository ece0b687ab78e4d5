#include "app/studio/document/document.h"

#include "core/design/properties.h"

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
    /// With `present`, a gesture that ends where it began leaves no step.
    Swap(Value value, const Edit &edit, QString target, std::function<void(Value &)> exchange,
         std::function<Value()> present = {})
        : QUndoCommand(edit.text), mValue(std::move(value)), mGesture(edit.gesture),
          mTarget(std::move(target)), mExchange(std::move(exchange)), mPresent(std::move(present))
    {
    }

    void redo() override { mExchange(mValue); }
    void undo() override { mExchange(mValue); }
    int id() const override { return mGesture == 0 ? -1 : mGesture; }

    bool mergeWith(const QUndoCommand *other) override
    {
        const auto *next = dynamic_cast<const Swap *>(other);
        if (!next || next->mTarget != mTarget)
            return false;
        setObsolete(mPresent && mPresent() == mValue);
        return true;
    }

private:
    Value mValue;
    int mGesture;
    QString mTarget;
    std::function<void(Value &)> mExchange;
    std::function<Value()> mPresent;
};

} // namespace

int newGesture()
{
    static int last = 0;
    return ++last;
}

Document::Document()
{
    mIdleTimer.setSingleShot(true);
    connect(&mIdleTimer, &QTimer::timeout, this, &Document::catchUp);
    reset({.hardware = {.module = moduleCatalogue().front().name}, .screens = {{"main"}}});
}

void Document::reset(Design design)
{
    mUndoStack.clear();
    mDesign = std::move(design);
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
    if (mChecked == 0)
        mFound = mCompiler->designProblems();
    QElapsedTimer clock;
    for (clock.start(); mChecked < std::ssize(mDesign.screens);) {
        if (clock.hasExpired(sliceMillis)) {
            mIdleTimer.start(0);
            return;
        }
        if (mRefreshed < std::ssize(mDesign.screens)) {
            mCompiler->refresh(mRefreshed++);
        } else {
            const Problems found = mCompiler->screenProblems(mChecked++);
            mFound.insert(mFound.end(), found.begin(), found.end());
        }
    }
    Q_EMIT checked(mFound);
}

void Document::editDesign(Design design, const Edit &edit)
{
    if (design == mDesign)
        return;
    mUndoStack.push(new Swap<Design>(std::move(design), edit, {}, [this](Design &other) {
        std::swap(mDesign, other);
        recompile();
        announce(-1, true);
    }));
}

void Document::editScreen(int index, Screen screen, const Edit &edit)
{
    if (screen == mDesign.screens[index])
        return;
    mUndoStack.push(new Swap<Screen>(
        std::move(screen), edit, QString::number(index),
        [this, index](Screen &other) {
            std::swap(mDesign.screens[index], other);
            mCompiler->refresh(index);
            announce(index, false);
        },
        [this, index] { return mDesign.screens[index]; }));
}

void Document::swapScreenIn(int index, std::optional<Screen> &screen)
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
    announce(index, true);
}

void Document::insertScreen(int index, Screen screen)
{
    mUndoStack.push(
        new Swap<std::optional<Screen>>(std::move(screen), {Tr::tr("Add Screen")}, {},
                                        [this, index](auto &other) { swapScreenIn(index, other); }));
}

void Document::removeScreen(int index)
{
    if (mDesign.screens.size() > 1)
        mUndoStack.push(
            new Swap<std::optional<Screen>>(std::nullopt, {Tr::tr("Delete Screen")}, {},
                                            [this, index](auto &other) { swapScreenIn(index, other); }));
}

void Document::moveScreen(int from, int to)
{
    if (from == to || to < 0 || to >= std::ssize(mDesign.screens))
        return;
    using Move = std::pair<int, int>;
    mUndoStack.push(new Swap<Move>({from, to}, {Tr::tr("Move Screen")}, {}, [this](Move &move) {
        Screen screen = std::move(mDesign.screens[move.first]);
        mDesign.screens.erase(mDesign.screens.begin() + move.first);
        mCompiler->screenRemoved(move.first);
        mDesign.screens.insert(mDesign.screens.begin() + move.second, std::move(screen));
        mCompiler->screenInserted(move.second);
        announce(move.second, true);
        std::swap(move.first, move.second);
    }));
}

template <typename Value>
void Document::editEntry(QMap<QString, Value> &map, const QString &name, std::optional<Value> value,
                         const Edit &edit)
{
    const auto present = [&map, name] {
        return map.contains(name) ? std::optional(map.value(name)) : std::nullopt;
    };
    if (name.isEmpty() || value == present())
        return;
    mUndoStack.push(new Swap<std::optional<Value>>(
        std::move(value), edit, name,
        [this, &map, name, present](auto &other) {
            const std::optional<Value> added = std::exchange(other, present());
            if (added)
                map.insert(name, *added);
            else
                map.remove(name);
            if constexpr (std::is_same_v<Value, Variable>)
                Q_EMIT variableChanged(name);
            announce(-1, !added || !other);
        },
        present));
}

void Document::editGlyph(const QString &name, std::optional<Artwork> artwork, const Edit &edit)
{
    editEntry(mDesign.glyphs, name, std::move(artwork), edit);
}

void Document::editVariable(const QString &name, std::optional<Variable> variable, const Edit &edit)
{
    editEntry(mDesign.variables, name, std::move(variable), edit);
}

Result<> Document::rename(NameKind kind, const QString &from, const QString &to)
{
    if (from != to && hasName(kind, to))
        return fail(to, Tr::tr("this name is taken"));
    return checkName(kind, to).map([&] {
        Design renamed = mDesign;
        dotcell::rename(renamed, kind, from, to);
        editDesign(std::move(renamed), {Tr::tr("Rename")});
    });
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
    default:
        return mDesign.languages.contains(name);
    }
}

QString Document::freeName(NameKind kind, const QString &wanted) const
{
    QString name = wanted;
    for (int number = 2; hasName(kind, name); ++number)
        name = wanted.left(longestName - 8) + '-' + QString::number(number);
    return name;
}

} // namespace dotcell
