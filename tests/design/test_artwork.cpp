#include "core/design/design.h"
#include "core/design/glyph_library.h"
#include "tests/support/helpers.h"

using namespace dotcell;

class TestArtwork : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void transformsCrossTheCells()
    {
        using enum Artwork::Transform;
        const std::pair<Artwork::Transform, const char *> cases[] = {
            {ShiftLeft, "0200000000000000 0100000000000002"},
            {ShiftRight, "0800000000000010 1000000000000000"},
            {ShiftUp, "0000000000000011 0000000000000100"},
            {ShiftDown, "0011000000000000 0100000000000000"},
            {FlipAcross, "0000000000000010 1100000000000000"},
            {FlipOver, "0000000000000011 0100000000000000"},
            {Invert, "0E1F1F1F1F1F1F1F 1F1F1F1F1F1F1F1E"},
            {Clear, "0000000000000000 0000000000000000"}};
        const std::vector cells{Glyph::fromHex("1100000000000000"), Glyph::fromHex("0000000000000001")};
        for (const auto &[transform, expected] : cases) {
            Artwork artwork{2, 1, {cells, cells}};
            artwork.apply(transform, 1);
            QCOMPARE(artwork.frames[1][0].toHex() + ' ' + artwork.frames[1][1].toHex(), expected);
            QCOMPARE(artwork.frames[0], cells);
        }
    }

    void theLibraryHasAHundredDistinctIcons()
    {
        QSet<QString> names;
        QSet<QString> pictures;
        for (const LibraryGlyph &glyph : glyphLibrary()) {
            QString picture;
            for (const std::vector<Glyph> &frame : glyph.artwork.frames) {
                QCOMPARE(std::ssize(frame), glyph.artwork.columns);
                for (const Glyph &cell : frame) {
                    QVERIFY2(!cell.isBlank(), qPrintable(glyph.name));
                    picture += cell.toHex();
                }
            }
            QVERIFY2(checkName(NameKind::Glyph, glyph.name) && !names.contains(glyph.name) &&
                         !pictures.contains(picture),
                     qPrintable(glyph.name));
            names << glyph.name;
            pictures << picture;
        }
        QVERIFY(names.size() >= 100);
        for (const char *subject : {"battery", "Signal", "arrows", "media", "weather", "locks", "animated"})
            QVERIFY2(searchLibrary(subject).size() >= 5, subject);
    }

    void theLibraryKnowsSynonyms()
    {
        const auto found = [](const QString &search) {
            QStringList names;
            for (const int index : searchLibrary(search))
                names << glyphLibrary()[index].name;
            return names;
        };
        const std::pair<QString, QString> wanted[] = {
            {"water", "drop"},     {"water", "tank"},      {"Coffee", "cup"},     {"coffee", "bean"},
            {"pressure", "gauge"}, {"hotend", "nozzle"},   {"filament", "spool"}, {"3D printer", "bed"},
            {"trash", "bin"},      {"settings", "wrench"}, {"drops", "drop"},     {"arrow-up", "arrow-up"}};
        for (const auto &[search, name] : wanted)
            QVERIFY2(found(search).contains(name), qPrintable(search));
        QCOMPARE(found("alarm").front(), "alarm");
        QVERIFY(!found("tea").contains("steam"));
        QCOMPARE(found("water nozzle"), QStringList());
        QCOMPARE(found("").size(), std::ssize(glyphLibrary()));
    }
};

QTEST_GUILESS_MAIN(TestArtwork)
#include "test_artwork.moc"
