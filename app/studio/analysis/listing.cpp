#include "app/studio/analysis/listing.h"

#include "app/studio/analysis/waveform.h"
#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/theme.h"

#include <QLocale>

#include <algorithm>

namespace dotcell {

void Listing::setTrace(std::shared_ptr<const Trace> trace)
{
    beginResetModel();
    mTrace = std::move(trace);
    endResetModel();
}

int Listing::rowCount(const QModelIndex &parent) const
{
    return mTrace && !parent.isValid() ? static_cast<int>(mTrace->transfers.size()) : 0;
}

// The first row also has those from before any transfer.
std::vector<Finding> Listing::marksOf(int row) const
{
    const auto firstOf = [this](int transfer) {
        return std::partition_point(mTrace->marks.begin(), mTrace->marks.end(), [&](const Finding &mark) {
            return std::max(0, mTrace->transferAt(mark.time)) < transfer;
        });
    };
    return {firstOf(row), firstOf(row + 1)};
}

QVariant Listing::data(const QModelIndex &index, int role) const
{
    const Instruction &instruction = mTrace->transfers[index.row()].instruction;
    if (role == Qt::DisplayRole && index.column() == Time)
        return QLocale().toString(static_cast<double>(instruction.time) / 1e6, 'f', 3);
    if (role == Qt::DisplayRole)
        return index.column() == Byte ? transferText(instruction) : meaningOf(instruction);
    if (role == Qt::TextAlignmentRole && index.column() == Time)
        return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
    if (role == Qt::ForegroundRole && index.column() == Byte)
        return transferColour(instruction);
    if (role == Qt::DecorationRole && index.column() == Meaning) {
        const std::vector<Finding> marks = marksOf(index.row());
        const auto isGrave = [](const Finding &mark) { return isViolation(mark.rule); };
        return marks.empty() ? QVariant() : problemIcon(std::any_of(marks.begin(), marks.end(), isGrave));
    }
    if (role == Qt::ToolTipRole) {
        QStringList lines{meaningOf(instruction)};
        for (const Finding &mark : marksOf(index.row()))
            lines << mark.message();
        return plainTip(lines.join('\n'));
    }
    return {};
}

QVariant Listing::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return QStringList{Tr::tr("Time, ms"), Tr::tr("Byte"), Tr::tr("Instruction")}.value(section);
}

} // namespace dotcell
