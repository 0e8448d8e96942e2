# This test is C, so it does without Catch2.
add_executable(eanupc_c_api_test c_api_test.c)
eanupc_uses(eanupc_c_api_test eanupc::c)
eanupc_show_folder(eanupc_c_api_test "${PROJECT_SOURCE_DIR}/tb/support")  # for check.h; it links no C++
target_compile_definitions(eanupc_c_api_test PRIVATE EANUPC_VERSION="${PROJECT_VERSION}")
eanupc_compile_options(eanupc_c_api_test)
if(EANUPC_INSTRUMENT STREQUAL "sanitize")
  set_target_properties(eanupc_c_api_test PROPERTIES LINKER_LANGUAGE CXX)  # for the library's part of UBSan
endif()

add_test(NAME "The C API reads, refuses and keeps its layout" COMMAND eanupc_c_api_test ${EANUPC_CONFIGURATIONS})
set_tests_properties("The C API reads, refuses and keeps its layout" PROPERTIES LABELS host)
add_dependencies(eanupc_all_host_tests eanupc_c_api_test)

# The test of the installed package builds this example itself. The target gives clang-tidy its options.
add_executable(eanupc_read_symbol EXCLUDE_FROM_ALL "${PROJECT_SOURCE_DIR}/examples/c_api/read_symbol.c")
eanupc_uses(eanupc_read_symbol eanupc::c)
eanupc_compile_options(eanupc_read_symbol)
