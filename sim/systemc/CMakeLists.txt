# The SystemC modules. They are headers, as SystemC's ABI depends on how it was built: the user links their own.

# Each pin has the type that `verilator --sc` gives it.
function(eanupc_pin_list direction result)
  eanupc_ports(${direction} port)
  set(entries "")
  foreach(name range IN ZIP_LISTS port_names port_ranges)
    if(range STREQUAL bit)
      set(type bool)
    elseif(range MATCHES SAMPLE_BITS)
      set(type SampleWord)
    elseif(range MATCHES "^\\[([0-9]+):" AND CMAKE_MATCH_1 GREATER 31)
      set(type std::uint64_t)
    else()
      set(type std::uint32_t)
    endif()
    string(APPEND entries " \\\n  PIN(${name}, ${type})")
  endforeach()
  set(${result} "${entries}" PARENT_SCOPE)
endfunction()

eanupc_pin_list(input inputs)
eanupc_pin_list(output outputs)

set(register_header "${PROJECT_SOURCE_DIR}/include/eanupc_registers.h")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${register_header}")
file(STRINGS "${register_header}" members REGEX "^ *uint32_t [A-Z0-9_]+;")
string(REGEX MATCHALL "[A-Z][A-Z0-9_]*" registers "${members}")
list(TRANSFORM registers REPLACE ".+" " \\\\\n  REGISTER(\\0)")
list(JOIN registers "" registers)

file(CONFIGURE OUTPUT eanupc/systemc/lists.h @ONLY CONTENT [[
// Made by CMake from eanupc_decoder.v and eanupc_registers.h.
#pragma once

// PIN(name, type) for each port but clk_i.
#define EANUPC_INPUT_PINS(PIN)@inputs@

#define EANUPC_OUTPUT_PINS(PIN)@outputs@

#define EANUPC_REGISTERS(REGISTER)@registers@
]])

add_library(eanupc_systemc INTERFACE)
add_library(eanupc::systemc ALIAS eanupc_systemc)
set_target_properties(eanupc_systemc PROPERTIES EXPORT_NAME systemc)
target_include_directories(eanupc_systemc INTERFACE "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>"
                                                    "$<BUILD_INTERFACE:${CMAKE_CURRENT_BINARY_DIR}>")
target_link_libraries(eanupc_systemc INTERFACE eanupc::model eanupc::registers)
