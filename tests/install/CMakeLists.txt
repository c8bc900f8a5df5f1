typecert_python_test(install install)
