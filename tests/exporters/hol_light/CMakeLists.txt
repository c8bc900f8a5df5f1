add_library(hol_light_samples STATIC samples.cpp)
target_link_libraries(hol_light_samples PUBLIC typecert_test_support typecert_search)

typecert_test(hol_light_script LABEL unit SOURCES script_test.cpp
              LINK hol_light_samples typecert_provers)
typecert_test(hol_light LABEL hol SOURCES prover_test.cpp LINK hol_light_samples typecert_provers)
typecert_test(hol_light_validate LABEL hol SOURCES validate_test.cpp RUNS typecert)
