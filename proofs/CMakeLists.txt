# Each folder NAME holds proofs about the Coq definitions of the newest schemas/NAME-VERSION. The
# definitions are generated at each build that changes the rules or the exporter; ctest compiles the
# proofs.
file(GLOB corollaries CONFIGURE_DEPENDS */Corollaries.v)
foreach(file IN LISTS corollaries)
  get_filename_component(sources "${file}" DIRECTORY)
  get_filename_component(name "${sources}" NAME)
  file(GLOB versions CONFIGURE_DEPENDS "${TYPECERT_ROOT}/schemas/${name}-[0-9]*")
  list(SORT versions COMPARE NATURAL)
  list(GET versions -1 schema)
  set(definitions "${CMAKE_CURRENT_BINARY_DIR}/${name}")
  file(GLOB rules CONFIGURE_DEPENDS "${schema}/*.rules")
  add_custom_command(
    OUTPUT "${definitions}/Rules.v"
    COMMAND typecert export --rules "${schema}/main.rules" --to coq -o "${definitions}"
    DEPENDS typecert ${rules}
    VERBATIM)
  add_custom_target(definitions_${name} ALL DEPENDS "${definitions}/Rules.v")
  add_test(NAME proofs_${name} COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/check" "${definitions}" "${sources}")
  set_tests_properties(proofs_${name} PROPERTIES LABELS proofs TIMEOUT 1800 COST 100)
endforeach()
