#include "app/studio/sentences/handlers_field.h"

#include "app/studio/inspector/sections.h"
#include "app/studio/widgets/buttons.h"
#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/layouts.h"
#include "app/studio/widgets/prompts.h"
#include "core/flow/wording.h"

#include <QMenu>

namespace dotcell {

HandlersField::HandlersField(Workspace &workspace) : mWorkspace(workspace)
{
    QToolButton *button = makeButton("add", Tr::tr("Add Event"), [] {});
    auto *menu = new QMenu(button);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] { fillMenu(*menu); });
    button->setMenu(menu);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setToolTip(Tr::tr("Says what a key, the knob or a timeout does."));
    mRows->setVerticalSpacing(3);
    QVBoxLayout *column = columnIn(this);
    column->setContentsMargins({});
    column->addLayout(mRows);
    column->addLayout(rowOf({button, nullptr}));
}

// A row whose pickers are open stays, although its action may be empty for the moment.
void HandlersField::setHandlers(const Handlers &handlers)
{
    mHandlers = handlers;
    for (const QString &event : mButtons.keys()) {
        if (!handlers.contains(event) && !mButtons[event]->isOpen())
            dropRow(*mRows, mButtons.take(event));
    }
    for (const auto &[event, action] : handlers.asKeyValueRange())
        buttonFor(event);
    for (const auto &[event, button] : std::as_const(mButtons).asKeyValueRange())
        button->setAction(handlers.value(event));
}

ActionButton *HandlersField::buttonFor(const QString &event)
{
    if (mButtons.contains(event))
        return mButtons[event];
    const QStringList order = mWorkspace.design().eventNames();
    const QStringList shown = mButtons.keys();
    const auto row = std::count_if(shown.begin(), shown.end(), [&](const QString &other) {
        return order.indexOf(other) < order.indexOf(event);
    });
    auto *button = named(new ActionButton(mWorkspace), Tr::tr("On %1").arg(Wording::event(event)));
    button->setAction({});
    mRows->insertRow(static_cast<int>(row), fieldLabel(Wording::event(event)), button);
    connect(button, &SentenceButton::edited, this, [this, event, button] {
        if (button->action().empty())
            mHandlers.remove(event);
        else
            mHandlers[event] = button->action();
        Q_EMIT edited();
    });
    connect(button, &SentenceButton::closed, this, [this] { setHandlers(Handlers(mHandlers)); });
    mButtons.insert(event, button);
    return button;
}

void HandlersField::fillMenu(QMenu &menu)
{
    menu.clear();
    for (const QString &event : mWorkspace.design().eventNames()) {
        if (!mHandlers.contains(event))
            menu.addAction(withoutMnemonic(Wording::event(event)), this, [this, event] { add(event); });
    }
    menu.addSeparator();
    menu.addAction(Tr::tr("New Key…"), this, [this] {
        if (const QString event = askNewEvent(this, mWorkspace.document()); !event.isEmpty())
            add(event);
    });
}

// The row needs its place before the pickers can hang under it.
void HandlersField::add(const QString &event)
{
    ActionButton *button = buttonFor(event);
    button->show();
    QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    button->click();
}

QString askNewEvent(QWidget *parent, Document &document)
{
    const std::optional<QString> name =
        document.design().events.size() < mostEvents
            ? askText(parent, Tr::tr("The name of the product's key, or of another event from the firmware:"))
            : std::nullopt;
    if (!name)
        return {};
    const Result<> allowed = document.hasName(NameKind::Event, *name)
                                 ? fail(*name, Tr::tr("this name is taken"))
                                 : checkName(NameKind::Event, *name);
    if (!allowed) {
        showError(parent, Tr::tr("The key was not added."), allowed.error());
        return {};
    }
    DesignRules rules = DesignRules::of(document.design());
    rules.events << *name;
    document.apply({.rules = rules}, {Tr::tr("Add Key")});
    return *name;
}

} // namespace dotcell
