#pragma once

#include <QFileInfo>
#include <QStandardPaths>
#include <QTest>

namespace dotcell {

/// The first that is neither a program on the PATH nor, if it is an absolute path, a file or folder.
inline QString firstMissing(const QStringList &tools)
{
    for (const QString &tool : tools) {
        const QFileInfo file(tool);
        if (file.isAbsolute() ? !file.exists() : QStandardPaths::findExecutable(tool).isEmpty())
            return tool;
    }
    return {};
}

} // namespace dotcell

/// Without one of these tools the test is skipped. Where CI is set, it fails.
#define REQUIRE_TOOLS(...)                                                                                   \
    do {                                                                                                     \
        const QString missingTool = dotcell::firstMissing({__VA_ARGS__});                                    \
        if (missingTool.isEmpty())                                                                           \
            break;                                                                                           \
        if (!qEnvironmentVariableIsEmpty("CI"))                                                              \
            QFAIL(qPrintable(missingTool + " is not installed"));                                            \
        QSKIP(qPrintable(missingTool + " is not installed"));                                                \
    } while (false)
