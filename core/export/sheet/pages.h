#pragma once

#include "core/support/progress.h"

#include <QPageSize>
#include <QRectF>

#include <vector>

class QPainter;

/// The hand-over sheet.
namespace dotcell::sheet {

enum class Style { Plain, Strong, Quiet, Code, Warning, Title, Chapter, Heading };

/// Plain text, which wraps.
struct Words
{
    QString text;
    Style style = Style::Plain;
};

/// Its words stand one below the other. Empty ones take no room.
using Cell = std::vector<Words>;
using Row = std::vector<Cell>;
using Drawing = std::function<void(QPainter &, const QRectF &)>;

struct Column
{
    QString title;
    double share = 1; ///< Of the width, against the other columns.
};

struct Figure
{
    QSizeF size;
    Drawing draw;
    Cell caption;
};

/// Sets a document on A4 pages, from top to bottom, in pixels at 96 to the inch. Nothing is drawn before
/// toPdf(), so a page can say how many there are and where later things stand.
class Pages
{
public:
    Pages(QString title, QString subtitle);

    static double width();
    int count() const { return static_cast<int>(mPages.size()); }

    /// A heading stays on the page of the `following` pixels. `aside` stands at its right.
    void heading(const Words &words, const QString &aside = {}, double following = 60);
    void paragraph(const Words &words);
    /// A column that is empty in every row is left out. The titles are repeated on each page.
    void table(const std::vector<Column> &columns, const std::vector<Row> &rows);
    /// Side by side, as many as fit. Each takes at least `leastWidth`.
    void figures(const std::vector<Figure> &figures, double leastWidth = 0);
    /// A line of the contents, whose page number is asked for at the end.
    void reference(const QString &text, const std::function<int()> &page);
    /// On a page of its own, of the smallest size at which the drawing keeps `leastScale`.
    void plate(const QString &heading, const QString &legend, const Figure &figure, double leastScale);
    void endPage() { mIsFull = mY > 0; }

    Result<QByteArray> toPdf(const Progress &progress) const;

private:
    struct Page
    {
        QPageSize size{QPageSize::A4};
        bool isLandscape = false;
        std::vector<std::function<void(QPainter &)>> marks;

        QSizeF room() const;
    };

    /// Starts a page unless this height is left, and says whether it did.
    bool need(double height);
    void write(const Words &line, const QRectF &box, Qt::Alignment side = Qt::AlignLeft);
    void rule(bool isStrong);
    void tableRow(const Row &row, const std::vector<double> &widths, const std::function<void()> &onNewPage);

    QString mTitle;
    QString mSubtitle;
    QString mSection; ///< The latest heading.
    std::vector<Page> mPages;
    double mY = 0;
    bool mIsFull = true;
};

} // namespace dotcell::sheet
