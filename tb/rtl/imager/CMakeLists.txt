# The harness has the largest imager. imager_test.cpp gives the model the parameters of these.
add_library(eanupc_imager_benches STATIC)
eanupc_verilate(eanupc_imager_benches least_imager eanupc_imager MAX_WIDTH=200 MAX_HEIGHT=170 BANDS=4 BINS=512
                SCAN_PAUSE=300)
eanupc_verilate(eanupc_imager_benches wide_imager eanupc_imager MAX_WIDTH=1920 MAX_HEIGHT=1080 BANDS=32 BINS=2048)
eanupc_verilate(eanupc_imager_benches video eanupc_video "${around_core}")

eanupc_add_stage_tests(eanupc_imager_tests eanupc_imager_benches eanupc_regress)

add_test(NAME "The example of an imager before eanupc_axi reads a label" COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/example_test.sh")
