add_subdirectory(symbology)
add_subdirectory(matcher)
add_subdirectory(capi)
