set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)

# Only helpers.cpp knows where the checkout is, so that the compiler's cache serves the other files anywhere.
# Qt Test would tell each of them, for QFINDTESTDATA; the tests call testFile() instead.
get_target_property(qt_test_definitions Qt6::Test INTERFACE_COMPILE_DEFINITIONS)
list(FILTER qt_test_definitions EXCLUDE REGEX "^QT_TESTCASE_")
set_target_properties(Qt6::Test PROPERTIES INTERFACE_COMPILE_DEFINITIONS "${qt_test_definitions}")
set_source_files_properties(support/helpers.cpp PROPERTIES
    COMPILE_DEFINITIONS DOTCELL_TESTS_DIR="${CMAKE_CURRENT_SOURCE_DIR}")

add_library(dotcell-test-support STATIC support/abandon.cpp support/exported_firmware.cpp support/helpers.cpp support/random_design.cpp
    support/random_behaviour.cpp)
target_link_libraries(dotcell-test-support PUBLIC dotcell-analysis dotcell-export Qt6::Test)
target_precompile_headers(dotcell-test-support PRIVATE ${DOTCELL_COMMON_HEADERS} <QProcess> <QTest> <random>)
target_compile_options(dotcell-test-support PUBLIC $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>) # Builds sooner.

if(TARGET dotcell-studio)
    add_library(dotcell-studio-driver STATIC support/studio_driver.cpp)
    target_link_libraries(dotcell-studio-driver PUBLIC dotcell-test-support dotcell-studio-window)
    target_precompile_headers(dotcell-studio-driver PRIVATE ${DOTCELL_COMMON_HEADERS} <QMainWindow> <QListWidget> <QTest>)
    set_target_properties(dotcell-studio-driver PROPERTIES AUTOMOC ON)
endif()

# Each FOLDER/test_NAME.cpp is one test.
file(GLOB tests CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */test_*.cpp)
list(TRANSFORM tests REPLACE "\\.cpp$" "")
if(NOT TARGET dotcell-sim)
    list(FILTER tests EXCLUDE REGEX "^sim/")
endif()
if(NOT TARGET dotcell-studio)
    list(FILTER tests EXCLUDE REGEX "^studio/|test_inspected_captures|test_build_fit")
endif()
if(DOTCELL_CORE_ONLY) # These spend their minutes in other programs, which the sanitizers do not see into.
    list(FILTER tests EXCLUDE REGEX "test_sdcc|test_prototype")
endif()
if(NOT UNIX) # The browser is driven through a shell.
    list(FILTER tests EXCLUDE REGEX "test_prototype")
endif()
if(NOT TARGET Qt6::lupdate)
    list(FILTER tests EXCLUDE REGEX "languages$")
endif()
if(NOT DOTCELL_REFERENCE_DIR)
    list(FILTER tests EXCLUDE REGEX "^reference/")
endif()
foreach(path IN LISTS tests)
    cmake_path(GET path FILENAME name)
    add_executable(${name} ${path}.cpp)
    set_target_properties(${name} PROPERTIES AUTOMOC ON)
    target_link_libraries(${name} PRIVATE dotcell-test-support dotcell-translations)
    add_dependencies(${name} dotcell)
    if(path MATCHES "^studio/" OR name STREQUAL "test_inspected_captures")
        target_link_libraries(${name} PRIVATE dotcell-studio-driver)
        target_precompile_headers(${name} REUSE_FROM dotcell-studio-driver)
    elseif(name STREQUAL "test_pictures")
        target_link_libraries(${name} PRIVATE Qt6::Svg)
    else()
        target_precompile_headers(${name} REUSE_FROM dotcell-test-support)
    endif()
    if(path MATCHES "^sim/")
        target_link_libraries(${name} PRIVATE dotcell-avr)
        add_dependencies(${name} dotcell-sim)
    endif()
    add_test(NAME ${path} COMMAND ${name})
    set_tests_properties(${path} PROPERTIES TIMEOUT 900 ENVIRONMENT
        "QT_QPA_PLATFORM=offscreen;DOTCELL_LANGUAGE=en;DOTCELL_REFERENCE_DIR=${DOTCELL_REFERENCE_DIR};DOTCELL_CC=${CMAKE_C_COMPILER}")
endforeach()
if(TARGET test_prototype)
    target_sources(test_prototype PRIVATE support/browser.cpp)
endif()
set_source_files_properties(export/test_build_fit.cpp PROPERTIES COMPILE_DEFINITIONS DOTCELL_CMAKE="${CMAKE_COMMAND}")
set_source_files_properties(interface/test_languages.cpp PROPERTIES
    COMPILE_DEFINITIONS DOTCELL_LUPDATE="$<TARGET_FILE:Qt6::lupdate>")

add_library(dotcell-fuzz-targets STATIC fuzz/file_targets.cpp fuzz/protocol_targets.cpp fuzz/settings_target.cpp
    fuzz/capture_targets.cpp fuzz/screen_targets.cpp fuzz/text_targets.cpp fuzz/word_mutator.cpp)
target_link_libraries(dotcell-fuzz-targets PUBLIC dotcell-test-support)
target_precompile_headers(dotcell-fuzz-targets REUSE_FROM dotcell-test-support)
target_link_libraries(test_fuzz_targets PRIVATE dotcell-fuzz-targets)

# Always compiled, so that it cannot go stale. Only clang can link it.
add_library(dotcell-fuzz-main OBJECT fuzz/libfuzzer_main.cpp)
target_link_libraries(dotcell-fuzz-main PUBLIC dotcell-fuzz-targets)
if(DOTCELL_FUZZ)
    add_executable(dotcell-fuzz)
    target_link_libraries(dotcell-fuzz PRIVATE dotcell-fuzz-main)
    target_link_options(dotcell-fuzz PRIVATE -fsanitize=fuzzer)
endif()

if(TARGET dotcell-studio)
    target_link_libraries(test_window PRIVATE dotcell-manual-pages)
    add_dependencies(test_build_fit dotcell-studio)
    add_subdirectory(bench)
endif()
