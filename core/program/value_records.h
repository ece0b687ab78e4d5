#pragma once

#include "core/program/alphabet.h"

namespace dotcell {

/// A design's variables in its program: their ids, where the machine holds them, and what is saved.
class ValueRecords
{
public:
    /// `screens` are the resolved ones, in order.
    ValueRecords(const Compiler &compiler, const std::vector<std::vector<Placed>> &screens, Program &program);

    /// noId for a variable that is missing or of another sort. All language variables are one.
    int idOf(const QString &name) const { return mIds.value(name, noId); }
    int numberId(const QString &name) const;
    int textId(const QString &name) const;
    int listId(const QString &name) const;
    int languageId() const { return mLanguageId; }
    /// Null if the design has neither a text nor a list.
    const Alphabet *alphabet() const { return mAlphabet ? &*mAlphabet : nullptr; }

    /// The user can change it, so it needs its range. An edit also needs a spare copy.
    void noteChangeable(int id) { mEntries[id].needsRules = true; }
    void noteEdited(int id);
    /// As the text variable would hold it.
    void appendText(Record &record, int id, const QString &text) const;

    /// What the dc_design holds of them.
    struct Written
    {
        Link variables = Link::None;
        Link samples = Link::None;
        Link settings = Link::None;
        Link alphabet = Link::None;
        qsizetype samplesSize = 0;
        qsizetype spareSize = 0;
        int textClocks = 0;
        qsizetype savedSize = 0;
    };
    /// Comes after every note.
    Written write();

    struct Entry
    {
        QString name; ///< Empty for the language of a design that has no variable for it.
        Variable variable;
        int size = 0;
        bool needsRules = false;
        bool isEdited = false;
        int clock = noId;
        int sharedStepMs = 0;
    };
    /// By id.
    const std::vector<Entry> &entries() const { return mEntries; }

private:
    void addEntry(const QString &name, const Variable &variable);
    void findMarquees(const std::vector<Placed> &screen);
    int idIf(const QString &name, bool (*fits)(const Variable &)) const;
    Link writeRange(const Entry &entry);
    Link writeTextRules(const Entry &entry);
    Link writeSettings(qsizetype &savedSize);
    void appendSample(Record &samples, int id) const;

    const Design &mDesign;
    Program &mProgram;
    std::optional<Alphabet> mAlphabet;
    std::vector<Entry> mEntries;
    QHash<QString, int> mIds;
    int mLanguageId = noId;
    int mTextClocks = 0;
};

} // namespace dotcell
