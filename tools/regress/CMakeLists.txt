eanupc_add_folder(eanupc_regress eanupc_common eanupc_harness eanupc_stimulus eanupc::model fmt::fmt
                  nlohmann_json::nlohmann_json pugixml::pugixml)
target_compile_definitions(eanupc_regress PRIVATE EANUPC_VERSION="${PROJECT_VERSION}")
# The JSON library is slow to optimise.
set_source_files_properties(stored_case.cpp PROPERTIES COMPILE_OPTIONS -O0)
