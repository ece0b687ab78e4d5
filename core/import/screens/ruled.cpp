// Screens under a ruler, which says where their columns are but not how many rows they have.
#include "core/import/screens/page.h"

#include <QRegularExpression>

#include <algorithm>
#include <optional>

namespace dotcell::screens {

namespace {

/// The mark of a comment that a margin starts with; empty if it has none.
QString markIn(const QString &margin)
{
    static const QRegularExpression mark(R"(^\s*(//|--|[#;'%!@]|rem\b))",
                                         QRegularExpression::CaseInsensitiveOption);
    return mark.match(margin).captured(1);
}

bool isParting(const QString &row)
{
    return row.trimmed().isEmpty() || isRule(row);
}

class Ruler
{
public:
    Ruler(const Page &page, PanelSize panel, int y, int x, int width)
        : mPage(page), mPanel(panel), mY(y), mX(x), mWidth(width), mMark(markIn(page.part(y, 0, x)))
    {
    }

    /// Rows that fit the panel are one screen, with any that are empty. More are parted at empty rows and
    /// rules. In source code, only paragraphs of one height count, since remarks follow.
    std::vector<Drawing> drawings(bool isCode) const
    {
        const int top = mY + 1 + isTens(cellsAt(mY + 1));
        const QStringList rows = rowsFrom(top);
        if (rows.isEmpty())
            return isCode ? std::vector<Drawing>() : drawingAbove();
        if (rows.size() <= mPanel.rows)
            return {{top, mX, mWidth, rows}};
        std::vector<Drawing> found;
        for (int start = 0; start < rows.size();) {
            const int end = endOfParagraph(rows, start);
            const bool hasCaption = end - start == mPanel.rows + 1 && rows[start].trimmed().endsWith(u':');
            const int first = start + hasCaption;
            if (isCode && !found.empty() && end > start && end - first != found.front().height())
                break;
            for (int row = first; row < end; row += mPanel.rows)
                found.push_back({top + row, mX, mWidth, rows.mid(row, std::min(mPanel.rows, end - row)),
                                 false, row > first});
            start = end + 1;
        }
        return found;
    }

    /// Bare digits right under some text, with no whole screen above or below them, are a row like any other.
    bool isRowOfText() const
    {
        const bool followsText = mY > 0 && !isParting(mPage.line(mY - 1)) && !isTens(cellsAt(mY - 1));
        if (mX != 0 || !followsText)
            return false;
        const std::vector<Drawing> above = drawingAbove();
        const bool hasScreenAbove = !above.empty() && above.front().height() == mPanel.rows;
        return !hasScreenAbove && rowsFrom(mY + 1).size() < mPanel.rows;
    }

    /// For a rule in place of the ruler: the rows up to the next such rule.
    std::vector<Drawing> drawingBetweenRules() const
    {
        QStringList rows;
        for (int y = mY + 1; rows.size() <= mPanel.rows && rowAt(y); ++y) {
            if (cellsAt(y) == cellsAt(mY))
                return rows.size() == mPanel.rows && !rows.front().trimmed().isEmpty()
                           ? std::vector<Drawing>{{mY + 1, mX, mWidth, rows, true}}
                           : std::vector<Drawing>();
            rows << rowAt(y).value_or(QString());
        }
        return {};
    }

private:
    QString cellsAt(int y) const { return mPage.part(y, mX, mWidth); }

    /// Whether the words go on beyond the ruler. A remark, or the next screen, stands further off.
    bool runsOn(int y) const
    {
        const int end = mX + mWidth;
        const bool isNextWord = mPage.at(y, end - 1) != u' ' && mPage.at(y, end + 1).isLetterOrNumber() &&
                                !mPage.at(mY, end + 1).isDigit();
        const bool isNextSign =
            mPage.at(y, end - 1) != u' ' && mPage.at(y, end) != u' ' && !isBar(mPage.at(y, end));
        return mPage.at(y, end).isLetterOrNumber() || isNextSign || isNextWord;
    }

