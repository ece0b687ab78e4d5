#include "app/studio/languages/translation_model.h"

#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/theme.h"
#include "app/studio/widgets/titles.h"
#include "core/compiler/symbol.h"
#include "core/design/markup.h"
#include "core/design/properties.h"

#include <QGuiApplication>

namespace dotcell {

TranslationModel::TranslationModel(Document &document, QObject *parent)
    : QAbstractTableModel(parent), mDocument(document)
{
    connect(&document, &Document::namesChanged, this, [this] { takeChange(-1); });
    connect(&document, &Document::changed, this,
            [this](int screen) { screen < 0 ? forgetProblems() : takeChange(screen); });
    connect(&document, &Document::checked, this, &TranslationModel::forgetProblems);
}

void TranslationModel::setActive(bool isActive)
{
    mIsActive = isActive;
    takeChange(-1);
}

void TranslationModel::addPlaces(std::vector<Place> &places, int screen) const
{
    std::vector<Element> elements = mDocument.design().screens[screen].elements;
    for (int element = 0; element < std::ssize(elements); ++element) {
        const std::vector<LocalText *> texts = textsOf(elements[element]);
        for (int text = 0; text < std::ssize(texts); ++text) {
            if (texts[text]->size() > texts[text]->count(allLanguages))
                places.push_back({screen, element, text});
        }
    }
}

void TranslationModel::takeChange(int screen)
{
    const Design &design = mDocument.design();
    std::vector<Place> places;
    auto old = mPlaces.begin();
    for (int each = 0; mIsActive && each < std::ssize(design.screens); ++each) {
        const auto next =
            std::find_if(old, mPlaces.end(), [each](const Place &place) { return place.screen > each; });
        if (screen < 0 || each == screen)
            addPlaces(places, each);
        else
            places.insert(places.end(), old, next);
        old = next;
    }
    if (places != mPlaces || design.languages != mLanguages) {
        beginResetModel();
        mPlaces = std::move(places);
        mLanguages = design.languages;
        mProblems.clear();
        endResetModel();
    }
    forgetProblems();
}

void TranslationModel::forgetProblems()
{
    mProblems.clear();
    if (mPlaces.empty())
        return;
    Q_EMIT dataChanged(index(0, 0), index(rowCount({}) - 1, columnCount({}) - 1));
    Q_EMIT headerDataChanged(Qt::Vertical, 0, 0);
}

// Of an element with several labels, a problem of the whole goes to the labels that can be its cause.
Problems TranslationModel::problemsOf(const Place &place, int language) const
{
    const Design &design = mDocument.design();
    const std::pair key(place.screen, language);
    if (!mProblems.contains(key))
        mProblems.insert(key, mDocument.compiler().screenProblems(place.screen, language));
    Element element = design.screens[place.screen].elements[place.element];
    std::vector<std::vector<MarkupCell>> texts;
    for (const LocalText *text : textsOf(element))
        texts.push_back(parseMarkup(text->value(design.keyFor(*text, mLanguages[language]))));
    const std::vector<MarkupCell> &own = texts[place.text];
    const bool isLongest = std::none_of(texts.begin(), texts.end(),
                                        [&own](const auto &text) { return text.size() > own.size(); });
    const bool lacksGlyph = std::any_of(own.begin(), own.end(), [&](const MarkupCell &cell) {
        return cell.reference.isEmpty() &&
               encode(Symbol::of(cell.character), mDocument.compiler().fontFor(place.screen, language))
                   .substitute;
    });

    Problems found;
    for (const Problem &problem : mProblems[key]) {
        using enum Problem::Kind;
        const bool isCause = problem.entry >= 0             ? problem.entry == place.text
                             : problem.kind == MissingGlyph ? lacksGlyph
                             : problem.kind == Overflow || problem.kind == Overlap
                                 ? isLongest
                                 : problem.kind == Translation || problem.kind == Slots;
        if (isCause && (problem.element == place.element || problem.otherElement == place.element))
            found.push_back(problem);
    }
    return found;
}

int TranslationModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(mPlaces.size());
}

int TranslationModel::columnCount(const QModelIndex & /*parent*/) const
{
    return static_cast<int>(mLanguages.size());
}

QVariant TranslationModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (role != Qt::DisplayRole)
        return {};
    if (orientation == Qt::Horizontal)
        return mLanguages[section];
    const Screen &screen = mDocument.design().screens[mPlaces[section].screen];
    const Element &element = screen.elements[mPlaces[section].element];
    const bool hasEntries = element.kind() == ElementKind::Choice || element.kind() == ElementKind::Menu;
    return Tr::tr("%1, row %2: %3")
        .arg(screen.name.left(24), QString::number(element.row + 1),
             kindTitle(element.kind()) +
                 (hasEntries ? ' ' + QString::number(mPlaces[section].text + 1) : QString()));
}

QVariant TranslationModel::data(const QModelIndex &index, int role) const
{
    const Place &place = mPlaces[index.row()];
    Element element = mDocument.design().screens[place.screen].elements[place.element];
    const LocalText &text = *textsOf(element)[place.text];
    const QString key = mDocument.design().keyFor(text, mLanguages[index.column()]);
    if (role == Qt::DisplayRole || role == Qt::EditRole)
        return text.value(key);
    if (role == Qt::ForegroundRole && key != mLanguages[index.column()])
        return QGuiApplication::palette().placeholderText();
    if (role != Qt::DecorationRole && role != Qt::ToolTipRole && role != Qt::BackgroundRole)
        return {};

    const Problems problems = problemsOf(place, index.column());
    if (problems.empty())
        return role == Qt::ToolTipRole && key == allLanguages ? Tr::tr("The same text in every language.")
                                                              : QVariant();
    if (role == Qt::DecorationRole)
        return problemIcon(hasError(problems));
    QColor tint = hasError(problems) ? errorColour : warningColour;
    tint.setAlpha(45);
    QStringList causes;
    for (const Problem &problem : problems)
        causes << problem.cause;
    return role == Qt::ToolTipRole ? QVariant(plainTip(causes.join('\n'))) : tint;
}

Qt::ItemFlags TranslationModel::flags(const QModelIndex &index) const
{
    return QAbstractTableModel::flags(index) | Qt::ItemIsEditable;
}

// An editor that is opened and left does not turn a shared text into a translation. It does confirm
// the stand-in for a missing one, which is how a word that needs no change is marked as done.
bool TranslationModel::setData(const QModelIndex &index, const QVariant &value, int /*role*/)
{
    const Place place = mPlaces[index.row()];
    Screen screen = mDocument.design().screens[place.screen];
    LocalText &text = *textsOf(screen.elements[place.element])[place.text];
    const QString language = mLanguages[index.column()];
    if (text.contains(allLanguages) && text.value(allLanguages) == value.toString())
        text.remove(language);
    else
        text.insert(language, value.toString().left(longestText));
    mDocument.editScreen(place.screen, std::move(screen), {Tr::tr("Translate")});
    return true;
}

} // namespace dotcell
