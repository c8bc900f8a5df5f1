# What the HTML and LaTeX exporters share with `typecert show`.
typecert_library(typecert_display *.cpp)
file(GLOB display_files CONFIGURE_DEPENDS "${TYPECERT_ROOT}/schemas/*/display.txt")
typecert_embed(typecert_display builtin_display_files "${TYPECERT_ROOT}/schemas" ${display_files})
target_link_libraries(typecert_display PUBLIC typecert_checker)
