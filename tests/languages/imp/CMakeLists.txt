typecert_test(imp LABEL unit SOURCES *.cpp LINK typecert_imp)
typecert_test(imp_coq LABEL coq SOURCES coq/*.cpp RUNS typecert)
