set(portable
    bus/dc_backpack.c bus/dc_bus.c bus/dc_i2c.c bus/dc_parallel.c bus/dc_spi.c
    protocol/dc_bridge.c protocol/dc_frame.c)

# The same code runs inside the host's programs, behind the virtual panel.
add_library(dotcell-bridge OBJECT ${portable})

if(NOT AVR_GCC OR NOT AVR_OBJCOPY)
    message(STATUS "No avr-gcc: leaving out the bridge firmware")
    return()
endif()

file(GLOB headers CONFIGURE_DEPENDS bus/*.h protocol/*.h)
set(image ${DOTCELL_DATA_DIR}/firmware/bridge-uno)
file(MAKE_DIRECTORY ${DOTCELL_DATA_DIR}/firmware)
add_custom_command(
    OUTPUT ${image}.elf ${image}.hex
    COMMAND ${AVR_GCC} -mmcu=atmega328p -DF_CPU=16000000UL -std=gnu99 -Os -flto "${DOTCELL_WARNINGS}"
            -Wl,--gc-sections -o ${image}.elf ${portable} uno/main.c
    COMMAND ${AVR_OBJCOPY} -O ihex -R .eeprom ${image}.elf ${image}.hex
    DEPENDS ${portable} ${headers} uno/main.c
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}
    COMMAND_EXPAND_LISTS VERBATIM)
add_custom_target(bridge-uno ALL DEPENDS ${image}.elf)
