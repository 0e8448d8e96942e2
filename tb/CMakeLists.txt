find_package(Catch2 REQUIRED)
if(Catch2_VERSION VERSION_GREATER_EQUAL 3)
  set(catch_main Catch2::Catch2WithMain)
else()
  file(CONFIGURE OUTPUT catch_main.cpp CONTENT "#define CATCH_CONFIG_MAIN\n#include <catch2/catch.hpp>\n")
  add_library(eanupc_catch_main STATIC "${CMAKE_CURRENT_BINARY_DIR}/catch_main.cpp")
  target_link_libraries(eanupc_catch_main PUBLIC Catch2::Catch2)
  target_compile_options(eanupc_catch_main PRIVATE -O0)
  set(catch_main eanupc_catch_main)
endif()

add_subdirectory(support)

# Gives a target of Catch2 tests its optimisation level, and what all tests use. The rest of the arguments are what
# else it uses.
function(eanupc_test_options target level)
  target_compile_definitions(${target} PRIVATE EANUPC_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  eanupc_optimise(${level} ${target})
  eanupc_uses(${target} ${ARGN} eanupc_test_support eanupc_common eanupc_harness eanupc_stimulus eanupc::model
              fmt::fmt Catch2::Catch2)
  eanupc_compile_options(${target})
endfunction()

# Makes a program of the Catch2 tests in the current folder. The label is `rtl` for those that coverage and mutation
# measure, and `host` for those that run under the sanitizers. `rtl-host` is both.
include(Catch)
function(eanupc_add_tests target label level)
  file(GLOB sources CONFIGURE_DEPENDS *_test.cpp)
  add_executable(${target} ${sources})
  eanupc_test_options(${target} ${level} ${ARGN} ${catch_main})
  catch_discover_tests(${target} PROPERTIES LABELS ${label})
  string(REPLACE "-" ";" kinds ${label})
  foreach(kind IN LISTS kinds)
    add_dependencies(eanupc_all_${kind}_tests ${target})
  endforeach()
endfunction()
foreach(label rtl host)
  add_custom_target(eanupc_all_${label}_tests)
  add_dependencies(eanupc_all_${label}_tests eanupc)
endforeach()

# The folders that mirror the source come first, as the others use their benches.
foreach(folder rtl model sim tools benchmarks campaign fuzz mutation released)
  add_subdirectory(${folder})
endforeach()

# The package tests build this example themselves. The target gives clang-tidy its options.
add_executable(eanupc_read_back EXCLUDE_FROM_ALL "${PROJECT_SOURCE_DIR}/examples/cmake_project/read_back.cpp")
target_link_libraries(eanupc_read_back PRIVATE eanupc::model)

set(scripts "${CMAKE_CURRENT_SOURCE_DIR}/scripts")
add_test(NAME "A folder can include only the folders that it names" COMMAND "${scripts}/folders_test.sh")
add_test(NAME "The generated files are up to date" COMMAND "${scripts}/generate_test.sh")
add_test(NAME "The test plan names tests that exist" COMMAND "${scripts}/test_plan_test.sh")
add_test(NAME "The pattern ROM is up to date"
         COMMAND sh -c "\"$0\" | cmp - \"$1\"" $<TARGET_FILE:eanupc_pattern_rom>
                 "${PROJECT_SOURCE_DIR}/rtl/matcher/eanupc_pattern_rom.v")
add_test(NAME "A timing failure stops a bitstream, and the report has the median" COMMAND "${scripts}/synthesis_test.sh")
add_test(NAME "What is installed works" COMMAND "${scripts}/install_test.sh" install "${PROJECT_BINARY_DIR}")
add_test(NAME "What the .deb holds works" COMMAND "${scripts}/install_test.sh" deb "${PROJECT_BINARY_DIR}")
# Both write the build's install_manifest.txt.
set_tests_properties("What is installed works" "What the .deb holds works" PROPERTIES RESOURCE_LOCK install)
add_test(NAME "FetchContent gives the model without Verilator" COMMAND "${scripts}/fetch_content_test.sh")
foreach(use lint synth library)
  add_test(NAME "FuseSoC takes the core for ${use}" COMMAND "${scripts}/fusesoc_test.sh" ${use})
endforeach()

add_test(NAME "The program decodes the example in lockstep"
         COMMAND eanupc decode --engine both "${PROJECT_SOURCE_DIR}/examples/book.png")
foreach(shard RANGE 1 40)
  add_test(NAME "Random lockstep finds no fault in shard ${shard}" COMMAND eanupc regress --scans 8000 --seed 2 --shard ${shard}/40)
  set_tests_properties("Random lockstep finds no fault in shard ${shard}" PROPERTIES LABELS rtl)
endforeach()
foreach(shard RANGE 1 4)
  add_test(NAME "Random clips find no fault in shard ${shard}"
           COMMAND eanupc regress --sensor camera --scans 48 --seed 2 --shard ${shard}/4)
  set_tests_properties("Random clips find no fault in shard ${shard}" PROPERTIES LABELS rtl)
endforeach()
add_test(NAME "A job array merges its shards, and fails if one is lost" COMMAND "${scripts}/slurm_test.sh" $<TARGET_FILE:eanupc>)
add_test(NAME "Each bus names its clock for Vivado" COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/scripts/interfaces_test.sh")
set(manual_test python3 "${CMAKE_CURRENT_SOURCE_DIR}/scripts/manual_test.py")
add_test(NAME "Each link of the manual leads somewhere" COMMAND ${manual_test} links)
add_test(NAME "The tutorial's commands print what it says" COMMAND ${manual_test} tutorial $<TARGET_FILE:eanupc>)
add_test(NAME "Set-up installs only what is missing" COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/scripts/setup_test.sh")

# The longest starts first, so that no processor waits for it at the end.
set_tests_properties("FuseSoC takes the core for synth" PROPERTIES COST 100)
