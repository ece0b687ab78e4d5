#include "core/import/source_glyphs.h"

#include "core/import/imported.h"
#include "core/import/source/comment_names.h"
#include "core/import/source/likeness.h"
#include "core/import/source/list_arithmetic.h"
#include "core/import/source/vocabulary.h"

#include <algorithm>
#include <map>

namespace dotcell {

namespace {

using namespace source;

constexpr size_t shortestNotedList = 5;

struct Finding
{
    NumberList list;
    Result<Cut> cut; ///< Points into the list's values.
    double likeness = 0;
    bool isLoaded = false;
};

/// The lists of one length within one pair of brackets.
struct Table
{
    int lists = 0;
    int wide = 0;
    int unnamed = 0;
    double unnamedLikeness = 0;
    int pictures = 0; ///< Those that pass for glyphs by themselves.
    std::map<Spelling, int> picturesBySpelling;
    bool countsSlots = true; ///< Each list starts with its own place.
};

using Tables = std::map<std::pair<int, size_t>, Table>;

Table &tableOf(Tables &tables, const NumberList &list)
{
    return tables[{list.table, list.values.size()}];
}

Tables surveyTables(const std::vector<NumberList> &lists)
{
    Tables tables;
    for (const NumberList &list : lists) {
        Table &table = tableOf(tables, list);
        table.countsSlots = table.countsSlots && list.values.front().number == table.lists;
        ++table.lists;
        // Unrelated arrays stand side by side in a file; only rows in binary speak for their neighbours.
        table.wide += isWide(list) && (list.table != 0 || list.values.front().spelling == Spelling::Binary);
    }
    return tables;
}

/// A narrow letter of an 8x8 font is no glyph, and a blank one in a table of glyphs is.
void weighWithNeighbours(Finding &finding, Table &table)
{
    const NumberList &list = finding.list;
    const Spelling spelling = list.values.front().spelling;

    const bool isInFont = list.table != 0 && table.pictures >= 4 && table.pictures * 3 >= table.lists * 2;
    const bool isBuffer = isBlank(list.values) && !list.name.isEmpty() && !namesBlank(list.name);
    const bool isInCompany = !isBuffer && table.picturesBySpelling[spelling] >= 2 &&
                             (list.table != 0 || spelling != Spelling::Decimal);
    const double likeness =
        list.name.isEmpty() && list.table != 0 ? table.unnamedLikeness / table.unnamed : finding.likeness;
    if (table.wide * 2 > table.lists && !list.values.front().isDrawn() && finding.likeness < certainLikeness)
        finding.cut = fail({}, Tr::tr("the pictures beside it are more than five dots wide"));
    else if (likeness + (isInFont && !(isBuffer && list.isAssigned) ? 6 : isInCompany ? 2 : 0) <= 0)
        finding.cut =
            fail({}, Tr::tr("its numbers do not look like a picture, and nothing here loads it as one"));
}

std::vector<Finding> findingsIn(const Tokens &tokens, Subject subject)
{
    NumberLists lists = listsIn(tokens);
    const QSet<QString> loopedNames = namesLoopedIntoCgram(tokens);
    // Other chips have a command 0x40 too, and their tables use all eight bits.
    const auto loads = [&](const NumberList &list) {
        const QString &name = list.name.isEmpty() ? list.tableName : list.name;
        return definesGlyph(list.callee) || lists.loadedNames.contains(name) ||
               (loopedNames.contains(name) && !isWide(list));
    };
    std::erase_if(lists.all, [&](const NumberList &list) { return list.values.size() == 1 && !loads(list); });
    std::ranges::move(statementRunsIn(tokens), std::back_inserter(lists.all));
    std::ranges::stable_sort(lists.all, {}, [](const NumberList &list) { return list.values.front().line; });
    Tables tables = surveyTables(lists.all);

    std::vector<Finding> findings;
    findings.reserve(lists.all.size());
    for (NumberList &each : lists.all) {
        Finding &finding = findings.emplace_back(Finding{std::move(each), {}});
        const NumberList &list = finding.list;
        Table &table = tableOf(tables, list);
        const bool isLoaded = finding.isLoaded = loads(list);
        if (isBlank(list.values) && list.isAssigned && lists.filledNames.contains(list.name)) {
            finding.cut = fail({}, Tr::tr("the program fills in its rows as it runs"));
            continue;
        }
        finding.cut = cutIntoGlyphs(list, isLoaded,
                                    table.countsSlots && table.lists > 1 ? list.values.front().number : -1);
        const auto likeness =
            finding.cut.and_then([&](const Cut &cut) { return likenessOf(list, cut, isLoaded, subject); });
        if (!likeness) {
            finding.cut = fail(likeness.error());
            continue;
        }
        finding.likeness = *likeness;
        table.pictures += *likeness > 0;
        table.picturesBySpelling[list.values.front().spelling] += *likeness > 0;
        table.unnamed += list.name.isEmpty();
        table.unnamedLikeness += list.name.isEmpty() ? *likeness : 0;
    }
    for (Finding &finding : findings) {
        if (finding.cut)
            weighWithNeighbours(finding, tableOf(tables, finding.list));
    }
    return findings;
}

/// Nobody wonders why a few arguments or a printed string were left out.
bool deservesNote(const Finding &finding)
{
    const NumberList &list = finding.list;
    if ((finding.isLoaded && !list.isArguments) ||
        (list.values.size() >= 3 && std::ranges::all_of(list.values, &source::Value::isDrawn)))
        return true;
    if (!list.callee.isEmpty() && list.values.front().spelling == Spelling::Escape)
        return false;
    return list.values.size() >= (list.isArguments ? Glyph::height : shortestNotedList);
}

Glyph dotsOf(Rows rows)
{
    Glyph dots;
    for (size_t y = 0; y < rows.size(); ++y)
        dots.rows[y] = static_cast<uint8_t>(rows[y].number & Glyph::dotBits);
    return dots;
}

/// Code that was copied from a web page has no-break spaces, and spaces of no width.
QString withPlainSpaces(QString text)
{
    for (QChar &c : text) {
        if (c.unicode() >= 0x80 && (c.category() == QChar::Separator_Space || c == u'\u200B'))
            c = u' ';
    }
    return text;
}

/// The text of the comments, each on its line. One that follows code is a statement by itself.
QString commentedText(const Tokens &tokens)
{
    QString text;
    int line = 1;
    for (const auto &[next, comment] : tokens.comments.asKeyValueRange()) {
        text += QString(next - line, u'\n') + comment.text + (comment.isAlone ? "" : ";");
        line = next;
    }
    return text;
}

class Collector
{
public:
    explicit Collector(const Tokens &tokens) : mTokens(tokens) {}

