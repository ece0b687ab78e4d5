#include "app/studio/glyphs/glyph_editor.h"

#include <QFormLayout>
#include <QMouseEvent>
#include <QPainter>

namespace dotcell {

GlyphGrid::GlyphGrid()
{
    setAccessibleName(Tr::tr("Glyph dots"));
    setToolTip(Tr::tr("Drag to draw. Start on a lit dot to erase."));
    setMinimumSize(130, 130);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void GlyphGrid::setArtwork(const Artwork &artwork, int frame)
{
    mArtwork = artwork;
    mFrame = frame;
    update();
}

// Cells are a dot apart, as on the glass.
QRect GlyphGrid::dotRect(int cell, int x, int y) const
{
    const QSize grid(mArtwork.columns * (Glyph::width + 1) - 1, mArtwork.rows * (Glyph::height + 1) - 1);
    const int pitch = std::max(2, std::min((width() - 8) / grid.width(), (height() - 8) / grid.height()));
    const QSize margin = (size() - grid * pitch) / 2;
    const QPoint place(cell % mArtwork.columns * (Glyph::width + 1) + x,
                       cell / mArtwork.columns * (Glyph::height + 1) + y);
    return {QPoint(margin.width(), margin.height()) + place * pitch, QSize(pitch, pitch)};
}

void GlyphGrid::forEachDot(const std::function<void(Glyph &, int, int, const QRect &)> &onDot)
{
    for (int cell = 0; cell < mArtwork.columns * mArtwork.rows; ++cell) {
        for (int y = 0; y < Glyph::height; ++y) {
            for (int x = 0; x < Glyph::width; ++x)
                onDot(mArtwork.frames[mFrame][cell], x, y, dotRect(cell, x, y));
        }
    }
}

void GlyphGrid::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), QColor(0x0C, 0x10, 0x14));
    forEachDot([&painter](Glyph &glyph, int x, int y, const QRect &dot) {
        painter.fillRect(dot.adjusted(0, 0, -1, -1),
                         glyph.dot(x, y) ? QColor(0xE8, 0xF4, 0xFF) : QColor(0x26, 0x2F, 0x39));
    });
}

void GlyphGrid::mousePressEvent(QMouseEvent *event)
{
    mLights.reset();
    mGesture = newGesture();
    mouseMoveEvent(event);
}

void GlyphGrid::mouseMoveEvent(QMouseEvent *event)
{
    forEachDot([&](Glyph &glyph, int x, int y, const QRect &dot) {
        if (!dot.contains(event->pos()))
            return;
        const bool lights = mLights.value_or(!glyph.dot(x, y));
        mLights = lights;
        glyph.setDot(x, y, lights);
    });
    Q_EMIT drawn(Artwork(mArtwork), mGesture);
}

GlyphEditor::GlyphEditor(Workspace &workspace)
    : mWorkspace(workspace), mList(new NameList(workspace.document(), NameKind::Glyph, Tr::tr("Glyphs")))
{
    Document *document = &workspace.document();
    mTools = makeTools();
    setLayout(rowOf({mList, mEmptyNote, mGrid, mTools}));
    connect(document, &Document::changed, this, &GlyphEditor::display);
    connect(mList, &NameList::chosen, this, &GlyphEditor::display);
    connect(mList, &NameList::addWanted, this, [this, document] {
        const QString name = document->freeName(NameKind::Glyph, "glyph");
        document->editGlyph(name, Artwork(), {Tr::tr("Add Glyph")});
        mList->choose(name);
    });
    connect(mList, &NameList::deleteWanted, this, [this, document] {
        document->editGlyph(mList->current(), std::nullopt, {Tr::tr("Delete Glyph")});
    });
    connect(mGrid, &GlyphGrid::drawn, this, [this, document](const Artwork &drawn, int gesture) {
        document->editGlyph(mList->current(), drawn, {Tr::tr("Draw"), gesture});
        mWorkspace.showTime((mFrame->value() - 1) *
                            drawn.frameMs); // The canvas shows the frame that is being drawn.
    });
    display();
}

QWidget *GlyphEditor::makeTools()
{
    auto *tools = new QWidget;
    auto *form = new QFormLayout(tools);
    form->setVerticalSpacing(3);
    const auto addBox = [&](QSpinBox *box, const QString &name, int min, int max,
                            const std::function<void(Artwork &, int)> &set) {
        named(box, name)->setRange(min, max);
        box->setKeyboardTracking(false); // Typing 12 must not cut a picture down to 1 on the way.
        form->addRow(name, box);
        connect(box, &QSpinBox::valueChanged, this,
                [this, set](int value) { edit([&](Artwork &art) { set(art, value); }); });
    };
    addBox(mColumns, Tr::tr("Cells across"), 1, Artwork::mostColumns,
           [](Artwork &art, int columns) { art.resize(columns, art.rows); });
    addBox(mRows, Tr::tr("Cells down"), 1, Artwork::mostRows,
           [](Artwork &art, int rows) { art.resize(art.columns, rows); });
    addBox(mFrame, Tr::tr("Frame"), 1, 1,
           [this](Artwork &art, int frame) { mWorkspace.showTime((frame - 1) * art.frameMs); });
    addBox(mFrameMs, Tr::tr("Frame time, ms"), 10, 60'000,
           [](Artwork &art, int millis) { art.frameMs = millis; });
    const auto addFrame = [this] {
        edit([frame = mFrame->value() - 1](Artwork &art) {
            if (art.frames.size() < Artwork::mostFrames)
                art.frames.insert(art.frames.begin() + frame, std::vector(art.frames[frame]));
        });
        mFrame->stepUp();
    };
    const auto deleteFrame = [this] {
        edit([frame = mFrame->value() - 1](Artwork &art) {
            if (art.frames.size() > 1)
                art.frames.erase(art.frames.begin() + frame);
        });
    };
    form->addRow(rowOf({makeButton(Tr::tr("Add Frame"), addFrame),
                        makeButton(Tr::tr("Delete Frame"), deleteFrame), nullptr}));
    form->addRow(makeButton(Tr::tr("Put on Screen"), [this] { Q_EMIT insertWanted(mList->current()); }));
    return tools;
}

void GlyphEditor::edit(const std::function<void(Artwork &)> &change)
{
    Artwork changed = artwork();
    change(changed);
    mWorkspace.document().editGlyph(mList->current(), changed, {Tr::tr("Change Glyph")});
    display();
}

void GlyphEditor::display()
{
    const Artwork shown = artwork();
    const QSignalBlocker blockers[] = {QSignalBlocker(mColumns), QSignalBlocker(mRows),
                                       QSignalBlocker(mFrame), QSignalBlocker(mFrameMs)};
    mEmptyNote->setVisible(mList->current().isEmpty());
    mGrid->setVisible(!mList->current().isEmpty());
    mTools->setVisible(!mList->current().isEmpty());
    mColumns->setValue(shown.columns);
    mRows->setValue(shown.rows);
    mFrame->setMaximum(static_cast<int>(shown.frames.size()));
    mFrame->setSuffix(Tr::tr(" of %1").arg(shown.frames.size()));
    mFrameMs->setValue(shown.frameMs);
    mGrid->setArtwork(shown, mFrame->value() - 1);
}

} // namespace dotcell
