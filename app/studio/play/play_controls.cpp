#include "app/studio/play/play_controls.h"

#include "app/studio/document/play_session.h"
#include "app/studio/languages/language_tools.h"
#include "app/studio/widgets/buttons.h"
#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/layouts.h"
#include "app/studio/widgets/titles.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QGridLayout>
#include <QLineEdit>
#include <QSlider>
#include <QSpinBox>

namespace dotcell {

PlayControls::PlayControls(Workspace &workspace, QAction *play) : mWorkspace(workspace)
{
    QToolButton *button = iconButton(play);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setAutoRaise(false);
    mScroller->setWidgetResizable(true);
    mScroller->setFrameShape(QFrame::NoFrame);
    mScroller->setFocusPolicy(Qt::NoFocus);
    QVBoxLayout *column = columnIn(this);
    column->setSpacing(10);
    column->addLayout(rowOf({button, nullptr, new QLabel(Tr::tr("Language")), makeLanguageBox(workspace)}));
    column->addLayout(makePad());
    column->addWidget(mScroller);
    column->addLayout(rowOf(
        {makeButton("undo", Tr::tr("Back to the Samples"), [this] { mWorkspace.stage().forgetValues(); }),
         nullptr}));
    connect(&workspace.document(), &Document::changed, this, &PlayControls::rebuild);
}

QLayout *PlayControls::makePad()
{
    constexpr QPoint places[] = {{1, 0}, {1, 2}, {1, 1}, {0, 1}, {2, 1}};
    const QString keys[] = {Tr::tr("The Up key, in play mode"), Tr::tr("The Down key, in play mode"),
                            Tr::tr("The Enter key, in play mode"), Tr::tr("The Esc key, in play mode"),
                            Tr::tr("Comes by itself in play mode, after the screen's dwell time")};
    auto *grid = new QGridLayout;
    grid->setSpacing(4);
    for (int index = 0; index < std::ssize(places); ++index) {
        const auto event = static_cast<Event>(index);
        QToolButton *button = makeButton(nameOf(event), eventTitle(event),
                                         [this, event] { mWorkspace.play().send(nameOf(event)); });
        button->setToolTip(keys[index]);
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        button->setMinimumHeight(32);
        grid->addWidget(button, places[index].y(), places[index].x());
    }
    return grid;
}

void PlayControls::showEvent(QShowEvent * /*event*/)
{
    rebuild();
}

void PlayControls::rebuild()
{
    const QMap<QString, Variable> &variables = mWorkspace.design().variables;
    if (!isVisible() || mShown == variables)
        return;
    mShown = variables;
    auto *page = new QWidget;
    auto *form = new QFormLayout(page);
    form->setContentsMargins(2, 0, 2, 0);
    for (const auto &[name, variable] : variables.asKeyValueRange()) {
        QLabel *label = plainLabel(fontMetrics().elidedText(name, Qt::ElideRight, 100));
        label->setWordWrap(false);
        label->setToolTip(plainTip(name));
        form->addRow(label, makeControl(name, variable));
    }
    if (variables.isEmpty())
        form->addRow(quietLabel(
            Tr::tr("Each variable gets a slider or box here. Add a number, bar or menu to have one.")));
    mScroller->setWidget(page);
}

QWidget *PlayControls::makeControl(const QString &name, const Variable &variable)
{
    const auto following = [this](QWidget *control, const std::function<void()> &show) {
        connect(&mWorkspace.stage(), &Stage::valuesChanged, control, show);
        connect(&mWorkspace.document(), &Document::wasReset, control, show);
        show();
        return control;
    };
    if (variable.type == VariableType::Text) {
        auto *field = named(new QLineEdit, name);
        connect(field, &QLineEdit::textEdited, this, [this, name](const QString &text) {
            mWorkspace.play().set({{name, text}});
        });
        return following(field, [this, field, name, variable] {
            if (const QString text = mWorkspace.moment().texts.value(name, variable.sampleText);
                text != field->text())
                field->setText(text);
        });
    }
    const auto value = [this, name, variable] {
        return mWorkspace.moment().numbers.value(name, variable.sample);
    };
    const auto take = [this, name](int number) { mWorkspace.play().set({{name, number}}); };
    if (variable.type == VariableType::Flag) {
        auto *box = named(new QCheckBox, name);
        connect(box, &QCheckBox::clicked, this, take);
        return following(box, [box, value] { box->setChecked(value() != 0); });
    }
    auto *slider = named(new QSlider(Qt::Horizontal), name);
    auto *box = named(new QSpinBox, name);
    slider->setRange(variable.min, variable.max);
    box->setRange(variable.min, variable.max);
    fixWidthToFit(box, 64);
    connect(slider, &QSlider::valueChanged, this, take);
    connect(box, &QSpinBox::valueChanged, this, take);
    auto *both = new QWidget;
    both->setLayout(rowOf({slider, box}));
    return following(both, [slider, box, value] {
        const QSignalBlocker blockers[] = {QSignalBlocker(slider), QSignalBlocker(box)};
        slider->setValue(value());
        if (box->value() != value())
            box->setValue(value());
    });
}

} // namespace dotcell
