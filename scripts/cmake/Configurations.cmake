# Reads the table of configurations. Sets the lists EANUPC_CONFIGURATIONS and EANUPC_PARAMETERS.
set(EANUPC_TOP_FILE "${PROJECT_SOURCE_DIR}/rtl/eanupc_decoder.v")
set(table "${PROJECT_SOURCE_DIR}/rtl/eanupc_configurations.txt")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${EANUPC_TOP_FILE}" "${table}")

file(STRINGS "${table}" heading REGEX "^CONFIG ")
string(REGEX MATCHALL "[A-Z][A-Z0-9_]*" EANUPC_PARAMETERS "${heading}")
list(REMOVE_ITEM EANUPC_PARAMETERS CONFIG)

set(EANUPC_CONFIGURATIONS "")
file(STRINGS "${table}" rows REGEX "^[a-z]")
foreach(row IN LISTS rows)
  string(REGEX MATCHALL "[^ \t]+" cells "${row}")
  list(POP_FRONT cells config)
  list(APPEND EANUPC_CONFIGURATIONS ${config})
  foreach(parameter IN LISTS EANUPC_PARAMETERS)
    list(POP_FRONT cells EANUPC_${config}_${parameter})
  endforeach()
endforeach()

function(eanupc_parameter config parameter result)
  set(${result} ${EANUPC_${config}_${parameter}} PARENT_SCOPE)
endfunction()
