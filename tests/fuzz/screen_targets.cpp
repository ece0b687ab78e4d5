#include "core/import/importer.h"
#include "core/support/files.h"
#include "tests/fuzz/targets.h"
#include "tests/support/helpers.h"

namespace dotcell {

namespace {

bool take(const QString &file, const QByteArray &input, ImportKind kind)
{
    const QString module = input.size() % 2 == 0 ? "HD44780-16x2" : "NHD-0420CW";
    kindOf({file, input});
    const auto imported = importInto({.hardware = {.module = module}}, {file, input}, {kind});
    if (!imported)
        return false;
    requireThatItSaves(imported->design);
    return !imported->screens.empty() || !imported->glyphs.isEmpty();
}

QByteArray fieldCase(const QString &name)
{
    return must(readFile(testFile("field-cases/" + name)));
}

QByteArrayList drawingSeeds()
{
    const QByteArray sideBySide = "Start               Alarm\n"
                                  "+----------------+  +-- Hot ---------+\n"
                                  "|One             |  | Two °         |\n"
                                  "|0123456789012345|  |----------------|\n"
                                  "+----------------+  +----------------+\n";
    return {fieldCase("frame-box.txt"), fieldCase("frame-comment.txt"), fieldCase("ruler.txt"), sideBySide,
            "--- a\n#           111111\n# 0123456789012345\n# One\n#\n# Two\n# Three\n--- b\nplain\n"};
}

QByteArrayList sketchSeeds()
{
    return {fieldCase("print.ino"),
            "#define ROW 1\nenum { A, B = 2 };\nbyte cup[2][8] = {{0, 30, 19, 19, 30, 12, 31, 0}, {4, 4, 4, "
            "4, 4, 4, 4, 4}};\n"
            "// |Tea             |\nvoid put(const char *s, int x) { lcd.setCursor((16 - strlen(s)) / 2 % x, "
            "ROW); lcd.print(s); }\n"
            "void loop() { for (int i = 0; i < 2; i++) lcd.createChar(i, cup[i]); char b[17]; sprintf(b, "
            "\"%3d %s\", n, \"a\");\n"
            "if (n > 1) { lcd.print(b); return; } else if (n) lcd.write(byte(0)); else while (1); delay(5);\n"
            "switch (n) { case A: put(n ? \"on\" : \"\\xDF\", 9); break; default: do { lcd.clear(); } while "
            "(n--); } }\n",
            "void fill(char *out, int &n) { dtostrf(n++, 5, 1, out); }\nvoid fill(char out[]) { "
            "strcpy_P(out, \"a\"); strcat(out, \"b\"); }\n"
            "void loop() { static int n = 0; char b[9]; fill(b); fill(b, n); String s = b; s.concat(n); "
            "s.toCharArray(b, 9);\n"
            "switch (n) { default: lcd.printf(\"%-4.2s %04X %c\", b, -5, 65); case 2: lcd.print((float)n / "
            "2, 16); } }\n"};
}

} // namespace

FuzzTarget drawingTarget()
{
    return {"drawing", [](const QByteArray &input) { return take("a.txt", input, ImportKind::Mockup); },
            drawingSeeds};
}

FuzzTarget sketchTarget()
{
    return {"sketch", [](const QByteArray &input) { return take("a.ino", input, ImportKind::Mockup); },
            sketchSeeds};
}

FuzzTarget bdfTarget()
{
    return {"bdf", [](const QByteArray &input) { return take("a.bdf", input, ImportKind::Glyphs); },
            [] { return QByteArrayList{fieldCase("font.bdf")}; }};
}

} // namespace dotcell
