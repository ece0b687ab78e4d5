#include "app/studio/edits/clipboard.h"

#include "app/studio/document/uses.h"
#include "app/studio/edits/adding.h"
#include "app/studio/edits/typing.h"
#include "core/design/design_file.h"
#include "core/design/properties.h"
#include "core/preview/frame_text.h"
#include "core/preview/preview.h"

namespace dotcell {

namespace {

const QString elementsMimeType = QStringLiteral("application/x-dotcell-elements");

const QString frameMimeType = QStringLiteral("application/x-dotcell-frame");

template <typename Value>
void copyUsed(Design &snippet, NameKind kind, QMap<QString, Value> Design::*member, const Design &from)
{
    // What is copied may use more of its kind.
    for (qsizetype before = -1; before != (snippet.*member).size();) {
        before = (snippet.*member).size();
        for (const QString &name : namesUsedIn(snippet, kind)) {
            if ((from.*member).contains(name))
                (snippet.*member).insert(name, (from.*member)[name]);
        }
    }
}

QString textOf(const Design &snippet, const Workspace &workspace)
{
    Moment moment = workspace.moment();
    moment.screen = 0;
    const QRect box = workspace.selection().box();
    QStringList lines =
        frameText(previewOf(Compiler(snippet, workspace.compiler().hardware()), moment), FrameFormat::Text)
            .split('\n')
            .mid(box.top(), box.height());
    for (QString &line : lines)
        line = line.mid(box.left(), box.width());
    return lines.join('\n');
}

template <typename Value>
void renameClashes(Design &snippet, NameKind kind, QMap<QString, Value> Design::*member, const Design &target)
{
    const QMap<QString, Value> &theirs = target.*member;
    for (const QString &name : (snippet.*member).keys()) {
        const Value value = (snippet.*member).value(name);
        QString free = name;
        for (int number = 2;
             theirs.value(free, value) != value || (free != name && (snippet.*member).contains(free));
             ++number)
            free = name.left(longestName - 8) + '-' + QString::number(number);
        if (free != name)
            rename(snippet, kind, name, free);
    }
}

QPoint offsetFor(const Design &snippet, const Workspace &workspace)
{
    QRect whole;
    bool isFree = true;
    for (const Layout layout(snippet, workspace.module(), {}); const Part &part : layout.parts()) {
        whole |= QRect(part.box.topLeft(), part.box.size().expandedTo({1, 1}));
        isFree = isFree && !workspace.sheet().isTaken(part.box);
    }
    if (isFree && keptOnGlass(workspace.module(), whole) == whole.topLeft())
        return {};
    return freePlace(workspace, whole.size()) - whole.topLeft();
}

/// A text that has none of the design's languages keeps its words for the first.
void keepLanguages(LocalText &text, const Design &design)
{
    const QString words = text.value(design.keyFor(text, design.languages.front()));
    text.removeIf([&design](const LocalText::iterator &each) {
        return each.key() != allLanguages && !design.languages.contains(each.key());
    });
    if (text.isEmpty() && !words.isEmpty())
        text.insert(design.languages.front(), words);
}

void keepLanguages(Design &snippet, const Design &design)
{
    forEachText(snippet,
                [&design](const Site &, const Property &, LocalText &text) { keepLanguages(text, design); });
}

void pasteElements(Workspace &workspace, Design snippet)
{
    const size_t count = snippet.screens.front().elements.size();
    if (count == 0 || !hasRoomFor(workspace, count))
        return;
    Document &document = workspace.document();
    keepLanguages(snippet, document.design());
    renameClashes(snippet, NameKind::Glyph, &Design::glyphs, document.design());
    renameClashes(snippet, NameKind::Variable, &Design::variables, document.design());
    renameClashes(snippet, NameKind::Component, &Design::components, document.design());
    const Patch brought{.variables = {snippet.variables.keyValueBegin(), snippet.variables.keyValueEnd()},
                        .glyphs = {snippet.glyphs.keyValueBegin(), snippet.glyphs.keyValueEnd()},
                        .components = {snippet.components.keyValueBegin(), snippet.components.keyValueEnd()}};

    const QPoint offset = offsetFor(snippet, workspace);
    std::vector<Element> elements = workspace.sheet().elements();
    std::vector<int> added;
    for (Element element : snippet.screens.front().elements) {
        element.column += offset.x();
        element.row += offset.y();
        added.push_back(static_cast<int>(elements.size()));
        elements.push_back(std::move(element));
    }
    const QPoint caret(elements.back().column, elements.back().row);
    workspace.sheet().edit(std::move(elements), {Tr::tr("Paste")}, brought);
    workspace.selection().select(added, caret);
}

} // namespace

std::unique_ptr<QMimeData> copySelection(const Workspace &workspace)
{
    if (workspace.selection().isEmpty())
        return nullptr;
    const Design &design = workspace.design();
    Design snippet{design.hardware,
                   design.languages,
                   {},
                   {},
                   {{.name = "copy", .font = workspace.stage().picture().settings.font}}};
    for (const int index : workspace.selection().elements())
        snippet.screens.front().elements.push_back(workspace.sheet().elements()[index]);
    copyUsed(snippet, NameKind::Component, &Design::components, design);
    copyUsed(snippet, NameKind::Variable, &Design::variables, design);
    copyUsed(snippet, NameKind::Glyph, &Design::glyphs, design);
    auto data = std::make_unique<QMimeData>();
    data->setData(elementsMimeType, designText(snippet).toUtf8());
    data->setText(textOf(snippet, workspace));
    return data;
}

std::unique_ptr<QMimeData> copyFrame(const Artwork &frame)
{
    auto data = std::make_unique<QMimeData>();
    data->setData(frameMimeType, designText({.glyphs = {{"copy", frame}}, .screens = {{"copy"}}}).toUtf8());
    return data;
}

std::optional<Artwork> frameIn(const QMimeData *data)
{
    const auto snippet = parseDesign(data ? QString::fromUtf8(data->data(frameMimeType)) : QString());
    return snippet && !snippet->glyphs.isEmpty() ? std::optional(snippet->glyphs.first()) : std::nullopt;
}

bool hasElements(const QMimeData &data)
{
    return data.hasFormat(elementsMimeType);
}

void paste(Workspace &workspace, const QMimeData &data)
{
    if (auto snippet = parseDesign(QString::fromUtf8(data.data(elementsMimeType))))
        pasteElements(workspace, std::move(*snippet));
    else if (const LeftOut leftOut = typeLines(workspace, data.text()); leftOut.characters > 0)
        workspace.hint(Tr::tr("Characters that found no room and were left out: %1, the first in line %2")
                           .arg(leftOut.characters)
                           .arg(leftOut.firstLine));
}

} // namespace dotcell
