# From the bottom up, as a folder can use only those before it.
add_subdirectory(common)
add_subdirectory(dump)
add_subdirectory(capture)

add_subdirectory(golden)
add_subdirectory(waves)
add_subdirectory(plot)
add_subdirectory(replay)
add_subdirectory(regress)
add_subdirectory(measure)

add_subdirectory(label)
add_subdirectory(grade)

add_subdirectory(program)
