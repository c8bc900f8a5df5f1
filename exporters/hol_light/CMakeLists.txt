typecert_library(typecert_export_hol_light *.cpp)
target_link_libraries(typecert_export_hol_light PUBLIC typecert_export_common)

file(GLOB driver CONFIGURE_DEPENDS driver/*.ml)
typecert_embed(typecert_export_hol_light hol_light_driver "${CMAKE_CURRENT_SOURCE_DIR}/driver"
               ${driver})
