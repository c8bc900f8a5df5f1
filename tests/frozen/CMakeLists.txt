typecert_python_test(frozen e2e)
