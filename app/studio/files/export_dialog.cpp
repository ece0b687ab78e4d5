#include "app/studio/files/export_dialog.h"

#include "app/studio/widgets/buttons.h"
#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/layouts.h"
#include "app/studio/widgets/prompts.h"
#include "app/studio/widgets/task.h"
#include "app/studio/widgets/theme.h"
#include "core/export/source_export.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFontDatabase>
#include <QFormLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QMetaProperty>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSettings>
#include <QSpinBox>
#include <QTimer>

namespace dotcell {

namespace {

constexpr int longestPreview = 200'000;

/// A design and its compiler, which a task can keep after the dialog has gone.
struct Snapshot
{
    Snapshot(Design copy, const Hardware &hardware) : design(std::move(copy)), compiler(design, hardware) {}

    Design design;
    Compiler compiler;
};

class ExportDialog : public QDialog
{
public:
    ExportDialog(QWidget *parent, std::shared_ptr<const Snapshot> snapshot, const DesignFiles &files)
        : QDialog(parent), mSnapshot(std::move(snapshot)), mBase(files.folder())
    {
        setWindowTitle(Tr::tr("Export"));
        mSettings.beginGroup("export");
        mFolder->setText(mSettings.value("design") == files.path() && !files.path().isEmpty()
                             ? mSettings.value("folder").toString()
                             : QDir::toNativeSeparators(
                                   QDir(files.folder()).filePath(files.title().replace(' ', '_') + "_ui")));
        mSettings.setValue("design", files.path());
        mSettings.remove("folder");

        named(mPreview, Tr::tr("Preview"))->setReadOnly(true);
        mPreview->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
        mPreview->setLineWrapMode(QPlainTextEdit::NoWrap);
        mPreview->setTabChangesFocus(true);
        connect(named(mFiles, Tr::tr("Files")), &QListWidget::currentRowChanged, this,
                &ExportDialog::showFile);
        auto *side = new QWidget;
        QVBoxLayout *column = columnIn(side);
        column->addLayout(makeOptions());
        column->addWidget(mFiles, 1);
        column->addWidget(named(mSummary, Tr::tr("Summary")));
        fixWidthToFit(side, 320);

        auto *buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
        mWrite = buttons->addButton(Tr::tr("&Export"), QDialogButtonBox::AcceptRole);
        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        QToolButton *browse = makeButton("open", Tr::tr("Choose…"), [this] {
            if (const QString chosen =
                    QFileDialog::getExistingDirectory(this, Tr::tr("Export To"), QFileInfo(folder()).path());
                !chosen.isEmpty())
                mFolder->setText(QDir::toNativeSeparators(chosen));
        });
        connect(named(mFolder, Tr::tr("Folder")), &QLineEdit::textChanged, this, [this] { mSettle.start(); });
        auto *all = new QVBoxLayout(this);
        all->addLayout(rowOf({side, mPreview}), 1);
        all->addLayout(rowOf({new QLabel(Tr::tr("Folder")), mFolder, browse, buttons}));

        mSettle.setSingleShot(true);
        mSettle.setInterval(150);
        connect(&mSettle, &QTimer::timeout, this, &ExportDialog::generate);
        resize(1100, 620);
        generate();
    }

    QString folder() const
    {
        return mFolder->text().isEmpty() ? QString()
                                         : mBase.filePath(QDir::fromNativeSeparators(mFolder->text()));
    }

    void accept() override
    {
        if (mSettle.isActive())
            generate();
        if (!mExport)
            return;
        if (const auto written = writeExport(*mExport, folder()); !written) {
            showError(this, Tr::tr("The export failed."), written.error());
            return;
        }
        mSettings.setValue("folder", mFolder->text());
        QDialog::accept();
    }

private:
    /// Adds a row whose value is remembered under `key`.
    template <typename Field, typename Signal>
    Field *addOption(const char *key, const QString &label, Field *field, Signal changed)
    {
        const QMetaProperty value = field->metaObject()->userProperty();
        if (mSettings.contains(key))
            value.write(field, mSettings.value(key));
        connect(field, changed, this, [this, key, field, value] {
            mSettings.setValue(key, value.read(field));
            mSettle.start();
        });
        mForm->addRow(label, named(field, label));
        return field;
    }

