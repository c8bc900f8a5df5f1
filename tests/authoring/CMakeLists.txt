typecert_test(authoring LABEL unit SOURCES *_test.cpp LINK typecert_search)
typecert_python_test(rich_rules e2e)
typecert_python_test(rich_examples coq)
