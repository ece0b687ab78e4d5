#pragma once

#include <QJsonValue>
#include <QStringList>

namespace dotcell {

/// JSON text under construction. Qt's own writer sorts keys and spreads every list over many
/// lines; files that people read and diff need a chosen order and a small item on one line.
class JsonText
{
public:
    enum class Layout { Fit, Spread }; ///< Fit: one line if that is short enough.

    static JsonText object(Layout layout = Layout::Fit) { return {'{', '}', layout}; }
    static JsonText list(Layout layout = Layout::Fit) { return {'[', ']', layout}; }
    static JsonText list(const QStringList &strings, Layout layout = Layout::Fit);
    static JsonText scalar(const QJsonValue &value) { return JsonText(0, 0, Layout::Fit).add(value); }

    JsonText &add(const QJsonValue &value);
    JsonText &add(const JsonText &value);
    JsonText &add(const QString &key, const QJsonValue &value);
    JsonText &add(const QString &key, const JsonText &value);

    bool isEmpty() const { return mItems.isEmpty(); }
    QString toString() const;
    bool operator==(const JsonText &) const = default;

private:
    JsonText(char open, char close, Layout layout) : mOpen(open), mClose(close), mLayout(layout) {}

    char mOpen; ///< 0 for a scalar.
    char mClose;
    Layout mLayout;
    QStringList mItems;
};

} // namespace dotcell
