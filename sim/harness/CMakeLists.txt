# The core in each configuration, the formatter and the imager.
add_library(eanupc_verilated STATIC)
eanupc_verilate(eanupc_verilated formatter eanupc_formatter)
eanupc_verilate(eanupc_verilated imager eanupc_imager MAX_WIDTH=8192 MAX_HEIGHT=8192)
set(includes "")
set(entries "")
foreach(config IN LISTS EANUPC_CONFIGURATIONS)
  eanupc_verilate(eanupc_verilated ${config} eanupc_decoder "CONFIG=\"${config}\"")
  string(APPEND includes "#include \"V${config}.h\"\n")
  string(APPEND entries " ENTRY(\"${config}\", V${config})")
endforeach()
file(CONFIGURE OUTPUT generated/verilated_configurations.h
     CONTENT "#pragma once\n${includes}#define EANUPC_VERILATED_CONFIGURATIONS(ENTRY)${entries}\n")
target_include_directories(eanupc_verilated SYSTEM INTERFACE "${CMAKE_CURRENT_BINARY_DIR}/generated")

eanupc_optimise(1 eanupc_verilator_runtime)  # a clock hardly enters it

eanupc_add_folder(eanupc_harness eanupc_stimulus eanupc::model eanupc_verilated fmt::fmt)
if(EANUPC_INSTRUMENT STREQUAL "coverage")
  target_compile_definitions(eanupc_harness PRIVATE EANUPC_COVERAGE_FOLDER="${PROJECT_BINARY_DIR}/counts")
endif()