    void take(const std::vector<Finding> &findings)
    {
        for (const Finding &finding : findings)
            mGlyphsInTable[finding.list.table] += finding.cut.has_value();
        for (const Finding &finding : findings) {
            const NumberList &list = finding.list;
            if (finding.cut)
                addGlyphs(list, *finding.cut);
            else if (deservesNote(finding))
                noteSkipped(list, finding.cut.error().cause);
        }
    }

    /// Art in a comment mostly illustrates the numbers beside it, and a bare list in a docstring its prose.
    void takeCommented(const std::vector<Finding> &findings)
    {
        for (const Finding &finding : findings) {
            if (!finding.list.isAssigned && finding.list.tableName.isEmpty() &&
                mTokens.comments.value(finding.list.firstLine).isDocstring)
                continue;
            if (finding.cut && (finding.list.values.front().spelling != Spelling::Art ||
                                !mDots.contains(dotsOf(finding.cut->glyphs.front()))))
                noteSkipped(finding.list, Tr::tr("it is commented out"));
        }
    }

    SourceGlyphs finish()
    {
        for (const auto &[line, text] : mNotes)
            mFound.notes.push_back({linePlace(line), text});
        return std::move(mFound);
    }

private:
    static QString titleOf(const NumberList &list)
    {
        return list.name.isEmpty() || (isBlandName(list.name) && !list.tableName.isEmpty()) ? list.tableName
                                                                                            : list.name;
    }

