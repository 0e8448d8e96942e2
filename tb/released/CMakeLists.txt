# What each release offered, held against today's tree. CONTRIBUTING.md says what stays compatible.
# A folder named for a version has what was recorded from that release. Nothing in it changes afterwards.
enable_language(C)
set(here "${CMAKE_CURRENT_SOURCE_DIR}")
set(program $<TARGET_FILE:eanupc>)

# Today's scanner, for the board's side of a replay. It runs too briefly to be worth optimising.
add_library(eanupc_scanners STATIC)
foreach(sensor ccd laser)
  eanupc_verilate(eanupc_scanners ${sensor}_scanner eanupc_scanner "SENSOR=\"${sensor}\"" CLOCK_HZ=32000000 BAUD=2000000)
endforeach()
target_compile_options(eanupc_scanners PRIVATE -O0)
add_executable(eanupc_scanner_line scanner_line.cpp)
eanupc_uses(eanupc_scanner_line eanupc_scanners eanupc_harness)
eanupc_compile_options(eanupc_scanner_line)

file(GLOB versions CONFIGURE_DEPENDS RELATIVE "${here}" *.*.*)
foreach(version IN LISTS versions)
  set(release "${here}/${version}")
  set(c_program eanupc_c_api_${version})
  set(model_program eanupc_model_${version})
  set(systemc_program eanupc_systemc_${version})

  add_executable(${c_program} ${version}/c_api.c)
  target_link_libraries(${c_program} PRIVATE eanupc::c)
  if(EANUPC_INSTRUMENT STREQUAL "sanitize")
    set_target_properties(${c_program} PROPERTIES LINKER_LANGUAGE CXX)  # for the library's part of UBSan
  endif()
  add_executable(${model_program} ${version}/model.cpp)
  target_link_libraries(${model_program} PRIVATE eanupc::model)
  add_executable(${systemc_program} ${version}/systemc.cpp)
  target_link_libraries(${systemc_program} PRIVATE eanupc::systemc)
  verilator_link_systemc(${systemc_program})
  foreach(target ${c_program} ${model_program} ${systemc_program})
    eanupc_compile_options(${target})
    # Their braces leave out the fields of later releases.
    target_compile_options(${target} PRIVATE -O0 -Wno-missing-field-initializers)
  endforeach()

  add_test(NAME "Released modules keep their ports and parameters: ${version}" COMMAND "${here}/modules_test.sh" "${release}")
  add_test(NAME "Released designs still read: ${version}" COMMAND "${here}/design_test.sh" "${release}" ${program})
  add_test(NAME "Released registers keep their places: ${version}" COMMAND "${here}/registers_test.sh" "${release}")
  add_test(NAME "Released C programs still run: ${version}"
           COMMAND "${here}/c_api_test.sh" "${release}" $<TARGET_FILE:${c_program}> $<TARGET_FILE:eanupc::c>)
  add_test(NAME "Released C++ programs still run: ${version}" COMMAND ${model_program})
  add_test(NAME "Released SystemC programs still run: ${version}" COMMAND ${systemc_program})
  add_test(NAME "Released options are still taken: ${version}" COMMAND "${here}/options_test.sh" "${release}" ${program})
  add_test(NAME "Released JSON keeps its fields: ${version}" COMMAND "${here}/json_test.sh" "${release}" ${program})
  add_test(NAME "Released targets, paths and examples still work: ${version}"
           COMMAND "${here}/package_test.sh" "${release}" "${PROJECT_BINARY_DIR}")
  # It writes the build's install_manifest.txt.
  set_tests_properties("Released targets, paths and examples still work: ${version}" PROPERTIES RESOURCE_LOCK install)
  add_test(NAME "Released cases and reports still open: ${version}" COMMAND "${here}/regress_test.sh" "${release}" ${program})

  foreach(sensor ccd laser)
    add_test(NAME "Released replays keep their bytes: ${version}, ${sensor}"
             COMMAND python3 "${here}/replay_test.py" "${release}/replay-${sensor}.txt" ${program}
                     $<TARGET_FILE:eanupc_scanner_line>)
  endforeach()

  file(GLOB archives RELATIVE "${release}" "${release}/vectors-*.tar.xz")
  list(TRANSFORM archives REPLACE "^vectors-(.*)\\.tar\\.xz$" "\\1" OUTPUT_VARIABLE configs)
  foreach(config IN LISTS configs)
    add_test(NAME "Released vectors still pass: ${version}, ${config}"
             COMMAND "${here}/vectors_test.sh" "${release}" ${program} ${config})
  endforeach()
endforeach()
