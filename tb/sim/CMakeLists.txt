add_subdirectory(stimulus)
add_subdirectory(systemc)
add_subdirectory(dpi)
