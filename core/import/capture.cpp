#include "core/import/capture.h"

#include "core/compiler/direction.h"
#include "core/compiler/layout.h"
#include "core/design/markup.h"
#include "core/emulator/us2066.h"
#include "core/import/capture_bus.h"
#include "core/import/mockup.h"
#include "core/panel/repertoire.h"
#include "core/preview/preview.h"

#include <algorithm>
#include <bitset>
#include <span>

namespace dotcell {

namespace {

constexpr Nanos nanosPerMilli = 1'000'000;
constexpr qint64 longestDwellMs = 86'400'000;

struct Sighting
{
    Frame frame;
    Screen screen; ///< With its settings, and no elements yet.
    Nanos duration = 0;
    int next = -1;
};

Effects effectsOf(const Controller &controller)
{
    const auto *us2066 = dynamic_cast<const Us2066 *>(&controller);
    if (!us2066)
        return {};
    constexpr DoubleHeight heights[] = {DoubleHeight::Bottom, DoubleHeight::Middle, DoubleHeight::Both,
                                        DoubleHeight::Top};
    const Us2066Registers &registers = us2066->registers();
    return {.contrast = registers.contrast,
            .doubleHeight = registers.doubleHeight ? heights[registers.heightFormat] : DoubleHeight::None,
            .reverse = registers.reverse,
            .rotated = registers.flipsRows && registers.flipsColumns};
}

CursorStyle cursorStyleOf(const ControllerState &state)
{
    if (state.cursorOn)
        return state.blinkOn ? CursorStyle::Both : CursorStyle::Underline;
    return state.blinkOn ? CursorStyle::Block : CursorStyle::None;
}

/// Counts the characters that lie in DDRAM beside the glass, unless a display shift may bring them in.
class Overhang
{
public:
    void take(const Instruction &instruction, const ControllerState &state)
    {
        if (instruction.op == Op::Clear || instruction.op == Op::Reset) {
            mEarlier = most();
            mSinceClear = 0;
            mHasShifted = false;
            mWritten.reset();
        } else if (instruction.op == Op::WriteDdram) {
            mWritten[instruction.target % mWritten.size()] = instruction.byte != ' ';
        }
        mHasShifted = mHasShifted || state.shift != decltype(state.shift){};
    }

    void compareWith(const Frame &frame)
    {
        const auto shown =
            std::ranges::count_if(frame.cells, [](const Frame::Cell &cell) { return cell.code != ' '; });
        mSinceClear = std::max(mSinceClear, static_cast<int>(mWritten.count()) - static_cast<int>(shown));
    }

    /// In any one picture.
    int most() const { return std::max(mEarlier, mHasShifted ? 0 : mSinceClear); }

private:
    std::bitset<128> mWritten; ///< The addresses that hold something other than a space.
    int mEarlier = 0;
    int mSinceClear = 0;
    bool mHasShifted = false;
};

/// Follows the instructions of a replay on a panel of its own, since it needs the picture before each.
class Watcher
{
public:
    Watcher(const Hardware &hardware, const EmulatorOptions &options, Nanos hold)
        : mPanel(hardware, options), mHold(hold)
    {
    }

    void take(const Instruction &instruction)
    {
        if (instruction.isDropped || instruction.op == Op::Resync || instruction.op == Op::ReadStatus)
            return;
        const Nanos time = instruction.time;
        if (time - mSince >= mHold || instruction.op == Op::Clear)
            look(time);
        Controller &controller = mPanel.controller();
        const auto looks = [&controller, &state = controller.state()] { // All that decides the steady dots.
            return std::tuple(state.ddram, state.cgram, state.shift, state.displayOn, state.lines, state.font,
                              effectsOf(controller));
        };
        const auto before = looks();
        if (instruction.op == Op::Reset)
            controller.reset(time, time);
        else if (instruction.op == Op::ReadRam)
            controller.completeRead(time, true, instruction.byte);
        else
            controller.write(time, instruction.isData, instruction.byte);
        mOverhang.take(instruction, controller.state());
        if (looks() == before)
            return;
        if (mHasLooked && mShowing >= 0 && mSightings[mShowing].duration == 0)
            mSightings[mShowing].duration = time - mSince;
        mSince = time;
        mHasLooked = false;
    }

