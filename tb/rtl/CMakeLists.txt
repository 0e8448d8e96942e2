set(around_core "${PROJECT_SOURCE_DIR}/tb/coverage/around_core.vlt")

# A core with parameters of its own, and the iCEBreaker's. support/benches.h gives the model the same.
add_library(eanupc_core_benches STATIC)
eanupc_verilate(eanupc_core_benches custom eanupc_decoder SAMPLE_BITS=8 WIDTH_BITS=11 GRADING=0 VOTE_SLOTS=2
                QUEUE_DEPTH=2 JOINING=0)
eanupc_verilate(eanupc_core_benches trimmed eanupc_decoder SAMPLE_BITS=8 WIDTH_BITS=13 VOTE_SLOTS=4 JOINING=0)
# Two for slow samples, with narrow widths and with wide ones.
eanupc_verilate(eanupc_core_benches queued eanupc_decoder "CONFIG=\"small\"" WIDTH_BITS=11 VOTE_SLOTS=8 MIN_SAMPLE_CLOCKS=5)
eanupc_verilate(eanupc_core_benches unhurried eanupc_decoder WIDTH_BITS=17 MIN_SAMPLE_CLOCKS=64)

# The tests of the whole core are here, and those of each stage join them in one program.
eanupc_add_tests(eanupc_rtl_tests rtl 1 eanupc_core_benches eanupc_measure eanupc_regress)

# Adds the tests in the current folder to that program. The rest of the arguments are what they use.
function(eanupc_add_stage_tests target)
  file(GLOB sources CONFIGURE_DEPENDS *_test.cpp)
  add_library(${target} OBJECT ${sources})
  eanupc_test_options(${target} 1 ${ARGN})
  target_link_libraries(eanupc_rtl_tests PRIVATE ${target})
endfunction()

foreach(folder imager edge classifier symbol matcher voter format bus io board)
  add_subdirectory(${folder})
endforeach()
