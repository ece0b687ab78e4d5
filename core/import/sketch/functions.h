#pragma once

#include "core/import/sketch/syntax.h"

#include <QMultiHash>

namespace dotcell::sketch {

struct Parameter
{
    QStringView name;
    bool isShared = false; ///< A reference, pointer or array: the caller sees what the function does to it.
};

struct Function
{
    QStringView name;
    std::vector<Parameter> parameters;
    qsizetype body = 0; ///< Its opening brace.
};

/// The brace that opens the body of the function named at `at`, or -1.
qsizetype bodyOf(const Tokens &tokens, qsizetype at);

/// The functions that a sketch defines.
class Functions
{
public:
    explicit Functions(const Tokens &tokens);

    /// In the order of the sketch.
    const std::vector<Function> &all() const { return mAll; }
    /// Of several with this name, the one whose parameters suit the arguments best; null if there is none.
    const Function *find(QStringView name, size_t argumentCount) const;

private:
    std::vector<Function> mAll;
    QMultiHash<QStringView, size_t> mByName;
};

} // namespace dotcell::sketch
