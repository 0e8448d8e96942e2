eanupc_add_folder(eanupc_replay eanupc_harness eanupc::model fmt::fmt)
