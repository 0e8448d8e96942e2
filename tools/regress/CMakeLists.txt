eanupc_add_folder(eanupc_regress eanupc_common eanupc_harness eanupc_stimulus eanupc::model fmt::fmt
                  nlohmann_json::nlohmann_json pugixml::pugixml)
