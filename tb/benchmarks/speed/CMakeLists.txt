add_executable(eanupc_speed main.cpp)
eanupc_uses(eanupc_speed eanupc_measure eanupc_harness eanupc_stimulus eanupc::model fmt::fmt)
eanupc_compile_options(eanupc_speed)
