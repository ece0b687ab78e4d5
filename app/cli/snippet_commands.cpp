#include "app/cli/commands.h"

#include "app/cli/design_arguments.h"
#include "core/export/mustache.h"
#include "core/export/snippet/snippet.h"
#include "core/support/files.h"

#include <QJsonDocument>

namespace dotcell {

namespace {

using Writer = std::function<Result<QString>(const QJsonObject &)>;

Writer writerOf(const Arguments &arguments)
{
    if (arguments.has("for") + arguments.has("template") + arguments.has("data") != 1)
        throw UsageError{Tr::tr("one of --for, --template and --data is required")};
    if (arguments.has("data"))
        return [](const QJsonObject &data) { return QString::fromUtf8(QJsonDocument(data).toJson()); };
    if (arguments.has("for")) {
        const auto library = Arguments::named<Library>("--for", arguments.value("for"));
        return [library](const QJsonObject &data) { return snippetOf(data, library); };
    }
    return [path = arguments.value("template")](const QJsonObject &data) {
        return readTextFile(path).and_then([&](const QString &text) {
            return renderTemplateText(text, data.toVariantMap()).map_error([&](const Error &error) {
                return error.within(path);
            });
        });
    };
}

Result<QJsonObject> dataOf(const Arguments &arguments, const Compiler &compiler)
{
    if (arguments.has("glyph"))
        return glyphData(compiler, arguments.values("glyph"));
    const auto moment = momentOf(arguments, compiler);
    if (!moment)
        return fail(moment.error());
    if (reportOn(compiler, *moment) != Done)
        return fail({}, Tr::tr("the screen has errors"));
    if (!arguments.has("glyphs-only"))
        return screenData(compiler, *moment);

    // A design may be no more than a set of glyphs.
    const QJsonObject shown = screenGlyphData(compiler, *moment);
    const QStringList all = compiler.design().glyphs.keys();
    if (shown["hasGlyphs"].toBool() || arguments.has("screen") || all.isEmpty())
        return shown;
    return glyphData(compiler, all);
}

Result<ExitStatus> snippet(const Arguments &arguments, const Compiler &compiler)
{
    const Writer writer = writerOf(arguments);
    return dataOf(arguments, compiler).and_then(writer).and_then([&](const QString &text) {
        return writeResult(text.toUtf8(), arguments.value("o"));
    });
}

} // namespace

std::vector<Command> snippetCommands()
{
    const Options own{
        {"for", namesOf<Library>().join(", "), "LIBRARY"},
        {"template", Tr::tr("A Mustache template of your own, instead of --for"), "FILE"},
        {"data", Tr::tr("Prints what a template is given, as JSON")},
        {"glyphs-only", Tr::tr("Only the screen's glyphs, and the code that loads them")},
        {"glyph", Tr::tr("Only this glyph of the design, with every frame; repeatable"), "NAME"},
        {"o", Tr::tr("Writes to this file instead of standard output"), "FILE"}};
    return {{"snippet", "DESIGN", Tr::tr("Gives a screen or glyphs as a few lines for a display library."),
             own + momentOptions() + hardwareOptions(), onDesign(snippet)}};
}

} // namespace dotcell
