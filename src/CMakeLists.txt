find_package(Threads REQUIRED)

typecert_library(typecert_builder producer/*.cpp writers/*.cpp support/*.cpp)
target_link_libraries(typecert_builder PUBLIC typecert_checker PRIVATE Threads::Threads)

add_subdirectory(languages)
add_subdirectory(provers)
add_subdirectory(show)
add_subdirectory(authoring)
add_subdirectory(search)
add_subdirectory(command)
