add_library(dotcell-arguments STATIC cli/arguments.cpp)
target_link_libraries(dotcell-arguments PUBLIC dotcell-design dotcell-emulator)

file(GLOB commands CONFIGURE_DEPENDS cli/*.cpp)
list(FILTER commands EXCLUDE REGEX "/arguments\\.cpp$")
add_executable(dotcell ${commands})
target_link_libraries(dotcell PRIVATE dotcell-arguments dotcell-analysis dotcell-export dotcell-translations)
target_precompile_headers(dotcell PRIVATE ${DOTCELL_COMMON_HEADERS} <QCommandLineParser> <QImage>)
if(DOTCELL_CORE_ONLY)
    return()
endif()

file(GLOB studio_sources CONFIGURE_DEPENDS studio/*/*.cpp studio/*/*.h)
add_library(dotcell-studio-window STATIC ${studio_sources})
set_target_properties(dotcell-studio-window PROPERTIES AUTOMOC ON)
target_link_libraries(dotcell-studio-window PUBLIC dotcell-analysis dotcell-export Qt6::Widgets
    PRIVATE Qt6::Svg dotcell-qcustomplot)
if(TARGET ICU::uc)
    target_link_libraries(dotcell-studio-window PRIVATE ICU::uc)
    set_source_files_properties(studio/languages/unicode_names.cpp PROPERTIES COMPILE_DEFINITIONS DOTCELL_HAS_ICU)
else()
    dotcell_leave_out("No ICU: leaving out the names of characters, and the translated names of languages")
endif()
target_precompile_headers(dotcell-studio-window PRIVATE ${DOTCELL_COMMON_HEADERS}
    <QBoxLayout> <QComboBox> <QLabel> <QListWidget> <QPainter> <QToolButton> <QUndoStack> <QtEvents>)

# The manual is built in, so that Help works wherever the program is.
file(GLOB manual CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ../docs/*.md ../docs/images/*)
list(TRANSFORM manual REPLACE "(.+)" "<file alias=\"\\1\">${PROJECT_SOURCE_DIR}/\\1</file>\n")
list(JOIN manual "" manual)
file(CONFIGURE OUTPUT manual.qrc CONTENT "<RCC><qresource>\n${manual}</qresource></RCC>\n")
qt_add_resources(manual_source ${CMAKE_CURRENT_BINARY_DIR}/manual.qrc)
add_library(dotcell-manual-pages OBJECT ${manual_source})
target_link_libraries(dotcell-manual-pages PRIVATE Qt6::Core)

add_executable(dotcell-studio WIN32 studio/main.cpp)
target_link_libraries(dotcell-studio PRIVATE dotcell-studio-window dotcell-manual-pages dotcell-translations)

if(NOT LINUX)
    message(STATUS "Leaving out dotcell-sim, which needs Linux")
elseif(TARGET bridge-firmware AND SIMAVR_INCLUDE_DIR AND SIMAVR_LIBRARY)
    add_library(dotcell-avr STATIC sim/avr_board.cpp sim/avr_unit.cpp sim/blank_panel.cpp sim/contacts.cpp
        sim/gestures.cpp sim/i2c_unit.cpp sim/spi_unit.cpp)
    target_include_directories(dotcell-avr SYSTEM PRIVATE ${SIMAVR_INCLUDE_DIR})
    target_link_libraries(dotcell-avr PUBLIC dotcell-emulator PRIVATE ${SIMAVR_LIBRARY})
    add_dependencies(dotcell-avr bridge-firmware)

    add_executable(dotcell-sim sim/main.cpp sim/pseudo_terminal.cpp)
    target_link_libraries(dotcell-sim PRIVATE dotcell-arguments dotcell-avr dotcell-export dotcell-translations)
else()
    dotcell_leave_out("No simavr or no avr-gcc: leaving out dotcell-sim")
endif()
