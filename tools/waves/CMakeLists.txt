eanupc_add_folder(eanupc_waves eanupc_dump eanupc_common eanupc_harness eanupc::model fmt::fmt ZLIB::ZLIB eanupc_lz4)
target_compile_definitions(eanupc_waves PRIVATE EANUPC_VERSION="${PROJECT_VERSION}")
