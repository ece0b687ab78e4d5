#include "app/studio/canvas/glyph_offer.h"

#include "app/studio/edits/adding.h"
#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/thumbnails.h"

#include <QKeyEvent>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPointer>
#include <QTextBlock>

namespace dotcell {

namespace {

constexpr QSize tileSize(16, 22);
constexpr int mostOffered = 200;
constexpr int rowsOnShow = 7;
constexpr int libraryRole = Qt::UserRole; ///< Its position in the library; absent for the design's own.

bool isOneCell(const Artwork &artwork)
{
    return artwork.columns == 1 && artwork.rows == 1;
}

/// Where the brace stands that is still open at the end of `markup`; -1 if none is.
qsizetype openBrace(const QString &markup)
{
    qsizetype open = -1;
    for (qsizetype index = 0; index < markup.size(); ++index) {
        if (markup[index] == '{')
            open = open >= 0 && open == index - 1 ? -1 : index;
        else if (markup[index] == '}')
            open = -1;
    }
    return open;
}

/// The text before a field's cursor, and how to replace its last characters.
QString beforeCursor(const QLineEdit &field)
{
    return field.text().left(field.cursorPosition());
}

QString beforeCursor(const QPlainTextEdit &field)
{
    return field.textCursor().block().text().left(field.textCursor().positionInBlock());
}

void replaceLast(QLineEdit &field, int count, const QString &text)
{
    field.cursorBackward(true, count);
    field.insert(text);
}

void replaceLast(QPlainTextEdit &field, int count, const QString &text)
{
    QTextCursor cursor = field.textCursor();
    cursor.setPosition(cursor.position() - count, QTextCursor::KeepAnchor);
    cursor.insertText(text);
}

template <typename Field>
class FieldOffer : public QObject
{
public:
    template <typename Signal>
    FieldOffer(Field *field, Signal edited, Workspace &workspace)
        : QObject(field), mField(field), mWorkspace(workspace)
    {
        field->installEventFilter(this);
        connect(field, edited, this, [this] { follow(); });
    }

    bool eventFilter(QObject * /*watched*/, QEvent *event) override
    {
        if (!mOffer || mOffer->isHidden())
            return false;
        const auto *key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent *>(event) : nullptr;
        const bool isEscape = key && key->key() == Qt::Key_Escape;
        if (isEscape || event->type() == QEvent::FocusOut || event->type() == QEvent::Hide)
            mOffer->hide();
        return isEscape || (key && mOffer->takeKey(*key));
    }

private:
    void follow()
    {
        const QString before = beforeCursor(*mField);
        const qsizetype brace = mField->hasFocus() ? openBrace(before) : -1;
        if (brace >= 0 && !mOffer) {
            mOffer = new GlyphOffer(mWorkspace, mField);
            connect(mOffer, &GlyphOffer::picked, this, &FieldOffer::insert);
        }
        if (brace >= 0)
            mOffer->offer(before.mid(brace + 1), mField->rect());
        else if (mOffer)
            mOffer->hide();
    }

    void insert(const QString &markup)
    {
        const QString before = beforeCursor(*mField);
        const qsizetype brace = openBrace(before);
        replaceLast(*mField, brace < 0 ? 0 : static_cast<int>(before.size() - brace), markup);
    }

    Field *mField;
    Workspace &mWorkspace;
    QPointer<GlyphOffer> mOffer;
};

} // namespace

GlyphOffer::GlyphOffer(Workspace &workspace, QWidget *owner)
    : QListWidget(owner), mWorkspace(workspace), mOwner(owner)
{
    named(this, Tr::tr("Glyphs to type"))->hide();
    setFocusPolicy(Qt::NoFocus);
    setIconSize(tileSize);
    setUniformItemSizes(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(this, &QListWidget::itemClicked, this, &GlyphOffer::pick);
    connect(owner, &QObject::destroyed, this, &QObject::deleteLater);
}

bool GlyphOffer::offer(const QString &typed, const QRect &place)
{
    clear();
    const auto add = [this, &typed](const QString &name, const Artwork &artwork) {
        auto *item = new QListWidgetItem(untinted(thumbnailOf(artwork, 0, tileSize)), name, this);
        const bool isBetter = !currentItem() || (name == typed && currentItem()->text() != typed) ||
                              (name.startsWith(typed) && !currentItem()->text().startsWith(typed));
        if (isBetter)
            setCurrentItem(item);
        return item;
    };
    const QMap<QString, Artwork> &own = mWorkspace.design().glyphs;
    for (const auto &[name, artwork] : own.asKeyValueRange()) {
        if (count() < mostOffered && isOneCell(artwork) && name.contains(typed, Qt::CaseInsensitive))
            add(name, artwork);
    }
    for (const int index : typed.contains(' ') ? std::vector<int>() : searchLibrary(typed)) {
        const LibraryGlyph &glyph = glyphLibrary()[index];
        if (isOneCell(glyph.artwork) && own.value(glyph.name) != glyph.artwork)
            add(glyph.name, glyph.artwork)->setData(libraryRole, index);
    }
    if (count() == 0) {
        hide();
        return false;
    }

    QWidget *window = mOwner->window();
    if (parentWidget() != window)
        setParent(window);
    resize(190, std::min(count(), rowsOnShow) * sizeHintForRow(0) + 2 * frameWidth());
    const QRect beside(mOwner->mapTo(window, place.topLeft()), place.size());
    const bool fitsBelow = beside.bottom() + height() < window->height();
    move(std::min(beside.left(), window->width() - width()),
         fitsBelow ? beside.bottom() + 2 : beside.top() - height() - 2);
    show();
    raise();
    scrollToItem(currentItem());
    return true;
}

bool GlyphOffer::takeKey(const QKeyEvent &event)
{
    const int key = isHidden() ? 0 : event.key();
    if (key == Qt::Key_Up || key == Qt::Key_Down)
        setCurrentRow(std::clamp(currentRow() + (key == Qt::Key_Up ? -1 : 1), 0, count() - 1));
    else if (key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Tab)
        pick();
    else
        return false;
    return true;
}

void GlyphOffer::pick()
{
    hide();
    const int gesture = newGesture();
    const QVariant position = currentItem()->data(libraryRole);
    const QString name = position.isValid()
                             ? adoptGlyph(mWorkspace.document(), glyphLibrary()[position.toInt()], gesture)
                             : currentItem()->text();
    Q_EMIT picked('{' + name + '}', gesture);
}

void offerGlyphs(QLineEdit *field, Workspace &workspace)
{
    new FieldOffer(field, &QLineEdit::textEdited, workspace);
}

void offerGlyphs(QPlainTextEdit *field, Workspace &workspace)
{
    new FieldOffer(field, &QPlainTextEdit::textChanged, workspace);
}

} // namespace dotcell
