#pragma once

#include "app/studio/files/design_files.h"
#include "app/studio/widgets/labels.h"

#include <QImage>
#include <QMap>
#include <QToolButton>

class QCustomPlot;
class QToolButton;

namespace dotcell {

/// Colours for data, which read well in both themes.
QColor seriesColour(int index);

/// A titled chart that zooms by wheel, keys and buttons, pans by dragging, tells the value under the
/// pointer, and saves itself as an image.
class Plot : public QFrame
{
    Q_OBJECT

public:
    struct Range
    {
        double from = 0;
        double to = 1;

        double size() const { return to - from; }
    };

    /// The part of an axis that is on show.
    Range view(Qt::Orientation axis = Qt::Horizontal) const;
    /// The widget that takes the mouse, and where a point of the axes lies in it.
    QWidget *surface() const;
    QPoint positionOf(QPointF point) const;

    /// The caption follows the title, also in the image.
    void setCaption(const QString &caption);
    /// Shown in place of the chart, unless empty.
    void setNote(const QString &note);
    void addTool(QToolButton *button);

protected:
    /// `files` says where images go.
    Plot(const QString &title, const DesignFiles &files);

    QCustomPlot &chart() const { return *mChart; }
    /// Lets an axis zoom within `whole`, down to `narrowest`. The view stays if it was zoomed.
    void setLimits(Qt::Orientation axis, Range whole, double narrowest);
    void showRange(Qt::Orientation axis, Range range);
    void fit();
    /// Above the axes.
    void showLegend();
    void redraw();

    /// For the pointer at this point of the axes; empty for nothing.
    virtual QString valueAt(QPointF point) const = 0;
    virtual void click(QPointF /*point*/) {}
    /// The up and down keys.
    virtual void step(int /*rows*/) {}
    /// The middle of a zoom by key or button.
    virtual double zoomCentre(Qt::Orientation axis) const { return view(axis).from + view(axis).size() / 2; }

    bool eventFilter(QObject *watched, QEvent *event) override;
    void changeEvent(QEvent *event) override;

private:
    struct Limits
    {
        Range whole;
        double narrowest = 0;
    };

    void restyle();
    void zoomBy(double factor);
    bool takeKey(int key);
    void showValue(QPoint position);
    QPointF pointAt(QPoint position) const;
    QImage image() const;
    void saveImage();

    const DesignFiles &mFiles;
    QCustomPlot *mChart;
    QLabel *mTitle;
    QLabel *mCaption = quietLabel();
    QLabel *mNote = quietLabel();
    QLabel *mValue = plainLabel();
    QWidget *mTools = new QWidget;
    QMap<Qt::Orientation, Limits> mLimits;
    QPoint mPressedAt;
};

} // namespace dotcell
