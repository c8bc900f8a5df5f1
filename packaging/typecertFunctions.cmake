# Certifies programs as part of a build; docs/builds.md describes the functions.

function(_typecert_sources caller)
  if(ARG_UNPARSED_ARGUMENTS OR NOT ARG_SOURCES)
    message(FATAL_ERROR "Usage: ${caller}(NAME SOURCES file... [OUTPUT file] [OPTIONS flag...])")
  endif()
  set(sources "")
  foreach(source IN LISTS ARG_SOURCES)
    get_filename_component(source "${source}" ABSOLUTE)
    list(APPEND sources "${source}")
  endforeach()
  set(sources "${sources}" PARENT_SCOPE)
endfunction()

function(_typecert_certificate name)
  if(NOT ARG_OUTPUT)
    set(ARG_OUTPUT "${name}.cert")
  endif()
  get_filename_component(certificate "${ARG_OUTPUT}" ABSOLUTE BASE_DIR "${CMAKE_CURRENT_BINARY_DIR}")
  get_filename_component(folder "${certificate}" DIRECTORY)
  add_custom_command(
    OUTPUT "${certificate}"
    COMMAND "${CMAKE_COMMAND}" -E make_directory "${folder}"
    COMMAND typecert::typecert certify ${sources} -o "${certificate}" --quiet ${ARG_OPTIONS}
    COMMAND typecert::typecert-check "${certificate}" --width 40
    DEPENDS ${sources} typecert::typecert typecert::typecert-check
    COMMENT "Certifying ${name}"
    VERBATIM)
  set(certificate "${certificate}" PARENT_SCOPE)
endfunction()

# typecert_certify(NAME SOURCES file... [OUTPUT file] [OPTIONS flag...])
function(typecert_certify name)
  cmake_parse_arguments(PARSE_ARGV 1 ARG "" "OUTPUT" "SOURCES;OPTIONS")
  _typecert_sources(typecert_certify)
  _typecert_certificate(${name})
  add_custom_target(${name} ALL DEPENDS "${certificate}")
endfunction()

# typecert_add_sml_executable(NAME SOURCES file... [OUTPUT file] [OPTIONS flag...])
function(typecert_add_sml_executable name)
  cmake_parse_arguments(PARSE_ARGV 1 ARG "" "OUTPUT" "SOURCES;OPTIONS")
  _typecert_sources(typecert_add_sml_executable)
  _typecert_certificate(${name})
  find_program(TYPECERT_POLYC polyc REQUIRED)

  # polyc takes one file, so give it one that loads the others.
  set(loader "${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/${name}.sml")
  set(uses "")
  foreach(source IN LISTS sources)
    string(HEX "${source}" bytes)
    string(REGEX MATCHALL ".." bytes "${bytes}")
    list(TRANSFORM bytes PREPEND "\\u00")
    list(JOIN bytes "" path)
    string(APPEND uses "use \"${path}\";\n")
  endforeach()
  file(GENERATE OUTPUT "${loader}" CONTENT "${uses}")

  # Ninja would take a file and a target of the same name for one.
  add_custom_command(
    OUTPUT "${CMAKE_CURRENT_BINARY_DIR}/bin/${name}"
    COMMAND "${CMAKE_COMMAND}" -E make_directory bin
    COMMAND "${TYPECERT_POLYC}" -o "bin/${name}" "CMakeFiles/${name}.sml"
    DEPENDS ${sources} "${loader}" "${certificate}"
    COMMENT "Compiling ${name} with Poly/ML"
    VERBATIM)
  add_custom_target(${name} ALL DEPENDS "${CMAKE_CURRENT_BINARY_DIR}/bin/${name}")
endfunction()
