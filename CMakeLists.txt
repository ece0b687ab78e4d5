cmake_minimum_required(VERSION 3.25)
project(Dotcell VERSION 0.1.0 LANGUAGES C CXX)

option(DOTCELL_WERROR "Treat compiler warnings as errors, as CI does" OFF)
option(DOTCELL_CORE_ONLY "Build only the core, the command line and their tests" OFF)
option(DOTCELL_FUZZ "Build dotcell-fuzz, which needs clang" OFF)
set(DOTCELL_REFERENCE_DIR "" CACHE PATH "A folder with captures/ and font-roms/, which adds the tests against them")

set(CMAKE_C_STANDARD 99)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
# The programs find this folder from their own.
set(DOTCELL_DATA_DIR ${PROJECT_BINARY_DIR}/share/dotcell)

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Widgets PrintSupport SerialPort Svg Test)
find_package(Qt6 QUIET OPTIONAL_COMPONENTS LinguistTools)
find_package(QCustomPlotQt6 REQUIRED)
find_package(tl-expected REQUIRED)
find_package(ICU REQUIRED COMPONENTS uc) # The names of characters.
find_path(CGIF_INCLUDE_DIR cgif.h REQUIRED)
find_library(CGIF_LIBRARY cgif REQUIRED)
find_path(MUSTACHE_INCLUDE_DIR kainjow/mustache.hpp REQUIRED)
find_program(AVR_GCC avr-gcc)
find_program(AVR_OBJCOPY avr-objcopy)
find_path(SIMAVR_INCLUDE_DIR sim_avr.h PATH_SUFFIXES simavr)
find_library(SIMAVR_LIBRARY simavr)

set(DOTCELL_WARNINGS -Wall -Wextra -Wconversion $<$<BOOL:${DOTCELL_WERROR}>:-Werror>)
if(NOT MSVC)
    # Signed indices are the rule in Qt code, and aggregates rely on their default members.
    add_compile_options(${DOTCELL_WARNINGS} -Wno-sign-conversion -Wno-missing-field-initializers)
endif()
add_compile_definitions(QT_NO_KEYWORDS DOTCELL_VERSION="${PROJECT_VERSION}")
include_directories(${PROJECT_SOURCE_DIR})

# Precompiled, as nearly every file needs them.
set(DOTCELL_COMMON_HEADERS
    <QCoreApplication> <QFile> <QHash> <QJsonObject> <QMap> <QRegularExpression> <QStringList>
    <bitset> <functional> <tl/expected.hpp>)

# A part that is left out takes its tests with it, which CI must not allow.
function(dotcell_leave_out reason)
    if("$ENV{CI}" STREQUAL "")
        message(NOTICE ${reason})
    else()
        message(FATAL_ERROR ${reason})
    endif()
endfunction()

enable_testing()
add_subdirectory(firmware-bridge)
add_subdirectory(core)
add_subdirectory(resources)
add_subdirectory(translations)
add_subdirectory(app)
add_subdirectory(tests)
