#include "app/studio/start/welcome_page.h"

#include "app/studio/widgets/buttons.h"
#include "app/studio/widgets/fields.h"
#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/layouts.h"
#include "app/studio/widgets/theme.h"
#include "app/studio/widgets/thumbnails.h"
#include "core/design/design_file.h"
#include "core/preview/preview.h"

#include <QDir>
#include <QGridLayout>

namespace dotcell {

namespace {
constexpr QSize pictureRoom(248, 92);
constexpr int exampleColumns = 3;
} // namespace

std::vector<Example> examples()
{
    return {{"espresso-machine", Tr::tr("Espresso machine")},
            {"thermostat", Tr::tr("Thermostat in four languages")},
            {"3d-printer", Tr::tr("3D printer")},
            {"audio-player", Tr::tr("Audio player with marquee and meters")},
            {"settings-menu", Tr::tr("Settings menu")},
            {"clock", Tr::tr("Clock with big digits")},
            {"instrument-panel", Tr::tr("Japanese instrument panel")}};
}

WelcomePage::WelcomePage(DesignFiles &files) : mFiles(files)
{
    auto *row = new QHBoxLayout;
    row->setSpacing(40);
    row->addStretch();
    row->addLayout(makeStartColumn());
    row->addLayout(makeExamples());
    row->addStretch();
    auto *column = new QVBoxLayout(this);
    column->addStretch();
    column->addLayout(row);
    column->addStretch();
}

QLayout *WelcomePage::makeStartColumn()
{
    auto *logo = new QLabel;
    logo->setPixmap(QIcon(":/icons/dotcell.svg").pixmap(56));
    auto *column = new QVBoxLayout;
    column->setSpacing(8);
    QHBoxLayout *brand = rowOf({logo, headingLabel(Tr::tr("Dotcell"), 2.6), nullptr});
    brand->setSpacing(12);
    column->addLayout(brand);
    column->addWidget(quietLabel(Tr::tr("Design screens for character displays, and see them dot for dot.")));
    column->addSpacing(12);
    QToolButton *paste =
        makeButton("paste", Tr::tr("Import from the Clipboard…"), [this] { mFiles.importClipboard(); });
    paste->setShortcut(QKeySequence::Paste);
    for (QToolButton *button :
         {makeButton("new", Tr::tr("New Design…"), [this] { mFiles.create(); }),
          makeButton("open", Tr::tr("Open a Design…"), [this] { mFiles.chooseAndOpen(); }),
          makeButton("text", Tr::tr("Import Code, an Image or a Mock-up…"),
                     [this] { mFiles.chooseAndImport(); }),
          paste}) {
        button->setFixedSize(300, 38);
        button->setIconSize({22, 22});
        column->addWidget(button);
    }
    column->addSpacing(12);
    column->addWidget(headingLabel(Tr::tr("Recent"), 1.2));
    named(mRecent, Tr::tr("Recent designs"))->setFixedWidth(300);
    mRecent->setSpacing(2);
    mRecent->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    mRecent->setTextElideMode(Qt::ElideMiddle);
    setEmptyNote(mRecent,
                 Tr::tr("The designs that you save appear here. You can also drop a file on this window."));
    const auto open = [this](const QListWidgetItem *item) {
        if (isVisible()) // A style may send both signals for one click.
            mFiles.open(item->data(Qt::UserRole).toString());
    };
    connect(mRecent, &QListWidget::itemClicked, this, open);
    connect(mRecent, &QListWidget::itemActivated, this, open);
    column->addWidget(mRecent, 1);
    return column;
}

QLayout *WelcomePage::makeExamples()
{
    auto *grid = new QGridLayout;
    grid->setSpacing(8);
    grid->addWidget(headingLabel(Tr::tr("Start from an example"), 1.2), 0, 0, 1, exampleColumns);
    int index = 0;
    for (const Example &example : examples()) {
        const Design design = loadDesign(example.path()).value();
        const Compiler compiler(design, resolveHardware(design.hardware).value());
        const Module &module = compiler.hardware().module;
        QToolButton *button = makeButton({}, example.title, [this, example] { mFiles.open(example.path()); });
        button->setText(example.title + '\n' + module.name);
        button->setIcon(centred(thumbnailOf(previewOf(compiler, {}), module, pictureRoom), pictureRoom,
                                GlassColours::of(module).glass));
        button->setIconSize(pictureRoom);
        button->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
        grid->addWidget(button, 1 + index / exampleColumns, index % exampleColumns);
        ++index;
    }
    grid->setRowStretch(grid->rowCount(), 1);
    return grid;
}

void WelcomePage::showEvent(QShowEvent * /*event*/)
{
    mRecent->clear();
    for (const QString &path : DesignFiles::recentPaths()) {
        const QFileInfo file(path);
        if (!file.exists())
            continue;
        auto *item = new QListWidgetItem(
            icon("new"),
            file.completeBaseName() + QChar::LineSeparator + QDir::toNativeSeparators(file.path()), mRecent);
        item->setData(Qt::UserRole, path);
        item->setToolTip(plainTip(QDir::toNativeSeparators(path)));
    }
}

} // namespace dotcell
