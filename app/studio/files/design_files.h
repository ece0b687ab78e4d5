#pragma once

#include "app/studio/files/recovery.h"
#include "app/studio/widgets/banner.h"

namespace dotcell {

/// Brings designs into the document and saves them, with every question and error message on the way.
class DesignFiles : public QObject
{
    Q_OBJECT

public:
    /// `banner` tells of changes on disk.
    DesignFiles(QWidget &window, Banner &banner, Document &document);

    /// Empty for a design that was never saved.
    const QString &path() const { return mFile.path; }
    QString title() const { return mTitle; }
    /// Where a file dialog starts.
    QString folder() const;

    void create();
    /// A text file is imported as a mock-up. It and a bundled example give an untitled design.
    void open(const QString &path);
    void chooseAndOpen();
    void chooseAndImport();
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

Q_SIGNALS:
    /// Another design is in the document.
    void opened();
    void titleChanged();
    void hint(const QString &text);

private:
    bool mayDiscard();
    void importMockup(const QString &path);
    /// With hardware settings that resolve: the user mends any that do not. No value if cancelled.
    std::optional<Result<Design>> load(const QString &path, bool &wasMended);
    void adopt(Design design, const FileState &file, const QString &title, bool isSaved);
    bool recover(const Recovery::Orphan &orphan);
    bool saveTo(const QString &path);
    void setFile(const FileState &file, const QString &title);
    void checkDisk();
    void reload();

    QWidget &mWindow;
    Banner &mBanner;
    Document &mDocument;
    FileState mFile;
    QByteArray mNoticed; ///< The digest that the user was last told about.
    QString mTitle = Tr::tr("Untitled");
    bool mIsBusy = false;
    FileWatch mWatch;
    Recovery mRecovery;
};

} // namespace dotcell
