#include "core/import/source/syntax.h"

#include <QRegularExpression>
#include <QStringList>

namespace dotcell::source {

std::optional<Syntax> syntaxOfSuffix(const QString &suffix)
{
    static const std::pair<Syntax, QString> families[] = {
        {Syntax::C,
         "c h cc cpp cxx hh hpp ino pde js mjs cjs jsx ts tsx json rs go java kt cs swift php dart zig "
         "scala v sv nut"},
        {Syntax::Script, "py pyw rb pl pm sh bash tcl yaml yml toml ex exs nim jl"},
        {Syntax::Config, "ini cfg conf"},
        {Syntax::Assembler, "s asm a51 a65 s51 z80"},
        {Syntax::Basic, "bas bs2 pbp gcb vb spin mbas"},
        {Syntax::Lua, "lua vhd vhdl adb ads jal"},
        {Syntax::Pascal, "pas pp mpas"}};
    for (const auto &[syntax, suffixes] : families) {
        if (suffixes.split(' ').contains(suffix, Qt::CaseInsensitive))
            return syntax;
    }
    return std::nullopt;
}

Syntax syntaxOfText(const QString &text)
{
    const auto line = [](const char *pattern) {
        return QRegularExpression(QString("^[ \\t]*+(?:%1)").arg(pattern),
                                  QRegularExpression::CaseInsensitiveOption |
                                      QRegularExpression::MultilineOption);
    };
    static const std::pair<Syntax, QRegularExpression> signs[] = {
        {Syntax::Basic,
         line(R"((?:deflcdchar|lcddefchar|lcdout|(?:\d+ +)?data) +[\d$%&]|dim +\w+.{0,20} as )")},
        {Syntax::Assembler,
         line(
             R"((?:\w++:?[ \t]++)?\.?(?:db|dt|byte|defb|fcb|retlw|dc\.b|movlw)[ \t]+(?:[\d$%.]|b')|mov +a, *#)")},
        {Syntax::Lua, line(R"(local +\w+ *=|--(?:\[\[| +\w))")},
        {Syntax::Config, line(R"(\[[a-z][\w ]*\][ \t]*$)")}};
    for (const auto &[syntax, sign] : signs) {
        if (sign.match(text).hasMatch())
            return syntax;
    }
    return Syntax::C;
}

} // namespace dotcell::source