    void look(Nanos time)
    {
        if (mHasLooked || hasTooMany())
            return;
        mHasLooked = true;
        const Controller &controller = mPanel.controller();
        Sighting sighting{upright(controller.frame(time)), {.effects = effectsOf(controller)}};
        QByteArray key = QByteArray::number(static_cast<int>(sighting.screen.effects.doubleHeight));
        bool isBlank = true;
        for (const Frame::Cell &cell : sighting.frame.cells) {
            key += ' ' + QByteArray::number(cell.pattern.key(), 36);
            isBlank = isBlank && cell.pattern.isBlank();
        }
        if (controller.state().displayOn && sighting.screen.effects.doubleHeight == DoubleHeight::None)
            mOverhang.compareWith(sighting.frame);
        mShowing = isBlank ? -1 : mIndices.value(key, static_cast<int>(mSightings.size()));
        if (mShowing == std::ssize(mSightings)) {
            noteCursor(sighting.screen);
            mIndices.insert(key, mShowing);
            mSightings.push_back(std::move(sighting));
        }
        if (isBlank || mShowing == mLast)
            return;
        if (mLast >= 0 && mSightings[mLast].next < 0)
            mSightings[mLast].next = mShowing;
        mLast = mShowing;
    }

    bool hasTooMany() const { return mSightings.size() > mostCapturedScreens; }
    const std::vector<Sighting> &sightings() const { return mSightings; }
    int charactersLeftOut() const { return mOverhang.most(); }

private:
    void noteCursor(Screen &screen) const
    {
        const ControllerState &state = mPanel.controller().state();
        const Module &module = mPanel.controller().hardware().module;
        const bool isShown =
            (state.cursorOn || state.blinkOn) && !state.addressesCgram && state.shift[0] == 0;
        for (int cell = 0; isShown && cell < module.rows() * module.columns; ++cell) {
            if (module.addressOf(cell / module.columns, cell % module.columns) == state.address) {
                screen.cursor = cursorStyleOf(state);
                screen.cursorRow = cell / module.columns;
                screen.cursorColumn = cell % module.columns;
            }
        }
    }

    Emulator mPanel;
    Overhang mOverhang;
    Nanos mHold;
    Nanos mSince = 0;
    bool mHasLooked = false; ///< Since the last change.
    int mShowing = -1;
    int mLast = -1;
    QHash<QByteArray, int> mIndices;
    std::vector<Sighting> mSightings;
};

/// Writes pictures as texts that give the same dots again.
class Transcriber
{
public:
    explicit Transcriber(Imported &imported) : mImported(imported)
    {
        for (const auto &[name, artwork] : imported.design.glyphs.asKeyValueRange()) {
            if (artwork.frames.size() == 1 && artwork.frames.front().size() == 1)
                mGlyphNames.insert(artwork.frames.front().front(), name);
        }
    }

    Screen screenOf(const Sighting &sighting, const Hardware &hardware)
    {
        const Frame &frame = sighting.frame;
        Screen screen = sighting.screen;
        if (hardware.font != frame.font && hardware.checkFont(frame.font))
            screen.font = frame.font;
        if (sighting.duration > 0)
            screen.dwellMs =
                static_cast<int>(std::clamp<qint64>(sighting.duration / nanosPerMilli, 1, longestDwellMs));
        const std::vector<int> lines = linesOfRows(screen.effects, hardware.module);
        for (int row = 0; row < frame.rows; ++row) {
            if (row == 0 || lines[row] != lines[row - 1])
                addRow(screen, lines[row],
                       textOf({&frame.at(row, 0), static_cast<size_t>(frame.columns)}, frame.font),
                       mImported.design.languages.front());
        }
        return screen;
    }

private:
    using Cells = std::span<const Frame::Cell>;

