#include "app/studio/flow/link_bar.h"

#include "app/studio/flow/link_edits.h"
#include "app/studio/widgets/buttons.h"
#include "app/studio/widgets/layouts.h"
#include "app/studio/widgets/prompts.h"
#include "core/flow/wording.h"

#include <QPainter>
#include <QStandardItemModel>

namespace dotcell {

namespace {

constexpr int margin = 10;
constexpr int widestText = 170;

QComboBox *makeBox(const QString &name, int letters)
{
    auto *box = named(new QComboBox, name);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(letters);
    box->setMaxVisibleItems(16);
    return box;
}

} // namespace

LinkBar::LinkBar(Workspace &workspace, MapView &view)
    : QFrame(&view), mWorkspace(workspace), mView(view), mCause(plainLabel()),
      mKey(makeBox(Tr::tr("Key of the link"), 8)), mMove(named(new QComboBox, Tr::tr("Kind of link"))),
      mScreen(makeBox(Tr::tr("Screen of the link"), 11)),
      mCondition(named(new ConditionButton(workspace), Tr::tr("Condition of the link")))
{
    setAttribute(Qt::WA_NoMousePropagation);
    setCursor(Qt::ArrowCursor);
    mCause->setWordWrap(false);
    mWhen->setWordWrap(false);
    const auto addMove = [this](Move move, const QString &title, const QString &meaning) {
        mMove->addItem(title, static_cast<int>(move));
        mMove->setItemData(mMove->count() - 1, meaning, Qt::ToolTipRole);
    };
    addMove(Move::Open, Tr::tr("opens"), Tr::tr("Above this screen, to which Back then returns"));
    addMove(Move::Go, Tr::tr("goes to"), Tr::tr("In place of this screen"));
    addMove(Move::Back, Tr::tr("goes back"), Tr::tr("To the screen from which this one was opened"));
    QHBoxLayout *row = rowOf({mCause, mKey, mMove, mScreen, mWhen, mCondition,
                              iconButton("delete", Tr::tr("Delete Link"), [&view] { view.deleteChosen(); })});
    row->setContentsMargins(margin, 6, 6, 6);
    setLayout(row);

    connect(mKey, &QComboBox::activated, this, &LinkBar::takeKey);
    connect(mMove, &QComboBox::activated, this, &LinkBar::takeDestination);
    connect(mScreen, &QComboBox::activated, this, &LinkBar::takeDestination);
    connect(mCondition, &QAbstractButton::pressed, this, [this] { mGesture = newGesture(); });
    connect(mCondition, &SentenceButton::edited, this, &LinkBar::takeCondition);
    connect(&view, &MapView::choiceChanged, this, &LinkBar::display);
    view.installEventFilter(this);
    hide();
}

bool LinkBar::eventFilter(QObject * /*watched*/, QEvent *event)
{
    if (event->type() == QEvent::Resize)
        place();
    return false;
}

void LinkBar::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(palette().link().color());
    painter.setBrush(palette().window());
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 8, 8);
}

std::vector<ScreenLink> LinkBar::links() const
{
    mView.model().refresh();
    return mView.chosenArrow() < 0 ? std::vector<ScreenLink>() : mView.model().linksOf(mView.chosenArrow());
}

void LinkBar::place()
{
    layout()->activate();
    const int wide = std::min(sizeHint().width(), mView.width());
    resize(wide, std::max(minimumSizeHint().height(), heightForWidth(wide)));
    move((mView.width() - width()) / 2, mView.height() - height() - margin);
}

