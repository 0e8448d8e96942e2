file(GLOB sources CONFIGURE_DEPENDS *.cpp)
eanupc_add_tests(eanupc_view_tests host 0 ${sources})
