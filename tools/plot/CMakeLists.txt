eanupc_add_folder(eanupc_plot eanupc_capture eanupc_common eanupc_harness eanupc_stimulus eanupc::model fmt::fmt)
