typecert_test(derive LABEL unit SOURCES derive_test.cpp order_test.cpp LINK typecert_search)
typecert_test(derive_command LABEL e2e SOURCES command_test.cpp RUNS typecert typecert-check)
typecert_test(tutorial LABEL coq SOURCES tutorial_test.cpp RUNS typecert typecert-check)
