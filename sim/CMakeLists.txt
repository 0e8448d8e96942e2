# These are only sources, so they need neither SystemC nor a simulator until they are used.
add_subdirectory(dpi)
add_subdirectory(systemc)

if(EANUPC_BUILD_PROGRAM)
  add_subdirectory(stimulus)
  add_subdirectory(devices EXCLUDE_FROM_ALL)  # only tests use them
  add_subdirectory(harness)
endif()
