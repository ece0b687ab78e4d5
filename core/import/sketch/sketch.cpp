#include "core/import/sketch/sketch.h"

#include "core/import/sketch/buffers.h"
#include "core/import/sketch/display_calls.h"

#include <algorithm>
#include <map>

namespace dotcell::sketch {

namespace {

constexpr int deepest = 100;
constexpr size_t mostWays = 16;
constexpr int mostPasses = 80;
constexpr int tokensInStep = 50; ///< So that passing over a table of numbers is not free.
constexpr size_t mostScreensOfLoop = 4;

/// The glass on each way that leads to a statement. Code that no way leads to is only passed over.
using Ways = std::vector<Glass>;

/// What the walk has found out about a function.
struct Visits
{
    bool wasCalled = false;
    bool isRunning = false;
    bool isSilent = false; ///< It takes no arguments, has run, and neither drew nor waited.
};

class Walker
{
public:
    Walker(const Tokens &tokens, std::span<const NamedGlyph> glyphs, PanelSize size, Font font)
        : mTokens(tokens), mSize(size), mFunctions(tokens), mTerms(tokens, mFunctions),
          mCalls(tokens, mTerms, glyphs, font)
    {
    }

    SketchScreens run()
    {
        mWays = {Glass(mSize, mAlbum)};
        statements({0, mTokens.size()});
        for (const QStringView name : {u"setup", u"loop", u"main"}) {
            if (const Function *function = mFunctions.find(name, 0))
                start(*function);
        }
        // Helpers mostly come before their callers, and get their texts from them.
        for (const bool takesNothing : {true, false}) {
            for (const Function &function : mFunctions.all()) {
                if (mVisits[&function].wasCalled || function.parameters.empty() != takesNothing)
                    continue;
                endWays();
                start(function);
            }
        }
        endWays();
        if (mSteps > mostSketchSteps || mAlbum.sights().size() >= mostSketchScreens)
            mCalls.note(mTokens.size() - 1,
                        Tr::tr("the sketch is too long to follow to its end, so screens may be missing"));
        std::vector<Sight> sights = mAlbum.sights();
        for (Sight &sight : sights)
            mCalls.resolveSlots(sight);
        return {std::move(sights), mCalls.notes()};
    }

private:
    void endWays()
    {
        std::ranges::for_each(mWays, &Glass::show);
        mWays.clear();
    }

    void start(const Function &function)
    {
        std::ranges::for_each(mWays, &Glass::show);
        if (mWays.empty())
            mWays = {Glass(mSize, mAlbum)};
        call(function, {});
    }

    /// The first way is the main one: each branch is tried on that alone, so their number does not multiply.
    Ways mainWayOf(const Ways &ways) const { return ways.empty() ? Ways() : Ways{ways.front()}; }

    void join(Ways ways)
    {
        for (Glass &glass : ways) {
            const auto isLike = [&glass](const Glass &each) { return each.isLike(glass); };
            if (std::ranges::none_of(mWays, isLike))
                mWays.push_back(std::move(glass));
        }
        for (; mWays.size() > mostWays; mWays.erase(mWays.begin() + 1))
            mWays[1].show();
        mTerms.forgetVariables();
    }

    /// Takes the present ways out of the walk, until they are joined again.
    void leaveFor(Ways &waiting)
    {
        std::ranges::move(mWays, std::back_inserter(waiting));
        mWays.clear();
    }

    /// Joins the ways that have waited for the end of a block, and lets those of the block around it wait
    /// again.
    void endWait(Ways &waiting, Ways outer)
    {
        join(std::move(waiting));
        waiting = std::move(outer);
    }

    void call(const Function &function, const std::vector<Term> &arguments)
    {
        Visits &visits = mVisits[&function];
        if (visits.isRunning || visits.isSilent)
            return mTerms.forgetVariables();
        Terms::Scope parameters;
        for (size_t index = 0; index < function.parameters.size(); ++index)
            parameters[function.parameters[index].name] =
                index < arguments.size() ? arguments[index] : Term();
        const QString callersName = mScreenName;
        if (function.parameters.empty() || arguments.empty())
            mScreenName = function.name.toString();
        const Terms::Scope locals = mTerms.enter(std::move(parameters));
        Ways outerReturned = std::exchange(mReturned, {});
        const int effects = mEffects;
        const int waits = mWaits;
        visits.wasCalled = visits.isRunning = true;
        ++mCallDepth;
        statement(function.body);
        --mCallDepth;
        visits.isRunning = false;
        visits.isSilent = mEffects == effects && mWaits == waits && function.parameters.empty();
        endWait(mReturned, std::move(outerReturned));
        mTerms.enter(locals);
        mScreenName = callersName;
    }

    void statements(Range range)
    {
        for (qsizetype at = range.start; at < range.end;)
            at = statement(at);
    }

