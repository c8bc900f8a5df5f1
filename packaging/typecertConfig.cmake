# find_package(typecert) gives the programs and the functions of docs/builds.md.
# With COMPONENTS libraries it also gives typecert::checker and typecert::builder (docs/api.md).
include("${CMAKE_CURRENT_LIST_DIR}/typecertPrograms.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/typecertFunctions.cmake")

foreach(component IN LISTS typecert_FIND_COMPONENTS)
  if(component STREQUAL "libraries")
    include(CMakeFindDependencyMacro)
    find_dependency(pugixml)
    find_dependency(OpenSSL COMPONENTS Crypto)
    find_dependency(Threads)
    include("${CMAKE_CURRENT_LIST_DIR}/typecertLibraries.cmake")
    set(typecert_libraries_FOUND TRUE)
  elseif(typecert_FIND_REQUIRED_${component})
    set(typecert_FOUND FALSE)
    set(typecert_NOT_FOUND_MESSAGE "The only component is 'libraries', not '${component}'.")
  endif()
endforeach()
