find_package(Boost 1.74 REQUIRED)

# Each folder with a CMakeLists.txt defines libraries that the tests and the command link.
file(GLOB lists CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(list IN LISTS lists)
  get_filename_component(folder "${list}" DIRECTORY)
  add_subdirectory("${folder}")
endforeach()

add_library(typecert_languages STATIC languages.cpp)
target_link_libraries(typecert_languages PUBLIC
  typecert_builder
  typecert_imp
  typecert_stlc
  typecert_miniml
  typecert_sml
)
