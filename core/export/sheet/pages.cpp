#include "core/export/sheet/pages.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QTextLayout>

#include <numeric>

namespace dotcell::sheet {

namespace {

constexpr int pixelsPerInch = 96;
constexpr double margin = 56;
constexpr double footerHeight = 20;
constexpr double gap = 10;
constexpr double cellPadding = 3;

QFont fontOf(Style style)
{
    QFont font;
    if (style == Style::Code) {
        font.setFamily("monospace");
        font.setStyleHint(QFont::Monospace);
    }
    const QMap<Style, int> sizes{
        {Style::Title, 28}, {Style::Chapter, 19}, {Style::Heading, 14}, {Style::Code, 10}};
    font.setPixelSize(sizes.value(style, 11));
    font.setBold(style == Style::Strong || style >= Style::Title);
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setStyleStrategy(QFont::PreferNoShaping); // A search does not find a name that has a ligature.
    return font;
}

QColor colourOf(Style style)
{
    if (style == Style::Warning)
        return {0xB3, 0x26, 0x1E};
    return style == Style::Quiet ? QColor(0x5F, 0x67, 0x73) : QColor(0x14, 0x17, 0x1C);
}

double heightOf(Style style)
{
    return std::round(std::max(11, fontOf(style).pixelSize()) * 1.4);
}

Cell linesOf(const Cell &cell, double width)
{
    Cell lines;
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    for (const Words &words : cell) {
        for (const QString &paragraph : words.text.split('\n', Qt::SkipEmptyParts)) {
            QTextLayout layout(paragraph, fontOf(words.style));
            layout.setTextOption(option);
            layout.beginLayout();
            for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
                line.setLineWidth(width);
                lines.push_back({paragraph.mid(line.textStart(), line.textLength()), words.style});
            }
            layout.endLayout();
        }
    }
    return lines;
}

void drawLine(QPainter &painter, const Words &line, const QRectF &box, Qt::Alignment side)
{
    painter.setFont(fontOf(line.style));
    painter.setPen(colourOf(line.style));
    painter.drawText(box, static_cast<int>(side | Qt::AlignVCenter) | Qt::TextSingleLine | Qt::TextDontClip,
                     line.text);
}

QString elided(const QString &text, Style style, double width)
{
    return QFontMetricsF(fontOf(style)).elidedText(text, Qt::ElideRight, width);
}

bool isEmpty(const Cell &cell)
{
    return std::all_of(cell.begin(), cell.end(), [](const Words &words) { return words.text.isEmpty(); });
}

} // namespace

QSizeF Pages::Page::room() const
{
    const QSizeF paper = size.size(QPageSize::Inch) * pixelsPerInch;
    return (isLandscape ? paper.transposed() : paper) - QSizeF(2 * margin, 2 * margin + footerHeight);
}

Pages::Pages(QString title, QString subtitle) : mTitle(std::move(title)), mSubtitle(std::move(subtitle)) {}

double Pages::width()
{
    return Page().room().width();
}

bool Pages::need(double height)
{
    if (!mIsFull && (mY == 0 || mY + height <= mPages.back().room().height()))
        return false;
    mPages.emplace_back();
    mY = 0;
    mIsFull = false;
    if (!mSection.isEmpty()) {
        const QString name = elided(mSection, Style::Strong, width() / 2);
        write({Tr::tr("%1, continued").arg(name), Style::Strong}, {0, 0, width(), heightOf(Style::Strong)});
        mY = heightOf(Style::Strong) + gap / 2;
    }
    return true;
}

void Pages::write(const Words &line, const QRectF &box, Qt::Alignment side)
{
    mPages.back().marks.emplace_back(
        [line, box, side](QPainter &painter) { drawLine(painter, line, box, side); });
}

void Pages::rule(bool isStrong)
{
    const QRectF line(0, mY, mPages.back().room().width(), isStrong ? 0.8 : 0.5);
    const QColor colour = isStrong ? QColor(0x7B, 0x84, 0x91) : QColor(0xD5, 0xD9, 0xDF);
    mPages.back().marks.emplace_back([line, colour](QPainter &painter) { painter.fillRect(line, colour); });
}

