typecert_test(sml_syntax LABEL unit SOURCES syntax_*.cpp library_selection.cpp LINK typecert_sml)
typecert_test(sml_semantics LABEL unit SOURCES semantics_*.cpp LINK typecert_sml)
typecert_test(sml_library LABEL e2e SOURCES library_typing.cpp LINK typecert_sml)
typecert_python_test(library_poly e2e)
