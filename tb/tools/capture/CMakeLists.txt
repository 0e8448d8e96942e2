eanupc_add_tests(eanupc_capture_tests host 0 eanupc_program eanupc_capture eanupc_rapidcheck ZLIB::ZLIB)
