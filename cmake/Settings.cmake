# Settings common to the whole project and to a build of checker/ alone.
include_guard(GLOBAL)

get_filename_component(TYPECERT_ROOT "${CMAKE_CURRENT_LIST_DIR}" DIRECTORY)
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${CMAKE_BINARY_DIR}/bin")
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
if(CMAKE_BUILD_TYPE MATCHES "^(Sanitize|Fuzz)$")
  # The arenas are vectors, so only the library's assertions see a stray index inside one.
  add_compile_options(-g1 -fsanitize=address,undefined -fno-sanitize-recover=all
                      -D_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()
if(CMAKE_BUILD_TYPE STREQUAL "Fuzz")
  add_compile_options(-O1 -fsanitize=fuzzer-no-link)
endif()

option(TYPECERT_WERROR "Treat warnings as errors" OFF)
# GCC 12 reports overlaps inside std::string's operator+ that cannot happen (GCC bug 105329).
add_compile_options(-Wall -Wextra -Wpedantic $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>)
if(TYPECERT_WERROR)
  add_compile_options(-Werror)
endif()

include("${CMAKE_CURRENT_LIST_DIR}/Embed.cmake")

# typecert_library(NAME GLOB...) makes a static library of the sources that match, recursively.
function(typecert_library name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${ARGN})
  add_library(${name} STATIC ${sources})
  target_compile_features(${name} PUBLIC cxx_std_20)
  # Only these run long enough under the sanitizers to repay optimising.
  if(CMAKE_BUILD_TYPE STREQUAL "Sanitize" AND name MATCHES "^typecert_(checker|builder)$")
    target_compile_options(${name} PRIVATE -O1)
  endif()
  target_include_directories(${name} PUBLIC "$<BUILD_INTERFACE:${TYPECERT_ROOT}>"
                                            "$<INSTALL_INTERFACE:include/typecert>")
endfunction()
