# Two SystemC simulations that use the installed package.
#
#   cmake -B build -DEANUPC_CONFIG=standard && cmake --build build && build/scan_engine && build/virtual_platform
cmake_minimum_required(VERSION 3.19)
project(eanupc_systemc_examples LANGUAGES C CXX)

find_package(eanupc REQUIRED)
find_package(verilator REQUIRED HINTS $ENV{VERILATOR_ROOT})
set(EANUPC_CONFIG standard CACHE STRING "The configuration of the core")
set(EANUPC_RTL_DIR "${eanupc_DATA_DIR}/rtl" CACHE PATH "The RTL to compare with the model")

add_executable(scan_engine scan_engine.cpp)
file(GLOB rtl_folders "${EANUPC_RTL_DIR}/*")
list(FILTER rtl_folders EXCLUDE REGEX "\\.(f|v|txt)$")
verilate(scan_engine SYSTEMC PREFIX Vdecoder SOURCES "${EANUPC_RTL_DIR}/eanupc_decoder.v" INCLUDE_DIRS ${rtl_folders}
         VERILATOR_ARGS "-GCONFIG=\"${EANUPC_CONFIG}\"" -Wno-fatal --output-split 0)
verilator_link_systemc(scan_engine)
target_compile_definitions(scan_engine PRIVATE EANUPC_CONFIG="${EANUPC_CONFIG}")
target_link_libraries(scan_engine PRIVATE eanupc::systemc)

add_executable(virtual_platform virtual_platform.cpp ../bare_metal/scanner.c)
verilator_link_systemc(virtual_platform)
target_link_libraries(virtual_platform PRIVATE eanupc::systemc)
