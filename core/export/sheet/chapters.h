#pragma once

#include "core/export/glass.h"
#include "core/export/pictures.h"
#include "core/export/player/c_names.h"
#include "core/export/sheet/pages.h"
#include "core/flow/stacks.h"
#include "core/flow/wording.h"

namespace dotcell::sheet {

/// What every chapter draws on. The pages' drawings refer to it, so it must outlive them.
struct Subject
{
    Subject(const Compiler &compiler, const PictureRequest &request);

    /// The glass at a moment, which is worked out only when it is drawn.
    Drawing glassAt(const Moment &moment) const;
    /// The request's values, on a screen that has just been entered.
    Moment momentOn(int screen, int language) const;

    const Compiler &compiler;
    Design design; ///< With describedVariables().
    const PictureRequest &request;
    std::vector<int> languages;
    Wording wording;
    Flow flow;
    Stacks stacks;
    CNames names;
    GlassGeometry geometry;
    QImage darkGlass; ///< With no dot lit. The file holds it only once.
};

QString withCapital(QString text);
/// An action's wording, with a line for each alternative.
QString actByAct(QString action);
/// One of CNames, as a constant of an export with the usual prefix.
QString constantOf(const QString &identifier);

void writeScreen(Pages &pages, const Subject &subject, int screen);

/// Each of these follows its chapter's heading.
void writeRules(Pages &pages, const Subject &subject);
void writeVariables(Pages &pages, const Subject &subject);
void writeCalls(Pages &pages, const Subject &subject);
void writeGlyphs(Pages &pages, const Subject &subject);
void writeWiring(Pages &pages, const Subject &subject);

} // namespace dotcell::sheet
