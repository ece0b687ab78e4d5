#include "core/export/prototype/prototype.h"

#include "core/export/mustache.h"
#include "core/export/prototype/page_data.h"
#include "core/flow/wording.h"
#include "core/support/files.h"

#include <QCryptographicHash>
#include <QJsonDocument>

namespace dotcell {

namespace {

const char *const playerPath = ":/prototype/player.wasm";

Result<> checkDesign(const Compiler &compiler)
{
    for (const Problem &problem : compiler.allProblems()) {
        if (problem.isError)
            return fail({}, Tr::tr("a prototype needs a design without errors: %1").arg(problem.message()));
    }
    return {};
}

Result<QString> joined(const QStringList &names)
{
    QString whole;
    for (const QString &name : names) {
        const Result<QString> text = readTextFile(":/templates/prototype/" + name);
        if (!text)
            return fail(text.error());
        whole += '\n' + *text;
    }
    return whole;
}

/// How a Content Security Policy names the only script, or style, that may run.
QString hashOf(const QString &text)
{
    return "sha256-" + QCryptographicHash::hash(text.toUtf8(), QCryptographicHash::Sha256).toBase64();
}

/// With no "<" left, no text of a design can end the element that holds it, or open a comment there.
QString embedded(const QJsonObject &data)
{
    return QString::fromUtf8(QJsonDocument(data).toJson(QJsonDocument::Compact)).replace('<', "\\u003c");
}

/// A file's name such as "espresso-machine" becomes words. One with capitals was meant as it is.
QString headingOf(QString title)
{
    if (title.isEmpty())
        return Tr::tr("Prototype");
    if (title != title.toLower())
        return title;
    title.replace('-', ' ').replace('_', ' ');
    return title.first(1).toUpper() + title.sliced(1);
}

/// The page's own words, as HTML.
QVariantMap wordsOf(const Module &module, const QString &title)
{
    QVariantMap words{
        {"title", headingOf(title)},
        {"module", QString("%1 · %2 × %3").arg(module.name).arg(module.columns).arg(module.rows())},
        {"pageLanguage", Tr::tr("en", "the language of this translation, as an HTML tag")},
        {"display", Tr::tr("Display")},
        {"language", Tr::tr("Language")},
        {"pause", Tr::tr("Pause time")},
        {"restart", Tr::tr("Restart")},
        {"knob", Tr::tr("Knob: drag to turn, press for OK")},
        {"move", Tr::tr("Move")},
        {"turn", Tr::tr("Turn, or scroll")},
        {"scenarios", Tr::tr("Scenarios")},
        {"readings", Tr::tr("Values from the firmware")},
        {"settings", Tr::tr("Settings")},
        {"log", Tr::tr("What the firmware hears")},
        {"emptyLog", Tr::tr("Calls, and the values that you change on the display, appear here.")},
        {"call", Tr::tr("call")},
        {"cannotRun",
         Tr::tr("This prototype needs a browser that runs JavaScript and WebAssembly. If you are "
                "in a preview, open the file in a browser.")},
        {"credit", Tr::tr("Made with Dotcell. It runs the same player as the product.")}};
    for (const QString &event : namesOf<Event>())
        words.insert(event, Wording::event(event));
    for (QVariant &word : words)
        word = word.toString().toHtmlEscaped();
    return words;
}

Result<QByteArray> pageOf(const QJsonObject &data, const QVariantMap &words)
{
    const Result<QString> style = joined({"page.css", "device.css", "controls.css"});
    const Result<QString> script = joined({"dom.js", "player.js", "picture.js", "reading.js", "glass.js",
                                           "keys.js", "numbers.js", "values.js", "scenarios.js", "page.js"});
    if (!style || !script)
        return fail(style ? script.error() : style.error());
    const QVariantMap parts{{"words", words},    {"data", embedded(data)},
                            {"style", *style},   {"styleHash", hashOf(*style)},
                            {"script", *script}, {"scriptHash", hashOf(*script)}};
    return renderTemplate("prototype/page.html", parts).map([](const QString &page) {
        return page.toUtf8();
    });
}

} // namespace

Result<QByteArray> prototypeOf(const Compiler &compiler, const Moment &start, const QString &title,
                               const Progress &progress)
{
    const Result<QByteArray> player = readFile(playerPath);
    if (!player)
        return fail({},
                    Tr::tr("this Dotcell was built without clang and lld, so it cannot make a prototype"));
    const Design &design = compiler.design();
    return checkDesign(compiler)
        .and_then([&] { return compileProgram(compiler, Form::Wide, design.idle, progress); })
        .and_then([&](const CompiledDesign &compiled) {
            const QByteArray program = compiled.program.bytes();
            const QJsonObject data{{"player", QString::fromLatin1(player->toBase64())},
                                   {"program", QString::fromLatin1(program.toBase64())},
                                   {"panel", panelData(compiler, program)},
                                   {"design", designData(design, compiled, start)}};
            return pageOf(data, wordsOf(compiler.hardware().module, title));
        });
}

} // namespace dotcell
