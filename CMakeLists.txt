cmake_minimum_required(VERSION 3.22)
project(typecert VERSION 1.0.0 LANGUAGES CXX)

include(cmake/Settings.cmake)
add_subdirectory(checker)
add_subdirectory(exporters)
add_subdirectory(src)

include(packaging/Install.cmake)

option(TYPECERT_TESTS "Build the tests" ON)
if(TYPECERT_TESTS)
  enable_testing()
  add_subdirectory(tests)
  add_subdirectory(proofs)
endif()
