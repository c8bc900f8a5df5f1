add_library(typecert_fuzz_targets STATIC targets.cpp authors_files.cpp build_files.cpp common.cpp)
target_compile_definitions(typecert_fuzz_targets PRIVATE TYPECERT_ROOT="${TYPECERT_ROOT}")
target_link_libraries(typecert_fuzz_targets PUBLIC typecert_languages typecert_search typecert_show)
typecert_test(findings LABEL unit SOURCES findings_test.cpp LINK typecert_fuzz_targets)

# Every build compiles the fuzzer's main, so that it cannot rot; only scripts/fuzz links it.
add_library(typecert_fuzzer_main OBJECT fuzzer.cpp)
target_link_libraries(typecert_fuzzer_main PUBLIC typecert_fuzz_targets)
if(CMAKE_BUILD_TYPE STREQUAL "Fuzz")
  execute_process(
    COMMAND "${CMAKE_CXX_COMPILER}"
            "-print-file-name=libclang_rt.fuzzer_no_main-${CMAKE_SYSTEM_PROCESSOR}.a"
    OUTPUT_VARIABLE libfuzzer OUTPUT_STRIP_TRAILING_WHITESPACE)
  add_executable(fuzzer)
  target_link_libraries(fuzzer PRIVATE typecert_fuzzer_main "${libfuzzer}")
endif()
