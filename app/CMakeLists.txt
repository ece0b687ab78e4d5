add_library(dotcell-arguments STATIC cli/arguments.cpp)
target_link_libraries(dotcell-arguments PUBLIC dotcell-emulator)

add_executable(dotcell cli/main.cpp cli/design_commands.cpp cli/panel_commands.cpp)
target_link_libraries(dotcell PRIVATE dotcell-arguments dotcell-import dotcell-export dotcell-link)

if(TARGET bridge-uno AND SIMAVR_INCLUDE_DIR AND SIMAVR_LIBRARY)
    add_library(dotcell-avr STATIC sim/avr_board.cpp)
    target_include_directories(dotcell-avr SYSTEM PRIVATE ${SIMAVR_INCLUDE_DIR})
    target_link_libraries(dotcell-avr PUBLIC dotcell-emulator PRIVATE ${SIMAVR_LIBRARY})
    add_dependencies(dotcell-avr bridge-uno)

    add_executable(dotcell-sim sim/main.cpp sim/pseudo_terminal.cpp)
    target_link_libraries(dotcell-sim PRIVATE dotcell-arguments dotcell-avr dotcell-export)
else()
    message(STATUS "No simavr or no avr-gcc: leaving out dotcell-sim")
endif()
