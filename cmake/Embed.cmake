# typecert_embed(TARGET FUNCTION ROOT FILE...) compiles files into TARGET. It defines
#   const std::map<std::string, std::string_view>& typecert::FUNCTION();
# which maps each file's path below ROOT to its bytes.

if(CMAKE_SCRIPT_MODE_FILE)
  set(entries "")
  foreach(file IN LISTS FILES)
    file(RELATIVE_PATH name "${ROOT}" "${file}")
    file(READ "${file}" bytes HEX)
    string(REGEX REPLACE "(..)" "\\\\x\\1" bytes "${bytes}")
    string(APPEND entries "      {\"${name}\", \"${bytes}\"sv},\n")
  endforeach()
  file(WRITE "${OUTPUT}" "#include <map>\n#include <string>\n#include <string_view>\n"
    "namespace typecert {\nconst std::map<std::string, std::string_view>& ${FUNCTION}() {\n"
    "  using namespace std::literals;\n"
    "  static const std::map<std::string, std::string_view> files = {\n${entries}  };\n"
    "  return files;\n}\n}\n")
  return()
endif()

function(typecert_embed target function root)
  set(output "${CMAKE_CURRENT_BINARY_DIR}/${function}.cpp")
  add_custom_command(
    OUTPUT "${output}"
    COMMAND "${CMAKE_COMMAND}" "-DFILES=${ARGN}" "-DROOT=${root}" "-DFUNCTION=${function}"
            "-DOUTPUT=${output}" -P "${CMAKE_CURRENT_FUNCTION_LIST_FILE}"
    DEPENDS ${ARGN} "${CMAKE_CURRENT_FUNCTION_LIST_FILE}"
    VERBATIM)
  target_sources(${target} PRIVATE "${output}")
  set_source_files_properties("${output}" PROPERTIES COMPILE_OPTIONS -Wno-overlength-strings)
endfunction()
