# The interface is in English only. Where Qt's Linguist tools are installed, the target `strings`
# gathers what a translation has to cover.
find_package(Qt6 QUIET COMPONENTS LinguistTools)
if(TARGET Qt6::lupdate)
    add_custom_target(strings
        COMMAND Qt6::lupdate app core -I . -locations none -ts ${CMAKE_CURRENT_BINARY_DIR}/dotcell.ts
        WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
endif()
