#include "app/studio/start/hardware_dialog.h"

#include "app/studio/panel/wiring_diagram.h"
#include "app/studio/start/controls_editor.h"
#include "app/studio/widgets/buttons.h"
#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/layouts.h"
#include "app/studio/widgets/plain_scroller.h"
#include "app/studio/widgets/prompts.h"
#include "app/studio/widgets/theme.h"
#include "app/studio/widgets/thumbnails.h"
#include "app/studio/widgets/titles.h"
#include "core/panel/board.h"
#include "core/preview/preview.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QStandardItemModel>
#include <QTabWidget>

namespace dotcell {

namespace {

constexpr QSize pictureRoom(200, 72);

QString sizeOf(const Module &module)
{
    return Tr::tr("%1 × %2, %3")
        .arg(QString::number(module.columns), QString::number(module.rows()),
             nameOf(module.controller).toUpper());
}

/// The module as it shows its own name.
QPixmap pictureOf(const Module &module)
{
    const QString words = module.rows() == 1 ? module.name.left(module.columns)
                                             : module.name.left(module.columns) + '\n' + "Abc 123 äö°";
    const Design design{
        .hardware = {.module = module.name},
        .screens = {
            {"name",
             {{0, 0,
               Text{{{allLanguages, words}}, module.columns, module.rows(), Align::Left, Overflow::Clip}}}}}};
    return thumbnailOf(previewOf(Compiler(design, *resolveHardware(design.hardware)), {}), module,
                       pictureRoom);
}

QString summaryOf(const Hardware &hardware)
{
    QStringList pins;
    for (const Signal signal : signalsIn(hardware.busSignals()))
        pins << nameOf(signal) + QChar::Nbsp + hardware.pinName(hardware.wiring.pin(signal));
    const QString summary =
        Tr::tr("%1, on %2 at %3 V.\nBridge pins: %4")
            .arg(sizeOf(hardware.module), nameOf(hardware.bus), nameOf(hardware.supply), pins.join(", "));
    const QString caveat = fontCaveat(hardware);
    return caveat.isEmpty() ? summary : summary + '\n' + sentence(caveat) + '.';
}

class HardwareDialog : public QDialog
{
public:
    HardwareDialog(QWidget *parent, HardwareSettings initial, const QStringList &events)
        : QDialog(parent), mSettings(std::move(initial)),
          mControls(new ControlsEditor(mSettings.controls, events, [this] { check(); }))
    {
        fillModules();
        auto *tabs = named(new QTabWidget, Tr::tr("Pages"));
        tabs->addTab(mModules, Tr::tr("Module"));
        tabs->addTab(makeWiring(), Tr::tr("Controls and Wiring"));
        QWidget *side = makeSide();
        auto *column = new QVBoxLayout(this);
        column->addLayout(rowOf({tabs, side}));
        column->addWidget(mButtons);
        connect(mButtons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(mButtons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        resize(716 + side->width(), 660); // Room for three columns of modules.
        display();
        mModules->setFocus();
    }

    const HardwareSettings &settings() const { return mSettings; }

private:
    QWidget *makeSide()
    {
        auto *side = new QWidget;
        auto *form = new QFormLayout(side);
        form->setContentsMargins(8, 0, 0, 0);
        mPart = makeField(Tr::tr("A full part number, such as NHD-0216KZW-AY5, also sets the colour."),
                          [this](const QString &name) {
                              mSettings.module = name.trimmed();
                              mSettings.ownModule = {};
                          });
        mAddress = makeField(Tr::tr("3C, or 27 for a backpack"), [this](const QString &text) {
            mSettings.address =
                text.isEmpty() ? std::nullopt
                               : std::optional(static_cast<int>(std::min(text.toUInt(nullptr, 16), 0xFFU)));
        });
        mPins = makeField(Tr::tr("Changes, such as rs=A2,rw=none"),
                          [this](const QString &text) { mSettings.pins = text; });
        const auto addRow = [form](const QString &name, QWidget *field) {
            form->addRow(name, named(field, name));
        };
        addRow(Tr::tr("Module"), mPart);
        form->addRow(QString(), makeButton("open", Tr::tr("Module File…"), [this] { chooseFile(); }));
        mBuses = makeChoice(mSettings.bus, Tr::tr("The module's default"));
        addRow(Tr::tr("Bus"), mBuses);
        addRow(Tr::tr("Supply, V"), makeChoice(mSettings.supply, Tr::tr("The module's default")));
        addRow(Tr::tr("Font table"), makeChoice(mSettings.font, Tr::tr("Automatic")));
        addRow(Tr::tr("I2C address"), mAddress);
        addRow(Tr::tr("Board"), makeBoards());
        addRow(Tr::tr("Pins"), mPins);
        form->addRow(named(mSummary, Tr::tr("Summary")));
        form->addRow(quietLabel(Tr::tr("You can change all this later. The design loses nothing by it.")));
        fixWidthToFit(side, 330);
        return side;
    }

    QWidget *makeWiring()
    {
        auto *page = new QWidget;
        auto *column = new QVBoxLayout(page);
        column->addWidget(mControls);
        column->addSpacing(6);
        column->addWidget(named(mDiagram, Tr::tr("Wiring")), 1);
        column->addWidget(named(mCautions, Tr::tr("Jumpers and cautions")));
        return plainScroller(page);
    }

    QComboBox *makeBoards()
    {
        auto *box = new QComboBox;
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->addItem(Tr::tr("Uno, or Mega"), QString());
        for (const Board &board : boardCatalogue())
            box->addItem(board.title, board.name);
        box->view()->setMinimumWidth(box->view()->sizeHintForColumn(0));
        box->setCurrentIndex(mSettings.board.isEmpty() ? 0 : box->findData(mSettings.board.toLower()));
        connect(box, &QComboBox::currentIndexChanged, this, [this, box] {
            mSettings.board = box->currentData().toString();
            check();
        });
        return box;
    }

    void fillModules()
    {
        named(mModules, Tr::tr("Modules"))->setViewMode(QListView::IconMode);
        mModules->setMovement(QListView::Static);
        mModules->setResizeMode(QListView::Adjust);
        mModules->setIconSize(pictureRoom);
        mModules->setGridSize(pictureRoom + QSize(16, 2 * fontMetrics().height() + 14));
        for (const Module &module : moduleCatalogue()) {
            auto *item =
                new QListWidgetItem(untinted(centred(pictureOf(module), pictureRoom, Qt::transparent)),
                                    module.name + QChar::LineSeparator + sizeOf(module), mModules);
            if (mSettings.module.startsWith(module.name, Qt::CaseInsensitive))
                mModules->setCurrentItem(item);
        }
        connect(mModules, &QListWidget::itemSelectionChanged, this, [this] {
            if (!mModules->selectedItems().isEmpty())
                pick({.module = moduleCatalogue()[mModules->currentRow()].name});
        });
        connect(mModules, &QListWidget::itemDoubleClicked, mButtons->button(QDialogButtonBox::Ok),
                &QPushButton::click);
    }

    /// Keeps each of the other settings that the new module can have.
    void pick(HardwareSettings picked)
    {
        const auto keep = [&](auto member) {
            HardwareSettings tried = picked;
            tried.*member = mSettings.*member;
            if (resolveHardware(tried))
                picked = tried;
        };
        keep(&HardwareSettings::bus);
        keep(&HardwareSettings::supply);
        keep(&HardwareSettings::address);
        keep(&HardwareSettings::board); // Its pins are named next.
        keep(&HardwareSettings::pins);
        // A table that one controller selects says nothing of another's ROM.
        const auto before = resolveHardware(mSettings);
        const auto after = resolveHardware(picked);
        if (before && after && before->module.controller == after->module.controller)
            keep(&HardwareSettings::font);
        picked.board = mSettings.board;
        picked.controls = mSettings.controls;
        mSettings = picked;
        display();
    }

    void chooseFile()
    {
        const QString path =
            QFileDialog::getOpenFileName(this, Tr::tr("Module File"), {}, Tr::tr("Module files (*.json)"));
        if (const auto module = loadModule(path)) {
            mModules->clearSelection();
            pick({.ownModule = module->definition});
        } else if (!path.isEmpty()) {
            showError(this, Tr::tr("The module file cannot be used."), module.error());
        }
    }

    QLineEdit *makeField(const QString &hint, const std::function<void(const QString &)> &set)
    {
        auto *field = new QLineEdit;
        field->setPlaceholderText(hint);
        field->setToolTip(hint);
        connect(field, &QLineEdit::textEdited, this, [this, set](const QString &text) {
            set(text);
            check();
        });
        return field;
    }

    template <typename Enum>
    QComboBox *makeChoice(std::optional<Enum> &value, const QString &absent)
    {
        auto *box = new QComboBox;
        box->addItem(absent);
        for (const QString &name : namesOf<Enum>())
            box->addItem(optionTitle(name));
        connect(box, &QComboBox::activated, this, [this, &value](int index) {
            value = index == 0 ? std::nullopt : std::optional(static_cast<Enum>(index - 1));
            check();
        });
        mShowChoices.emplace_back(
            [box, &value] { box->setCurrentIndex(value ? static_cast<int>(*value) + 1 : 0); });
        return box;
    }

    void display()
    {
        mPart->setText(mSettings.ownModule.isEmpty() ? mSettings.module
                                                     : mSettings.ownModule["name"].toString());
        mAddress->setText(mSettings.address ? hex(*mSettings.address) : QString());
        mPins->setText(mSettings.pins);
        for (const auto &show : mShowChoices)
            show();
        check();
    }

    void offerBuses()
    {
        const auto plain = resolveHardware({.module = mSettings.module, .ownModule = mSettings.ownModule});
        const auto *items = qobject_cast<QStandardItemModel *>(mBuses->model());
        for (int index = 1; index < mBuses->count(); ++index) {
            const auto bus = static_cast<Bus>(index - 1);
            items->item(index)->setEnabled(!plain || std::ranges::count(plain->module.buses, bus) > 0);
        }
    }

    void check()
    {
        offerBuses();
        const auto hardware = resolveHardware(mSettings);
        QPalette colours;
        if (!hardware)
            colours.setColor(QPalette::WindowText, errorColour);
        mSummary->setPalette(colours);
        mSummary->setText(hardware ? summaryOf(*hardware) : hardware.error().message());
        mButtons->button(QDialogButtonBox::Ok)->setEnabled(hardware.has_value());
        showWiring(hardware);
    }

    void showWiring(const Result<Hardware> &hardware)
    {
        mControls->display(hardware ? *hardware->board
                                    : *findBoard(mSettings.board).value_or(&boardNamed("uno")));
        const Result<WiringGuide> guide = hardware.and_then(wiringGuide);
        mDiagram->setGuide(guide.value_or(WiringGuide()));
        QStringList notes;
        if (guide)
            notes = guide->dangers + guide->cautions;
        else if (hardware)
            notes << sentence(guide.error().cause) + '.';
        if (guide && !guide->jumpers.isEmpty())
            notes << Tr::tr("Jumpers: %1.").arg(guide->jumpers.join("; "));
        mCautions->setText(notes.join('\n'));
    }

    HardwareSettings mSettings;
    ControlsEditor *mControls;
    WiringDiagram *mDiagram = new WiringDiagram;
    QLabel *mCautions = plainLabel();
    QListWidget *mModules = new QListWidget;
    QLineEdit *mPart = nullptr;
    QLineEdit *mAddress = nullptr;
    QComboBox *mBuses = nullptr;
    QLineEdit *mPins = nullptr;
    std::vector<std::function<void()>> mShowChoices;
    QLabel *mSummary = plainLabel();
    QDialogButtonBox *mButtons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
};

HardwareSettings withoutOwnEvents(HardwareSettings settings)
{
    std::vector<ButtonSettings> &buttons = settings.controls.buttons;
    std::erase_if(buttons, [](const ButtonSettings &button) { return !fromName<Event>(button.event); });
    for (ButtonSettings &button : buttons) {
        if (!fromName<Event>(button.longEvent))
            button.longEvent.clear();
    }
    return settings;
}

} // namespace

std::optional<HardwareSettings> askHardware(QWidget *parent, const QString &title,
                                            const HardwareSettings &initial, const Design *design)
{
    HardwareDialog dialog(parent, design ? initial : withoutOwnEvents(initial),
                          design ? design->eventNames() : namesOf<Event>());
    dialog.setWindowTitle(title);
    return dialog.exec() == QDialog::Accepted ? std::optional(dialog.settings()) : std::nullopt;
}

void editHardware(QWidget *parent, Workspace &workspace, const Board *board)
{
    HardwareSettings initial = workspace.design().hardware;
    if (board && board != workspace.compiler().hardware().board)
        initial.board = board->name;
    if (const auto settings = askHardware(parent, Tr::tr("Hardware"), initial, &workspace.design())) {
        Design design = workspace.design();
        design.hardware = *settings;
        workspace.document().editDesign(std::move(design), {Tr::tr("Change Hardware")});
    }
}

void adoptBoard(Workspace &workspace, const Board &board)
{
    if (&board == workspace.compiler().hardware().board)
        return;
    Design design = workspace.design();
    design.hardware.board = board.name;
    workspace.document().editDesign(std::move(design), {Tr::tr("Change Board")});
}

} // namespace dotcell
