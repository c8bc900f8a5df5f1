find_package(Catch2 2.13 REQUIRED)

typecert_library(typecert_test_support support/*.cpp)
target_link_libraries(typecert_test_support PUBLIC Catch2::Catch2 typecert_builder)
target_compile_definitions(typecert_test_support PUBLIC TYPECERT_ROOT="${TYPECERT_ROOT}"
                                                        TYPECERT_BIN="${CMAKE_BINARY_DIR}/bin")
# Test code is not worth optimising.
target_compile_options(typecert_test_support PUBLIC -O0)

add_custom_target(unit-tests)

# typecert_test(NAME LABEL label SOURCES glob... [LINK library...] [RUNS program...]) makes the
# Catch2 program test_NAME. Labels: unit (in one process, quick), e2e (runs programs), coq, hol,
# browser, latex, install, proofs.
function(typecert_test name)
  cmake_parse_arguments(ARG "" "LABEL" "SOURCES;LINK;RUNS" ${ARGN})
  file(GLOB sources CONFIGURE_DEPENDS ${ARG_SOURCES})
  add_executable(test_${name} ${sources})
  target_link_libraries(test_${name} PRIVATE typecert_test_support ${ARG_LINK})
  set_target_properties(test_${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_BINARY_DIR}/tests/bin")
  if(ARG_RUNS)
    add_dependencies(test_${name} ${ARG_RUNS})
  endif()
  if(ARG_LABEL STREQUAL "unit")
    add_dependencies(unit-tests test_${name})
  endif()
  add_test(NAME ${name} COMMAND test_${name})
  set_tests_properties(${name} PROPERTIES LABELS ${ARG_LABEL} TIMEOUT 1800)
  if(ARG_LABEL MATCHES "^(coq|hol|proofs)$")
    set_tests_properties(${name} PROPERTIES COST 100)  # Start the slow ones first.
  endif()
endfunction()

# typecert_python_test(NAME LABEL) runs the unittest file NAME_test.py of the current folder.
function(typecert_python_test name label)
  add_test(NAME ${name} COMMAND python3 -B "${CMAKE_CURRENT_SOURCE_DIR}/${name}_test.py")
  set_tests_properties(${name} PROPERTIES LABELS ${label} TIMEOUT 1800 ENVIRONMENT
    "TYPECERT_BUILD=${CMAKE_BINARY_DIR};PYTHONPATH=${TYPECERT_ROOT}/tests/support")
endfunction()

file(GLOB lists CONFIGURE_DEPENDS */CMakeLists.txt languages/*/CMakeLists.txt
     exporters/*/CMakeLists.txt)
foreach(list IN LISTS lists)
  get_filename_component(folder "${list}" DIRECTORY)
  add_subdirectory("${folder}")
endforeach()
