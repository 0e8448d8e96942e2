eanupc_add_folder(eanupc_label eanupc_capture eanupc_common eanupc_stimulus eanupc::model fmt::fmt)