    /// The rows of one table share a note.
    void noteSkipped(const NumberList &list, const QString &cause)
    {
        const QString title = titleOf(list).left(60);
        const QString text = title.isEmpty() ? Tr::tr("skipped a list: %1").arg(cause)
                                             : Tr::tr("skipped \"%1\": %2").arg(title, cause);
        const QString key = QString::number(list.table) + text;
        if (list.table == 0 || !list.name.isEmpty() || !mNoted.contains(key))
            mNotes.emplace(list.firstLine, text);
        mNoted.insert(key);
    }

    QString nameOf(const NumberList &list, const Cut &cut, Rows rows)
    {
        const bool isWhole = cut.glyphs.size() == 1;
        const bool isOnly = isWhole && (!list.name.isEmpty() || mGlyphsInTable[list.table] == 1);
        const QString title = titleOf(list);
        QString beside =
            isOnly && isBlandName(title) ? nameNear(mTokens, list.firstLine - 2, list.firstLine) : QString();
        if (!beside.isEmpty())
            return beside;
        if (isOnly && !title.isEmpty())
            return title.front().isDigit() && !list.tableName.isEmpty() ? list.tableName + '-' + title
                                                                        : title;
        const QString commented = isWhole ? nameNear(mTokens, list.firstLine, list.lastLine)
                                          : nameNear(mTokens, rows.front().line, rows.back().line);
        return commented.isEmpty() ? numbered(title) : commented;
    }

    QString numbered(const QString &title)
    {
        const QString stem = title.isEmpty() ? "glyph" : title;
        return stem + '-' + QString::number(++mCounts[stem]);
    }

    void addGlyphs(const NumberList &list, const Cut &cut)
    {
        for (const Rows rows : cut.glyphs) {
            QString name = nameOf(list, cut, rows);
            if (name.contains(QChar::ReplacementCharacter)) {
                name = numbered({});
                mNotes.emplace(
                    rows.front().line,
                    Tr::tr("the name here is in another encoding, so the glyph is called \"%1\"; name "
                           "the file's encoding (--encoding windows-1252, for example) to keep it")
                        .arg(name));
            }
            mFound.glyphs.push_back({mNames.claim(glyphNameFrom(name)), dotsOf(rows)});
            mDots.insert(dotsOf(rows));
        }
        if (!cut.remark.isEmpty())
            mNotes.emplace(list.firstLine, '"' + mFound.glyphs.back().name + "\": " + cut.remark);
    }

    const Tokens &mTokens;
    SourceGlyphs mFound;
    std::multimap<int, QString> mNotes;
    QSet<QString> mNoted;
    QSet<Glyph> mDots;
    QHash<int, int> mGlyphsInTable;
    QHash<QString, int> mCounts;
    NamePool mNames;
};

} // namespace

Result<SourceGlyphs> glyphsInSource(const QString &text, const QString &suffix)
{
    if (text.size() > mostSourceCharacters)
        return fail({},
                    Tr::tr("source code may have %1 MiB at most; copy the glyphs into a file of their own")
                        .arg(mostSourceCharacters >> 20));
    const QString code = withPlainSpaces(text);
    const Subject subject = subjectOf(code);
    const auto bySuffix = syntaxOfSuffix(suffix);
    const Syntax syntax = bySuffix ? *bySuffix : syntaxOfText(code);
    const auto tokens = withListsWrittenOut(scan(code, syntax));
    if (!tokens)
        return fail(tokens.error());
    Collector collector(*tokens);
    collector.take(findingsIn(*tokens, subject));
    const QString commented = commentedText(*tokens);
    const auto commentedTokens = withListsWrittenOut(scan(commented, syntax));
    if (!commentedTokens)
        return fail(commentedTokens.error());
    collector.takeCommented(findingsIn(*commentedTokens, subject));
    return collector.finish();
}

} // namespace dotcell