    /// These return the token after the statement.
    qsizetype statement(qsizetype at)
    {
        if (++mSteps > mostSketchSteps || mDepth > deepest) {
            mSteps = mostSketchSteps + 1;
            return mTokens.size();
        }
        const Token &token = mTokens[at];
        const bool hasHead = isControl(token) && mTokens[at + 1].is(u'(') && mTokens[at + 1].partner > at;
        ++mDepth;
        qsizetype end = at + 1;
        if (token.is(u'{') && token.partner > at) {
            statements({at + 1, token.partner});
            end = token.partner + 1;
        } else if (hasHead) {
            end = token.text == u"if" ? branches(at) : token.text == u"switch" ? cases(at) : loop(at);
        } else if (token.isWord() && token.text == u"do") {
            end = simpleStatement(once(at + 1));
        } else if (token.isWord() && token.text == u"define") {
            end = macro(at + 1);
        } else {
            end = simpleStatement(at);
        }
        --mDepth;
        return std::max(end, at + 1);
    }

    qsizetype macro(qsizetype name)
    {
        qsizetype end = name + 1;
        while (end < mTokens.size() && !mTokens[end].startsLine)
            end = std::max(end, mTokens[end].partner) + 1;
        mTerms.define(mTokens[name].text, mTerms.evaluate({name + 1, end}), true);
        return end;
    }

    /// The constants of an enum often name the slots.
    void enumeration(qsizetype open)
    {
        Term value{0};
        for (const Range part : partsWithin(mTokens, open)) {
            if (part.end > part.start + 1)
                value = mTerms.evaluate({part.start + 2, part.end});
            mTerms.define(mTokens[part.start].text, value, true);
            value = value.number ? Term{*value.number + 1} : Term();
        }
    }

    qsizetype simpleStatement(qsizetype start)
    {
        qsizetype end = start;
        for (; end < mTokens.size() && !mTokens[end].isOneOf(u";}");
             end = std::max(end, mTokens[end].partner) + 1) {
            if (const qsizetype body = bodyOf(mTokens, end); body >= 0)
                return mTokens[body].partner < 0 ? mTokens.size() : mTokens[body].partner + 1;
            if (mTokens[end].is(u'{') &&
                (mTokens[start].text == u"enum" || mTokens[start + 1].text == u"enum"))
                enumeration(end);
            else if (end > start && (isControl(mTokens[end]) || mTokens[end].text == u"define" ||
                                     (mTokens[end].is(u'{') && !mTokens[end - 1].is(u'='))))
                break;
        }
        effectsOf({start, end});
        if (mTokens[start].text == u"return")
            leaveFor(mReturned);
        else if (mTokens[start].text == u"break" || mTokens[start].text == u"continue")
            leaveFor(mBroken);
        return end + mTokens[end].is(u';');
    }

    void effectsOf(Range range)
    {
        mSteps += static_cast<int>((range.end - range.start) / tokensInStep);
        for (qsizetype at = range.start; at < range.end && !mWays.empty() && mSteps <= mostSketchSteps;
             ++at) {
            if (!mTokens[at].isWord())
                continue;
            ++mSteps;
            const QStringView word = mTokens[at].text;
            if (!mTokens[at + 1].is(u'(')) {
                mTerms.takeAssignment(at, range.end, mCallDepth == 0);
            } else if (mCalls.take(at, mWays, mScreenName)) {
                ++mEffects;
            } else if (word == u"delay" || word == u"vTaskDelay") {
                std::ranges::for_each(mWays, &Glass::show);
                ++mWaits;
            } else if (const QStringView buffer = bufferOfCall(mTokens, at); !buffer.isEmpty()) {
                mTerms.assign(buffer, bufferAfterCall(mTokens, mTerms, at));
            } else if (mCallDepth > 0 && !mTokens[at - 1].is(u'.')) {
                if (const Function *function = mFunctions.find(word, partsWithin(mTokens, at + 1).size()))
                    call(*function, mTerms.argumentsOf(at + 1));
            }
        }
    }

    std::optional<bool> truthOf(Range condition)
    {
        effectsOf(condition);
        const Term term = mTerms.evaluate(condition);
        return term.number && !term.isOneOfSeveral ? std::optional(*term.number != 0) : std::nullopt;
    }

    qsizetype branches(qsizetype at)
    {
        Ways taken;
        for (;; ++at) {
            const qsizetype body = mTokens[at + 1].partner + 1;
            std::optional<bool> truth = truthOf({at + 2, body - 1});
            if (!truth && padsNumber(mTokens, body))
                truth = false; // The width that an unknown value is given allows for it.
            Ways untaken = truth == true ? Ways() : mWays;
            if (truth != true)
                mWays = truth ? Ways() : mainWayOf(mWays);
            std::ranges::for_each(mWays, &Glass::takeBranch);
            at = statement(body);
            leaveFor(taken);
            join(std::move(untaken));
            if (mTokens[at].text != u"else" || mTokens[at + 1].text != u"if" || mTokens[at + 2].partner < at)
                break;
        }
        if (mTokens[at].text == u"else") {
            std::ranges::for_each(mWays, &Glass::takeBranch);
            at = statement(at + 1);
        }
        join(std::move(taken));
        return at;
    }

