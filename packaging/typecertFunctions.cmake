# Certifies programs as part of a build; docs/builds.md describes the functions.

# The functions keep the policies under which they are defined. This one has CMake put a depfile's
# paths in the form that Ninja knows them by.
cmake_policy(PUSH)
cmake_policy(SET CMP0116 NEW)

function(_typecert_sources caller)
  if(ARG_UNPARSED_ARGUMENTS OR NOT ARG_SOURCES)
    message(FATAL_ERROR "Usage: ${caller}(NAME SOURCES file... [OUTPUT file] "
      "[WORKING_DIRECTORY folder] [OPTIONS flag...])")
  endif()
  set(sources "")
  foreach(source IN LISTS ARG_SOURCES)
    get_filename_component(source "${source}" ABSOLUTE)
    list(APPEND sources "${source}")
  endforeach()
  set(sources "${sources}" PARENT_SCOPE)
  if(NOT ARG_WORKING_DIRECTORY)
    set(ARG_WORKING_DIRECTORY ".")
  endif()
  get_filename_component(working_folder "${ARG_WORKING_DIRECTORY}" ABSOLUTE)
  set(working_folder "${working_folder}" PARENT_SCOPE)
endfunction()

# Any further argument is a file that the same command writes.
function(_typecert_certificate name)
  if(NOT ARG_OUTPUT)
    set(ARG_OUTPUT "${name}.cert")
  endif()
  get_filename_component(certificate "${ARG_OUTPUT}" ABSOLUTE BASE_DIR "${CMAKE_CURRENT_BINARY_DIR}")
  get_filename_component(folder "${certificate}" DIRECTORY)
  set(depfile "${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/${name}.d")
  add_custom_command(
    OUTPUT "${certificate}"
    BYPRODUCTS ${ARGN}
    COMMAND "${CMAKE_COMMAND}" -E make_directory "${folder}"
    COMMAND typecert::typecert certify ${sources} -o "${certificate}" --depfile "${depfile}"
      --quiet ${ARG_OPTIONS}
    COMMAND typecert::typecert-check "${certificate}" --width 40
    DEPENDS ${sources} typecert::typecert typecert::typecert-check
    DEPFILE "${depfile}"
    WORKING_DIRECTORY "${working_folder}"
    COMMENT "Certifying ${name}"
    VERBATIM)
  set(certificate "${certificate}" PARENT_SCOPE)
endfunction()

# typecert_certify(NAME SOURCES file... [OUTPUT file] [WORKING_DIRECTORY folder]
#   [OPTIONS flag...])
function(typecert_certify name)
  cmake_parse_arguments(PARSE_ARGV 1 ARG "" "OUTPUT;WORKING_DIRECTORY" "SOURCES;OPTIONS")
  _typecert_sources(typecert_certify)
  _typecert_certificate(${name})
  add_custom_target(${name} ALL DEPENDS "${certificate}")
endfunction()

# typecert_add_sml_executable(NAME SOURCES file... [OUTPUT file] [WORKING_DIRECTORY folder]
#   [OPTIONS flag...])
function(typecert_add_sml_executable name)
  cmake_parse_arguments(PARSE_ARGV 1 ARG "" "OUTPUT;WORKING_DIRECTORY" "SOURCES;OPTIONS")
  _typecert_sources(typecert_add_sml_executable)
  find_program(TYPECERT_POLYC polyc REQUIRED)

  # polyc takes one file and no build files, so typecert writes one that loads the others.
  set(loader "${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/${name}.sml")
  if(NOT ARG_OPTIONS MATCHES "(^|;)--dialect")
    list(APPEND ARG_OPTIONS --dialect polyml)
  endif()
  list(APPEND ARG_OPTIONS --poly-loader "${loader}")
  _typecert_certificate(${name} "${loader}")

  # Ninja would take a file and a target of the same name for one.
  set(program "${CMAKE_CURRENT_BINARY_DIR}/bin/${name}")
  add_custom_command(
    OUTPUT "${program}"
    COMMAND "${CMAKE_COMMAND}" -E make_directory "${CMAKE_CURRENT_BINARY_DIR}/bin"
    COMMAND "${TYPECERT_POLYC}" -o "bin/${name}" "CMakeFiles/${name}.sml"
    DEPENDS "${certificate}"
    COMMENT "Compiling ${name} with Poly/ML"
    VERBATIM)
  add_custom_target(${name} ALL DEPENDS "${program}")
endfunction()

cmake_policy(POP)
