#pragma once

#include "core/design/design.h"

#include <QSet>

#include <functional>

namespace dotcell {

struct Property
{
    const char *key;   ///< In the file.
    const char *label; ///< In the window, before translation.
    const char *hint = nullptr;
    bool isUs2066Only = false;
};

struct NumberRange
{
    int min = 0;
    int max = 0;
    enum class Style {
        Plain,
        Position,
        Hex,
        ZeroIsAuto,
        ZeroIsOff
    } style = Style::Plain; ///< A Position is shown counted from 1.
};

enum class Reference { NumberVariable, TextVariable, Glyph, Screen };

/// Sees each editable property of an element, screen or variable. The file's reader and writer, the
/// inspector and renaming are all visitors, so a property is declared once, in properties.cpp.
class PropertyVisitor
{
public:
    virtual ~PropertyVisitor() = default;

    virtual void number(const Property & /*property*/, int & /*value*/, NumberRange /*range*/) {}
    virtual void flag(const Property & /*property*/, bool & /*value*/) {}
    /// `set` stays valid for as long as the visited object.
    virtual void option(const Property & /*property*/, int /*index*/, const QStringList & /*names*/,
                        const std::function<void(int)> & /*set*/)
    {
    }
    virtual void plainText(const Property & /*property*/, QString & /*value*/) {}
    virtual void markup(const Property &property, QString &value) { plainText(property, value); }
    virtual void localText(const Property & /*property*/, LocalText & /*value*/) {}
    virtual void reference(const Property &property, QString &name, Reference /*to*/)
    {
        plainText(property, name);
    }
    virtual void entries(const Property & /*property*/, std::vector<Entry> &list, bool areMenuItems);
};

constexpr int mostEntries = 255;
constexpr int longestText = 4096;

void visitProperties(Element &element, PropertyVisitor &visitor);
void visitProperties(Entry &entry, bool isMenuItem, PropertyVisitor &visitor);
/// Without its name and its elements.
void visitProperties(Screen &screen, PropertyVisitor &visitor);
/// Which properties follow the type depends on it.
void visitProperties(Variable &variable, PropertyVisitor &visitor);

/// The element's texts, in the order of its properties.
std::vector<LocalText *> textsOf(Element &element);
/// The glyphs, variables or screens that the element refers to.
QSet<QString> namesUsedBy(Element element, NameKind kind);

/// Renames the thing and every reference to it.
void rename(Design &design, NameKind kind, const QString &from, const QString &to);

} // namespace dotcell