    static std::vector<char32_t> readingsOf(const Frame::Cell &cell, Font font)
    {
        std::vector<char32_t> readings;
        if (!cell.isCgram)
            readings = FontTable::of(font).entry(cell.code).characters;
        std::erase_if(readings, [&](char32_t character) {
            const Rendition *rendition = Repertoire::of(font).find(character);
            return !rendition || rendition->dots != cell.pattern ||
                   normaliseText(characterText(character)) != std::u32string{character};
        });
        return readings;
    }

    /// One code serves look-alike letters, so a word keeps to the script of a letter that has no other.
    static QChar::Script scriptOf(Cells word, Font font)
    {
        for (const Frame::Cell &cell : word) {
            const std::vector<char32_t> readings = readingsOf(cell, font);
            if (!readings.empty() && QChar::isLetter(readings.front()) && std::ranges::min(readings) >= 0x370)
                return QChar::script(readings.front());
        }
        return QChar::Script_Latin;
    }

    MarkupCell markupOf(const Frame::Cell &cell, Font font, QChar::Script script)
    {
        std::vector<char32_t> readings = readingsOf(cell, font);
        if (script != QChar::Script_Katakana) // So a ring is a degree sign.
            std::stable_partition(readings.begin(), readings.end(),
                                  [](char32_t character) { return character < 0x100; });
        for (const char32_t alike :
             readings.empty() ? readings : Repertoire::of(font).readings(cell.pattern)) {
            if (script != QChar::Script_Latin && QChar::script(alike) == script &&
                QChar::isLetter(readings.front()))
                return {alike, {}};
        }
        if (!readings.empty())
            return {readings.front(), {}};
        if (const QString reference = romReference(font, cell.code);
            !cell.isCgram && romGlyph(reference) == cell.pattern)
            return {0, reference};
        if (!mGlyphNames.contains(cell.pattern)) {
            while (mImported.design.glyphs.contains("glyph-" + QString::number(mNumber)))
                ++mNumber;
            mGlyphNames.insert(cell.pattern, mImported.addGlyph("glyph-" + QString::number(mNumber),
                                                                {1, 1, {{cell.pattern}}}));
        }
        return {0, mGlyphNames.value(cell.pattern)};
    }

    std::vector<MarkupCell> cellsOf(Cells rest, Font font)
    {
        std::vector<MarkupCell> cells;
        while (!rest.empty()) {
            const Cells word(rest.begin(),
                             std::ranges::find_if(rest, &Glyph::isBlank, &Frame::Cell::pattern));
            const QChar::Script script = scriptOf(word, font);
            for (const Frame::Cell &cell : word)
                cells.push_back(markupOf(cell, font, script));
            if (word.empty())
                cells.emplace_back();
            rest = rest.subspan(std::max<size_t>(word.size(), 1));
        }
        return cells;
    }

    /// Hebrew is written in the order of reading. Where no text gives these cells, its letters go by their
    /// codes.
    std::vector<MarkupCell> textOf(Cells row, Font font)
    {
        std::vector<MarkupCell> cells = cellsOf(row, font);
        if (auto text = hasHebrew(cells) ? textShowingAs(cells) : cells)
            return *text;
        for (size_t column = 0; column < cells.size(); ++column) {
            if (hasHebrew({cells[column]}))
                cells[column] = {0, romReference(font, row[column].code)};
        }
        return cells;
    }

