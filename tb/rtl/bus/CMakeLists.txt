add_library(eanupc_bare_metal OBJECT "${PROJECT_SOURCE_DIR}/examples/bare_metal/scanner.c")
target_include_directories(eanupc_bare_metal PUBLIC "${PROJECT_SOURCE_DIR}/examples")
target_compile_options(eanupc_bare_metal PRIVATE -std=c99 -ffreestanding)
target_link_libraries(eanupc_bare_metal PUBLIC eanupc::registers)
eanupc_compile_options(eanupc_bare_metal)

# Short queues and counters, so that the tests reach their ends.
add_library(eanupc_bus_benches STATIC)
eanupc_verilate(eanupc_bus_benches axi eanupc_axi CROSSING_DEPTH=64 COUNTER_BITS=12 "${around_core}")
eanupc_verilate(eanupc_bus_benches crossing eanupc_sample_crossing CROSSING_DEPTH=16)
eanupc_verilate(eanupc_bus_benches counters eanupc_counter_registers)

# tb/sim/systemc also holds the TLM-2.0 target against it.
add_library(eanupc_axi_bench STATIC axi_bench.cpp)
eanupc_offer_headers(eanupc_axi_bench)
eanupc_test_options(eanupc_axi_bench 1 eanupc_bus_benches eanupc::registers)

eanupc_add_tests(eanupc_bus_tests rtl 1 eanupc_axi_bench eanupc_bus_benches eanupc_bare_metal eanupc_regress)
target_compile_definitions(eanupc_bus_tests PRIVATE EANUPC_VERSION="${PROJECT_VERSION}")

add_test(NAME "The bus wrappers follow the core, refuse bad parameters by name, and run in Icarus"
         COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/wrappers_test.sh")
