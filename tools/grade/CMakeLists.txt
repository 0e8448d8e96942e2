eanupc_add_folder(eanupc_grade eanupc_capture eanupc_common eanupc_stimulus eanupc::model fmt::fmt
                  nlohmann_json::nlohmann_json)
# The JSON library is slow to optimise.
set_source_files_properties(grade_report.cpp PROPERTIES COMPILE_OPTIONS -O0)
