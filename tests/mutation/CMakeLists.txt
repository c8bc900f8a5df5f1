add_library(typecert_mutation STATIC bench.cpp corpus.cpp mutator.cpp pins.cpp search.cpp)
target_link_libraries(typecert_mutation PUBLIC typecert_languages)
target_compile_definitions(typecert_mutation PRIVATE TYPECERT_ROOT="${TYPECERT_ROOT}")
target_compile_options(typecert_mutation PRIVATE -Og)

add_executable(pin-forgeries pin_forgeries.cpp)
target_link_libraries(pin-forgeries PRIVATE typecert_mutation)
target_compile_options(pin-forgeries PRIVATE -Og)
set_target_properties(pin-forgeries PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_BINARY_DIR}/tests/bin")

typecert_test(mutation LABEL e2e SOURCES mutation_test.cpp LINK typecert_mutation)

add_library(typecert_dishonest STATIC dishonest/alteration.cpp dishonest/search.cpp)
target_link_libraries(typecert_dishonest PUBLIC typecert_sml)
target_compile_definitions(typecert_dishonest PRIVATE TYPECERT_ROOT="${TYPECERT_ROOT}")
target_compile_options(typecert_dishonest PRIVATE -Og)

add_executable(dishonest-producer dishonest/main.cpp)
target_link_libraries(dishonest-producer PRIVATE typecert_dishonest)
set_target_properties(dishonest-producer PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_BINARY_DIR}/tests/bin")

typecert_test(dishonest LABEL e2e SOURCES dishonest/search_test.cpp LINK typecert_dishonest)
