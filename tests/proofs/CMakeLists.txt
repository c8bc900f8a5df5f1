typecert_test(soundness LABEL proofs SOURCES *.cpp RUNS typecert)
set_tests_properties(soundness PROPERTIES ENVIRONMENT "XDG_CACHE_HOME=${CMAKE_BINARY_DIR}/cache")
