#pragma once

#include "app/studio/files/design_files.h"

#include <QListWidget>

namespace dotcell {

struct Example
{
    QString name; ///< Of its file.
    QString title;

    QString path() const { return ":/examples/" + name + ".dotcell"; }
};

std::vector<Example> examples();

/// The ways to begin: a new design, a recent one, or an example.
class WelcomePage : public QWidget
{
public:
    explicit WelcomePage(DesignFiles &files);

protected:
    void showEvent(QShowEvent *event) override;

private:
    QLayout *makeStartColumn();
    QLayout *makeExamples();

    DesignFiles &mFiles;
    QListWidget *mRecent = new QListWidget;
};

} // namespace dotcell
