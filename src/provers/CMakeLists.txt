typecert_library(typecert_provers *.cpp)
target_link_libraries(typecert_provers PUBLIC
  typecert_builder
  typecert_export_coq
  typecert_export_hol_light
)
