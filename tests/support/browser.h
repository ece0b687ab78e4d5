#pragma once

#include <QJsonObject>
#include <QProcess>
#include <QSize>
#include <QTemporaryDir>

namespace dotcell {

/// A headless Chromium with one tab, worked through the DevTools protocol over a pipe. It has no network.
/// Whatever goes wrong becomes one of its complaints.
class Browser
{
public:
    /// `preamble` runs in each page before the page's own scripts.
    explicit Browser(const QString &preamble);
    ~Browser();

    /// Returns once the page has loaded.
    void open(const QString &path);
    void resize(QSize size, double pixelRatio = 1);
    QJsonValue evaluate(const QString &expression);

    /// These come as a person's would. `key` is as in KeyboardEvent.
    void pressKey(const QString &key);
    void type(const QString &text);
    void click(QPointF point);
    void scroll(QPointF point, int pixels);
    /// A finger that lands on the first point, and leaves from the last.
    void touch(const QList<QPointF> &path);

    /// Since they were last taken: exceptions, console messages, and requests for anything but the page.
    QStringList takeComplaints();

private:
    QJsonObject call(const QString &method, const QJsonObject &parameters = {});
    /// Empty if the browser has ended or hangs.
    QJsonObject nextMessage();
    void hear(const QJsonObject &event);

    QTemporaryDir mProfile;
    QProcess mProcess;
    QByteArray mUnread;
    QString mSession;
    int mLastId = 0;
    bool mIsLoading = false;
    QString mUrl;
    QStringList mComplaints;
};

} // namespace dotcell
