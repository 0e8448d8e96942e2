# Each board is built once, as each holds a core. rig.h gives the devices the same parameters.
list(APPEND EANUPC_RTL_FOLDERS "${CMAKE_CURRENT_SOURCE_DIR}/primitives")
add_library(eanupc_boards STATIC)
eanupc_verilate(eanupc_boards icebreaker eanupc_icebreaker "${around_core}")
eanupc_verilate(eanupc_boards ulx3s eanupc_ulx3s "SENSOR=\"laser\"" BAUD=2500000 "${around_core}")
eanupc_verilate(eanupc_boards arty_a7 eanupc_arty_a7 TRIGGERED=1 BAUD=3000000 "${around_core}")
eanupc_verilate(eanupc_boards tcd1304 eanupc_tcd1304)
eanupc_verilate(eanupc_boards ad7476a eanupc_ad7476a)
eanupc_verilate(eanupc_boards pulsed_laser eanupc_laser BAR_LEVEL=0 SOS_TOGGLES=0 SOS_LEVEL=0)
eanupc_verilate(eanupc_boards toggling_laser eanupc_laser)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
eanupc_add_tests(eanupc_board_tests rtl-host 1 ${sources})
target_link_libraries(eanupc_board_tests PRIVATE eanupc_boards Threads::Threads)
