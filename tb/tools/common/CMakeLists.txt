eanupc_add_tests(eanupc_common_tests host 0)
