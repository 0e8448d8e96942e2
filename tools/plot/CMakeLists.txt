eanupc_add_folder(eanupc_plot eanupc_common eanupc::model fmt::fmt)
