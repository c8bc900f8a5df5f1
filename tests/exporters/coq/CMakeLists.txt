add_library(coq_samples STATIC samples.cpp)
target_link_libraries(coq_samples PUBLIC typecert_test_support)

typecert_test(coq_script LABEL unit SOURCES script_test.cpp commentary_test.cpp cache_test.cpp
              LINK coq_samples typecert_provers)
typecert_test(coq LABEL coq SOURCES prover_test.cpp command_test.cpp
              LINK coq_samples typecert_provers RUNS typecert)
set_tests_properties(coq PROPERTIES ENVIRONMENT "XDG_CACHE_HOME=${CMAKE_BINARY_DIR}/cache")
