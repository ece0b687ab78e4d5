#pragma once

#include "core/analysis/trace.h"

#include <QAbstractTableModel>

#include <memory>

namespace dotcell {

/// A row for each transfer of a trace: its time, byte and meaning, and an icon if it has findings.
/// It keeps nothing for each row.
class Listing : public QAbstractTableModel
{
public:
    enum Column { Time, Byte, Meaning, ColumnCount };

    using QAbstractTableModel::QAbstractTableModel;

    void setTrace(std::shared_ptr<const Trace> trace);

    int rowCount(const QModelIndex &parent) const override;
    int columnCount(const QModelIndex & /*parent*/) const override { return ColumnCount; }
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    std::vector<Finding> marksOf(int row) const;

    std::shared_ptr<const Trace> mTrace;
};

} // namespace dotcell
