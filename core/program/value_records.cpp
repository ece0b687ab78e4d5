#include "core/program/value_records.h"

#include "core/panel/repertoire.h"
#include "core/runtime/dc_settings.h"

namespace dotcell {

namespace {

/// What an edit goes through, before the characters that the variable declares.
constexpr std::u32string_view usualChoices =
    U" ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-._";

/// FNV-1a of 32 bits. Saved settings rely on it, so it never changes.
quint32 keyOf(const QString &text)
{
    quint32 key = 2166136261U;
    for (const char byte : text.toUtf8())
        key = (key ^ static_cast<uint8_t>(byte)) * 16777619U;
    return key;
}

Record &appendType(Record &record, VariableType type)
{
    switch (type) {
    case VariableType::Flag:
        return record.named(DOTCELL_NAMED(DC_FLAG_TYPE));
    case VariableType::Language:
        return record.named(DOTCELL_NAMED(DC_LANGUAGE_TYPE));
    case VariableType::List:
        return record.named(DOTCELL_NAMED(DC_LIST_TYPE));
    case VariableType::Text:
        return record.named(DOTCELL_NAMED(DC_TEXT_TYPE));
    default:
        return record.named(DOTCELL_NAMED(DC_NUMBER_TYPE));
    }
}

Record recordFor(const ValueRecords::Entry &entry, const QString &what)
{
    return {"variable " + entry.name + ' ' + what, Tr::tr("the variables")};
}

} // namespace

ValueRecords::ValueRecords(const Compiler &compiler, const std::vector<std::vector<Placed>> &screens,
                           Program &program)
    : mDesign(compiler.design()), mProgram(program)
{
    if (!std::all_of(mDesign.variables.begin(), mDesign.variables.end(), std::mem_fn(&Variable::isNumeric))) {
        mAlphabet.emplace(compiler);
        if (program.form() == Form::Compact)
            program.setLetterSize(mAlphabet->letterSize());
    }
    for (const auto &[name, variable] : mDesign.variables.asKeyValueRange())
        addEntry(name, variable);
    if (mLanguageId == noId && (mDesign.languages.size() > 1 || program.form() == Form::Wide))
        addEntry({}, {.type = VariableType::Language});
    program.countIds(std::ssize(mEntries));
    for (const std::vector<Placed> &screen : screens)
        findMarquees(screen);
}

void ValueRecords::addEntry(const QString &name, const Variable &variable)
{
    if (variable.type == VariableType::Language && mLanguageId != noId) {
        mIds.insert(name, mLanguageId);
        mEntries[mLanguageId].variable.keep |= variable.keep;
        return;
    }
    if (!name.isEmpty())
        mIds.insert(name, static_cast<int>(mEntries.size()));
    mProgram.use(Feature::Variables);
    int size = 1;
    if (variable.type == VariableType::Number) {
        size = 4;
    } else if (variable.type == VariableType::List) {
        size = 2;
        mProgram.use(Feature::Lists);
    } else if (variable.type == VariableType::Text) {
        size = 1 + variable.length * mProgram.letterSize();
        mProgram.use(Feature::Texts);
    } else if (variable.type == VariableType::Language) {
        mLanguageId = static_cast<int>(mEntries.size());
        mProgram.use(Feature::Languages);
    }
    mEntries.push_back({name, variable, size});
}

void ValueRecords::findMarquees(const std::vector<Placed> &screen)
{
    std::vector<const Marquee *> smooth;
    for (const Placed &placed : screen) {
        const auto *marquee = std::get_if<Marquee>(&placed.element->body);
        const int id = marquee ? textId(marquee->variable) : noId;
        if (marquee && marquee->smooth)
            smooth.push_back(marquee);
        if (id != noId && mEntries[id].clock == noId) {
            mEntries[id].clock = mTextClocks++;
            mProgram.use(Feature::TextMarquees);
        }
    }
    for (const Marquee *marquee : smooth) {
        if (const int id = textId(marquee->variable); id != noId && smooth.size() > 1)
            mEntries[id].sharedStepMs = marquee->stepMs;
    }
}

int ValueRecords::idIf(const QString &name, bool (*fits)(const Variable &)) const
{
    const int id = idOf(name);
    return id != noId && fits(mEntries[id].variable) ? id : noId;
}

int ValueRecords::numberId(const QString &name) const
{
    return idIf(name, [](const Variable &variable) { return variable.isNumeric(); });
}

int ValueRecords::textId(const QString &name) const
{
    return idIf(name, [](const Variable &variable) { return variable.type == VariableType::Text; });
}

int ValueRecords::listId(const QString &name) const
{
    return idIf(name, [](const Variable &variable) { return variable.type == VariableType::List; });
}

void ValueRecords::noteEdited(int id)
{
    Entry &entry = mEntries[id];
    entry.needsRules = entry.isEdited = true;
    mProgram.use(Feature::Edits);
    mProgram.useIf(entry.variable.live, Feature::LiveEdits);
    mProgram.useIf(entry.variable.type == VariableType::Text, Feature::TextEdits);
    mProgram.useIf(editedParts(entry.variable) > 1, Feature::Times);
}

void ValueRecords::appendText(Record &record, int id, const QString &text) const
{
    const int capacity = mEntries[id].variable.length;
    std::vector<int> letters = mAlphabet->lettersOf(text, capacity);
    record.byte(std::ssize(letters));
    letters.resize(capacity);
    for (const int letter : letters)
        record.letter(letter);
    record.endLine(mEntries[id].name + ": \"" + text + '"');
}

// A list starts empty, since its rows are the firmware's.
void ValueRecords::appendSample(Record &samples, int id) const
{
    const Entry &entry = mEntries[id];
    switch (entry.variable.type) {
    case VariableType::Text:
        appendText(samples, id, entry.variable.sampleText);
        return;
    case VariableType::Number:
        samples.longWord(entry.variable.sample);
        break;
    case VariableType::List:
        samples.word(0);
        break;
    case VariableType::Flag:
        samples.byte(entry.variable.sample != 0);
        break;
    case VariableType::Language:
        samples.byte(firstMoment(mDesign).language);
        break;
    }
    samples.endLine(entry.name.isEmpty() ? "The language" : entry.name);
}

Link ValueRecords::writeRange(const Entry &entry)
{
    const Variable &variable = entry.variable;
    const Bounds range = mDesign.rangeOf(variable);
    Record record = recordFor(entry, "range");
    record.constant(range.min).constant(std::max(range.min, range.max));
    record.constant(variable.type == VariableType::Number ? variable.step : 1).byte(editedParts(variable));
    return mProgram.add(record.end<dc_range>("Lowest, highest, step, parts"), "ranges");
}

Link ValueRecords::writeTextRules(const Entry &entry)
{
    Record choices = recordFor(entry, "choices");
    if (entry.isEdited) {
        std::u32string characters(usualChoices);
        for (const char32_t character : normaliseText(entry.variable.characters)) {
            if (character != 0 && characters.find(character) == std::u32string::npos)
                characters += character;
        }
        for (const char32_t character : characters)
            choices.letter(mAlphabet->letterOf(character));
        choices.letter(0).endLine(QString::fromStdU32String(characters));
    }
    Record record = recordFor(entry, "rules");
    record.byte(entry.variable.length)
        .id(entry.clock)
        .word(entry.sharedStepMs)
        .link(mProgram.add(choices, "choices"));
    return mProgram.add(record.end<dc_text_rules>());
}

Link ValueRecords::writeSettings(qsizetype &savedSize)
{
    std::vector<std::pair<int, int>> kept; // The id, and the bytes of the value.
    savedSize = DC_SAVE_HEAD_SIZE + DC_SAVE_CHECK_SIZE;
    for (int id = 0; id < std::ssize(mEntries); ++id) {
        const Variable &variable = mEntries[id].variable;
        if (!variable.keep || variable.type == VariableType::List)
            continue;
        int size = variable.type == VariableType::Language ? DC_SAVE_KEY_SIZE : mEntries[id].size;
        if (variable.type == VariableType::Text)
            size = variable.length * mAlphabet->longestCharacter() + 1;
        kept.emplace_back(id, size);
        savedSize += DC_SAVE_ENTRY_SIZE + size;
        noteChangeable(id);
        mProgram.use(Feature::Settings);
    }
    if (kept.empty() && mProgram.form() == Form::Compact)
        return Link::None;

    Record keys("settings languages", Tr::tr("the variables"));
    for (const QString &language :
         mLanguageId != noId && mEntries[mLanguageId].variable.keep ? mDesign.languages : QStringList())
        keys.longWord(keyOf(language)).endLine(language);
    Record record("settings", Tr::tr("the variables"));
    record.id(std::ssize(kept))
        .word(savedSize)
        .byte(mDesign.languages.size())
        .link(mProgram.add(keys))
        .end<dc_settings>();
    for (const auto &[id, size] : kept) {
        const Entry &entry = mEntries[id];
        record.id(id)
            .longWord(keyOf(nameOf(entry.variable.type) + ' ' + entry.name))
            .word(size)
            .end<dc_setting>(entry.name);
    }
    return mProgram.add(record);
}

ValueRecords::Written ValueRecords::write()
{
    Written written{.textClocks = mTextClocks};
    written.settings = writeSettings(written.savedSize);
    Record variables("variables", Tr::tr("the variables"));
    Record samples("samples", Tr::tr("the variables"));
    for (int id = 0; id < std::ssize(mEntries); ++id) {
        const Entry &entry = mEntries[id];
        const Variable &variable = entry.variable;
        const bool wraps =
            variable.wrap || variable.type == VariableType::Flag || variable.type == VariableType::Language;
        Link rules = Link::None;
        if (variable.type == VariableType::Text)
            rules = writeTextRules(entry);
        else if (entry.needsRules)
            rules = writeRange(entry);
        appendType(variables, variable.type).byte((wraps ? DC_WRAPS : 0) | (variable.live ? DC_IS_LIVE : 0));
        variables.word(entry.size).offset(written.samplesSize).link(rules);
        variables.end<dc_variable>(QString::number(id) + ": " +
                                   (entry.name.isEmpty() ? "The language" : entry.name));
        appendSample(samples, id);
        written.samplesSize += entry.size;
        if (entry.isEdited)
            written.spareSize = std::max<qsizetype>(written.spareSize, entry.size);
    }
    written.variables = mProgram.add(variables);
    written.samples = mProgram.add(samples);
    if (mAlphabet)
        written.alphabet = mAlphabet->write(mProgram);
    return written;
}

} // namespace dotcell
