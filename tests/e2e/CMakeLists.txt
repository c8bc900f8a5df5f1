foreach(name commands bulk audit saved_files limits)
  typecert_python_test(${name} e2e)
endforeach()
