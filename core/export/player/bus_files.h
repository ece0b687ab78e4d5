#pragma once

#include "core/export/source_template.h"

/// The parts of an export that depend on the bus and the pins.
namespace dotcell {

/// Files of core/runtime and firmware-bridge/bus, or else the sources themselves, as one header in which
/// everything is static inline. So the compiler drops what a design does not use, and two designs do not
/// clash.
QString shippedSource(const QStringList &names);

/// Of every signal, whether or not the bus has it.
QStringList pinIdentifiers();
QString pinEnumerators(const Hardware &hardware, const SourceTemplates &templates);

/// How a byte goes over the bus, for someone who writes a driver.
QString framingText(const Hardware &hardware);

QString busSource(const Hardware &hardware, const SourceTemplates &templates, bool polls, bool hasBoard);
QString driversSource(const SourceTemplates &templates);
QString unoSource(const Hardware &hardware, const SourceTemplates &templates);
QString arduinoPinsSource(const Hardware &hardware, const SourceTemplates &templates);

} // namespace dotcell
