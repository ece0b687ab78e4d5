#include "core/export/player/player_files.h"

#include "core/export/c_text.h"
#include "core/export/player/bus_files.h"
#include "core/export/player/design_tables.h"
#include "core/export/player/element_tables.h"

namespace dotcell {

namespace {

/// About 2 ms of work.
int stepsPerTick(const Hardware &hardware)
{
    return hardware.bus == Bus::Pcf8574 || hardware.controller() == ControllerKind::Ws0010 ? 4
           : hardware.bus == Bus::I2c                                                      ? 16
                                                                                           : 32;
}

/// The declarations and definitions of the functions that are named after the variables.
std::pair<QString, QString> accessorsOf(const Design &design, const SourceFiles &templates)
{
    QString header;
    QString source;
    const auto add = [&](const QString &signature, const QString &body) {
        header += signature + ";\n";
        source += '\n' + signature + "\n{\n    " + body + ";\n}\n";
    };
    Identifiers identifiers({"language"});
    const QMap<QString, int> places = variablePlaces(design);
    for (const auto &[name, variable] : design.variables.asKeyValueRange()) {
        const QString identifier = identifiers.unique(name, "variable");
        const QString place = QString::number(places[name]);
        const QString setter = "void " + templates.name("set_" + identifier);
        const QString getter = templates.name("get_" + identifier) + "(void)";
        header += "\n/* \"" + commentText(name) + '"';
        if (variable.type == VariableType::Text) {
            header += QString(", of at most %1 cells. */\n").arg(variable.length);
            add(setter + "(const char *text)",
                QString("dc_set_text(dc_texts + %1, %2, text)").arg(place).arg(variable.length));
        } else if (variable.type == VariableType::Flag) {
            header += " */\n";
            add(setter + "(bool value)", "dc_set_number(dc_numbers + " + place + ", value)");
            add("bool " + getter, "return (uint8_t)dc_numbers[" + place + "] != 0");
        } else {
            // A narrower type would turn a value beyond the range into a wrong one within it.
            header += QString(", from %1 to %2. */\n").arg(variable.min).arg(variable.max);
            add(setter + "(int32_t value)", "dc_set_number(dc_numbers + " + place + ", value)");
            add("int32_t " + getter, "return dc_numbers[" + place + ']');
        }
    }
    return {header, source};
}

QVariantMap headerValues(const Compiler &compiler, const SourceFiles &templates)
{
    const Hardware &hardware = compiler.hardware();
    // Every macro and constant that the templates define after the prefix.
    Identifiers identifiers(QString("h rows columns screen_count language_count up down ok back timeout "
                                    "most_steps")
                                .split(' ') +
                            busIdentifiers());
    QStringList languages;
    for (const QString &language : compiler.design().languages)
        languages << "    " + templates.macro(identifiers.unique("language " + language, {})) + ',';
    QStringList screens;
    for (const Screen &screen : compiler.design().screens)
        screens << "    " + templates.macro(identifiers.unique(screen.name, "screen")) + ", /* \"" +
                       commentText(screen.name) + "\" */";
    return {{"rows", QString::number(hardware.module.rows())},
            {"columns", QString::number(hardware.module.columns)},
            {"screens", screens.join('\n')},
            {"languages", languages.join('\n')},
            {"steps", QString::number(stepsPerTick(hardware))},
            {"bus", busData(hardware)}};
}

} // namespace

Result<Export> exportPlayer(const Compiler &compiler, const ExportOptions &options, const Progress &progress)
{
    const auto tables = designTables(compiler, options, progress);
    if (!tables)
        return fail(tables.error());
    const Hardware &hardware = compiler.hardware();
    SourceFiles files(hardware, options);
    const auto [declarations, definitions] = accessorsOf(compiler.design(), files);
    QVariantMap values = headerValues(compiler, files);
    values["variables"] = declarations;
    files.add(options.prefix + ".h", "c/player.h", values);
    files.add(options.prefix + ".c", tables->needsPlayer ? "c/player.c" : "c/fixed.c",
              {{"settings", tables->settings},
               {"types", tables->types},
               {"variables", tables->variables},
               {"tables", tables->tables},
               {"accessors", definitions.chopped(definitions.isEmpty() ? 0 : 1)}});
    const QStringList runtime =
        tables->needsPlayer
            ? QStringList{"dc_format.h", "dc_format.c",   "dc_stream.h", "dc_tables.h", "dc_cells.h",
                          "dc_text.h",   "dc_elements.h", "dc_update.h", "dc_player.h"}
            : QStringList{"dc_stream.h"};
    files.add(options.prefix + "_player.h", "c/joined.h", {{"source", shippedSource(runtime)}});
    addBusFiles(files, hardware, options, {.polls = tables->needsPlayer});
    return files.take({.tables = {{Tr::tr("the tables"), tables->bytes}}});
}

} // namespace dotcell
