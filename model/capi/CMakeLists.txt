# libeanupc.so: the model behind include/eanupc.h.
set(entries "")
foreach(parameter IN LISTS EANUPC_PARAMETERS)
  string(TOLOWER ${parameter} field)
  string(APPEND entries " ENTRY(${parameter}, ${field})")
endforeach()
file(CONFIGURE OUTPUT parameter_list.h CONTENT "#pragma once\n#define EANUPC_PARAMETERS(ENTRY)${entries}\n")

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(eanupc_c SHARED ${sources})
add_library(eanupc::c ALIAS eanupc_c)
# SOVERSION changes only if a program that was linked before would no longer work.
set_target_properties(eanupc_c PROPERTIES OUTPUT_NAME eanupc EXPORT_NAME c VERSION ${PROJECT_VERSION} SOVERSION 0
                                          LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
target_include_directories(eanupc_c PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>"
                                    PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")
target_compile_definitions(eanupc_c PRIVATE EANUPC_VERSION="${PROJECT_VERSION}")
target_link_libraries(eanupc_c PRIVATE eanupc::model)
eanupc_compile_options(eanupc_c)

if(CMAKE_EXECUTABLE_FORMAT STREQUAL ELF)
  set(exports "${CMAKE_CURRENT_SOURCE_DIR}/exports.map")
  target_link_options(eanupc_c PRIVATE "LINKER:--version-script=${exports}")
  set_target_properties(eanupc_c PROPERTIES LINK_DEPENDS "${exports}")
endif()
