#include "app/studio/files/export_dialog.h"

#include "app/studio/widgets/buttons.h"
#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/layouts.h"
#include "app/studio/widgets/prompts.h"
#include "app/studio/widgets/task.h"
#include "app/studio/widgets/theme.h"
#include "core/export/footprint.h"
#include "core/export/targets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDesktopServices>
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
        : QDialog(parent), mSnapshot(std::move(snapshot)), mBase(QDir(files.folder()).absolutePath()),
          mDesignPath(QFileInfo(files.path()).canonicalFilePath())
    {
        setWindowTitle(Tr::tr("Export"));
        mSettings.beginGroup("export");
        const QString usual = mBase.filePath(usableSketchName(files.title() + "_ui"));
        mFolder->setText(QDir::toNativeSeparators(rememberedFolders().value(mDesignPath, usual).toString()));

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
        const QString typed = QDir::fromNativeSeparators(mFolder->text());
        return typed.trimmed().isEmpty() ? QString() : QDir::cleanPath(mBase.filePath(typed));
    }

    void accept() override
    {
        if (mSettle.isActive())
            generate();
        if (!mWrite->isEnabled())
            return;
        if (const auto written = writeExport(*mExport, folder()); !written) {
            showError(this, Tr::tr("The export failed."), written.error());
            return;
        }
        if (!mDesignPath.isEmpty()) {
            QVariantMap folders = rememberedFolders();
            folders[mDesignPath] = folder();
            mSettings.setValue("folders", folders);
        }
        QDialog::accept();
    }

private:
    /// By the paths of their designs.
    QVariantMap rememberedFolders() const { return mSettings.value("folders").toMap(); }

    /// Adds a row whose value is remembered under `key`.
    template <typename Field, typename Signal>
    Field *addOption(const QString &key, const QString &label, Field *field, Signal changed)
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

    QWidget *addField(const TargetOption &option)
    {
        if (std::holds_alternative<bool ExportOptions::*>(option.field))
            return addOption(option.name, option.label, new QCheckBox, &QCheckBox::toggled);
        auto *seconds = new QSpinBox;
        seconds->setRange(0, longestIdleSeconds);
        const Idle &idle = mSnapshot->design.idle;
        const bool dims = std::get<int ExportOptions::*>(option.field) == &ExportOptions::dimSeconds;
        const int designedMs = dims ? idle.dimMs : idle.blankMs;
        seconds->setSpecialValueText(designedMs > 0 ? Tr::tr("as designed") : Tr::tr("never"));
        seconds->setSuffix(Tr::tr(" s"));
        return addOption(option.name, option.label, seconds, &QSpinBox::valueChanged);
    }

    QLayout *makeOptions()
    {
        for (const Target &target : targets())
            mTarget->addItem(target.title);
        mTarget->setCurrentIndex(static_cast<int>(targetNames().indexOf(ExportOptions().target)));
        addOption("target", Tr::tr("Target"), mTarget, &QComboBox::currentIndexChanged);
        addOption("prefix", Tr::tr("Prefix"), mPrefix, &QLineEdit::textChanged);
        for (const TargetOption &option : targetOptions()) {
            mFields[option.name] = addField(option);
            mFields[option.name]->setToolTip(option.help);
        }
        return mForm;
    }

    /// Shows the fields that the target and the panel have a use for, and reads those.
    ExportOptions offerOptions()
    {
        const Target target = targets().at(std::max(0, mTarget->currentIndex()));
        ExportOptions options{
            .target = target.name, .prefix = mPrefix->text(), .sketch = sketchName(folder())};
        for (const TargetOption &option : targetOptions()) {
            QWidget *field = mFields[option.name];
            const bool suitsPanel = option.suits == nullptr || option.suits(mSnapshot->compiler.hardware());
            const bool isOffered = suitsPanel && target.options.contains(option.name);
            mForm->setRowVisible(field, isOffered);
            if (!isOffered)
                continue;
            if (const auto *seconds = std::get_if<int ExportOptions::*>(&option.field))
                options.**seconds = static_cast<QSpinBox *>(field)->value();
            else
                options.*std::get<bool ExportOptions::*>(option.field) =
                    static_cast<QCheckBox *>(field)->isChecked();
        }
        return options;
    }

    void generate()
    {
        mSettle.stop();
        const ExportOptions options = offerOptions();
        const auto made = runTask(this, Tr::tr("Generating the files…"),
                                  [snapshot = mSnapshot, options](const Progress &progress) {
                                      return exportDesign(snapshot->compiler, options, progress);
                                  });
        mExport = made.value_or(cancelled());
        if (mExport) {
            mExport->warnings << folderWarnings(options, folder());
            // The user's own files are the ones to read first.
            std::stable_partition(mExport->files.begin(), mExport->files.end(),
                                  std::mem_fn(&ExportedFile::isStarter));
        }

        const int row = std::max(0, mFiles->currentRow());
        mFiles->clear();
        for (const ExportedFile &file : mExport ? mExport->files : std::vector<ExportedFile>())
            mFiles->addItem(file.isStarter ? Tr::tr("%1 (yours, never replaced)").arg(file.name) : file.name);
        mFiles->setCurrentRow(std::min(row, mFiles->count() - 1));
        summarise();
    }

    void summarise()
    {
        const QString obstacle = !mExport             ? sentence(mExport.error().message())
                                 : folder().isEmpty() ? Tr::tr("Name the folder to export to.")
                                                      : QString();
        QStringList paragraphs{obstacle};
        QPalette colours;
        if (obstacle.isEmpty()) {
            paragraphs = {summaryOf(mExport->needs)};
            for (const QString &warning : mExport->warnings)
                paragraphs << sentence(warning);
        }
        if (!obstacle.isEmpty() || !mExport->warnings.isEmpty())
            colours.setColor(QPalette::WindowText, obstacle.isEmpty() ? warningColour : errorColour);
        mSummary->setPalette(colours);
        mSummary->setText(paragraphs.join("\n\n"));
        mWrite->setEnabled(obstacle.isEmpty());
        mWrite->setToolTip(plainTip(obstacle));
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
    QDir mBase;          ///< Of a relative folder.
    QString mDesignPath; ///< Empty for a design that was never saved.
    Result<Export> mExport;
    QSettings mSettings;
    QTimer mSettle;
    QFormLayout *mForm = new QFormLayout;
    QComboBox *mTarget = new QComboBox;
    QLineEdit *mPrefix = new QLineEdit(ExportOptions().prefix);
    QMap<QString, QWidget *> mFields; ///< By the names of their options.
    QListWidget *mFiles = new QListWidget;
    QLabel *mSummary = plainLabel();
    QPlainTextEdit *mPreview = new QPlainTextEdit;
    QLineEdit *mFolder = new QLineEdit;
    QPushButton *mWrite = nullptr;
};

} // namespace

bool exportSource(QWidget *window, Banner &banner, Workspace &workspace, const DesignFiles &files)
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
    ExportDialog dialog(window, *checked, files);
    if (dialog.exec() != QDialog::Accepted)
        return true;
    const QUrl folder = QUrl::fromLocalFile(dialog.folder());
    banner.offer(
        Tr::tr("Exported to %1").arg(QDir::toNativeSeparators(dialog.folder())),
        {{Tr::tr("Open Folder"), [folder] { QDesktopServices::openUrl(folder); }}, {Tr::tr("Close"), [] {}}},
        goodColour);
    return true;
}

} // namespace dotcell
