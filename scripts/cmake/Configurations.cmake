# Reads the named configurations from the parameters of eanupc_decoder, where they are defined.
set(EANUPC_CONFIGURATIONS small standard full)
set(EANUPC_TOP_FILE "${PROJECT_SOURCE_DIR}/rtl/eanupc_decoder.v")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${EANUPC_TOP_FILE}")

# In the order of the fields of eanupc::Parameters.
file(STRINGS "${EANUPC_TOP_FILE}" EANUPC_PARAMETERS REGEX "^ *parameter integer ")
list(TRANSFORM EANUPC_PARAMETERS REPLACE "^ *parameter integer ([A-Z0-9_]+).*" "\\1")

# A default is a number, after any terms of the form `CONFIG == "name" ? number :`.
function(eanupc_parameter config parameter result)
  file(STRINGS "${EANUPC_TOP_FILE}" line REGEX "^ *parameter integer ${parameter} ")
  if(line MATCHES "CONFIG == \"${config}\" \\? ([0-9]+)")
    set(${result} ${CMAKE_MATCH_1} PARENT_SCOPE)
  elseif(line MATCHES "[=:] ([0-9]+),?$")
    set(${result} ${CMAKE_MATCH_1} PARENT_SCOPE)
  else()
    message(FATAL_ERROR "${EANUPC_TOP_FILE} gives no ${parameter} for ${config}")
  endif()
endfunction()
