typecert_library(typecert_export_coq *.cpp)
file(GLOB library CONFIGURE_DEPENDS library/*.v)
typecert_embed(typecert_export_coq coq_library_files "${CMAKE_CURRENT_SOURCE_DIR}/library" ${library})
target_link_libraries(typecert_export_coq PUBLIC typecert_export_common)
