typecert_python_test(page browser)
