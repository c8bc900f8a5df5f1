# The trusted part. It builds alone: cmake -S checker -B build-checker
cmake_minimum_required(VERSION 3.22)
project(typecert-check VERSION 1.0.0 LANGUAGES CXX)
include(../cmake/Settings.cmake)

find_package(pugixml REQUIRED)
find_package(OpenSSL REQUIRED COMPONENTS Crypto)
find_package(Threads REQUIRED)

typecert_library(typecert_checker kernel/*.cpp text/*.cpp rules/*.cpp format/*.cpp)
file(GLOB_RECURSE rule_files CONFIGURE_DEPENDS "${TYPECERT_ROOT}/schemas/*.rules"
     "${TYPECERT_ROOT}/schemas/superseded.txt")
typecert_embed(typecert_checker builtin_rule_files "${TYPECERT_ROOT}/schemas" ${rule_files})

# Loading a shared library can take longer than checking a small certificate, so a release build
# takes the archives where there are any. The installed library leaves the choice to its users.
function(quick_to_load variable archive shared)
  find_library(TYPECERT_${archive}_ARCHIVE lib${archive}.a)
  set(${variable} ${shared} PARENT_SCOPE)
  if(TYPECERT_${archive}_ARCHIVE AND CMAKE_BUILD_TYPE STREQUAL "Release")
    set(${variable} "$<BUILD_INTERFACE:${TYPECERT_${archive}_ARCHIVE}>" "$<INSTALL_INTERFACE:${shared}>"
        PARENT_SCOPE)
  endif()
endfunction()
quick_to_load(gmpxx gmpxx gmpxx)
quick_to_load(pugixml pugixml pugixml::pugixml)
quick_to_load(crypto crypto OpenSSL::Crypto)
target_link_libraries(typecert_checker PUBLIC ${gmpxx} gmp PRIVATE ${pugixml} ${crypto} Threads::Threads)

find_package(CLI11 2.1 REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
typecert_library(typecert_check_command command/check.cpp command/claims.cpp command/command.cpp)
target_compile_definitions(typecert_check_command PUBLIC TYPECERT_VERSION="${PROJECT_VERSION}")
target_link_libraries(typecert_check_command PUBLIC typecert_checker nlohmann_json::nlohmann_json
                                             PRIVATE CLI11::CLI11 ${pugixml} Threads::Threads)
# Nothing here is hot, and the optimiser would spend a minute on CLI11 and JSON.
target_compile_options(typecert_check_command PRIVATE -O1)
set_source_files_properties(command/command.cpp PROPERTIES COMPILE_OPTIONS -O0)

# What a program adds to start quickly and to run in few pages.
add_library(typecert_runtime OBJECT command/memory.cpp)
target_link_options(typecert_runtime INTERFACE -Wl,--wrap=realloc)
if(CMAKE_BUILD_TYPE STREQUAL "Release")
  target_link_options(typecert_runtime INTERFACE -static-libstdc++ -static-libgcc)
endif()

add_executable(typecert-check command/main.cpp)
target_link_libraries(typecert-check PRIVATE typecert_runtime typecert_check_command)

# The library gives it only files of trusted.txt; a test builds it from that list alone.
add_executable(typecert-minimal minimal/main.cpp)
target_link_libraries(typecert-minimal PRIVATE typecert_checker)
