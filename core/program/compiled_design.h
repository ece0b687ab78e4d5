#pragma once

#include "core/compiler/compiler.h"
#include "core/program/program.h"
#include "core/support/progress.h"

namespace dotcell {

/// A design's program, and what its user must know to work the player.
struct CompiledDesign
{
    struct Held
    {
        QString name; ///< Empty for the language of a design that has no variable for it.
        int size = 0;
    };

    Program program;
    std::vector<Held> variables; ///< By id.
    QHash<QString, int> variableIds;
    int languageId = noId;
    QStringList calls; ///< By id.
    /// For each text that scrolls, its position among the machine's text clocks.
    QHash<QString, int> textClocks;

    qsizetype variablesSize = 0;
    qsizetype spareSize = 0; ///< For an edit's copy of one of them.
    qsizetype savedSize = 0;
    int alertCount = 0;
    int mostOpen = 1;
    int cellCount = 0;

    /// Whether the picture can ever change, or anything be set or heard.
    bool needsPlayer(const Design &design) const;
};

/// The whole design, which must have no errors. `idle` stands in for the design's own.
Result<CompiledDesign> compileProgram(const Compiler &compiler, Form form, const Idle &idle,
                                      const Progress &progress = carryOn);

/// In the wide form, only what the machine needs. It is quick, and takes a design with errors too.
CompiledDesign compileBehaviour(const Compiler &compiler);

} // namespace dotcell
