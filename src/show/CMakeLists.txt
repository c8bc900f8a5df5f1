typecert_library(typecert_show *.cpp)
target_link_libraries(typecert_show PUBLIC typecert_display)
