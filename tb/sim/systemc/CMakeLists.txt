# These tests do without Catch2, as SystemC elaborates only once in a process.
set(examples "${PROJECT_SOURCE_DIR}/examples")

add_executable(eanupc_register_target_test register_target_test.cpp)
eanupc_uses(eanupc_register_target_test eanupc_axi_bench eanupc_bus_benches eanupc_test_support eanupc_regress
            eanupc_harness eanupc_stimulus eanupc::systemc fmt::fmt)
verilator_link_systemc(eanupc_register_target_test)
add_test(NAME "The TLM-2.0 target behaves as eanupc_axi" COMMAND eanupc_register_target_test)
set_tests_properties("The TLM-2.0 target behaves as eanupc_axi" PROPERTIES LABELS host)
add_dependencies(eanupc_all_host_tests eanupc_register_target_test)

add_library(eanupc_systemc_video STATIC)
eanupc_verilate(eanupc_systemc_video video_sc eanupc_video SYSTEMC BANDS=4 BINS=512)
verilator_link_systemc(eanupc_systemc_video)
add_executable(eanupc_video_module_test video_module_test.cpp)
eanupc_uses(eanupc_video_module_test eanupc_systemc_video eanupc_test_support eanupc_stimulus eanupc::systemc)
add_test(NAME "The SystemC model of eanupc_video behaves as its RTL" COMMAND eanupc_video_module_test)

# With analogue samples, and from a random state. systemc_test.sh builds it for binary ones.
add_library(eanupc_systemc_rtl STATIC)
eanupc_verilate(eanupc_systemc_rtl decoder eanupc_decoder SYSTEMC)
verilator_link_systemc(eanupc_systemc_rtl)
add_executable(eanupc_scan_engine "${examples}/systemc/scan_engine.cpp")
target_compile_definitions(eanupc_scan_engine PRIVATE EANUPC_CONFIG="standard")
target_link_libraries(eanupc_scan_engine PRIVATE eanupc::systemc eanupc_systemc_rtl)

# The script builds this example itself. The target gives clang-tidy its options.
add_executable(eanupc_virtual_platform EXCLUDE_FROM_ALL "${examples}/systemc/virtual_platform.cpp")
target_link_libraries(eanupc_virtual_platform PRIVATE eanupc::systemc eanupc_bare_metal)
verilator_link_systemc(eanupc_virtual_platform)

foreach(target register_target_test video_module_test scan_engine virtual_platform)
  eanupc_compile_options(eanupc_${target})
endforeach()
# These take far longer to optimise than to run.
foreach(target register_target_test video_module_test systemc_video systemc_rtl scan_engine)
  target_compile_options(eanupc_${target} PRIVATE -O0)
endforeach()

set(systemc_test "The SystemC examples run, and the scoreboard catches a change to one line of RTL")
add_test(NAME "${systemc_test}" COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/systemc_test.sh" "${PROJECT_BINARY_DIR}"
                                        $<TARGET_FILE:eanupc_scan_engine>)
# It writes the build's install_manifest.txt.
set_tests_properties("${systemc_test}" PROPERTIES RESOURCE_LOCK install)
