typecert_test(latex LABEL latex SOURCES *.cpp RUNS typecert)
