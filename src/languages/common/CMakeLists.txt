typecert_library(typecert_language_common *.cpp)
target_link_libraries(typecert_language_common PUBLIC typecert_builder Boost::boost)
