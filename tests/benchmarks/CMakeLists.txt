find_package(pugixml REQUIRED)
add_executable(benchmark-parse-xml parse_xml.cpp)
target_link_libraries(benchmark-parse-xml PRIVATE pugixml::pugixml)
