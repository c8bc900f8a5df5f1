typecert_test(soundness LABEL proofs SOURCES *.cpp RUNS typecert)
