typecert_python_test(install install)

# So that the compiler's warnings and the linters see the example too.
add_library(linking_example OBJECT "${TYPECERT_ROOT}/examples/linking/successor.cpp")
target_include_directories(linking_example PRIVATE "${TYPECERT_ROOT}/packaging/include")
target_link_libraries(linking_example PRIVATE typecert_builder)
