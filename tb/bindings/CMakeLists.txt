# These tests do without Catch2: one is C, and SystemC elaborates only once in a process.
enable_language(C)
set(examples "${PROJECT_SOURCE_DIR}/examples")

add_executable(eanupc_c_api_test c_api_test.c)
target_link_libraries(eanupc_c_api_test PRIVATE eanupc::c)
target_compile_definitions(eanupc_c_api_test PRIVATE EANUPC_VERSION="${PROJECT_VERSION}")
if(EANUPC_INSTRUMENT STREQUAL "sanitize")
  set_target_properties(eanupc_c_api_test PROPERTIES LINKER_LANGUAGE CXX)  # for the library's part of UBSan
endif()
add_test(NAME "The C API reads, refuses and keeps its layout" COMMAND eanupc_c_api_test ${EANUPC_CONFIGURATIONS})

add_executable(eanupc_register_target_test register_target_test.cpp)
target_link_libraries(eanupc_register_target_test PRIVATE eanupc::systemc eanupc_axi_bench)
verilator_link_systemc(eanupc_register_target_test)
add_test(NAME "The TLM-2.0 target behaves as eanupc_axi" COMMAND eanupc_register_target_test)

set_tests_properties("The C API reads, refuses and keeps its layout" "The TLM-2.0 target behaves as eanupc_axi"
                     PROPERTIES LABELS host)
add_dependencies(eanupc_all_host_tests eanupc_c_api_test eanupc_register_target_test)

# With analogue samples, and from a random state. systemc_test.sh builds it for binary ones.
add_library(eanupc_systemc_rtl STATIC)
eanupc_verilate(eanupc_systemc_rtl decoder eanupc_decoder SYSTEMC)
verilator_link_systemc(eanupc_systemc_rtl)
add_executable(eanupc_scan_engine "${examples}/systemc/scan_engine.cpp")
target_compile_definitions(eanupc_scan_engine PRIVATE EANUPC_CONFIG="standard")
target_link_libraries(eanupc_scan_engine PRIVATE eanupc::systemc eanupc_systemc_rtl)

# The scripts build these examples themselves. The targets give clang-tidy their options.
add_executable(eanupc_read_symbol EXCLUDE_FROM_ALL "${examples}/c_api/read_symbol.c")
target_link_libraries(eanupc_read_symbol PRIVATE eanupc::c)
add_executable(eanupc_virtual_platform EXCLUDE_FROM_ALL "${examples}/systemc/virtual_platform.cpp")
target_link_libraries(eanupc_virtual_platform PRIVATE eanupc::systemc eanupc_bare_metal)
verilator_link_systemc(eanupc_virtual_platform)

foreach(target c_api_test register_target_test scan_engine read_symbol virtual_platform)
  eanupc_compile_options(eanupc_${target})
endforeach()
# These take far longer to optimise than to run.
foreach(target register_target_test systemc_rtl scan_engine)
  target_compile_options(eanupc_${target} PRIVATE -O0)
endforeach()

set(dpi_test "The DPI-C scoreboard passes the RTL, and catches a fault")
set(systemc_test "The SystemC examples run, and the scoreboard catches a change to one line of RTL")
add_test(NAME "${dpi_test}" COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/dpi_test.sh" "${PROJECT_BINARY_DIR}")
add_test(NAME "${systemc_test}" COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/systemc_test.sh" "${PROJECT_BINARY_DIR}"
                                        $<TARGET_FILE:eanupc_scan_engine>)
# It writes the build's install_manifest.txt.
set_tests_properties("${systemc_test}" PROPERTIES RESOURCE_LOCK install)
