#include "app/studio/play/key_pad.h"

#include "app/studio/document/play_session.h"
#include "app/studio/play/knob.h"
#include "app/studio/play/play_keys.h"
#include "app/studio/widgets/buttons.h"
#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/layouts.h"
#include "core/flow/wording.h"

#include <QMenu>

namespace dotcell {

namespace {

QToolButton *asKey(QToolButton *button, const QString &tip)
{
    button->setToolTip(tip);
    button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    button->setMinimumHeight(29);
    return button;
}

} // namespace

KeyPad::KeyPad(Workspace &workspace) : mWorkspace(workspace), mOwnKeys(new QGridLayout)
{
    QHBoxLayout *usual = rowOf({makeKnob()});
    usual->addLayout(makeUsualKeys(), 1);
    mOwnKeys->setSpacing(4);
    QVBoxLayout *column = columnIn(this);
    column->setContentsMargins({});
    column->addLayout(usual);
    column->addLayout(mOwnKeys);
    connect(&workspace.document(), &Document::namesChanged, this, &KeyPad::showOwnKeys);
}

QWidget *KeyPad::makeKnob()
{
    PlaySession *play = &mWorkspace.play();
    auto *knob = new Knob;
    connect(knob, &Knob::turned, play, &PlaySession::spin);
    connect(knob, &Knob::pushed, play, [play] { play->send(nameOf(Event::Ok)); });
    connect(knob, &Knob::held, play, [play] { play->send(nameOf(Event::Back)); });
    connect(play, &PlaySession::turned, knob, &Knob::showTurn);
    return knob;
}

QLayout *KeyPad::makeUsualKeys()
{
    auto *grid = new QGridLayout;
    grid->setSpacing(4);
    const auto add = [this, grid](Event event, const QString &tip, int row, int column) {
        const auto send = [this, event] { mWorkspace.play().send(nameOf(event)); };
        grid->addWidget(asKey(makeButton(nameOf(event), Wording::event(nameOf(event)), send), tip), row,
                        column);
    };
    add(Event::Up, Tr::tr("The Up key, in play mode"), 0, 0);
    add(Event::Down, Tr::tr("The Down key, in play mode"), 1, 0);
    add(Event::Back, Tr::tr("The Esc key, in play mode"), 0, 1);
    add(Event::Ok, Tr::tr("The Enter key, in play mode"), 1, 1);

    QToolButton *skip = asKey(makeButton("timeout", Tr::tr("Let Time Pass"), [] {}),
                              Tr::tr("Skips ahead to a timeout or an idle rule."));
    auto *menu = new QMenu(skip);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] { offerSkips(*menu); });
    skip->setMenu(menu);
    skip->setPopupMode(QToolButton::InstantPopup);
    grid->addWidget(skip, 2, 0, 1, 2);
    return grid;
}

void KeyPad::offerSkips(QMenu &menu)
{
    menu.clear();
    const auto offer = [this, &menu](int millis, const QString &title) {
        if (millis > 0)
            menu.addAction(title.arg(Wording::duration(millis)), this,
                           [this, millis] { mWorkspace.play().skip(millis); });
    };
    const Idle &idle = mWorkspace.design().idle;
    offer(mWorkspace.screen().dwellMs, Tr::tr("%1: the screen's timeout"));
    offer(idle.afterMs, Tr::tr("%1: idle"));
    offer(idle.dimMs, Tr::tr("%1: dimmed"));
    offer(idle.blankMs, Tr::tr("%1: blank"));
    menu.addSeparator();
    for (const int millis : {10'000, 60'000})
        offer(millis, "%1");
}

void KeyPad::showOwnKeys()
{
    constexpr int mostColumns = 3;
    const QStringList &events = mWorkspace.design().events;
    if (events == mOwnEvents)
        return;
    mOwnEvents = events;
    while (const std::unique_ptr<QLayoutItem> item{mOwnKeys->takeAt(0)})
        delete item->widget();
    for (int index = 0; index < events.size(); ++index) {
        const QString digit = keyForOwnEvent(index);
        QToolButton *key = makeButton({}, withoutMnemonic(events[index]),
                                      [this, event = events[index]] { mWorkspace.play().send(event); });
        QFont bold = key->font();
        bold.setBold(true);
        key->setFont(bold);
        asKey(key, digit.isEmpty() ? QString() : Tr::tr("The %1 key, in play mode").arg(digit));
        mOwnKeys->addWidget(key, index / mostColumns, index % mostColumns);
    }
}

} // namespace dotcell
