file(GLOB sources CONFIGURE_DEPENDS *.cpp)
eanupc_add_tests(eanupc_print_tests host 0 ${sources})
