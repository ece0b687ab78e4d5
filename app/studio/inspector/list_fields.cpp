#include "app/studio/inspector/list_fields.h"

#include "app/studio/canvas/glyph_offer.h"
#include "app/studio/edits/labels.h"
#include "app/studio/inspector/value_field.h"
#include "app/studio/widgets/buttons.h"
#include "app/studio/widgets/fields.h"
#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/layouts.h"
#include "core/design/properties.h"

namespace dotcell {

LinesField::LinesField()
{
    setTabChangesFocus(true);
    setLineWrapMode(NoWrap);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setUndoRedoEnabled(false);
    setPlaceholderText(Tr::tr("one to a line"));
    document()->setDocumentMargin(3);
    connect(this, &QPlainTextEdit::textChanged, this, [this] {
        fitLines();
        if (!mIsFilling)
            Q_EMIT edited();
    });
    fitLines();
}

void LinesField::fitLines()
{
    constexpr int mostShown = 6;
    setFixedHeight(std::min(blockCount(), mostShown) * (fontMetrics().lineSpacing() + 1) + 9);
}

QStringList LinesField::lines() const
{
    QStringList lines = toPlainText().split('\n');
    while (!lines.isEmpty() && lines.back().isEmpty())
        lines.removeLast();
    for (QString &line : lines)
        line.truncate(longestText);
    return lines;
}

void LinesField::setLines(const QStringList &lines)
{
    if (lines == this->lines())
        return;
    mIsFilling = true;
    setPlainText(lines.join('\n'));
    mIsFilling = false;
}

// An edit changes one stretch of lines; those before and after it are the old labels.
std::vector<LocalText> withLines(const std::vector<LocalText> &labels, const QStringList &lines,
                                 const Design &design, const QString &language)
{
    const qsizetype oldCount = std::ssize(labels);
    const qsizetype count = std::min<qsizetype>(lines.size(), mostEntries);
    qsizetype sameAtEnd = 0;
    while (sameAtEnd < std::min(oldCount, count) &&
           wordsIn(labels[oldCount - 1 - sameAtEnd], design, language) == lines[count - 1 - sameAtEnd])
        ++sameAtEnd;
    std::vector<LocalText> result(labels.begin(), labels.end() - sameAtEnd);
    result.resize(count - sameAtEnd);
    for (qsizetype index = 0; index < std::ssize(result); ++index) {
        if (result[index].isEmpty() || wordsIn(result[index], design, language) != lines[index])
            setWords(result[index], lines[index], design, language);
    }
    result.insert(result.end(), labels.end() - sameAtEnd, labels.end());
    return result;
}

OptionsField::OptionsField(Workspace &workspace) : mWorkspace(workspace), mColumn(columnIn(this))
{
    mColumn->setContentsMargins(0, 2, 0, 2);
    mColumn->setSpacing(3);
    QToolButton *add = makeButton("add", Tr::tr("Add Option"), [this] { addOption(); });
    add->setToolTip(Tr::tr("Without options, a choice shows its variable's labels."));
    mColumn->addLayout(rowOf({add, nullptr}));
}

void OptionsField::setOptions(const std::vector<Entry> &options, const QString &variable)
{
    mOptions = options;
    mVariable = variable;
    for (; mRows.size() > options.size(); mRows.pop_back()) {
        mRows.back().from->blockSignals(true);
        mRows.back().whole->hide();
        mRows.back().whole->deleteLater();
        mColumn->removeWidget(mRows.back().whole);
    }
    while (mRows.size() < options.size())
        addRow();
    const Design &design = mWorkspace.design();
    for (size_t index = 0; index < options.size(); ++index) {
        const Row &row = mRows[index];
        const QSignalBlocker quiet(row.from);
        row.from->describe(design, design.variables.value(variable), mWorkspace.moment().language);
        row.from->setValue(options[index].from);
        if (const QString words = wordsIn(options[index].label, design, mWorkspace.language());
            words != row.label->text())
            row.label->setText(words);
    }
}

void OptionsField::addRow()
{
    const size_t index = mRows.size();
    const Row row{new QWidget, named(new UnitSpin, Tr::tr("From")), named(new QLineEdit, Tr::tr("Label"))};
    row.from->setRange(std::numeric_limits<int>::min(), std::numeric_limits<int>::max());
    row.from->setFixedWidth(92);
    row.from->setToolTip(Tr::tr("The option shows from this value up to the next option's."));
    row.label->setMaxLength(longestText);
    row.label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    row.label->installEventFilter(this);
    guardField(row.from);
    guardField(row.label);
    offerGlyphs(row.label, mWorkspace);
    connect(row.from, &QSpinBox::valueChanged, this, [this, index](int value) {
        mOptions[index].from = value;
        Q_EMIT edited();
    });
    connect(row.label, &QLineEdit::textEdited, this, [this, index](const QString &words) {
        setWords(mOptions[index].label, words, mWorkspace.design(), mWorkspace.language());
        Q_EMIT edited();
    });
    QHBoxLayout *line = rowOf({row.from, row.label, iconButton("close", Tr::tr("Remove"), [this, index] {
                                   mOptions.erase(mOptions.begin() + static_cast<std::ptrdiff_t>(index));
                                   Q_EMIT edited();
                               })});
    line->setStretch(1, 1);
    row.whole->setLayout(line);
    mColumn->insertWidget(static_cast<int>(index), row.whole);
    row.whole->show();
    mRows.push_back(row);
}

void OptionsField::addOption()
{
    if (mOptions.size() == mostEntries)
        return;
    int from = mWorkspace.design().rangeOf(mWorkspace.design().variables.value(mVariable)).min;
    for (const Entry &option : mOptions)
        from = std::max(from, std::min(option.from, std::numeric_limits<int>::max() - 1) + 1);
    mOptions.push_back({{{mWorkspace.language(), "New"}}, from});
    Q_EMIT edited();
    mRows.back().label->setFocus();
    mRows.back().label->selectAll();
}

bool OptionsField::eventFilter(QObject *watched, QEvent *event)
{
    for (size_t index = 0; event->type() == QEvent::FocusIn && index < mRows.size(); ++index) {
        if (mRows[index].label == watched)
            mWorkspace.stage().tryNumber(mVariable, mOptions[index].from);
    }
    return false;
}

void OptionsField::focusShown()
{
    const int value = numberAt(mWorkspace.moment(), mWorkspace.design(), mVariable);
    if (const int shown = optionFor(mOptions, value); shown >= 0) {
        mRows[shown].label->setFocus(Qt::ShortcutFocusReason);
        mRows[shown].label->selectAll();
    }
}

} // namespace dotcell
