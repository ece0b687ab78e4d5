#include "app/studio/edits/arranging.h"

#include "app/studio/edits/adding.h"
#include "core/compiler/big_digits.h"

namespace dotcell {

namespace {

/// Bodies that count their size in cells do so in members of these names.
template <typename Body>
constexpr bool hasWidth = requires(Body body)
{
    body.width;
};
template <typename Body>
constexpr bool hasHeight = requires(Body body)
{
    body.height;
};

template <typename Body>
void grow(Body &body, QPoint steps, QSize now)
{
    if constexpr (hasWidth<Body>) {
        if (steps.x() != 0)
            body.width = std::max(1, (body.width == autoWidth ? now.width() : body.width) + steps.x());
    }
    if constexpr (hasHeight<Body>)
        body.height = std::max(1, body.height + steps.y());
    if constexpr (std::is_same_v<Body, Text>) {
        if (steps.y() > 0 && body.overflow == Overflow::Error)
            body.overflow = Overflow::Wrap;
    }
}

void grow(Bar &bar, QPoint steps, QSize /*now*/)
{
    bar.length = std::max(1, bar.length + steps.x() + steps.y());
}

void grow(BigNumber &number, QPoint steps, QSize /*now*/)
{
    number.digits = std::clamp(number.digits + steps.x(), 1, 10);
    number.fourRows = steps.y() == 0 ? number.fourRows : steps.y() > 0;
}

/// One that is off the glass already, as after a change of module, may come back but not go further.
int limited(int offset, int first, int last, int count)
{
    return std::clamp(offset, -first, std::max(0, count - 1 - last));
}

} // namespace

void moveSelection(Workspace &workspace, QPoint offset, int gesture)
{
    const QRect box = workspace.selection().box();
    if (box.isNull())
        return;
    offset = {limited(offset.x(), box.left(), box.right(), workspace.module().columns),
              limited(offset.y(), box.top(), box.bottom(), workspace.module().rows())};
    std::vector<Element> elements = workspace.sheet().elements();
    for (const int index : workspace.selection().elements()) {
        elements[index].column += offset.x();
        elements[index].row += offset.y();
    }
    workspace.sheet().edit(std::move(elements), {Tr::tr("Move"), gesture});
    workspace.selection().select(workspace.selection().elements(), workspace.selection().caret() + offset);
}

void alignSelection(Workspace &workspace, Qt::AlignmentFlag side)
{
    const QRect glass(0, 0, workspace.module().columns, workspace.module().rows());
    const QRect room = workspace.selection().single() >= 0 ? glass : workspace.selection().box();
    std::vector<Element> elements = workspace.sheet().elements();
    for (const int index : workspace.selection().elements()) {
        QRect box = workspace.sheet().boxes()[index];
        const QSize spare = room.size() - box.size();
        if (side == Qt::AlignTop || side == Qt::AlignBottom)
            box.moveTop(room.top() + (side == Qt::AlignTop ? 0 : spare.height()));
        else
            box.moveLeft(room.left() + (side == Qt::AlignLeft    ? 0
                                        : side == Qt::AlignRight ? spare.width()
                                                                 : spare.width() / 2));
        const QPoint corner = keptOnGlass(workspace.module(), {box.topLeft(), box.size().expandedTo({1, 1})});
        elements[index].column = corner.x();
        elements[index].row = corner.y();
    }
    workspace.sheet().edit(std::move(elements), {Tr::tr("Align")});
    if (!workspace.selection().isEmpty())
        workspace.selection().select(workspace.selection().elements(), workspace.selection().box().topLeft());
}

void deleteSelection(Workspace &workspace)
{
    std::vector<Element> elements = workspace.sheet().elements();
    for (auto index = workspace.selection().elements().rbegin();
         index != workspace.selection().elements().rend(); ++index)
        elements.erase(elements.begin() + *index);
    workspace.sheet().edit(std::move(elements), {Tr::tr("Delete")});
}

QSize growthOf(const Element &element)
{
    if (const auto *bar = std::get_if<Bar>(&element.body))
        return bar->direction == Direction::Up ? QSize(0, 1) : QSize(1, 0);
    if (const auto *number = std::get_if<BigNumber>(&element.body)) {
        const BigFont &font = BigFont::of(*number);
        return {font.width + (font.hasGaps ? 1 : 0), number->style == BigStyle::Classic ? 2 : 0};
    }
    return std::visit(
        []<typename Body>(const Body & /*body*/) { return QSize(hasWidth<Body>, hasHeight<Body>); },
        element.body);
}

void resizeSelected(Workspace &workspace, QPoint steps, int gesture)
{
    const int index = workspace.selection().single();
    if (index < 0)
        return;
    std::vector<Element> elements = workspace.sheet().elements();
    const QRect box = workspace.sheet().boxes()[index];
    const QSize growth = growthOf(elements[index]);
    const auto allowed = [](int wanted, int room, int step) {
        return step == 0 ? 0 : std::min(wanted, std::max(0, room) / step);
    };
    steps = {allowed(steps.x(), workspace.module().columns - 1 - box.right(), growth.width()),
             allowed(steps.y(), workspace.module().rows() - 1 - box.bottom(), growth.height())};
    std::visit([&](auto &body) { grow(body, steps, box.size()); }, elements[index].body);
    workspace.sheet().edit(std::move(elements), {Tr::tr("Resize"), gesture});
}

} // namespace dotcell
