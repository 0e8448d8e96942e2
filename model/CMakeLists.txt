# The symbology and the cycle model. They need only the standard library.
set(rows "")
foreach(config IN LISTS EANUPC_CONFIGURATIONS)
  set(values "")
  foreach(parameter IN LISTS EANUPC_PARAMETERS)
    eanupc_parameter(${config} ${parameter} value)
    list(APPEND values ${value})
  endforeach()
  list(JOIN values ", " values)
  string(APPEND rows "{\"${config}\", {${values}}},\n")
endforeach()
file(CONFIGURE OUTPUT eanupc/configurations.inc CONTENT "${rows}")

file(GLOB_RECURSE sources CONFIGURE_DEPENDS eanupc/*.cpp)
add_library(eanupc_model STATIC ${sources})
add_library(eanupc::model ALIAS eanupc_model)
# It also goes into shared libraries. Hidden symbols keep that from slowing it.
set_target_properties(eanupc_model PROPERTIES EXPORT_NAME model POSITION_INDEPENDENT_CODE ON
                                              CXX_VISIBILITY_PRESET hidden)
target_compile_features(eanupc_model PUBLIC cxx_std_17)
target_include_directories(eanupc_model PUBLIC "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>"
                                        PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")
eanupc_compile_options(eanupc_model)

if(is_top_level)
  add_subdirectory(capi)
else()
  add_subdirectory(capi EXCLUDE_FROM_ALL)
endif()
