typecert_library(typecert_sml *.cpp)
target_link_libraries(typecert_sml PUBLIC typecert_builder PRIVATE Boost::headers)
typecert_embed(typecert_sml sml_loader_files "${CMAKE_CURRENT_SOURCE_DIR}/project"
  "${CMAKE_CURRENT_SOURCE_DIR}/project/loader.sml")

file(GLOB_RECURSE library CONFIGURE_DEPENDS basis/edition-2/*)
typecert_embed(typecert_sml sml_library_files "${CMAKE_CURRENT_SOURCE_DIR}/basis/edition-2" ${library})

file(GLOB edition_1 CONFIGURE_DEPENDS basis/edition-1/*)
typecert_embed(typecert_sml sml_edition_1_files "${CMAKE_CURRENT_SOURCE_DIR}/basis/edition-1" ${edition_1})
