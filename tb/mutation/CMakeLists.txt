# It plants faults in a copy of the RTL, for `make mutation`.
add_executable(eanupc_plant main.cpp sites.cpp)
target_compile_options(eanupc_plant PRIVATE $<$<CONFIG:Release>:-O0>)
eanupc_compile_options(eanupc_plant)
