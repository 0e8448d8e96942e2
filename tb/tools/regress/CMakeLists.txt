eanupc_add_tests(eanupc_regress_tests host 1 eanupc_program eanupc_regress eanupc_capture eanupc_verilated
                 eanupc_rapidcheck)