    qsizetype cases(qsizetype head)
    {
        const qsizetype block = mTokens[head + 1].partner + 1;
        const std::optional<qint64> value = mTerms.evaluate({head + 2, block - 1}).number;
        const std::vector<Label> labels = labelsWithin(mTokens, block);
        // The label that every way may come to: the one of the value, or else the default.
        auto sure = std::ranges::find_if(labels, [&](const Label &label) {
            return value && mTerms.evaluate(label.value).number == value;
        });
        const bool isSettled = sure != labels.end();
        if (!isSettled)
            sure = std::ranges::find_if(labels, &Label::isDefault);

        const QString outerName = mScreenName;
        Ways outerBroken = std::exchange(mBroken, {});
        const Ways entering = std::exchange(mWays, {});
        for (auto label = labels.begin(); label != labels.end(); ++label) {
            if (label == sure)
                join(entering);
            else if (!isSettled && (!value || !mTerms.evaluate(label->value).number))
                join(mainWayOf(entering));
            std::ranges::for_each(mWays, &Glass::takeBranch);
            const Token &name = mTokens[label->value.end - 1];
            mScreenName = name.isWord() && !label->isDefault ? name.text.toString() : outerName;
            statements(label->statements);
        }
        leaveFor(mBroken);
        if (sure == labels.end())
            join(entering);
        endWait(mBroken, std::move(outerBroken));
        mScreenName = outerName;
        return std::max(block, mTokens[block].partner) + 1;
    }

    /// One pass through the body of a loop. With `isEndless`, only a break leads on.
    qsizetype once(qsizetype body, bool isEndless = false)
    {
        Ways outerBroken = std::exchange(mBroken, {});
        mTerms.forgetVariables();
        const qsizetype end = statement(body);
        if (isEndless)
            endWays();
        endWait(mBroken, std::move(outerBroken));
        return end;
    }

    qsizetype passOver(qsizetype body)
    {
        Ways passing = std::exchange(mWays, {});
        const qsizetype end = statement(body);
        join(std::move(passing));
        return end;
    }

    /// A loop that counts is followed pass by pass, unless it makes screen after screen.
    qsizetype loop(qsizetype head)
    {
        const qsizetype body = mTokens[head + 1].partner + 1;
        const std::vector<Range> parts = partsWithin(mTokens, head + 1, u';');
        if (parts.size() != 3 || parts[1].start == parts[1].end) {
            mTerms.forgetVariables();
            return once(body, parts.size() == 3 || truthOf({head + 2, body - 1}) == true);
        }
        qsizetype counter = parts[2].start;
        while (mTokens[counter].isOneOf(u"+-"))
            ++counter;
        const size_t screens = mAlbum.sights().size();
        effectsOf(parts[0]);
        if (truthOf(parts[1]) == false)
            return passOver(body);
        for (int pass = 1;; ++pass) {
            const int effects = mEffects;
            const Term count = mTerms.evaluate({counter, counter + 1});
            mTerms.define(mTokens[counter].text, count, false);
            const qsizetype end = once(body);
            effectsOf(parts[2]);
            const std::optional<bool> goesOn = truthOf(parts[1]);
            if (goesOn == true && mEffects > effects && pass < mostPasses &&
                mAlbum.sights().size() < screens + mostScreensOfLoop)
                continue;
            if (goesOn != false && mEffects > effects)
                mCalls.note(head, Tr::tr("this loop is followed for %n pass(|es) only", nullptr, pass));
            mTerms.assign(mTokens[counter].text, {});
            return end;
        }
    }

    const Tokens &mTokens;
    PanelSize mSize;
    Functions mFunctions;
    Terms mTerms;
    DisplayCalls mCalls;
    Album mAlbum;
    std::map<const Function *, Visits> mVisits;
    Ways mWays;
    Ways mReturned;
    Ways mBroken;
    QString mScreenName = "main";
    int mSteps = 0;
    int mEffects = 0; ///< Calls to the display so far.
    int mWaits = 0;
    int mDepth = 0;
    int mCallDepth = 0;
};

} // namespace

bool printsToDisplay(const Tokens &tokens)
{
    const QSet<QStringView> displays = displaysIn(tokens);
    for (qsizetype at = 0; at < tokens.size() && !displays.isEmpty(); ++at) {
        const Token &method = tokens[at + (tokens[at + 1].is(u'.') ? 2 : 3)];
        if (tokens[at + 1].isOneOf(u".-") && displays.contains(tokens[at].text) &&
            (method.text.startsWith(u"print") || method.text == u"write"))
            return true;
    }
    return false;
}

SketchScreens screensOf(const Tokens &tokens, std::span<const NamedGlyph> glyphs, PanelSize size, Font font)
{
    return Walker(tokens, glyphs, size, font).run();
}

} // namespace dotcell::sketch
