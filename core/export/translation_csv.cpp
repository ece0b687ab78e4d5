#include "core/export/translation_csv.h"

#include "core/design/text_table.h"
#include "core/support/csv.h"

namespace dotcell {

QByteArray translationsAsCsv(const Design &design, QChar separator)
{
    std::vector<std::pair<QStringList, LocalText>> rows;
    QStringList languages = design.languages;
    Design copy = design;
    const auto number = [](int value) { return value == 0 ? QString() : QString::number(value); };
    for (const TableText &each : textTableOf(copy)) {
        const LocalText &text = *each.text;
        if (text.size() == text.count(allLanguages))
            continue;
        if (text.contains(allLanguages) && !languages.contains(allLanguages))
            languages << allLanguages;
        rows.emplace_back(
            QStringList{guardedCell(each.holder), number(each.row), number(each.column), number(each.item)},
            text);
    }

    QString csv = QChar(QChar::ByteOrderMark) +
                  csvLine(QStringList{"screen", "row", "column", "item"} + languages, separator);
    for (auto &[cells, text] : rows) {
        for (const QString &language : languages)
            cells << (text.contains(language) ? guardedCell(text.value(language)) : QString());
        csv += csvLine(cells, separator);
    }
    return csv.toUtf8();
}

} // namespace dotcell
