#include "app/studio/window/hardware_dialog.h"

#include "app/studio/widgets/common.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace dotcell {

namespace {

template <typename Enum>
QComboBox *optionalChoice(std::optional<Enum> &value, const QString &absent,
                          const std::function<void()> &onChange)
{
    auto *box = new QComboBox;
    box->addItems(QStringList{absent} + namesOf<Enum>());
    box->setCurrentIndex(value ? static_cast<int>(*value) + 1 : 0);
    QObject::connect(box, &QComboBox::currentIndexChanged, box, [&value, onChange](int index) {
        value = index == 0 ? std::nullopt : std::optional(static_cast<Enum>(index - 1));
        onChange();
    });
    return box;
}

QString summaryOf(const Hardware &hardware)
{
    QStringList pins;
    for (const Signal signal : signalsIn(hardware.busSignals()))
        pins << nameOf(signal) + ' ' + pinName(hardware.wiring.pin(signal));
    return Tr::tr("%1: %2 x %3 cells, on %4 at %5 V.\nBridge pins: %6")
        .arg(hardware.module.name, QString::number(hardware.module.columns),
             QString::number(hardware.module.rows()), nameOf(hardware.bus), nameOf(hardware.supply),
             pins.join(", "));
}

} // namespace

std::optional<HardwareSettings> askHardware(QWidget *parent, const HardwareSettings &initial)
{
    HardwareSettings settings = initial;
    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("Hardware"));
    QLabel *summary = plainLabel();
    summary->setMinimumSize(420, 90);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    const auto check = [&] {
        const auto hardware = resolveHardware(settings);
        summary->setText(hardware ? summaryOf(*hardware) : hardware.error().message());
        buttons->button(QDialogButtonBox::Ok)->setEnabled(hardware.has_value());
    };

    auto *modules = named(new QComboBox, Tr::tr("Module"));
    modules->setEditable(true);
    modules->setToolTip(Tr::tr("A full part number, such as NHD-0216KZW-AY5, also sets the colour."));
    modules->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    for (const Module &module : moduleCatalogue())
        modules->addItem(module.name);
    modules->setCurrentText(settings.module);
    QObject::connect(modules, &QComboBox::currentTextChanged, &dialog, [&](const QString &name) {
        settings.module = name.trimmed();
        settings.ownModule = {};
        check();
    });
    const auto chooseFile = [&] {
        const QString path =
            QFileDialog::getOpenFileName(&dialog, Tr::tr("Module File"), {}, Tr::tr("Module files (*.json)"));
        if (const auto module = loadModule(path)) {
            modules->setCurrentText({});
            settings.ownModule = module->definition;
            check();
        } else if (!path.isEmpty()) {
            showError(&dialog, Tr::tr("The module file cannot be used."), module.error());
        }
    };
    auto *address = new QLineEdit(settings.address ? hex(*settings.address) : QString());
    address->setPlaceholderText(Tr::tr("3C, or 27 for a backpack"));
    QObject::connect(address, &QLineEdit::textChanged, &dialog, [&](const QString &text) {
        settings.address = text.isEmpty()
                               ? std::nullopt
                               : std::optional(static_cast<int>(std::min(text.toUInt(nullptr, 16), 0xFFU)));
        check();
    });
    auto *pins = new QLineEdit(settings.pins);
    pins->setPlaceholderText(Tr::tr("Departures from the default, such as rs=7,rw=none"));
    QObject::connect(pins, &QLineEdit::textChanged, &dialog, [&](const QString &text) {
        settings.pins = text;
        check();
    });

    auto *form = new QFormLayout(&dialog);
    form->addRow(Tr::tr("Module"), rowOf({modules, makeButton(Tr::tr("From File…"), chooseFile)}));
    form->addRow(Tr::tr("Bus"), optionalChoice(settings.bus, Tr::tr("the module's default"), check));
    form->addRow(Tr::tr("Supply, V"), optionalChoice(settings.supply, Tr::tr("the module's default"), check));
    form->addRow(Tr::tr("Font table"), optionalChoice(settings.font, Tr::tr("automatic"), check));
    form->addRow(Tr::tr("I2C address"), address);
    form->addRow(Tr::tr("Pins"), pins);
    form->addRow(summary);
    form->addRow(buttons);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    check();
    return dialog.exec() == QDialog::Accepted ? std::optional(settings) : std::nullopt;
}

} // namespace dotcell
