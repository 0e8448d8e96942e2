eanupc_add_tests(eanupc_golden_tests host 0 eanupc_program eanupc_golden)
target_compile_definitions(eanupc_golden_tests PRIVATE EANUPC_PROGRAM="$<TARGET_FILE:eanupc>")
add_dependencies(eanupc_golden_tests eanupc)
