add_library(coq_samples STATIC samples.cpp)
target_link_libraries(coq_samples PUBLIC typecert_test_support)

typecert_test(coq_script LABEL unit SOURCES script_test.cpp LINK coq_samples typecert_export_coq)
typecert_test(coq LABEL coq SOURCES prover_test.cpp command_test.cpp
              LINK coq_samples typecert_provers RUNS typecert)
