cmake_minimum_required(VERSION 3.19)
project(eanupc VERSION 0.1.0 DESCRIPTION "EAN/UPC bar code decoder for FPGAs" LANGUAGES CXX)

string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" is_top_level)
option(EANUPC_BUILD_PROGRAM "Build the eanupc program, which needs Verilator" ${is_top_level})
option(EANUPC_BUILD_TESTS "Build the tests, which need the program" ${EANUPC_BUILD_PROGRAM})
option(EANUPC_WARNINGS_AS_ERRORS "Fail on a compiler warning" OFF)
option(EANUPC_UNITY "Compile each folder as one file, which is much quicker from clean" ON)
set(EANUPC_INSTRUMENT "" CACHE STRING "Build for the make target coverage, mutation, sanitize or fuzz")

if(is_top_level AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

if(EANUPC_INSTRUMENT MATCHES "sanitize|fuzz")
  set(sanitizers -fsanitize=address,undefined -fno-sanitize-recover=all)
  if(EANUPC_INSTRUMENT STREQUAL "fuzz")
    list(APPEND sanitizers -fsanitize=fuzzer-no-link)
  endif()
  add_compile_options("$<$<COMPILE_LANGUAGE:CXX>:${sanitizers};-O1;-g1;-D_GLIBCXX_ASSERTIONS>")
  add_link_options(${sanitizers})
endif()

# For this project's own C++, and not for what Verilator generates.
function(eanupc_compile_options target)
  # Fused multiply-adds would make synthetic scans differ between processors.
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -ffp-contract=off
                                           $<$<BOOL:${EANUPC_WARNINGS_AS_ERRORS}>:-Werror>)
  get_target_property(sources ${target} SOURCES)
  list(LENGTH sources count)
  if(EANUPC_UNITY AND count GREATER 1)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    foreach(source IN LISTS sources)
      get_filename_component(folder "${source}" DIRECTORY)
      get_filename_component(folder "${folder}" NAME)
      # Only under this name does clang's analyser look into the files that are included.
      set_source_files_properties("${source}" PROPERTIES UNITY_GROUP UnifiedSource_${folder})
    endforeach()
  endif()
endfunction()

include(scripts/cmake/Configurations.cmake)
add_subdirectory(model)

# The C header of the register map.
add_library(eanupc_registers INTERFACE)
add_library(eanupc::registers ALIAS eanupc_registers)
set_target_properties(eanupc_registers PROPERTIES EXPORT_NAME registers)
target_include_directories(eanupc_registers INTERFACE "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>")

# These are only sources, so they need neither SystemC nor a simulator until they are used.
include(scripts/cmake/Ports.cmake)
add_subdirectory(sim/dpi)
add_subdirectory(sim/systemc)

if(EANUPC_BUILD_PROGRAM)
  include(scripts/cmake/Verilate.cmake)
  add_subdirectory(sim)
endif()
if(is_top_level)
  include(scripts/cmake/Package.cmake)
endif()
if(EANUPC_BUILD_TESTS)
  # It prints the waveform matcher's ROM, for `make generate`.
  add_executable(eanupc_pattern_rom scripts/pattern_rom/main.cpp)
  target_link_libraries(eanupc_pattern_rom PRIVATE eanupc::model)
  eanupc_compile_options(eanupc_pattern_rom)

  # It plants faults in a copy of the RTL, for `make mutation`.
  add_subdirectory(scripts/mutation)

  enable_testing()
  add_subdirectory(tb)
endif()
