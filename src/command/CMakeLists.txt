file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(typecert ${sources})
target_link_libraries(typecert PRIVATE
  typecert_runtime
  typecert_check_command
  typecert_languages
  typecert_provers
  typecert_show
  typecert_search
  typecert_html
  typecert_latex
)
# Nothing here is hot, and JSON is slow to optimise.
target_compile_options(typecert PRIVATE -O1)
