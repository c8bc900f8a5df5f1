typecert_library(typecert_stlc *.cpp)
target_link_libraries(typecert_stlc PUBLIC typecert_language_common)