    QLayout *makeOptions()
    {
        const auto seconds = [] {
            auto *box = new QSpinBox;
            box->setRange(0, longestIdleSeconds);
            box->setSpecialValueText(Tr::tr("never"));
            box->setSuffix(Tr::tr(" s"));
            box->setToolTip(Tr::tr("The time without a key press. It spares an OLED, whose lit dots age."));
            return box;
        };
        mTarget = new QComboBox;
        mTarget->addItems({Tr::tr("Arrays, for my own driver"), Tr::tr("C, with player and driver"),
                           Tr::tr("Arduino sketch")});
        mTarget->setCurrentIndex(static_cast<int>(ExportTarget::C));
        addOption("target", Tr::tr("Target"), mTarget, &QComboBox::currentIndexChanged);
        mPrefix = addOption("prefix", Tr::tr("Prefix"), new QLineEdit("ui"), &QLineEdit::textChanged);
        mUno = addOption("uno", Tr::tr("Demo for an Uno"), new QCheckBox, &QCheckBox::toggled);
        mBlank = addOption("blank", Tr::tr("Blank when idle"), seconds(), &QSpinBox::valueChanged);
        mDim = addOption("dim", Tr::tr("Dim when idle"), seconds(), &QSpinBox::valueChanged);
        mBinary = addOption("binary", Tr::tr("Glyphs in binary"), new QCheckBox, &QCheckBox::toggled);
        mProgmem = addOption("progmem", Tr::tr("In PROGMEM"), new QCheckBox, &QCheckBox::toggled);
        return mForm;
    }

    void generate()
    {
        mSettle.stop();
        const auto target = static_cast<ExportTarget>(mTarget->currentIndex());
        const bool isArrays = target == ExportTarget::Arrays;
        const bool dims = !isArrays && mSnapshot->compiler.hardware().controller() == ControllerKind::Us2066;
        mForm->setRowVisible(mUno, target == ExportTarget::C);
        mForm->setRowVisible(mBlank, !isArrays);
        mForm->setRowVisible(mDim, dims);
        mForm->setRowVisible(mBinary, isArrays);
        mForm->setRowVisible(mProgmem, isArrays);
        const ExportOptions options{target,
                                    mPrefix->text(),
                                    mBinary->isChecked(),
                                    mProgmem->isChecked(),
                                    mUno->isChecked(),
                                    sketchName(folder()),
                                    mBlank->value(),
                                    dims ? mDim->value() : 0};
        const auto made = runTask(this, Tr::tr("Generating the files…"),
                                  [snapshot = mSnapshot, options](const Progress &progress) {
                                      return exportDesign(snapshot->compiler, options, progress);
                                  });
        mExport = made.value_or(cancelled());

        const int row = std::max(0, mFiles->currentRow());
        mFiles->clear();
        for (const ExportedFile &file : mExport ? mExport->files : std::vector<ExportedFile>())
            mFiles->addItem(file.isStarter ? Tr::tr("%1 (yours, never replaced)").arg(file.name) : file.name);
        mFiles->setCurrentRow(std::min(row, mFiles->count() - 1));
        QPalette colours;
        if (!mExport)
            colours.setColor(QPalette::WindowText, errorColour);
        mSummary->setPalette(colours);
        mSummary->setText(
            mExport ? Tr::tr("The tables take %1 bytes.").arg(QLocale().toString(mExport->tableBytes))
                    : mExport.error().message());
        mWrite->setEnabled(mExport && !folder().isEmpty());
    }

    void showFile(int row)
    {
        const QByteArray contents = mExport && row >= 0 && row < std::ssize(mExport->files)
                                        ? mExport->files[row].contents
                                        : QByteArray();
        mPreview->setPlainText(QString::fromUtf8(contents.left(longestPreview)) +
                               (contents.size() > longestPreview ? "\n…" : ""));
    }

    std::shared_ptr<const Snapshot> mSnapshot;
    QDir mBase; ///< Of a relative folder.
    Result<Export> mExport;
    QSettings mSettings;
    QTimer mSettle;
    QFormLayout *mForm = new QFormLayout;
    QComboBox *mTarget = nullptr;
    QLineEdit *mPrefix = nullptr;
    QCheckBox *mUno = nullptr;
    QSpinBox *mBlank = nullptr;
    QSpinBox *mDim = nullptr;
    QCheckBox *mBinary = nullptr;
    QCheckBox *mProgmem = nullptr;
    QListWidget *mFiles = new QListWidget;
    QLabel *mSummary = plainLabel();
    QPlainTextEdit *mPreview = new QPlainTextEdit;
    QLineEdit *mFolder = new QLineEdit;
    QPushButton *mWrite = nullptr;
};

} // namespace

bool exportSource(QWidget *window, Workspace &workspace, const DesignFiles &files)
{
    const auto checked =
        runTask(window, Tr::tr("Checking the design…"),
                [design = workspace.design(), hardware = workspace.compiler().hardware()](const Progress &) {
                    const auto snapshot = std::make_shared<const Snapshot>(design, hardware);
                    return hasError(snapshot->compiler.allProblems()) ? nullptr : snapshot;
                });
    if (!checked)
        return true;
    if (!*checked) {
        askUser(window,
                Tr::tr("The design has errors, so the panel would not show what it should. Mend them, then "
                       "export again."),
                {Tr::tr("Show the &Problems")});
        return false;
    }
    if (ExportDialog dialog(window, *checked, files); dialog.exec() == QDialog::Accepted)
        Q_EMIT workspace.hint(Tr::tr("Exported to %1").arg(QDir::toNativeSeparators(dialog.folder())));
    return true;
}

} // namespace dotcell
