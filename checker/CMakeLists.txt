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
