# All but main(), so that tests can run it.
eanupc_add_folder(eanupc_program eanupc_label eanupc_grade eanupc_golden eanupc_waves eanupc_plot eanupc_replay
                  eanupc_regress eanupc_measure eanupc_capture eanupc_dump eanupc_common eanupc_harness
                  eanupc_stimulus eanupc::model fmt::fmt nlohmann_json::nlohmann_json CLI11::CLI11)
target_compile_definitions(eanupc_program PRIVATE EANUPC_VERSION="${PROJECT_VERSION}")
# CLI11 takes as long as the rest of the folder. This is built last, so apart they keep two processors busy.
set_source_files_properties(command.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

add_executable(eanupc main.cpp)
eanupc_uses(eanupc eanupc_program eanupc_harness eanupc::model)
set_target_properties(eanupc PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
eanupc_compile_options(eanupc)
# So that all that is installed has been built with the program.
add_dependencies(eanupc eanupc_c)
