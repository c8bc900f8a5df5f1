# Two Standard ML programs, each certified as it is compiled:
#   cmake -S . -B build && cmake --build build && build/bin/hello
cmake_minimum_required(VERSION 3.22)
project(certified_programs NONE)

find_package(typecert 1 REQUIRED)

typecert_add_sml_executable(hello SOURCES greeting.sml hello.sml)

# A certificate alone, here of the program's run as well as its types.
typecert_certify(squares SOURCES squares.sml OUTPUT squares.cert.xml OPTIONS --eval)
