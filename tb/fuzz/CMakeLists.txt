# Only `make fuzz` links these. Otherwise the target just gives clang-tidy its options.
set(decoders "${PROJECT_SOURCE_DIR}/tb/benchmarks/decoders")
set(replay "${PROJECT_SOURCE_DIR}/tools/replay")
add_library(eanupc_fuzz_targets OBJECT EXCLUDE_FROM_ALL parsers.cpp board_line.cpp)
eanupc_uses(eanupc_fuzz_targets eanupc_golden eanupc_regress eanupc_capture eanupc_dump eanupc_common
            eanupc_harness eanupc_stimulus eanupc::model fmt::fmt)
eanupc_show_folder(eanupc_fuzz_targets "${decoders}")
eanupc_show_folder(eanupc_fuzz_targets "${replay}")
eanupc_compile_options(eanupc_fuzz_targets)

if(EANUPC_INSTRUMENT STREQUAL "fuzz")
  # These parsers are compiled again, as their libraries cannot be linked: the replay's has the real serial port, which
  # board_line.cpp replaces; the benchmark's needs other decoders; and the C API's hides its C++.
  add_executable(eanupc_fuzz "${replay}/protocol.cpp" "${replay}/session.cpp" "${decoders}/truth.cpp"
                             "${PROJECT_SOURCE_DIR}/model/capi/named_parameters.cpp")
  eanupc_uses(eanupc_fuzz eanupc_fuzz_targets eanupc_capture eanupc_common eanupc_stimulus eanupc::model fmt::fmt)
  eanupc_show_folder(eanupc_fuzz "${replay}")
  target_include_directories(eanupc_fuzz PRIVATE "${PROJECT_BINARY_DIR}/model/capi")
  target_link_options(eanupc_fuzz PRIVATE -fsanitize=fuzzer)
  eanupc_compile_options(eanupc_fuzz)
endif()
