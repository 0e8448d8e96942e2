# It plants faults in a copy of the RTL, for `make mutation`.
add_executable(eanupc_plant main.cpp sites.cpp)
eanupc_optimise(0 eanupc_plant)
eanupc_compile_options(eanupc_plant)