void LinkBar::listKeys(const std::vector<ScreenLink> &links)
{
    const Design &design = mWorkspace.design();
    const ScreenLink &first = links.front();
    mKey->clear();
    for (const QString &event : design.eventNames()) {
        const auto isOn = [&event](const ScreenLink &link) { return link.place.event == event; };
        mKey->addItem(Wording::event(event), event);
        static_cast<QStandardItemModel *>(mKey->model())
            ->item(mKey->count() - 1)
            ->setEnabled(std::any_of(links.begin(), links.end(), isOn) ||
                         isFreeKey(design, first.from(), event, ownCondition(design, first)));
    }
    if (design.events.size() < mostEvents)
        mKey->addItem(Tr::tr("New Key…"));
    mKey->setPlaceholderText(mView.map().arrows[mView.chosenArrow()].label);
    mKey->setCurrentIndex(links.size() == 1 ? mKey->findData(first.place.event) : -1);
}

void LinkBar::display()
{
    if (mView.chosenArrow() < 0) {
        if (isAncestorOf(focusWidget()) && focusWidget()->hasFocus())
            mView.setFocus();
        return hide();
    }
    const std::vector<ScreenLink> links = mView.model().linksOf(mView.chosenArrow());
    const ScreenLink &first = links.front();
    const Wording wording(mWorkspace.design(), mWorkspace.moment().language);
    const auto fitted = [this](const QString &text) {
        return fontMetrics().elidedText(text, Qt::ElideRight, widestText);
    };
    const bool isKey = first.place.cause == Cause::Event || first.place.cause == Cause::DesignEvent;
    mCause->setText(fitted(wording.cause(first.place)));
    mCause->setVisible(!isKey);
    mKey->setVisible(isKey);
    if (isKey)
        listKeys(links);

    mMove->setCurrentIndex(mMove->findData(static_cast<int>(first.move)));
    mScreen->clear();
    mScreen->addItems(mWorkspace.document().names(NameKind::Screen));
    mScreen->setPlaceholderText(mView.map().arrows[mView.chosenArrow()].destination);
    mScreen->setCurrentIndex(std::max(first.to, -1));
    mScreen->setVisible(first.move != Move::Back);
    mMove->setEnabled(first.place.cause != Cause::ShowWhen);
    mScreen->setEnabled(first.place.cause != Cause::ShowWhen);
    const Condition when = ownCondition(mWorkspace.design(), first);
    mWhen->setVisible(!when.isEmpty());
    mCondition->setCondition(when, wording.condition({}));
    const int wanted = fontMetrics().horizontalAdvance(wording.condition(when)) + 2 * margin;
    mCondition->setFixedWidth(std::min(wanted, mView.width() / 3));
    place();
    show();
}

void LinkBar::takeKey(int index)
{
    QString event = mKey->itemData(index).toString();
    if (event.isEmpty()) {
        event = askText(this, Tr::tr("Name of the key")).value_or(QString()).trimmed();
        Result<> allowed = checkName(NameKind::Event, event);
        if (mWorkspace.design().eventNames().contains(event, Qt::CaseInsensitive))
            allowed = fail(event, Tr::tr("this name is taken"));
        if (!allowed && !event.isEmpty())
            showError(this, Tr::tr("The key was not added."), allowed.error());
        if (!allowed)
            return display();
    }
    if (const std::vector<ScreenLink> chosen = links(); !chosen.empty())
        mView.changeChosen([&] { return giveLinksToKey(mWorkspace.document(), chosen, event); });
}

void LinkBar::takeDestination()
{
    const auto move = static_cast<Move>(mMove->currentData().toInt());
    QString screen = mScreen->currentIndex() >= 0 ? mScreen->currentText() : mScreen->placeholderText();
    const std::vector<ScreenLink> chosen = links();
    if (chosen.empty())
        return;
    if (chosen.front().move == Move::Back)
        screen = mWorkspace.design().screens.front().name;
    mView.changeChosen([&] {
        redirectLinks(mWorkspace.document(), chosen, move, screen);
        return chosen.front();
    });
}

void LinkBar::takeCondition()
{
    const Condition when = mCondition->condition(); // Before links() can display the old one again.
    if (const std::vector<ScreenLink> chosen = links(); !chosen.empty()) {
        mView.changeChosen([&] {
            setLinkCondition(mWorkspace.document(), chosen, when, mGesture);
            return chosen.front();
        });
    }
}

} // namespace dotcell
