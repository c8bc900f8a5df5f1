typecert_test(stlc LABEL unit SOURCES *.cpp LINK typecert_stlc typecert_test_languages)
