#include "app/studio/document/sheet.h"

#include "app/studio/document/implicit.h"
#include "core/compiler/menu_rows.h"
#include "core/design/resolve.h"

namespace dotcell {

namespace {

/// An empty text keeps one cell, so that it can still be selected.
QRect solid(const QRect &box)
{
    return {box.topLeft(), box.size().expandedTo({1, 1})};
}

void shift(std::vector<Element> &elements, QPoint offset)
{
    for (Element &element : elements) {
        element.column += offset.x();
        element.row += offset.y();
    }
}

/// A component can bring an element further out than a file has rows and columns for.
void keepWithinFile(std::vector<Element> &elements)
{
    for (Element &element : elements) {
        element.column = std::clamp(element.column, 0, Artwork::mostColumns - 1);
        element.row = std::clamp(element.row, 0, Artwork::mostRows - 1);
    }
}

std::vector<QRect> cornersOf(const std::vector<Element> &elements)
{
    std::vector<QRect> corners;
    corners.reserve(elements.size());
    for (const Element &element : elements)
        corners.emplace_back(element.column, element.row, 0, 0);
    return corners;
}

/// Returns whether the elements hold a use of the component.
bool moveUses(std::vector<Element> &elements, const QString &component, QPoint offset)
{
    bool hasUse = false;
    for (Element &element : elements) {
        if (const auto *use = std::get_if<ComponentUse>(&element.body); use && use->name == component) {
            element.column = std::max(0, element.column + offset.x());
            element.row = std::max(0, element.row + offset.y());
            hasUse = true;
        }
    }
    return hasUse;
}

void moveEveryUse(Patch &patch, const Design &design, const QString &name, QPoint offset)
{
    for (int index = 0; index < std::ssize(design.screens); ++index) {
        if (Screen screen = design.screens[index]; moveUses(screen.elements, name, offset))
            patch.screens[index] = std::move(screen);
    }
    for (const auto &[other, original] : design.components.asKeyValueRange()) {
        if (Component component = original; moveUses(component.elements, name, offset))
            patch.components[other] = std::move(component);
    }
}

} // namespace

Sheet::Sheet(Document &document, Stage &stage) : mDocument(document), mStage(stage)
{
    connect(&stage, &Stage::previewChanged, this, [this] { mSurvey.reset(); });
    connect(&stage, &Stage::subjectChanged, this, &Sheet::takeChange);
    connect(&stage, &Stage::screenChanged, this, [this] {
        mOpened = -1;
        mSurvey.reset();
        Q_EMIT replaced();
    });
}

void Sheet::takeChange()
{
    mSurvey.reset();
    const bool isLost = mOpened >= 0 && !component();
    if (isLost)
        mOpened = -1;
    if (isLost || mCount != elements().size())
        Q_EMIT replaced();
    mCount = elements().size();
    Q_EMIT changed();
}

QString Sheet::componentName() const
{
    const std::vector<Element> &own = mStage.screen().elements;
    const auto *use =
        mOpened >= 0 && mOpened < std::ssize(own) ? std::get_if<ComponentUse>(&own[mOpened].body) : nullptr;
    return use ? use->name : QString();
}

const Component *Sheet::component() const
{
    const QMap<QString, Component> &components = mDocument.design().components;
    const auto found = components.constFind(componentName());
    return found == components.cend() ? nullptr : &*found;
}

void Sheet::open(int element)
{
    if (element == mOpened)
        return;
    mOpened = element;
    mSurvey.reset();
    Q_EMIT replaced();
    takeChange();
}

const std::vector<Element> &Sheet::elements() const
{
    return component() ? survey().elements : mStage.screen().elements;
}

// A component's rows and columns are never negative, so what goes above or left of its corner moves
// that corner, on every screen.
void Sheet::edit(std::vector<Element> elements, const Edit &edit, Patch with)
{
    with.complete(followingVariables(this->elements(), elements, mDocument.design()));
    if (!component()) {
        Screen screen = mStage.screen();
        keepWithinFile(elements);
        screen.elements = std::move(elements);
        with.screens[mStage.moment().screen] = std::move(screen);
        return mDocument.apply(std::move(with), edit);
    }
    const Element &use = mStage.screen().elements[mOpened];
    const QPoint origin(use.column, use.row);
    QPoint corner = origin;
    for (const Element &element : elements)
        corner = {std::min(corner.x(), element.column), std::min(corner.y(), element.row)};
    if (corner != origin)
        moveEveryUse(with, mDocument.design(), componentName(), corner - origin);
    shift(elements, -corner);
    keepWithinFile(elements);
    with.components[componentName()] = Component{std::move(elements)};
    mDocument.apply(std::move(with), edit);
}

const Sheet::Survey &Sheet::survey() const
{
    if (mSurvey)
        return *mSurvey;
    const Design &design = mDocument.design();
    const Component *opened = component();
    Survey survey;
    std::vector<Placed> inner; // In the order of the parts that the opened component brings.
    Screen alone;
    if (opened) {
        const Element &use = mStage.screen().elements[mOpened];
        survey.elements = opened->elements;
        shift(survey.elements, {use.column, use.row});
        alone.elements = opened->elements;
        inner = resolve(design, alone);
    }
    survey.screenBoxes = cornersOf(mStage.screen().elements);
    survey.boxes = opened ? cornersOf(survey.elements) : survey.screenBoxes;

    // A box starts at its element's corner, also where a component's first part stands further in.
    const auto extend = [](QRect &whole, const QRect &box) {
        whole.setRight(std::max(whole.right(), box.right()));
        whole.setBottom(std::max(whole.bottom(), box.bottom()));
    };
    auto next = inner.begin();
    const Layout layout(design, mDocument.compiler().hardware().module, mStage.moment());
    for (const Part &part : layout.parts()) {
        int element = opened ? -1 : part.placed.owner;
        if (opened && part.placed.owner == mOpened && next != inner.end())
            element = (next++)->owner;
        survey.pieces.push_back({part.box, element, holds(part.placed.when, mStage.moment(), design)});
        extend(survey.screenBoxes[part.placed.owner], part.box);
        if (element >= 0)
            extend(survey.boxes[element], part.box);
    }
    return mSurvey.emplace(std::move(survey));
}

const std::vector<QRect> &Sheet::boxes() const
{
    return survey().boxes;
}

const std::vector<QRect> &Sheet::screenBoxes() const
{
    return survey().screenBoxes;
}

bool Sheet::isShown(int element) const
{
    return holds(elements()[element].when, mStage.moment(), mDocument.design());
}

int Sheet::elementAt(QPoint cell) const
{
    const std::vector<int> found = elementsIn({cell, cell});
    return found.empty() ? -1 : found.back();
}

std::vector<int> Sheet::elementsIn(const QRect &cells) const
{
    std::vector<bool> isFound(boxes().size());
    std::vector<bool> hasShownPiece(boxes().size());
    for (const Piece &piece : survey().pieces) {
        if (piece.element < 0 || !piece.isShown)
            continue;
        hasShownPiece[piece.element] = true;
        if (solid(piece.box).intersects(cells))
            isFound[piece.element] = true;
    }
    std::vector<int> found;
    for (int element = 0; element < std::ssize(isFound); ++element) {
        // A component that is empty or missing has no piece to be found by.
        if (isFound[element] ||
            (!hasShownPiece[element] && isShown(element) && solid(boxes()[element]).intersects(cells)))
            found.push_back(element);
    }
    return found;
}

bool Sheet::isTaken(const QRect &cells) const
{
    const std::vector<Piece> &pieces = survey().pieces;
    return std::any_of(pieces.begin(), pieces.end(), [&cells](const Piece &piece) {
        return piece.isShown && solid(piece.box).intersects(cells);
    });
}

std::vector<int> Sheet::itemsOnShow(int element) const
{
    const Menu *menu = std::get_if<Menu>(&elements()[element].body);
    if (!menu || !menu->list.isEmpty())
        return {};
    const Moment &moment = mStage.moment();
    const Design &design = mDocument.design();
    std::vector<int> items = shownRows(*menu, design, moment);
    if (items.empty())
        return {};
    const auto marked =
        std::lower_bound(items.begin(), items.end(), selectedRow(*menu, items, design, moment));
    const int top =
        topRow(static_cast<int>(marked - items.begin()), static_cast<int>(items.size()), menu->height);
    items.erase(items.begin(), items.begin() + top);
    items.resize(std::min<size_t>(items.size(), menu->height));
    return items;
}

Block Sheet::blockOf(int element) const
{
    const Layout layout(mDocument.design(), mDocument.compiler().hardware().module, mStage.moment());
    const std::vector<Piece> &pieces = survey().pieces;
    for (size_t index = 0; index < pieces.size(); ++index) {
        if (const Part &part = layout.parts()[index]; pieces[index].element == element)
            return part.shown;
    }
    return {};
}

} // namespace dotcell
