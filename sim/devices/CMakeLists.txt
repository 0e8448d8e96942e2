eanupc_add_folder(eanupc_devices eanupc::model)
