#include "app/studio/document/stage.h"

#include "core/preview/preview.h"

namespace dotcell {

namespace {

constexpr int blinkMillis = 410; // Just past the first phase of every controller.

void put(Moment &moment, const Design &design, const QString &name, const Value &value)
{
    const int *number = std::get_if<int>(&value);
    if (number && design.variables.value(name).type == VariableType::Language)
        moment.language = std::clamp(*number, 0, static_cast<int>(design.languages.size()) - 1);
    else if (number)
        moment.numbers.insert(name, *number);
    else if (const auto *text = std::get_if<QString>(&value))
        moment.texts.insert(name, *text);
    else
        moment.lists.insert(name, std::get<QStringList>(value));
}

void satisfy(Moment &moment, const Design &design, const Condition &condition)
{
    constexpr int mostMadeUpRows = 1000;
    for (const auto &[name, bounds] : condition.asKeyValueRange()) {
        const int now = numberAt(moment, design, name);
        const auto variable = design.variables.constFind(name);
        if (bounds.contains(now) || variable == design.variables.cend())
            continue;
        const int wanted = now < bounds.min ? bounds.min : bounds.max;
        if (variable->isNumeric()) {
            put(moment, design, name, wanted);
        } else if (variable->type == VariableType::List) {
            QStringList rows = variable->sampleRows;
            rows.resize(std::clamp(wanted, 0, mostMadeUpRows));
            put(moment, design, name, rows);
        }
    }
}

} // namespace

Stage::Stage(Document &document) : mDocument(document)
{
    connect(&document, &Document::namesChanged, this, &Stage::keepMomentInDesign);
    connect(&document, &Document::changed, this, &Stage::takeChange);
    connect(&document, &Document::checked, this, [this] {
        mProblems = mDocument.compiler().screenProblems(mMoment.screen, mMoment.language);
        render();
    });
    connect(&document, &Document::variableChanged, this, [this](const QString &name) {
        mMoment.numbers.remove(name);
        mMoment.texts.remove(name);
        mMoment.lists.remove(name);
    });
    connect(&document, &Document::wasReset, this, [this] {
        mMoment = {};
        mIsPlayed = false;
        Q_EMIT screenChanged();
    });
    connect(&mBlinker, &QTimer::timeout, this, [this] {
        mIsBlinkPhase = !mIsBlinkPhase;
        render();
    });
    render();
}

void Stage::keepMomentInDesign()
{
    const Design &design = mDocument.design();
    const int before = mMoment.screen;
    mMoment.screen = std::min(mMoment.screen, static_cast<int>(design.screens.size()) - 1);
    mMoment.language = std::min(mMoment.language, static_cast<int>(design.languages.size()) - 1);
    if (mMoment.screen != before)
        Q_EMIT screenChanged();
}

// Undo and redo bring the screen that they change into view.
void Stage::takeChange(int screen)
{
    const bool isAnother = screen >= 0 && screen != mMoment.screen;
    if (isAnother) {
        mMoment.screen = std::min(screen, static_cast<int>(mDocument.design().screens.size()) - 1);
        mMoment.selection = 0;
        mMoment.editing.reset();
        Q_EMIT screenChanged();
    }
    keepMomentInDesign();
    if (screen < 0 || isAnother)
        mDocument.refresh(mMoment.screen);
    mProblems = mDocument.compiler().screenProblems(mMoment.screen, mMoment.language);

    const CursorStyle cursor = this->screen().cursor;
    mIsBlinkPhase = false;
    if (!mIsPlayed && (cursor == CursorStyle::Block || cursor == CursorStyle::Both))
        mBlinker.start(blinkMillis);
    else
        mBlinker.stop();
    render();
    Q_EMIT subjectChanged();
}

void Stage::render()
{
    const Compiler &compiler = mDocument.compiler();
    mPicture = compiler.picture(mMoment);
    mFrame = upright(previewOf(compiler.hardware(), mPicture, mIsPlayed ? mMoment.millis : 0));
    if (mIsBlinkPhase)
        mFrame.cells = upright(previewOf(compiler.hardware(), mPicture, blinkMillis)).cells;
    Q_EMIT previewChanged();
}

void Stage::showScreen(int screen)
{
    if (screen == mMoment.screen || screen < 0 || screen >= std::ssize(mDocument.design().screens))
        return;
    mMoment.millis = 0;
    takeChange(screen);
}

void Stage::showLanguage(int language)
{
    mMoment.language = std::max(0, language);
    takeChange(mMoment.screen);
}

void Stage::takeValues(const Moment &tried)
{
    if (mIsPlayed || tried == mMoment)
        return;
    const bool isTranslated = tried.language != mMoment.language;
    mMoment = tried;
    isTranslated ? takeChange(mMoment.screen) : render();
    Q_EMIT valuesChanged();
}

void Stage::tryValue(const QString &variable, const Value &value)
{
    Moment tried = mMoment;
    put(tried, mDocument.design(), variable, value);
    takeValues(tried);
}

void Stage::tryCondition(const Condition &condition)
{
    Moment tried = mMoment;
    satisfy(tried, mDocument.design(), condition);
    takeValues(tried);
}

void Stage::showItem(const Menu &menu, int item)
{
    Moment tried = mMoment;
    if (item >= 0 && item < std::ssize(menu.items))
        satisfy(tried, mDocument.design(), menu.items[item].when);
    if (menu.variable.isEmpty())
        tried.selection = std::max(0, item);
    else
        tried.numbers.insert(menu.variable, std::max(0, item));
    takeValues(tried);
}

void Stage::showTime(int millis)
{
    if (mIsPlayed || mMoment.millis == static_cast<uint32_t>(millis))
        return;
    mMoment.millis = millis;
    render();
}

void Stage::forgetValues()
{
    takeValues({.screen = mMoment.screen, .language = mMoment.language, .millis = mMoment.millis});
}

void Stage::showPlayed(const Moment &moment)
{
    const Moment before = mMoment;
    const bool isFirst = !mIsPlayed;
    mIsPlayed = true;
    mMoment = moment;
    if (moment.screen != before.screen)
        Q_EMIT screenChanged();
    if (isFirst || moment.screen != before.screen || moment.language != before.language)
        takeChange(-1);
    else
        render();
    if (isFirst || moment.numbers != before.numbers || moment.texts != before.texts ||
        moment.lists != before.lists || moment.language != before.language)
        Q_EMIT valuesChanged();
}

void Stage::endPlayed()
{
    mIsPlayed = false;
    mMoment = {.screen = mMoment.screen, .language = mMoment.language};
    takeChange(mMoment.screen);
    Q_EMIT valuesChanged();
}

} // namespace dotcell
