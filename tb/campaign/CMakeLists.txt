# Each campaign has a sample that `make test` runs, and the whole under a hidden tag, for `make exhaustive` and `make faults`.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(eanupc_campaigns ${sources})
target_compile_options(eanupc_campaigns PRIVATE $<$<CONFIG:Release>:-O1>)
target_link_libraries(eanupc_campaigns PRIVATE eanupc_test_support eanupc_benches ${catch_main})
eanupc_compile_options(eanupc_campaigns)
catch_discover_tests(eanupc_campaigns)
