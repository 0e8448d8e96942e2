file(GLOB sources CONFIGURE_DEPENDS *.cpp)
eanupc_add_tests(eanupc_capture_tests host 0 ${sources})
