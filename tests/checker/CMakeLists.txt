typecert_test(checker LABEL unit SOURCES *.cpp)
