# A program that links against an installed typecert:
#   cmake -S . -B build && cmake --build build && build/successor successor.cert.xml
cmake_minimum_required(VERSION 3.22)
project(successor CXX)

find_package(typecert 1 REQUIRED COMPONENTS libraries)

add_executable(successor successor.cpp)
target_link_libraries(successor PRIVATE typecert::builder typecert::checker)
