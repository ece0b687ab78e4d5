#include "core/export/translation_csv.h"

#include "core/design/properties.h"
#include "core/support/csv.h"

namespace dotcell {

QByteArray translationsAsCsv(const Design &design, QChar separator)
{
    std::vector<std::pair<QStringList, LocalText>> rows;
    QStringList languages = design.languages;
    for (Screen screen : design.screens) {
        QHash<std::pair<int, int>, int> itemsAt;
        for (Element &element : screen.elements) {
            for (const LocalText *text : textsOf(element)) {
                const int item = ++itemsAt[{element.row, element.column}];
                if (text->size() == text->count(allLanguages))
                    continue;
                if (text->contains(allLanguages) && !languages.contains(allLanguages))
                    languages << allLanguages;
                rows.emplace_back(QStringList{guardedCell(screen.name), QString::number(element.row + 1),
                                              QString::number(element.column + 1), QString::number(item)},
                                  *text);
            }
        }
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
