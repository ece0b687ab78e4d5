#include "app/studio/inspector/pages.h"
#include "app/studio/inspector/property_form.h"
#include "app/studio/inspector/sections.h"
#include "app/studio/widgets/layouts.h"

namespace dotcell {

namespace {

const PropertyForm::Filter isGeneral = PropertyForm::only({"showWhen", "note"});
const PropertyForm::Filter isOfEvents = PropertyForm::only({"on", "dwellMs"});

class ScreenPage : public InspectorPage
{
public:
    explicit ScreenPage(Workspace &workspace)
        : mWorkspace(workspace),
          mName(new NameField(workspace.document(), NameKind::Screen, Tr::tr("Name of the screen"))),
          mForms{new PropertyForm(workspace, isGeneral), new PropertyForm(workspace, isOfEvents),
                 new PropertyForm(workspace, [this](std::string_view key) { return isOfPanel(key); })}
    {
        setLayout(rowOf({stackOf({mName, mForms[0], new Section(Tr::tr("What the keys do"), {mForms[1]}),
                                  new Section(Tr::tr("Panel"), {mForms[2]})})}));
        for (PropertyForm *form : mForms)
            connect(form, &PropertyForm::edited, this, [this, form] { apply(*form); });
    }

    void display() override
    {
        Screen screen = mWorkspace.screen();
        mName->setName(screen.name);
        for (PropertyForm *form : mForms)
            form->display([&screen](PropertyVisitor &visitor) { visitProperties(screen, visitor); });
    }

    void focusField() override { mForms[0]->focusFirst(); }

private:
    /// What the module cannot do, or what another setting makes idle, is left out unless it is set.
    bool isOfPanel(std::string_view key) const
    {
        const Screen &screen = mWorkspace.screen();
        const Effects available =
            availableEffects({.doubleHeight = DoubleHeight::Top, .rotated = true}, mWorkspace.module());
        if (key == "font")
            return screen.font || mWorkspace.compiler().hardware().usableFonts().size() > 1;
        if (key == "cursorRow" || key == "cursorColumn")
            return screen.cursor != CursorStyle::None;
        if (key == "doubleHeight")
            return available.doubleHeight != DoubleHeight::None ||
                   screen.effects.doubleHeight != DoubleHeight::None;
        if (key == "rotated")
            return available.rotated || screen.effects.rotated;
        return !isGeneral(key) && !isOfEvents(key);
    }

    void apply(PropertyForm &form)
    {
        Screen screen = mWorkspace.screen();
        const Edit edit =
            form.apply([&screen](PropertyVisitor &visitor) { visitProperties(screen, visitor); });
        mWorkspace.document().editScreen(mWorkspace.moment().screen, std::move(screen), edit);
    }

    Workspace &mWorkspace;
    NameField *mName;
    std::array<PropertyForm *, 3> mForms;
};

} // namespace

InspectorPage *makeScreenPage(Workspace &workspace)
{
    return new ScreenPage(workspace);
}

} // namespace dotcell