void Pages::heading(const Words &words, const QString &aside, double following)
{
    const double height = heightOf(words.style);
    mSection.clear();
    need(2 * height + following);
    mSection = words.text;
    mY += mY > 0 ? height : 0;
    const QString shownAside = elided(aside, Style::Code, width() / 2);
    const QRectF firstLine(0, mY, width(), height);
    const double room = width() - QFontMetricsF(fontOf(Style::Code)).horizontalAdvance(shownAside) - gap;
    for (const Words &line : linesOf({words}, room)) {
        write(line, {0, mY, room, height});
        mY += height;
    }
    write({shownAside, Style::Code}, firstLine, Qt::AlignRight);
    if (words.style == Style::Heading)
        rule(true);
    mY += gap / 2;
}

void Pages::paragraph(const Words &words)
{
    for (const Words &line : linesOf({words}, width())) {
        need(heightOf(line.style));
        write(line, {0, mY, width(), heightOf(line.style)});
        mY += heightOf(line.style);
    }
    mY += words.text.isEmpty() ? 0 : gap / 2;
}

// A row stays whole unless it is very tall.
void Pages::tableRow(const Row &row, const std::vector<double> &widths,
                     const std::function<void()> &onNewPage)
{
    constexpr size_t mostKeptTogether = 12;
    const double lineHeight = heightOf(Style::Plain);
    Row wrapped;
    size_t lineCount = 1;
    for (size_t column = 0; column < row.size(); ++column) {
        wrapped.push_back(widths[column] > 0 ? linesOf(row[column], widths[column] - gap) : Cell());
        lineCount = std::max(lineCount, wrapped.back().size());
    }
    if (need(static_cast<double>(std::min(lineCount, mostKeptTogether)) * lineHeight + 2 * cellPadding))
        onNewPage();
    mY += cellPadding;
    for (size_t line = 0; line < lineCount; ++line, mY += lineHeight) {
        if (need(lineHeight))
            onNewPage();
        double x = 0;
        for (size_t column = 0; column < wrapped.size(); x += widths[column++]) {
            if (line < wrapped[column].size())
                write(wrapped[column][line], {x, mY, widths[column], lineHeight});
        }
    }
    mY += cellPadding;
    rule(false);
}

void Pages::table(const std::vector<Column> &columns, const std::vector<Row> &rows)
{
    if (rows.empty())
        return;
    std::vector<double> widths;
    Row titles;
    for (size_t column = 0; column < columns.size(); ++column) {
        const bool isUsed =
            std::any_of(rows.begin(), rows.end(), [column](const Row &row) { return !isEmpty(row[column]); });
        widths.push_back(isUsed ? columns[column].share : 0);
        titles.push_back({{columns[column].title, Style::Quiet}});
    }
    const double shares = std::accumulate(widths.begin(), widths.end(), 0.0);
    for (double &each : widths)
        each *= width() / shares;
    const auto writeTitles = [&] {
        if (!std::all_of(titles.begin(), titles.end(), isEmpty))
            tableRow(titles, widths, [] {});
    };
    need(5 * heightOf(Style::Plain));
    writeTitles();
    for (const Row &row : rows)
        tableRow(row, widths, writeTitles);
    mY += gap;
}

