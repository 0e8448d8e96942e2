find_package(verilator REQUIRED HINTS $ENV{VERILATOR_ROOT})
find_package(Threads REQUIRED)

file(GLOB_RECURSE EANUPC_RTL CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/rtl/*.v")

# Adds the class V<name> to a library. The rest of the arguments are PARAMETER=VALUE.
function(eanupc_verilate library name module)
  list(TRANSFORM ARGN PREPEND "-G" OUTPUT_VARIABLE parameters)
  set(folder "${CMAKE_CURRENT_BINARY_DIR}/verilated/${name}")
  verilate(${library} SOURCES ${EANUPC_RTL} TOP_MODULE ${module} PREFIX V${name} DIRECTORY "${folder}"
    INCLUDE_DIRS "${PROJECT_SOURCE_DIR}/rtl/common" "${PROJECT_SOURCE_DIR}/rtl/symbol"
    OPT_SLOW -O0
    VERILATOR_ARGS -Wall -O3 --x-assign unique --x-initial unique --output-split 0 ${parameters})
  # As system headers, so that neither the compiler nor clang-tidy reports on them.
  target_include_directories(${library} SYSTEM INTERFACE "${folder}" "${VERILATOR_ROOT}/include"
                                                         "${VERILATOR_ROOT}/include/vltstd")
endfunction()
