eanupc_add_tests(eanupc_dump_tests host 1 eanupc_dump)
