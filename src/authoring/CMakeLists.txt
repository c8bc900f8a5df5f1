typecert_library(typecert_authoring *.cpp)
target_link_libraries(typecert_authoring PUBLIC typecert_builder)
typecert_embed(typecert_authoring authoring_files "${CMAKE_CURRENT_SOURCE_DIR}"
               "${CMAKE_CURRENT_SOURCE_DIR}/library.rules")
