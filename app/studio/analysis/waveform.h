#pragma once

#include "app/studio/analysis/plot.h"
#include "core/analysis/trace.h"

#include <memory>

namespace dotcell {

/// The colour of a transfer, by whether it is a command, data or a read.
QColor transferColour(const Instruction &instruction);

/// A trace's wires over time in nanoseconds, under its instructions and the marks of its findings. Lane 0
/// holds the marks, lane 1 the instructions, and each lane from 2 on a wire. Drawing takes time for each
/// pixel, not for each edge.
class Waveform : public Plot
{
    Q_OBJECT

public:
    explicit Waveform(const DesignFiles &files);

    /// Shows its last few transfers.
    void setTrace(std::shared_ptr<const Trace> trace);
    /// Brings it into view, without a change of zoom.
    void select(int transfer);
    void zoomToSelection();
    /// Close enough to see what was measured.
    void zoomTo(const Finding &finding);

Q_SIGNALS:
    /// By the user.
    void picked(int transfer);

private:
    QString valueAt(QPointF point) const override;
    void click(QPointF point) override;
    void step(int rows) override;
    double zoomCentre(Qt::Orientation axis) const override;

    /// Until the next one starts, so with the wait after it.
    Nanos endOf(int transfer) const;
    Nanos timeOfPixels(int pixels) const;
    /// The pixels of a time in a lane, less a margin above and below, cut off just outside the view.
    QRect boxOf(Nanos from, Nanos to, int lane, double margin) const;
    std::vector<Finding>::const_iterator firstMarkFrom(Nanos time) const;

    void paint(QPainter &painter) const;
    void paintWire(QPainter &painter, const Wire &wire, int lane) const;
    void paintTransfers(QPainter &painter) const;
    void paintMarks(QPainter &painter) const;

    std::shared_ptr<const Trace> mTrace;
    Nanos mEnd = 0; ///< A little after the trace's, to leave room for the last transfer.
    int mSelected = -1;
};

} // namespace dotcell
