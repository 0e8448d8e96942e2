find_package(verilator REQUIRED HINTS $ENV{VERILATOR_ROOT})
find_package(Threads REQUIRED)

set(EANUPC_RTL "${PROJECT_SOURCE_DIR}/rtl")
set(EANUPC_VERILATOR_OPTIONS -Wall)
if(EANUPC_INSTRUMENT STREQUAL "mutation")
  set(EANUPC_RTL "${PROJECT_BINARY_DIR}/rtl")  # with the faults planted
  set(EANUPC_VERILATOR_OPTIONS -Wno-lint)
elseif(EANUPC_INSTRUMENT STREQUAL "coverage")
  # Instances that are not inlined would share their counts.
  list(APPEND EANUPC_VERILATOR_OPTIONS --coverage-line --coverage-toggle --inline-mult 0)
endif()
# Each release of Verilator has new warnings, and none may stop a user's build.
if(NOT EANUPC_WARNINGS_AS_ERRORS)
  list(APPEND EANUPC_VERILATOR_OPTIONS -Wno-fatal)
endif()

# Verilator finds modules by name in these folders, so a new file needs no fresh list.
file(GLOB_RECURSE rtl_files "${EANUPC_RTL}/*.v")
list(TRANSFORM rtl_files REPLACE "/[^/]*$" "" OUTPUT_VARIABLE EANUPC_RTL_FOLDERS)
list(REMOVE_DUPLICATES EANUPC_RTL_FOLDERS)

# Verilator's own code, built once for all the libraries.
add_library(eanupc_verilator_runtime STATIC "${VERILATOR_ROOT}/include/verilated.cpp"
                                            "${VERILATOR_ROOT}/include/verilated_threads.cpp"
                                            "${VERILATOR_ROOT}/include/verilated_cov.cpp"
                                            "${VERILATOR_ROOT}/include/verilated_dpi.cpp")
target_include_directories(eanupc_verilator_runtime SYSTEM PUBLIC "${VERILATOR_ROOT}/include"
                                                                  "${VERILATOR_ROOT}/include/vltstd")
target_compile_definitions(eanupc_verilator_runtime PRIVATE VL_USER_STOP)  # see sim/harness/instance.cpp
target_link_libraries(eanupc_verilator_runtime PUBLIC Threads::Threads)

# Compiles a model as two files, as Verilator's own makefile does: what runs on each clock, and what runs once.
function(eanupc_merge_verilated library name folder)
  include("${folder}/V${name}.cmake")
  foreach(speed FAST SLOW)
    set(files ${V${name}_CLASSES_${speed}} ${V${name}_SUPPORT_${speed}})
    set_source_files_properties(${files} PROPERTIES HEADER_FILE_ONLY ON)
    list(TRANSFORM files REPLACE ".+" "#include \"\\0\"\n")
    list(JOIN files "" text)
    file(CONFIGURE OUTPUT "${folder}_${speed}.cpp" CONTENT "${text}")
    target_sources(${library} PRIVATE "${folder}_${speed}.cpp")
  endforeach()
  set_source_files_properties("${folder}_SLOW.cpp" PROPERTIES COMPILE_OPTIONS -O0)
  if(EANUPC_INSTRUMENT MATCHES "sanitize|fuzz")
    set_source_files_properties("${folder}_FAST.cpp" PROPERTIES COMPILE_OPTIONS -fno-sanitize=all)  # it is not ours
  endif()
  if(NOT V${name}_SC)
    set_source_files_properties(${V${name}_GLOBAL} PROPERTIES HEADER_FILE_ONLY ON)
    target_link_libraries(${library} PUBLIC eanupc_verilator_runtime)
  endif()
endfunction()

# Adds the class V<name> to a library. The rest of the arguments are PARAMETER=VALUE, a .vlt file, SYSTEMC for an
# SC_MODULE, or NO_ASSERTIONS.
function(eanupc_verilate library name module)
  set(parameters ${ARGN})
  list(FILTER parameters INCLUDE REGEX "^[A-Z0-9_]+=")
  list(TRANSFORM parameters PREPEND "-G")
  set(configuration ${ARGN})
  list(FILTER configuration INCLUDE REGEX "\\.vlt$")
  set(flavour ${ARGN})
  list(FILTER flavour INCLUDE REGEX "^SYSTEMC$")
  # Coverage is of the hardware alone.
  if(NOT NO_ASSERTIONS IN_LIST ARGN AND NOT EANUPC_INSTRUMENT STREQUAL "coverage")
    list(APPEND parameters -DEANUPC_ASSERTIONS)
  endif()
  file(GLOB_RECURSE source "${EANUPC_RTL}/${module}.v" "${CMAKE_CURRENT_SOURCE_DIR}/${module}.v")
  set(folder "${CMAKE_CURRENT_BINARY_DIR}/verilated/${name}")
  # Verilator records the files that it read, and the build would stop at one that has since been renamed.
  if(EXISTS "${folder}/V${name}.cmake")
    include("${folder}/V${name}.cmake")
    foreach(read_file IN LISTS V${name}_DEPS)
      if(NOT EXISTS "${read_file}")
        file(REMOVE_RECURSE "${folder}")
      endif()
    endforeach()
  endif()
  verilate(${library} ${flavour} SOURCES ${configuration} "${source}" TOP_MODULE ${module} PREFIX V${name}
    DIRECTORY "${folder}" INCLUDE_DIRS ${EANUPC_RTL_FOLDERS}
    VERILATOR_ARGS ${EANUPC_VERILATOR_OPTIONS} -O3 --x-assign unique --x-initial unique --output-split 0 ${parameters})
  eanupc_merge_verilated(${library} ${name} "${folder}")
  # As system headers, so that neither the compiler nor clang-tidy reports on them.
  target_include_directories(${library} SYSTEM INTERFACE "${folder}" "${VERILATOR_ROOT}/include"
                                                         "${VERILATOR_ROOT}/include/vltstd")
endfunction()
