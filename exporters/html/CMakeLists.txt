typecert_library(typecert_html *.cpp)
file(GLOB page_files CONFIGURE_DEPENDS page/*)
typecert_embed(typecert_html html_page_files "${CMAKE_CURRENT_SOURCE_DIR}/page" ${page_files})
target_link_libraries(typecert_html PUBLIC typecert_display)
