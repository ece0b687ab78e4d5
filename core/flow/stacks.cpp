#include "core/flow/stacks.h"

#include <deque>

namespace dotcell {

namespace {

using Stack = std::vector<int>;

/// The screens that open by themselves.
enum class Alerts { Left, Taken };

Stack after(Stack stack, const ScreenLink &link)
{
    if (const auto open = std::find(stack.begin(), stack.end(), link.to); open != stack.end())
        stack.erase(open + 1, stack.end());
    else if (link.move == Move::Go || stack.size() > mostOpenScreens)
        stack.back() = link.to;
    else
        stack.push_back(link.to);
    return stack;
}

/// The deepest last. Going back is left out, since it gives a stack that has been before.
std::vector<Stack> stacksAfter(const Stack &stack, const Flow &flow, Alerts alerts)
{
    std::vector<Stack> found;
    const std::vector<const ScreenLink *> links = flow.linksOn(stack.back());
    Condition holding; // A screen cannot open by itself while one is open whose condition excludes its own.
    for (const ScreenLink *link : links) {
        if (link->place.cause == Cause::ShowWhen && std::ranges::count(stack, link->to) > 0)
            holding = both(holding, link->when);
    }
    for (const ScreenLink *link : links) {
        if (link->to >= 0 && (link->place.cause != Cause::ShowWhen ||
                              (alerts == Alerts::Taken && !excludes(holding, link->when))))
            found.push_back(after(stack, *link));
    }
    for (qsizetype level = 1; level + 1 < std::ssize(stack); ++level) {
        if (flow.opensItself(stack[level])) { // It closes when its condition ceases, wherever it lies.
            found.push_back(stack);
            found.back().erase(found.back().begin() + level);
        }
    }
    std::stable_sort(found.begin(), found.end(),
                     [](const Stack &a, const Stack &b) { return a.size() < b.size(); });
    return found;
}

/// Each screen but the top one has opened another, and none is open twice.
int boundOf(const Flow &flow)
{
    std::set<int> openers;
    for (const ScreenLink &link : flow.links()) {
        if (link.move == Move::Open && link.to >= 0)
            openers.insert(link.from());
    }
    const int bound = openers.contains(anyScreen) ? flow.screenCount() : static_cast<int>(openers.size()) + 1;
    return std::min({bound, flow.screenCount(), mostOpenScreens});
}

Stacks search(const Flow &flow, Alerts alerts)
{
    Stacks stacks{.beneath = std::vector<std::set<int>>(flow.screenCount())};
    std::set<Stack> seen;
    std::deque<const Stack *> queue;
    const auto visit = [&](const Stack &stack) {
        const auto [place, isNew] = seen.insert(stack);
        if (!isNew)
            return;
        queue.push_back(&*place);
        if (stack.size() > stacks.deepestFound.size())
            stacks.deepestFound = stack;
        if (stack.size() > 1)
            stacks.beneath[stack.back()].insert(stack[stack.size() - 2]);
    };
    for (int screen = 0; screen < flow.screenCount(); ++screen) {
        if (screen == 0 || !flow.isReached(screen))
            visit({screen});
    }

    // Half the effort goes to the stacks that users meet first, and the rest to finding deep ones.
    const qsizetype mostEffort = 50'000 + 20 * (std::ssize(flow.links()) + flow.screenCount());
    for (qsizetype effort = 0; !queue.empty() && effort < mostEffort;) {
        const bool goesDeep = effort > mostEffort / 2;
        const Stack &stack = goesDeep ? *queue.back() : *queue.front();
        const std::vector<Stack> next = stacksAfter(stack, flow, alerts);
        goesDeep ? queue.pop_back() : queue.pop_front();
        effort += 1 + std::ssize(flow.linksFrom(stack.back())) + std::ssize(flow.linksFrom(anyScreen));
        std::for_each(next.begin(), next.end(), visit);
    }
    stacks.isExact = queue.empty();
    stacks.deepest = stacks.isExact ? std::min(static_cast<int>(stacks.deepestFound.size()), mostOpenScreens)
                                    : boundOf(flow);
    return stacks;
}

} // namespace

Stacks stacksOf(const Flow &flow)
{
    Stacks stacks = search(flow, Alerts::Taken);
    if (stacks.isExact)
        return stacks;
    // Alerts open in every order, which can use up the effort. So they are also piled on the deepest stack
    // that the keys alone give.
    Stack piled = search(flow, Alerts::Left).deepestFound;
    for (std::vector<Stack> next = stacksAfter(piled, flow, Alerts::Taken);
         !next.empty() && next.back().size() > piled.size(); next = stacksAfter(piled, flow, Alerts::Taken))
        piled = next.back();
    if (piled.size() > stacks.deepestFound.size())
        stacks.deepestFound = piled;
    return stacks;
}

std::vector<std::set<int>> sourcesOf(const Flow &flow)
{
    const Stacks stacks = stacksOf(flow);
    std::vector<std::set<int>> sources(flow.screenCount());
    for (int screen = 0; screen < flow.screenCount(); ++screen) {
        for (const ScreenLink *link : flow.linksOn(screen)) {
            if (link->to >= 0 && link->to != screen)
                sources[link->to].insert(screen);
        }
        if (flow.goesBack(screen) || flow.opensItself(screen)) {
            for (const int beneath : stacks.beneath[screen])
                sources[beneath].insert(screen);
        }
    }
    return sources;
}

} // namespace dotcell
