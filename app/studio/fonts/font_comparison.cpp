#include "app/studio/fonts/font_comparison.h"

#include "app/studio/fonts/font_chart.h"
#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/layouts.h"
#include "app/studio/widgets/theme.h"
#include "app/studio/widgets/thumbnails.h"
#include "core/compiler/symbol.h"
#include "core/panel/repertoire.h"

#include <QDialog>
#include <QGridLayout>
#include <QLineEdit>
#include <QPainter>
#include <QScrollArea>
#include <QTabWidget>

namespace dotcell {

namespace {

constexpr int pitch = 3;
constexpr int longestSentence = 80;

QPixmap sentencePicture(const std::u32string &sentence, Font font)
{
    QPixmap picture(
        QSize(std::max(1, static_cast<int>(sentence.size())) * (Glyph::width + 1) + 3, Glyph::height + 3) *
        pitch);
    picture.fill(tileColour);
    QPainter painter(&picture);
    for (int cell = 0; cell < std::ssize(sentence); ++cell) {
        const Encoded encoded = encode(Symbol::of(sentence[cell]), font);
        const QColor ink = encoded.substitute ? errorColour
                           : encoded.code     ? litColour
                                              : QColor(0xFF, 0xB0, 0x2E);
        paintGlyph(painter, encoded.dots, QPoint(2 + cell * (Glyph::width + 1), 2) * pitch, pitch, ink,
                   Qt::transparent);
    }
    return picture;
}

QString lacksOf(const std::u32string &sentence, Font font)
{
    QStringList drawn;
    QStringList missing;
    QSet<Glyph> patterns;
    for (const char32_t character : sentence) {
        const Encoded encoded = encode(Symbol::of(character), font);
        if (!encoded.code)
            patterns.insert(encoded.dots);
        if (encoded.substitute || !encoded.code)
            (encoded.substitute ? missing : drawn) << characterText(character);
    }
    drawn.removeDuplicates();
    missing.removeDuplicates();
    QStringList notes;
    if (!drawn.isEmpty())
        notes << Tr::tr("Lacks %1. Slots needed: %2.").arg(drawn.join(' '), QString::number(patterns.size()));
    if (!missing.isEmpty())
        notes << Tr::tr("No glyph for %1.").arg(missing.join(' '));
    return notes.isEmpty() ? Tr::tr("All in the ROM.") : notes.join(' ');
}

QWidget *makeSentencePage()
{
    auto *field = named(new QLineEdit, Tr::tr("Sentence"));
    field->setMaxLength(longestSentence);
    field->setPlaceholderText(Tr::tr("Type a sentence"));
    auto *rows = new QWidget;
    auto *grid = new QGridLayout(rows);
    grid->setHorizontalSpacing(14);
    grid->setColumnStretch(2, 1);
    grid->setRowStretch(fontCount, 1);
    for (int index = 0; index < fontCount; ++index) {
        const auto font = static_cast<Font>(index);
        auto *picture = new QLabel;
        QLabel *lacks = named(plainLabel(), FontTable::of(font).title());
        lacks->setMinimumWidth(200);
        grid->addWidget(new QLabel(FontTable::of(font).title()), index, 0);
        grid->addWidget(picture, index, 1);
        grid->addWidget(lacks, index, 2);
        QObject::connect(field, &QLineEdit::textChanged, picture, [=](const QString &text) {
            picture->setPixmap(sentencePicture(normaliseText(text), font));
            lacks->setText(lacksOf(normaliseText(text), font));
        });
    }
    field->setText("Größe 5° Привет [µΩ]");

    auto *scroller = named(new QScrollArea, Tr::tr("The sentence in every table"));
    scroller->setWidget(rows);
    scroller->setWidgetResizable(true);
    scroller->setFrameShape(QFrame::NoFrame);
    auto *page = new QWidget;
    auto *column = new QVBoxLayout(page);
    column->addWidget(field);
    column->addWidget(scroller);
    column->addWidget(quietLabel(Tr::tr(
        "Amber letters take one of the eight slots. Red ones stand in for a character that has no glyph.")));
    return page;
}

QWidget *makeTablesPage(Font first)
{
    auto *page = new QWidget;
    auto *grid = new QGridLayout(page);
    const std::array boxes{makeTableBox(Tr::tr("Left table")), makeTableBox(Tr::tr("Right table"))};
    const std::array charts{new FontChart, new FontChart};
    const std::array details{plainLabel(), plainLabel()};
    QLabel *summary = named(quietLabel(), Tr::tr("Differences"));
    const auto compare = [=] {
        FontChart::Codes differing;
        for (const int side : {0, 1})
            charts[side]->setTable(static_cast<Font>(boxes[side]->currentIndex()));
        for (int code = 0; code < 256; ++code)
            differing[code] = charts[0]->table().entry(code).dots != charts[1]->table().entry(code).dots;
        for (const int side : {0, 1}) {
            charts[side]->emphasise(differing);
            details[side]->setText(describeCode(charts[side]->table(), charts[side]->code()));
        }
        summary->setText(
            Tr::tr("Codes that differ: %1. Those with the same dots are dimmed.").arg(differing.count()));
    };
    for (const int side : {0, 1}) {
        boxes[side]->setCurrentIndex((static_cast<int>(first) + side) % fontCount);
        details[side]->setAlignment(Qt::AlignTop);
        details[side]->setFixedHeight(3 * page->fontMetrics().lineSpacing());
        grid->addWidget(boxes[side], 0, side);
        grid->addWidget(charts[side], 1, side);
        grid->addWidget(details[side], 2, side);
        grid->setColumnStretch(side, 1);
        QObject::connect(boxes[side], &QComboBox::currentIndexChanged, page, compare);
        QObject::connect(charts[side], &FontChart::codeChanged, charts[1 - side], &FontChart::setCode);
        QObject::connect(charts[side], &FontChart::codeChanged, page, compare);
    }
    grid->addWidget(summary, 3, 0, 1, 2);
    grid->setRowStretch(1, 1);
    compare();
    return page;
}

} // namespace

void showFontComparison(QWidget *parent, Font font)
{
    auto *dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Tr::tr("Compare Font Tables"));
    auto *tabs = named(new QTabWidget, dialog->windowTitle());
    tabs->addTab(makeSentencePage(), Tr::tr("A Sentence in Every Table"));
    tabs->addTab(makeTablesPage(font), Tr::tr("Two Tables"));
    columnIn(dialog)->addWidget(tabs);
    dialog->resize(940, 650);
    dialog->show();
}

} // namespace dotcell
