add_subdirectory(decoders)
add_subdirectory(speed)

eanupc_add_tests(eanupc_benchmark_tests host 0 eanupc_capture)
target_compile_definitions(eanupc_benchmark_tests PRIVATE
                           EANUPC_BENCH="${CMAKE_CURRENT_BINARY_DIR}/decoders/eanupc_bench")
if(TARGET eanupc_bench)
  add_dependencies(eanupc_benchmark_tests eanupc_bench)
endif()
