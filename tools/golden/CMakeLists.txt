eanupc_add_folder(eanupc_golden eanupc_dump eanupc_common eanupc_harness eanupc_stimulus eanupc::model fmt::fmt)
target_compile_definitions(eanupc_golden PRIVATE EANUPC_VERSION="${PROJECT_VERSION}")
