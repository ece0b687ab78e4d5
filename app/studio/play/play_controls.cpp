#include "app/studio/play/play_controls.h"

#include "app/studio/document/play_session.h"
#include "app/studio/inspector/sections.h"
#include "app/studio/inspector/value_field.h"
#include "app/studio/languages/language_tools.h"
#include "app/studio/play/key_pad.h"
#include "app/studio/play/play_keys.h"
#include "app/studio/play/value_controls.h"
#include "app/studio/widgets/buttons.h"
#include "app/studio/widgets/fields.h"
#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/layouts.h"
#include "app/studio/widgets/theme.h"
#include "core/flow/wording.h"

#include <QCheckBox>
#include <QComboBox>
#include <QListWidget>

namespace dotcell {

namespace {

void note(QListWidget &log, const PlaySession::Happening &happening, const Workspace &workspace)
{
    using enum PlaySession::Happening::Kind;
    constexpr int mostLines = 500;
    if (log.count() == mostLines)
        delete log.takeItem(0);
    auto *line = new QListWidgetItem(&log);
    if (happening.kind == Call) {
        line->setText(Tr::tr("call %1").arg(happening.name));
        line->setIcon(icon("bolt", warningColour));
    } else if (happening.kind == Change) {
        const Wording wording(workspace.design(), workspace.moment().language);
        line->setText(Tr::tr("%1 = %2").arg(happening.name, wording.value(happening.name, happening.value)));
        line->setIcon(icon("rename", goodColour));
    } else {
        line->setText(Tr::tr("screen %1").arg(happening.name));
        line->setIcon(icon("submenu"));
    }
    log.scrollToBottom();
}

/// The language stays as it is.
Values samplesOf(const Design &design)
{
    Values samples;
    for (const auto &[name, variable] : design.variables.asKeyValueRange()) {
        if (variable.type != VariableType::Language)
            samples.insert(name, sampleOf(variable));
    }
    return samples;
}

QListWidget *makeLog(Workspace &workspace)
{
    auto *log = named(new QListWidget, Tr::tr("Log"));
    log->setIconSize({13, 13});
    log->setUniformItemSizes(true);
    log->setSelectionMode(QListWidget::NoSelection);
    log->setFocusPolicy(Qt::TabFocus);
    log->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    log->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    log->setMinimumHeight(48);
    setEmptyNote(log, Tr::tr("What the firmware would hear: calls, and values that the user changes."));
    QObject::connect(&workspace.play(), &PlaySession::started, log, &QListWidget::clear);
    QObject::connect(&workspace.document(), &Document::wasReset, log, &QListWidget::clear);
    QObject::connect(
        &workspace.play(), &PlaySession::happened, log,
        [log, &workspace](const PlaySession::Happening &happening) { note(*log, happening, workspace); });
    return log;
}

} // namespace

PlayControls::PlayControls(Workspace &workspace, QAction *play)
{
    QToolButton *button = iconButton(play);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setAutoRaise(false);
    QToolButton *restart = iconButton("restart", Tr::tr("Play from the First Screen"),
                                      [&workspace] { workspace.play().restart(); });

    auto *values = new ValueControls(workspace);
    values->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    values->setMinimumHeight(60);
    auto *all = new QCheckBox(Tr::tr("All"));
    all->setToolTip(Tr::tr("Also the variables that do not matter on this screen."));
    all->setFocusPolicy(Qt::TabFocus);
    connect(all, &QCheckBox::toggled, values, &ValueControls::showAll);
    QToolButton *samples = iconButton("undo", Tr::tr("Back to the Samples"), [&workspace] {
        if (workspace.play().isPlaying())
            workspace.play().set(samplesOf(workspace.design()));
        else
            workspace.stage().forgetValues();
    });
    auto *valueSection = new Section(Tr::tr("Values"), {values});
    valueSection->addTool(all);
    valueSection->addTool(samples);

    QVBoxLayout *column = columnIn(this);
    column->setContentsMargins(8, 4, 8, 4);
    column->addLayout(rowOf({button, restart, nullptr, makeLanguageBox(workspace)}));
    column->addWidget(new KeyPad(workspace));
    column->addWidget(valueSection, 3);
    column->addWidget(new Section(Tr::tr("Log"), {makeLog(workspace)}), 2);
    routePlayKeys(workspace, this);
}

} // namespace dotcell
