eanupc_add_tests(eanupc_pattern_tests host 0)