    Imported &mImported;
    QHash<Glyph, QString> mGlyphNames;
    int mNumber = 1;
};

Result<> addScreens(Imported &imported, const std::vector<Sighting> &sightings, const Hardware &hardware)
{
    Transcriber transcriber(imported);
    QStringList names;
    for (const Sighting &sighting : sightings) {
        Screen screen = transcriber.screenOf(sighting, hardware);
        screen.name = "capture-" + QString::number(names.size() + 1);
        const auto name = imported.addScreen(std::move(screen));
        if (!name)
            return fail(name.error());
        names << *name;
    }
    for (size_t index = 0; index < sightings.size(); ++index) {
        if (const QString next = names.value(sightings[index].next); !next.isEmpty())
            imported.design.screens[imported.screens[index]].on[nameOf(Event::Timeout)] = goTo(next);
    }
    return {};
}

/// A design has no way to say these.
bool isDistorted(const Sighting &sighting)
{
    const Effects &effects = sighting.screen.effects;
    return !effects.reverse && effects.doubleHeight == DoubleHeight::None &&
           std::ranges::any_of(sighting.frame.cells,
                               [](const Frame::Cell &cell) { return cell.dots != cell.pattern; });
}

void noteShortcomings(Imported &imported, const Watcher &watcher, const Findings &findings,
                      const Hardware &hardware)
{
    if (watcher.charactersLeftOut() > 0)
        imported.notes.push_back(
            {{},
             Tr::tr(
                 "it writes beyond the %1 x %2 cells of the %3, so the screens are cut (characters left out "
                 "of one screen: %4); if it was recorded on a larger module, choose that one (--module)")
                 .arg(hardware.module.columns)
                 .arg(hardware.module.rows())
                 .arg(hardware.module.name, QString::number(watcher.charactersLeftOut()))});
    constexpr std::array bearOnThePictures{Rule::MixedNibbles, Rule::EndsMidByte, Rule::EndsInOtherLineMode,
                                           Rule::GraphicMode, Rule::OtherReading};
    for (const Finding &finding : findings.all()) {
        if (std::ranges::count(bearOnThePictures, finding.rule) > 0)
            imported.notes.push_back({{}, finding.message()});
    }
    if (std::ranges::any_of(watcher.sightings(), isDistorted))
        imported.notes.push_back(
            {{}, Tr::tr("the firmware mirrors, widens or scrolls cells dot by dot, and the screens do not")});
}

} // namespace

Result<> importCapture(Imported &imported, QIODevice &input, const CaptureOptions &options,
                       const Progress &progress)
{
    auto hardware = resolveHardware(imported.design.hardware);
    const auto names = hardware ? signalsNamed(options.signalNames) : fail(hardware.error());
    if (!names)
        return fail(names.error());
    const Bus ownBus = hardware->bus;
    if (const auto other =
            options.findsBus ? otherBusOf(input, imported.design.hardware, *names) : std::nullopt) {
        hardware = resolveHardware(*other);
        if (imported.design.screens.empty())
            imported.design.hardware = *other;
    }
    ReplayOptions replaying{.emulator = {.quirks = options.quirks,
                                         .resolution = options.sampling,
                                         .isAlreadyStarted = options.isStarted},
                            .signalNames = *names,
                            .findsPins = options.findsPins};
    Watcher watcher(*hardware, replaying.emulator, options.holdMs * nanosPerMilli);
    replaying.listener = [&watcher](const Instruction &instruction) { watcher.take(instruction); };
    replaying.progress = [&](qint64 done, qint64 total) {
        return !watcher.hasTooMany() && progress(done, total);
    };
    const auto played = replay(input, *hardware, replaying);
    if (played)
        watcher.look(played->emulator.now());
    if (watcher.hasTooMany())
        return fail({}, Tr::tr("it shows more than %n picture(s); ask for a longer hold time (--hold)",
                               nullptr, mostCapturedScreens));
    if (!played)
        return fail(played.error());
    if (watcher.sightings().empty())
        return fail(
            {}, Tr::tr("it shows nothing on the %1 over %2; check the module and the bus, and whether the "
                       "recording began after start-up (--started)")
                    .arg(hardware->module.name, nameOf(hardware->bus)));

    if (imported.design.screens.empty() && imported.design.hardware.pins.isEmpty())
        imported.design.hardware.pins = played->foundPins;
    imported.notes = played->doubts;
    if (hardware->bus != ownBus)
        imported.notes.push_back({{},
                                  Tr::tr("its channels are those of the %1 bus, so it was read as that")
                                      .arg(nameOf(hardware->bus))});
    noteShortcomings(imported, watcher, played->emulator.findings(), *hardware);
    return addScreens(imported, watcher.sightings(), *hardware);
}

} // namespace dotcell
