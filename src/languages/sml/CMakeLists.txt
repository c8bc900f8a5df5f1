typecert_library(typecert_sml *.cpp)
target_link_libraries(typecert_sml PUBLIC typecert_builder PRIVATE Boost::headers)
