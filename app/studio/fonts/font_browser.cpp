#include "app/studio/fonts/font_browser.h"

#include "app/studio/widgets/fields.h"
#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/layouts.h"
#include "app/studio/widgets/thumbnails.h"
#include "core/design/markup.h"
#include "core/panel/repertoire.h"

#include <QDialog>
#include <QDialogButtonBox>

namespace dotcell {

FontBrowser::FontBrowser(const QList<QWidget *> &tools)
    : mTables(makeTableBox(Tr::tr("Font table to browse"))),
      mSearch(searchField(Tr::tr("Search by character, name or code"))),
      mDetails(named(plainLabel(), Tr::tr("Chosen code")))
{
    setFocusProxy(mSearch);
    connect(mSearch, &QLineEdit::returnPressed, this, &FontBrowser::activated);
    mDetails->setAlignment(Qt::AlignTop);
    mDetails->setFixedHeight(4 * fontMetrics().lineSpacing());
    mDetails->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    QVBoxLayout *column = columnIn(this);
    column->addWidget(mTables);
    column->addWidget(mSearch);
    column->addWidget(mChart, 1);
    QHBoxLayout *details = rowOf({mPicture});
    details->addWidget(mDetails, 1);
    column->addLayout(details);
    QHBoxLayout *bottom = rowOf({});
    for (QWidget *tool : tools)
        bottom->addWidget(tool);
    bottom->addStretch();
    column->addLayout(bottom);

    connect(mTables, &QComboBox::currentIndexChanged, this, [this](int font) {
        mChart->setTable(static_cast<Font>(font));
        search();
    });
    connect(mSearch, &QLineEdit::textChanged, this, &FontBrowser::search);
    connect(mChart, &FontChart::codeChanged, this, &FontBrowser::describe);
    connect(mChart, &FontChart::activated, this, &FontBrowser::activated);
    describe();
}

void FontBrowser::search()
{
    const FontChart::Codes found = searchCodes(mChart->table(), mSearch->text());
    mChart->emphasise(found);
    for (int code = 0; code < 256 && !found[mChart->code()]; ++code) {
        if (found[code])
            mChart->setCode(code);
    }
    describe();
    if (found.none())
        mDetails->setText(Tr::tr("This table has no such character. Type it all the same, and it becomes a "
                                 "custom glyph where one is known."));
}

void FontBrowser::describe()
{
    mPicture->setPixmap(thumbnailOf(Artwork{1, 1, {{entry().dots}}}, 0, {38, 54}));
    mDetails->setText(describeCode(mChart->table(), mChart->code()));
}

QString FontBrowser::markup() const
{
    const FontTable &table = mChart->table();
    if (entry().isCgram)
        return {};
    if (!entry().characters.empty() && table.codeOf(entry().characters.front()) == mChart->code())
        return escapeMarkup(characterText(entry().characters.front()));
    return '{' + romReference(table.font(), mChart->code()) + '}';
}

std::optional<Glyph> askRomGlyph(QWidget *parent, Font font)
{
    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("Start from a ROM Character"));
    auto *browser = new FontBrowser;
    browser->showTable(font);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QVBoxLayout *column = columnIn(&dialog);
    column->addWidget(browser);
    column->addWidget(buttons);
    QObject::connect(browser, &FontBrowser::activated, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    dialog.resize(460, 680);
    return dialog.exec() == QDialog::Accepted ? std::optional(browser->entry().dots) : std::nullopt;
}

} // namespace dotcell
