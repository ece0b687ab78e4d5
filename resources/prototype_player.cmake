# Builds the player of the HTML prototype for WebAssembly, and adds it to `files`.
find_program(WASM_CLANG clang)
find_program(WASM_LD wasm-ld)
if(WASM_CLANG)
    execute_process(COMMAND ${WASM_CLANG} --print-targets OUTPUT_VARIABLE clang_targets ERROR_QUIET)
endif()
if(NOT WASM_LD OR NOT clang_targets MATCHES "wasm32")
    dotcell_leave_out("No clang for WebAssembly or no lld: leaving out the HTML prototype")
    return()
endif()

set(host ${PROJECT_SOURCE_DIR}/core/export/prototype/host.c)
set(player ${CMAKE_CURRENT_BINARY_DIR}/player.wasm)
file(GLOB runtime_sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/core/runtime/*.c)
file(GLOB runtime_headers CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/core/runtime/*.h)
# With bulk memory, clang needs no memcpy() or memset(). What is left undefined, the page supplies.
add_custom_command(OUTPUT ${player}
    COMMAND ${WASM_CLANG} --target=wasm32 -std=c99 -Os -ffreestanding -nostdlib -mbulk-memory -fvisibility=hidden
        -I${PROJECT_SOURCE_DIR} ${host} ${runtime_sources} -o ${player}
        -Wl,--no-entry,--export-dynamic,--export=__heap_base,--allow-undefined,--stack-first,--strip-all
    DEPENDS ${host} ${runtime_sources} ${runtime_headers}
    COMMENT "Building the prototype's player"
    COMMAND_EXPAND_LISTS VERBATIM)
list(APPEND files "<file alias=\"prototype/player.wasm\">${player}</file>\n")

# Compiled for this computer too, which gives it the same warnings and lint as the rest.
add_library(dotcell-prototype-host OBJECT ${host})
