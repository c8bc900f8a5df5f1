typecert_test(show LABEL e2e SOURCES *.cpp RUNS typecert)
