eanupc_add_folder(eanupc_waves eanupc_common eanupc_harness eanupc::model eanupc_fst fmt::fmt)
target_compile_definitions(eanupc_waves PRIVATE EANUPC_VERSION="${PROJECT_VERSION}")