void Pages::figures(const std::vector<Figure> &figures, double leastWidth)
{
    const double lineHeight = heightOf(Style::Plain);
    const auto widthOf = [leastWidth](const Figure &figure) {
        return std::max(leastWidth, figure.size.width());
    };
    for (auto first = figures.begin(); first != figures.end();) {
        auto end = first;
        double height = 0;
        for (double x = 0; end != figures.end() && (end == first || x + widthOf(*end) <= width() + 1);
             ++end) {
            const auto lines = static_cast<double>(linesOf(end->caption, widthOf(*end)).size());
            height = std::max(height, end->size.height() + cellPadding + lines * lineHeight);
            x += widthOf(*end) + gap;
        }
        need(height + cellPadding);
        mY += cellPadding;
        for (double x = 0; first != end; x += widthOf(*first) + gap, ++first) {
            const QRectF box({x, mY}, first->size);
            mPages.back().marks.emplace_back(
                [draw = first->draw, box](QPainter &painter) { draw(painter, box); });
            double y = box.bottom() + cellPadding;
            for (const Words &line : linesOf(first->caption, widthOf(*first))) {
                write(line, {x, y, widthOf(*first), lineHeight});
                y += lineHeight;
            }
        }
        mY += height + gap / 2;
    }
}

void Pages::reference(const QString &text, const std::function<int()> &page)
{
    const double height = heightOf(Style::Plain) + 2 * cellPadding;
    need(height);
    const QRectF box(0, mY, width(), height);
    write({text}, box);
    mPages.back().marks.emplace_back([page, box](QPainter &painter) {
        drawLine(painter, {QString::number(page())}, box, Qt::AlignRight);
    });
    mY += height;
    rule(false);
}

void Pages::plate(const QString &heading, const QString &legend, const Figure &figure, double leastScale)
{
    const double top = heightOf(Style::Chapter) + gap;
    const double bottom = 3 * heightOf(Style::Quiet);
    const auto scaleOn = [&](const Page &page) {
        return std::min({1.0, page.room().width() / figure.size.width(),
                         (page.room().height() - top - bottom) / figure.size.height()});
    };
    Page page;
    for (const QPageSize::PageSizeId size :
         {QPageSize::A4, QPageSize::A3, QPageSize::A2, QPageSize::A1, QPageSize::A0}) {
        const Page upright{QPageSize(size), false};
        const Page wide{QPageSize(size), true};
        page = scaleOn(wide) > scaleOn(upright) ? wide : upright;
        if (scaleOn(page) >= leastScale)
            break;
    }
    const QSizeF room = page.room();
    const QRectF box({0, top}, figure.size * scaleOn(page));
    page.marks.emplace_back([draw = figure.draw, box](QPainter &painter) { draw(painter, box); });
    mPages.push_back(std::move(page));
    write({heading, Style::Chapter}, {0, 0, room.width(), heightOf(Style::Chapter)});
    mY = box.bottom() + gap;
    for (const Words &line : linesOf({{legend, Style::Quiet}}, room.width())) {
        write(line, {0, mY, room.width(), heightOf(Style::Quiet)});
        mY += heightOf(Style::Quiet);
    }
    mIsFull = true;
}

Result<QByteArray> Pages::toPdf(const Progress &progress) const
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(mTitle);
    writer.setCreator("Dotcell");
    writer.setResolution(pixelsPerInch);
    QPainter painter;
    for (int index = 0; index < count(); ++index) {
        if (!progress(index, count()))
            return cancelled();
        const Page &page = mPages[index];
        writer.setPageLayout(
            {page.size, page.isLandscape ? QPageLayout::Landscape : QPageLayout::Portrait, {}});
        if (!(index == 0 ? painter.begin(&writer) : writer.newPage()))
            return fail({}, Tr::tr("the PDF could not be written"));
        painter.setRenderHint(QPainter::LosslessImageRendering);
        painter.setTransform(QTransform::fromTranslate(margin, margin));
        for (const auto &mark : page.marks) {
            painter.save();
            mark(painter);
            painter.restore();
        }
        const QRectF footer(0, page.room().height() + gap, page.room().width(), footerHeight);
        drawLine(painter, {elided(mTitle, Style::Quiet, footer.width() / 2), Style::Quiet}, footer,
                 Qt::AlignLeft);
        const QString place =
            Tr::tr("%1, page %2 of %3").arg(mSubtitle, QString::number(index + 1), QString::number(count()));
        drawLine(painter, {place, Style::Quiet}, footer, Qt::AlignRight);
    }
    painter.end();
    return buffer.data();
}

} // namespace dotcell::sheet
