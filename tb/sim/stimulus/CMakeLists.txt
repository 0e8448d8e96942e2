eanupc_add_tests(eanupc_stimulus_tests host 1)
