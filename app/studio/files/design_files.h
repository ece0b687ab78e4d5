#pragma once

#include "app/studio/document/workspace.h"
#include "app/studio/files/recovery.h"
#include "app/studio/widgets/banner.h"

namespace dotcell {

struct ImportSource;

/// Brings designs into the document and saves them, with every question and error message on the way.
class DesignFiles : public QObject
{
    Q_OBJECT

public:
    /// `banner` tells of changes on disk.
    DesignFiles(QWidget &window, Banner &banner, Workspace &workspace);

    /// Empty for a design that was never saved.
    const QString &path() const { return mFile.path; }
    QString title() const { return mTitle; }
    /// Where a file dialog starts.
    QString folder() const;

    void create();
    /// A file that is no design is imported. A bundled example gives an untitled design.
    void open(const QString &path);
    void chooseAndOpen();
    void chooseAndImport();
    void importClipboard();
    /// After a preview, into the open design or a new one.
    void importSource(const ImportSource &source);
    /// Opens the file, if one is named, unless the user recovers other work first.
    void start(const QString &wanted);
    /// Asks about the work that an earlier run left unsaved. True if some was recovered.
    bool offerRecovery();

    bool save();
    bool saveAs();
    /// Asks about unsaved work. False if it must stay open.
    bool mayClose();

    /// The newest first.
    static QStringList recentPaths();
    /// That of the newest, or else the home folder.
    static QString recentFolder();

Q_SIGNALS:
    /// Another design is in the document, or an import is about to add to the one there.
    void opened();
    void titleChanged();
    void hint(const QString &text);

private:
    bool mayDiscard();
    /// With hardware settings that resolve: the user mends any that do not. No value if cancelled.
    std::optional<Result<Design>> load(const QString &path, bool &wasMended);
    void adopt(Design design, const FileState &file, const QString &title, bool isSaved);
    bool recover(const Recovery::Orphan &orphan);
    bool saveTo(const QString &path);
    void setFile(const FileState &file, const QString &title);
    void checkDisk();
    void reload();
    /// The file is gone or broken, so the design is here alone and counts as unsaved.
    void outliveFile();
    bool hasOwnEdits() const;

    QWidget &mWindow;
    Banner &mBanner;
    Workspace &mWorkspace;
    Document &mDocument;
    FileState mFile;
    QByteArray mNoticed; ///< The digest that the user was last told about.
    QString mTitle = Tr::tr("Untitled");
    bool mHasDesign = false; ///< False while the document is only the stand-in behind the welcome page.
    bool mIsBusy = false;
    bool mOnlyOutlivesFile = false; ///< It is unsaved for that reason, and no other.
    FileWatch mWatch;
    Recovery mRecovery;
};

} // namespace dotcell
