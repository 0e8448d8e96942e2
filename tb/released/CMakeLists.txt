# What each release offered, held against today's tree. docs/verification.md says what stays compatible.
# A folder named for a version has what was recorded from that release. Nothing in it changes afterwards.
enable_language(C)
set(here "${CMAKE_CURRENT_SOURCE_DIR}")
set(program $<TARGET_FILE:eanupc>)

file(GLOB versions CONFIGURE_DEPENDS RELATIVE "${here}" *.*.*)
foreach(version IN LISTS versions)
  set(release "${here}/${version}")
  set(c_program eanupc_c_api_${version})
  set(model_program eanupc_model_${version})

  add_executable(${c_program} ${version}/c_api.c)
  target_link_libraries(${c_program} PRIVATE eanupc::c)
  eanupc_compile_options(${c_program})

  add_executable(${model_program} ${version}/model.cpp)
  target_link_libraries(${model_program} PRIVATE eanupc::model)
  eanupc_compile_options(${model_program})
  # Its braces leave out the fields of later releases.
  target_compile_options(${model_program} PRIVATE -O0 -Wno-missing-field-initializers)

  add_test(NAME "Released modules keep their ports and parameters: ${version}" COMMAND "${here}/modules_test.sh" "${release}")
  add_test(NAME "Released designs still read: ${version}" COMMAND "${here}/design_test.sh" "${release}" ${program})
  add_test(NAME "Released registers keep their places: ${version}" COMMAND "${here}/registers_test.sh" "${release}")
  add_test(NAME "Released C programs still run: ${version}"
           COMMAND "${here}/c_api_test.sh" "${release}" $<TARGET_FILE:${c_program}> $<TARGET_FILE:eanupc::c>)
  add_test(NAME "Released C++ programs still run: ${version}" COMMAND ${model_program})
  add_test(NAME "Released options are still taken: ${version}" COMMAND "${here}/options_test.sh" "${release}" ${program})
  add_test(NAME "Released JSON keeps its fields: ${version}" COMMAND "${here}/json_test.sh" "${release}" ${program})

  file(GLOB archives RELATIVE "${release}" "${release}/vectors-*.tar.xz")
  list(TRANSFORM archives REPLACE "^vectors-(.*)\\.tar\\.xz$" "\\1" OUTPUT_VARIABLE configs)
  foreach(config IN LISTS configs)
    add_test(NAME "Released vectors still pass: ${version}, ${config}"
             COMMAND "${here}/vectors_test.sh" "${release}" ${program} ${config})
  endforeach()
endforeach()
