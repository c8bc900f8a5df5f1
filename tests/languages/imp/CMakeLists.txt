typecert_test(imp LABEL unit SOURCES *.cpp LINK typecert_imp)
