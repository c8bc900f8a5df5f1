# The trusted part. It builds alone: cmake -S checker -B build-checker
cmake_minimum_required(VERSION 3.22)
project(typecert-check VERSION 1.0.0 LANGUAGES CXX)
include(../cmake/Settings.cmake)

find_package(pugixml REQUIRED)
find_package(OpenSSL REQUIRED COMPONENTS Crypto)
find_package(Threads REQUIRED)

typecert_library(typecert_checker kernel/*.cpp text/*.cpp rules/*.cpp format/*.cpp)
file(GLOB_RECURSE rule_files CONFIGURE_DEPENDS "${TYPECERT_ROOT}/schemas/*.rules")
typecert_embed(typecert_checker builtin_rule_files "${TYPECERT_ROOT}/schemas" ${rule_files})
target_link_libraries(typecert_checker PUBLIC gmpxx gmp
                                       PRIVATE pugixml::pugixml OpenSSL::Crypto Threads::Threads)

find_package(CLI11 2.1 REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
typecert_library(typecert_check_command command/check.cpp command/command.cpp)
target_compile_definitions(typecert_check_command PUBLIC TYPECERT_VERSION="${PROJECT_VERSION}")
target_link_libraries(typecert_check_command PUBLIC typecert_checker nlohmann_json::nlohmann_json
                                             PRIVATE CLI11::CLI11 pugixml::pugixml Threads::Threads)
# Nothing here is hot, and the optimiser would spend a minute on CLI11 and JSON.
target_compile_options(typecert_check_command PRIVATE -O1)
set_source_files_properties(command/command.cpp PROPERTIES COMPILE_OPTIONS -O0)
add_executable(typecert-check command/main.cpp command/memory.cpp)
target_link_libraries(typecert-check PRIVATE typecert_check_command)
