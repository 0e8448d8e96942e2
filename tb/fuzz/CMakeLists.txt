# For `make fuzz` this builds the parsers again, without the rest of the program. Otherwise it only gives clang-tidy its options.
find_package(fmt REQUIRED)
add_library(eanupc_fuzz_targets OBJECT EXCLUDE_FROM_ALL parsers.cpp board_line.cpp)
target_include_directories(eanupc_fuzz_targets PUBLIC "${PROJECT_SOURCE_DIR}/sim")
target_link_libraries(eanupc_fuzz_targets PUBLIC eanupc::model fmt::fmt)
eanupc_compile_options(eanupc_fuzz_targets)

if(EANUPC_INSTRUMENT STREQUAL "fuzz")
  find_package(pugixml REQUIRED)
  set(sim "${PROJECT_SOURCE_DIR}/sim")
  file(GLOB sources CONFIGURE_DEPENDS "${sim}/capture/*.cpp" "${sim}/trace/*.cpp" "${sim}/regress/*.cpp"
                                      "${sim}/waveform/*.cpp")
  add_executable(eanupc_fuzz ${sources} "${sim}/bench/truth.cpp" "${sim}/harness/driver.cpp"
                             "${sim}/replay/protocol.cpp" "${sim}/replay/session.cpp"
                             "${PROJECT_SOURCE_DIR}/model/capi/named_parameters.cpp")
  target_include_directories(eanupc_fuzz PRIVATE "${PROJECT_BINARY_DIR}/model/capi")
  target_link_libraries(eanupc_fuzz PRIVATE eanupc_fuzz_targets eanupc_stb eanupc_fst pugixml::pugixml
                                            "${SNDFILE_LIBRARY}" "${ZIP_LIBRARY}")
  target_compile_definitions(eanupc_fuzz PRIVATE EANUPC_VERSION="${PROJECT_VERSION}")
  target_link_options(eanupc_fuzz PRIVATE -fsanitize=fuzzer)
  eanupc_compile_options(eanupc_fuzz)
endif()
