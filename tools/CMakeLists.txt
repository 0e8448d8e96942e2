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

# Optimising takes most of a first build's time. What runs for each sample or pixel gets more of it than what sets such
# work going and reports on it.
eanupc_optimise(2 eanupc_dump eanupc_capture eanupc_grade)
eanupc_optimise(1 eanupc_golden eanupc_waves eanupc_plot eanupc_regress eanupc_label)
eanupc_optimise(0 eanupc_replay eanupc_measure eanupc_program)
