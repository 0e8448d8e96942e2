eanupc_add_folder(eanupc_grade eanupc_capture eanupc_common eanupc_stimulus eanupc::model fmt::fmt
                  nlohmann_json::nlohmann_json)
