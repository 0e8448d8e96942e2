# Each board is built once, as each holds a core. rig.h gives the devices the same parameters.
list(APPEND EANUPC_RTL_FOLDERS "${CMAKE_CURRENT_SOURCE_DIR}/primitives")
add_library(eanupc_boards STATIC)
eanupc_verilate(eanupc_boards icestick eanupc_icestick "${around_core}")
eanupc_verilate(eanupc_boards icebreaker eanupc_icebreaker "${around_core}")
eanupc_verilate(eanupc_boards ulx3s eanupc_ulx3s "SENSOR=\"laser\"" BAUD=2500000 "${around_core}")
eanupc_verilate(eanupc_boards arty_a7 eanupc_arty_a7 TRIGGERED=1 BAUD=3000000 "${around_core}")
eanupc_verilate(eanupc_boards ulx3s_camera eanupc_camera_board_tb "${around_core}")
eanupc_verilate(eanupc_boards arty_a7_camera eanupc_camera_board_tb ARTY=1 "${around_core}")

# The tests of the replay use it too.
add_library(eanupc_rig STATIC rig.cpp)
eanupc_offer_headers(eanupc_rig)
eanupc_test_options(eanupc_rig 1 eanupc_boards eanupc_devices)

eanupc_add_tests(eanupc_board_tests rtl-host 1 eanupc_rig eanupc_boards eanupc_devices)
