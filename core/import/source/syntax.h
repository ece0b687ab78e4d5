#pragma once

#include <QString>

#include <optional>

namespace dotcell::source {

/// Families of languages, which matter here by how they write comments.
enum class Syntax { C, Script, Config, Assembler, Basic, Lua, Pascal };

/// Absent unless the suffix is that of source code or of a configuration file.
std::optional<Syntax> syntaxOfSuffix(const QString &suffix);
/// For pasted text and unknown suffixes. C is the default, since it also reads # as a comment.
Syntax syntaxOfText(const QString &text);

} // namespace dotcell::source
