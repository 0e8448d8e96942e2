eanupc_add_folder(eanupc_measure eanupc_common eanupc_harness eanupc_stimulus eanupc::model fmt::fmt)
