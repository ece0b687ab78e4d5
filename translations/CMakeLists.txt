if(NOT TARGET Qt6::lrelease)
    add_library(dotcell-translations INTERFACE)
    dotcell_leave_out("No Qt Linguist tools: leaving out the translations")
    return()
endif()

file(GLOB sources CONFIGURE_DEPENDS *.ts)
foreach(source IN LISTS sources)
    cmake_path(GET source STEM name)
    add_custom_command(OUTPUT ${name}.qm DEPENDS ${source} COMMAND Qt6::lrelease -silent ${source} -qm ${name}.qm)
    string(APPEND entries "<file>${name}.qm</file>\n")
endforeach()
file(CONFIGURE OUTPUT translations.qrc CONTENT "<RCC><qresource prefix=\"translations\">\n${entries}</qresource></RCC>\n")
qt_add_resources(generated ${CMAKE_CURRENT_BINARY_DIR}/translations.qrc)
add_library(dotcell-translations OBJECT ${generated})
target_link_libraries(dotcell-translations PUBLIC Qt6::Core)

# Adds the sources' new strings to each file as unfinished, and drops those that are gone.
add_custom_target(update-translations
    COMMAND Qt6::lupdate app core -I . -locations none -no-obsolete -ts ${sources}
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
