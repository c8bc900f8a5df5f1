add_library(typecert_mutation STATIC bench.cpp corpus.cpp mutator.cpp pins.cpp search.cpp)
target_link_libraries(typecert_mutation PUBLIC typecert_languages)
target_compile_definitions(typecert_mutation PRIVATE TYPECERT_ROOT="${TYPECERT_ROOT}")
target_compile_options(typecert_mutation PRIVATE -Og)

add_executable(pin-forgeries pin_forgeries.cpp)
target_link_libraries(pin-forgeries PRIVATE typecert_mutation)
target_compile_options(pin-forgeries PRIVATE -Og)
set_target_properties(pin-forgeries PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_BINARY_DIR}/tests/bin")

typecert_test(mutation LABEL e2e SOURCES mutation_test.cpp LINK typecert_mutation)
