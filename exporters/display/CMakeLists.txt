# What the HTML and LaTeX exporters share with `typecert show`.
typecert_library(typecert_display *.cpp)
target_link_libraries(typecert_display PUBLIC typecert_checker)
