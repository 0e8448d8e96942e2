file(GLOB sources CONFIGURE_DEPENDS *.cpp)
eanupc_add_tests(eanupc_rtl_tests rtl 1 ${sources})
target_link_libraries(eanupc_rtl_tests PRIVATE eanupc_benches)
