eanupc_add_folder(eanupc_common fmt::fmt)
