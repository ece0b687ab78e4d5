#include "app/studio/inspector/inspector.h"

#include "app/studio/widgets/buttons.h"
#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/layouts.h"
#include "app/studio/widgets/titles.h"

namespace dotcell {

Inspector::Inspector(Workspace &workspace, const QList<QAction *> &arrangeActions)
    : mWorkspace(workspace), mForm(new PropertyForm(workspace)),
      mTitle(named(headingLabel({}), Tr::tr("Inspected"))),
      mToScreen(makeButton("back", Tr::tr("Screen"), [this] {
          mWorkspace.hints().wantCanvas();
          mWorkspace.selection().select({}, mWorkspace.selection().caret());
      }))
{
    mToScreen->setToolTip(Tr::tr("Show the screen's own properties (Esc)"));
    mToScreen->setAutoRaise(true);
    mTitle->setWordWrap(false);
    mTitle->setIndent(6);
    mTitle->setMinimumHeight(mToScreen->sizeHint().height());
    mTitle->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    QHBoxLayout *tools = rowOf({});
    for (QAction *action : arrangeActions)
        tools->addWidget(iconButton(action));
    tools->addStretch();
    mArrangeTools->setLayout(tools);

    QHBoxLayout *top = rowOf({mTitle, mToScreen});
    top->setStretch(0, 1);
    QVBoxLayout *column = columnIn(this);
    column->addLayout(top);
    column->addWidget(mArrangeTools);
    column->addWidget(mForm);
    mForm->setFilter([this](std::string_view key) { return isShown(key); });
    connect(&workspace.selection(), &Selection::changed, this, &Inspector::display);
    connect(mForm, &PropertyForm::edited, this, &Inspector::apply);
}

bool Inspector::isShown(std::string_view key) const
{
    const std::vector<int> &selection = mWorkspace.selection().elements();
    if (selection.size() < 2)
        return true;
    const std::vector<Element> &elements = mWorkspace.screen().elements;
    if (std::any_of(selection.begin(), selection.end(),
                    [&](int index) { return elements[index].kind() != elements[selection.front()].kind(); }))
        return key == "blinkMs";
    return key != "row" && key != "column" && key != "text" && key != "options" && key != "items";
}

void Inspector::display()
{
    const std::vector<int> &selection = mWorkspace.selection().elements();
    Screen screen = mWorkspace.screen();
    mTitle->setText(selection.empty()       ? Tr::tr("Screen “%1”").arg(screen.name)
                    : selection.size() == 1 ? kindTitle(screen.elements[selection.front()].kind())
                                            : Tr::tr("%1 Elements").arg(selection.size()));
    mToScreen->setVisible(!selection.empty());
    mArrangeTools->setVisible(!selection.empty());
    mForm->display([&](PropertyVisitor &visitor) {
        selection.empty() ? visitProperties(screen, visitor)
                          : visitProperties(screen.elements[selection.front()], visitor);
    });
}

void Inspector::apply()
{
    Screen screen = mWorkspace.screen();
    Edit edit;
    if (mWorkspace.selection().isEmpty())
        edit = mForm->apply([&](PropertyVisitor &visitor) { visitProperties(screen, visitor); });
    for (const int index : mWorkspace.selection().elements())
        edit =
            mForm->apply([&](PropertyVisitor &visitor) { visitProperties(screen.elements[index], visitor); });
    mWorkspace.document().editScreen(mWorkspace.moment().screen, std::move(screen), edit);
}

} // namespace dotcell
