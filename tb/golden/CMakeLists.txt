file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(eanupc_golden_tests ${sources})
target_compile_definitions(eanupc_golden_tests PRIVATE EANUPC_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                                                       EANUPC_PROGRAM="$<TARGET_FILE:eanupc>")
target_compile_options(eanupc_golden_tests PRIVATE -O0)
target_link_libraries(eanupc_golden_tests PRIVATE eanupc_test_support ${catch_main})
add_dependencies(eanupc_golden_tests eanupc)
eanupc_compile_options(eanupc_golden_tests)
catch_discover_tests(eanupc_golden_tests)
