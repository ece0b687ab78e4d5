#include "core/import/translations_po.h"

#include "core/import/misdecoded.h"
#include "core/import/translation_taker.h"
#include "core/support/po.h"

#include <QLocale>
#include <QRegularExpression>

#include <algorithm>

namespace dotcell {

namespace {

/// A firmware's catalogue has many texts that are not the display's, and each need not be named.
constexpr int mostStrangersNamed = 10;

bool isTranslated(const PoEntry &entry)
{
    return !entry.translation.isEmpty();
}

/// As gettext spells a locale: sr_RS.UTF-8@latin.
QString codeOfLocale(const QString &locale)
{
    const QString code = locale.section('@', 0, 0).section('.', 0, 0).replace('_', '-');
    return locale.contains('@') ? code + '-' + locale.section('@', 1) : code;
}

/// Whether a code adds nothing to its language but a country, where the same script is written.
bool addsOnlyACountry(const QString &code)
{
    static const QRegularExpression withCountry(R"(^\w+-(?:[A-Za-z]{2}|\d{3})$)");
    return code.contains(withCountry) && QLocale(code).script() == QLocale(code.section('-', 0, 0)).script();
}

class PoImporter
{
public:
    explicit PoImporter(Imported &imported) : mDesign(imported.design), mTaker(imported)
    {
        for (const TableText &each : textTableOf(mDesign)) {
            const QString source = sourceTextOf(mDesign, *each.text);
            if (source.isEmpty())
                continue;
            mByWords[comparableText(source)] << each;
            mByPlace.insert({comparableText(contextOf(each)), comparableText(source)}, each);
        }
    }

    Result<> chooseLanguage(const PoFile &file, const QString &path)
    {
        const QString ofName = languageOfFileName(path);
        const QString code = file.language.isEmpty() ? ofName : codeOfLocale(file.language);
        if (code.isEmpty())
            return fail({}, Tr::tr("neither the header nor the file's name tells the language; add a line "
                                   "\"Language: de\\n\" to the header, or name the file de.po"));
        // Editors add a country that nobody asked for. It must not turn a translation into the first
        // language.
        const auto general = findLanguage(mDesign, code) || !addsOnlyACountry(code)
                                 ? std::nullopt
                                 : findLanguage(mDesign, code.section('-', 0, 0));
        const bool isGeneral = general && *general != mDesign.languages.front();
        if (isGeneral)
            mTaker.note(0, Tr::tr("\"%1\" is taken for the design's \"%2\"").arg(code, *general));
        const auto language = isGeneral ? general : mTaker.languageNamed(code, 0);
        if (!language || *language == allLanguages)
            return fail({}, Tr::tr("the header's language, \"%1\", is no code such as de or pt_BR")
                                .arg(file.language.left(40)));
        if (mDesign.languages.size() > mostLanguages)
            return fail({}, Tr::tr("a design has at most %n language(s)", nullptr, mostLanguages));
        if (!ofName.isEmpty() &&
            ofName.section('-', 0, 0).compare(code.section('-', 0, 0), Qt::CaseInsensitive) != 0)
            mTaker.note(0,
                        Tr::tr("the file's name suggests \"%1\", but its header says \"%2\", which is taken")
                            .arg(ofName, code));
        mLanguage = *language;
        return {};
    }

    /// An entry that names its place has it for itself, so those come first.
    Result<> takeEntries(const std::vector<PoEntry> &entries)
    {
        for (const PoEntry &entry : entries) {
            if (const TableText *place = namedPlaceOf(entry))
                mNamed.insert(place->text);
            else
                ++mUnplaced[comparableText(entry.source)];
        }
        for (const PoEntry &entry : entries) {
            if (const auto taken = takeEntry(entry); !taken)
                return fail(taken.error().within(linePlace(entry.line)));
        }
        if (mStrangers > mostStrangersNamed)
            mTaker.note(0, Tr::tr("skipped %n more (entry|entries) that the design has no text for", nullptr,
                                  mStrangers - mostStrangersNamed));
        if (mStrangers == std::ranges::count_if(entries, isTranslated))
            return fail(
                {}, Tr::tr("no entry belongs to this design: each msgid must be one of its texts in \"%1\"")
                        .arg(mDesign.languages.front()));
        return mTaker.finish();
    }

private:
    const TableText *namedPlaceOf(const PoEntry &entry) const
    {
        const auto found = mByPlace.constFind(
            {comparableText(entry.context.value_or(QString())), comparableText(entry.source)});
        return found == mByPlace.cend() ? nullptr : &*found;
    }

    /// A text that has moved since the export is known by its words, and by its screen where those are not
    /// enough.
    QList<TableText> placesOf(const PoEntry &entry) const
    {
        if (const TableText *place = namedPlaceOf(entry))
            return {*place};
        const QString words = comparableText(entry.source);
        QList<TableText> places = mByWords.value(words);
        places.removeIf([this](const TableText &each) { return mNamed.contains(each.text); });
        if (entry.context && mUnplaced.value(words) > 1)
            places.removeIf([&entry](const TableText &each) {
                return *entry.context != each.holder && !entry.context->startsWith(each.holder + ", ");
            });
        return places;
    }

    void noteStranger(const PoEntry &entry)
    {
        if (++mStrangers > mostStrangersNamed)
            return;
        const QString words = entry.source.left(60);
        const QString cause =
            mByWords.contains(comparableText(entry.source))
                ? Tr::tr("\"%1\" has several entries, and this one's msgctxt names no place of it").arg(words)
                : misdecodingOf(entry.source).value_or(Tr::tr("the design has no text \"%1\"").arg(words));
        mTaker.note(entry.line, Tr::tr("skipped: %1").arg(cause));
    }

    Result<> takeEntry(const PoEntry &entry)
    {
        if (!isTranslated(entry))
            return {};
        const QList<TableText> places = placesOf(entry);
        if (places.isEmpty()) {
            noteStranger(entry);
            return {};
        }
        if (entry.isFuzzy) {
            mTaker.note(entry.line,
                        Tr::tr("skipped: \"%1\" is marked fuzzy, so it still needs a translator's review")
                            .arg(entry.translation.left(60)));
            return {};
        }
        if (entry.hasPlurals)
            mTaker.note(entry.line,
                        Tr::tr("a design's texts have no plural forms, so only the first is taken"));
        for (const TableText &place : places) {
            if (auto taken = mTaker.take(place, mLanguage, entry.translation, entry.line); !taken)
                return taken;
        }
        return {};
    }

    Design &mDesign;
    TranslationTaker mTaker;
    QString mLanguage;
    QHash<QString, QList<TableText>> mByWords;
    QHash<std::pair<QString, QString>, TableText> mByPlace; ///< By context and words.
    QSet<const LocalText *> mNamed;                         ///< Those that some entry's context names.
    QHash<QString, int> mUnplaced;                          ///< For each msgid, its entries that name none.
    int mStrangers = 0;
};

} // namespace

Result<> importPo(Imported &imported, const QByteArray &bytes, const QString &path, const QString &encoding)
{
    const Result<PoFile> file = readPo(bytes, encoding);
    if (!file)
        return fail(file.error());
    if (std::ranges::none_of(file->entries, isTranslated)) {
        imported.notes.push_back(
            {{}, Tr::tr("every msgstr is empty, as in a template, so there is nothing to take")});
        return {};
    }
    PoImporter importer(imported);
    return importer.chooseLanguage(*file, path).and_then([&] { return importer.takeEntries(file->entries); });
}

} // namespace dotcell
