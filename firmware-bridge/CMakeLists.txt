set(portable
    bus/dc_backpack.c bus/dc_bus.c bus/dc_control.c bus/dc_i2c.c bus/dc_parallel.c bus/dc_spi.c
    bus/dc_us2066_i2c.c
    input/dc_input.c
    protocol/dc_bridge.c protocol/dc_controls.c protocol/dc_frame.c)
file(GLOB headers CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} bus/*.h input/*.h protocol/*.h)

# The same code runs inside the host's programs, behind the virtual panel.
add_library(dotcell-bridge OBJECT ${portable})

set(sketch ${DOTCELL_DATA_DIR}/firmware/DotcellBridge)
configure_file(arduino/DotcellBridge.ino ${sketch}/DotcellBridge.ino COPYONLY)
configure_file(arduino/pin_numbers.h ${sketch}/pin_numbers.h COPYONLY)
foreach(file IN LISTS portable headers)
    configure_file(${file} ${sketch}/src/${file} COPYONLY)
endforeach()

if(NOT AVR_GCC OR NOT AVR_OBJCOPY)
    dotcell_leave_out("No avr-gcc: leaving out the bridge firmware")
    return()
endif()

# The last two spare the few registers that a write needs. Without them, avr-gcc 14 misses the HD44780's speed target.
set(avr_optimisation -Os -flto -mrelax -mstrict-X -fno-move-loop-invariants)

add_custom_target(bridge-firmware ALL)
add_dependencies(dotcell-programs bridge-firmware)
function(dotcell_avr_bridge board processor)
    set(image ${DOTCELL_DATA_DIR}/firmware/bridge-${board})
    set(sources ${portable} avr/controls.c avr/main.c avr/pins.c)
    add_custom_command(
        OUTPUT ${image}.elf ${image}.hex
        COMMAND ${AVR_GCC} -mmcu=${processor} -DF_CPU=16000000UL -std=gnu99 ${avr_optimisation} "${DOTCELL_WARNINGS}"
                -I ${board} -include avr/port.h -Wl,--gc-sections -o ${image}.elf ${sources}
        COMMAND ${AVR_OBJCOPY} -O ihex -R .eeprom ${image}.elf ${image}.hex
        DEPENDS ${sources} ${headers} avr/controls.h avr/port.h ${board}/board.h
        WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}
        COMMAND_EXPAND_LISTS VERBATIM)
    add_custom_target(bridge-${board} DEPENDS ${image}.elf)
    add_dependencies(bridge-firmware bridge-${board})
endfunction()

dotcell_avr_bridge(uno atmega328p)
dotcell_avr_bridge(mega atmega2560)
