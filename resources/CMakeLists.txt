file(GLOB files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} examples/* fonts/* glyphs/* icons/* modules/* templates/*)
list(TRANSFORM files REPLACE "(.+)" "<file alias=\"\\1\">${CMAKE_CURRENT_SOURCE_DIR}/\\1</file>\n")
list(JOIN files "" entries)
file(CONFIGURE OUTPUT resources.qrc CONTENT "<RCC><qresource>\n${entries}</qresource></RCC>\n")
qt_add_resources(generated ${CMAKE_CURRENT_BINARY_DIR}/resources.qrc)

# Linked as an object, since a linker would drop it from a library: nothing refers to it by name.
add_library(dotcell-resources OBJECT ${generated})
target_link_libraries(dotcell-resources PUBLIC Qt6::Core INTERFACE $<TARGET_OBJECTS:dotcell-resources>)
