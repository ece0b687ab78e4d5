#pragma once

#include "core/compiler/layout.h"

namespace dotcell {

/// Turns one element into a Part.
class PartBuilder
{
public:
    PartBuilder(const Design &design, const Moment &moment, const Placed &placed, Problems *problems)
        : mDesign(design), mMoment(moment), mPlaced(placed), mProblems(problems)
    {
    }

    /// `room` is the number of columns from the element to the panel's right edge.
    Part build(int room, bool isSmooth);
    void warn(Problem::Kind kind, const QString &cause) const { report(kind, false, cause); }

private:
    void make(const Text &text);
    void make(const NumberField &field);
    void make(const TextField &field);
    void make(const Choice &choice);
    void make(const Bar &bar);
    void make(const BigNumber &number);
    void make(const Picture &picture);
    void make(const Marquee &marquee);
    void make(const Menu &menu);
    void make(const RawCode &raw);
    void make(const ComponentUse & /*use*/) { makeFixed({}); }

    void makeFixed(Block block);
    /// These two report a missing variable, and go on with a default one.
    Variable bindNumber(const QString &name);
    Symbols bindText(const QString &name, int width);
    const Variable *findVariable(const QString &name, bool isText) const;
    void checkNumberFits(const Variable &variable, int width, int decimals, int flags) const;
    void checkLabelFits(const Symbols &label, int width) const;

    Symbols symbolsOf(const LocalText &text, bool needsTranslation = true) const;
    Symbols symbolsOf(const QString &markup) const;
    Symbols cellsOfGlyph(const QString &name, QSize &size) const;
    void report(Problem::Kind kind, bool isError, const QString &cause) const;

    const Design &mDesign;
    const Moment &mMoment;
    const Placed &mPlaced;
    Problems *mProblems;
    int mEntry = -1; ///< The option or item in hand.
    int mRoom = 0;

    Part mPart;
};

} // namespace dotcell
