typecert_test(miniml LABEL unit SOURCES *.cpp LINK typecert_miniml typecert_test_languages)
