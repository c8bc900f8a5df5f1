typecert_test(derivation LABEL unit SOURCES *.cpp)
