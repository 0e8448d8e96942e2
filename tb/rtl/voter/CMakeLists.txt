add_library(eanupc_voter_benches STATIC)
eanupc_verilate(eanupc_voter_benches voter eanupc_voter)

eanupc_add_stage_tests(eanupc_voter_tests eanupc_voter_benches eanupc_regress)

add_test(NAME "An assertion stops a read that changes or comes one clock too soon for the voter"
         COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/contracts_test.sh")
