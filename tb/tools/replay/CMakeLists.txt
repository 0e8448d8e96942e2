eanupc_add_tests(eanupc_replay_tests rtl-host 1 eanupc_rig eanupc_boards eanupc_program eanupc_replay eanupc_capture
                 eanupc_devices Threads::Threads)