    /// Absent where the comment ends, and for words that start in the margin.
    std::optional<QString> rowAt(int y) const
    {
        const QString margin = mPage.part(y, 0, mX);
        const QString line = mPage.line(y);
        const bool startsInMargin = mPage.at(y, mX - 1).isLetter() && mPage.at(y, mX).isLetter();
        if (y < 0 || y >= mPage.height() || line.startsWith(u"--- ") || markIn(margin) != mMark ||
            startsInMargin || cellsAt(y).contains(Page::taken) || line.trimmed().startsWith(u"```") ||
            line.trimmed() == u"*/" || line.trimmed() == u"\"\"\"")
            return std::nullopt;
        QString row = runsOn(y) ? line.mid(mX) : cellsAt(y);
        if (row.trimmed().endsWith(u"*/"))
            row.truncate(row.lastIndexOf(u"*/"));
        return row;
    }

    bool startsOtherDrawing(int y) const
    {
        const bool isBorder = isStroke(mPage.at(y, mX + 1)) && cellsAt(y + 1).contains(Page::taken);
        return isRuler(cellsAt(y)) || isTens(cellsAt(y)) || cellsAt(y).contains(Page::taken) || isBorder;
    }

    /// Up to a sentence, a long gap, the end of the comment, or the next drawing with its caption.
    QStringList rowsFrom(int top) const
    {
        constexpr int longestEmptyRun = 20;
        QStringList rows;
        int emptyRun = 0;
        int y = top;
        for (auto row = rowAt(y); row && row->size() <= mWidth + mWidth / 2 && !startsOtherDrawing(y);
             row = rowAt(++y)) {
            emptyRun = row->trimmed().isEmpty() ? emptyRun + 1 : 0;
            if (emptyRun > longestEmptyRun)
                break;
            rows << *row;
        }
        const auto dropEmptyEnd = [&rows] {
            while (!rows.isEmpty() && rows.back().trimmed().isEmpty())
                rows.removeLast();
        };
        dropEmptyEnd();
        const bool endsInLoneRow =
            rows.size() == mPanel.rows + 1 || (rows.size() > 2 && isParting(rows[rows.size() - 2]));
        if (startsOtherDrawing(y) && endsInLoneRow && rows.size() != mPanel.rows)
            rows.removeLast();
        dropEmptyEnd();
        return rows;
    }

    /// A screen of the panel's height may have empty rows within it.
    int endOfParagraph(const QStringList &rows, int start) const
    {
        const int full = start + mPanel.rows;
        if (!isParting(rows[start]) && !isParting(rows.value(full - 1)) && isParting(rows.value(full)))
            return full;
        return static_cast<int>(std::find_if(rows.begin() + start, rows.end(), isParting) - rows.begin());
    }

    /// Some put the ruler under the screen.
    std::vector<Drawing> drawingAbove() const
    {
        QStringList rows;
        for (int y = mY - 1;
             rows.size() < mPanel.rows && !isParting(rowAt(y).value_or(QString())) && !startsOtherDrawing(y);
             --y)
            rows.prepend(rowAt(y).value_or(QString()));
        if (rows.isEmpty() || startsOtherDrawing(mY + 1))
            return {};
        return {{mY - static_cast<int>(rows.size()), mX, mWidth, rows}};
    }

    const Page &mPage;
    PanelSize mPanel;
    int mY;
    int mX;
    int mWidth;
    QString mMark;
};

} // namespace

std::vector<Drawing> takeRuled(Page &page, PanelSize panel, bool isCode)
{
    static const QRegularExpression candidate(R"([0-9A-Za-z]{8,}|-{8,}|={8,}|─{8,}|═{8,}|[-+.\d]{8,})");
    std::vector<Drawing> found;
    for (int y = 0; y < page.height(); ++y) {
        for (const QRegularExpressionMatch &match : candidate.globalMatch(page.line(y))) {
            const auto x = static_cast<int>(match.capturedStart());
            const auto width = static_cast<int>(match.capturedLength());
            const bool isNumbered = isRuler(match.captured());
            if (!isNumbered && (isCode || width != panel.columns || !isRule(match.captured())))
                continue;
            // A ruler over a frame has no rows of its own.
            if (page.at(y + 2, x) == Page::taken && isStroke(page.at(y + 1, x)))
                continue;
            const Ruler ruler(page, panel, y, x, width);
            if (isNumbered && found.empty() && ruler.isRowOfText())
                continue;
            for (Drawing &drawing : isNumbered ? ruler.drawings(isCode) : ruler.drawingBetweenRules()) {
                for (int row = 0; row < drawing.height(); ++row)
                    page.take(drawing.line + row, x, width);
                found.push_back(std::move(drawing));
            }
        }
    }
    return found;
}

} // namespace dotcell::screens
