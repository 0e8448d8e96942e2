eanupc_add_folder(eanupc_stimulus eanupc::model)
