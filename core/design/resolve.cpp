#include "core/design/resolve.h"

namespace dotcell {

namespace {

class Resolver
{
public:
    Resolver(const Design &design, std::vector<Unresolved> *unresolved)
        : mDesign(design), mUnresolved(unresolved)
    {
    }

    /// `holder` tells where the elements' own rows and columns count from, and what they inherit.
    void add(const std::vector<Element> &elements, const Placed &holder)
    {
        for (int index = 0; index < std::ssize(elements) && !mIsFull; ++index) {
            const Element &element = elements[index];
            Placed placed{.element = &element,
                          .row = holder.row + element.row,
                          .column = holder.column + element.column,
                          .when = both(holder.when, element.when),
                          .blinkMs = element.blinkMs != 0 ? element.blinkMs : holder.blinkMs,
                          .owner = mOpen.isEmpty() ? index : holder.owner,
                          .component = holder.component,
                          .index = index};
            const auto *use = std::get_if<ComponentUse>(&element.body);
            // Uses are counted too, since components that hold only each other can multiply without end.
            mIsFull = use ? mUses == mostElements : std::ssize(mPlaced) == mostElements;
            if (mIsFull)
                report(Unresolved::Cause::TooMany, holder.component, placed);
            else if (use)
                addComponent(use->name, placed);
            else
                mPlaced.push_back(std::move(placed));
        }
    }

    std::vector<Placed> take() { return std::move(mPlaced); }

private:
    void addComponent(const QString &name, Placed use)
    {
        ++mUses;
        const auto component = mDesign.components.constFind(name);
        if (component == mDesign.components.cend()) {
            report(Unresolved::Cause::Missing, name, use);
        } else if (mOpen.contains(name)) {
            report(Unresolved::Cause::HoldsItself, name, use);
        } else if (mOpen.size() == deepestComponent) {
            report(Unresolved::Cause::TooDeep, name, use);
        } else {
            use.component = name;
            mOpen << name;
            add(component->elements, use);
            mOpen.removeLast();
        }
    }

    void report(Unresolved::Cause cause, const QString &name, const Placed &placed) const
    {
        if (mUnresolved)
            mUnresolved->push_back({cause, name, placed});
    }

    const Design &mDesign;
    std::vector<Unresolved> *mUnresolved;
    std::vector<Placed> mPlaced;
    QStringList mOpen; ///< The components in hand, from the outermost.
    int mUses = 0;
    bool mIsFull = false;
};

} // namespace

std::vector<Placed> resolve(const Design &design, const Screen &screen, std::vector<Unresolved> *unresolved)
{
    Resolver resolver(design, unresolved);
    resolver.add(screen.elements, {});
    return resolver.take();
}

} // namespace dotcell
