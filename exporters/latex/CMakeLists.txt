typecert_library(typecert_latex *.cpp)
file(GLOB tex_files CONFIGURE_DEPENDS tex/*)
typecert_embed(typecert_latex latex_files "${CMAKE_CURRENT_SOURCE_DIR}/tex" ${tex_files})
target_link_libraries(typecert_latex PUBLIC typecert_display)
