#pragma once

#include "app/studio/document/document.h"

#include <QWidget>

namespace dotcell {

/// The File menu's work, with its questions and error messages. It keeps the window's title.
class DesignFiles
{
public:
    DesignFiles(QWidget &window, Document &document) : mWindow(window), mDocument(document) {}

    void create();
    /// A bundled example opens as an untitled design.
    void open(const QString &path);
    void chooseAndOpen();
    void importMockup();
    bool save();
    bool saveAs();
    /// Returns the folder written to; empty if nothing was.
    QString exportArrays();
    /// Asks about unsaved work. False if it must stay open.
    bool mayDiscard();

private:
    bool saveTo(const QString &path);
    void setPath(const QString &path);

    QWidget &mWindow;
    Document &mDocument;
    QString mPath;
};

} // namespace dotcell
