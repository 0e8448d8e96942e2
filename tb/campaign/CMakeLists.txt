# Three cores whose state a test can reach, to flip it. `full` has every register of `standard`.
set(open_state "`verilator_config\ncoverage_off -file \"*\"\n")
macro(open_to_flips module name)
  string(APPEND open_state "public_flat_rw -module \"${module}\" -var \"${name}\"\n")
endmacro()
open_to_flips(* *_q)
open_to_flips(* *_nq)
open_to_flips(eanupc_*ram words)
file(GLOB_RECURSE files "${PROJECT_SOURCE_DIR}/rtl/*.v")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${files})
foreach(file IN LISTS files)
  get_filename_component(module "${file}" NAME_WE)
  file(READ "${file}" text)
  string(REGEX REPLACE "\\[[^]]*\\]" "" text "${text}")
  string(REGEX MATCHALL "output +reg +[a-z0-9_]+" ports "${text}")
  list(TRANSFORM ports REPLACE ".* " "")
  foreach(port IN LISTS ports)
    open_to_flips(${module} ${port})
  endforeach()
endforeach()
file(CONFIGURE OUTPUT open_state.vlt CONTENT "${open_state}")
add_library(eanupc_open_cores STATIC)
foreach(config tiny small full)
  eanupc_verilate(eanupc_open_cores open_${config} eanupc_decoder "CONFIG=\"${config}\""
                  "${CMAKE_CURRENT_BINARY_DIR}/open_state.vlt" NO_ASSERTIONS)  # a flipped bit breaks contracts
endforeach()

# Each campaign has a sample that `make test` runs, and the whole under a hidden tag, which names its make target.
eanupc_add_tests(eanupc_campaigns rtl 1 eanupc_symbol_benches eanupc_open_cores eanupc_measure eanupc_regress)
