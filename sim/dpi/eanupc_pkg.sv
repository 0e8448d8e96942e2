// The cycle model of eanupc_decoder for SystemVerilog. The imports are the functions of eanupc.h, which describes
// them, so the simulator needs libeanupc.so and no other C.
package eanupc_pkg;
  import "DPI-C" function string eanupc_version();
  import "DPI-C" function string eanupc_error();
  import "DPI-C" function chandle eanupc_create(input string configuration, input string parameters);
  import "DPI-C" function void eanupc_destroy(input chandle model);
  import "DPI-C" function int eanupc_parameter(input chandle model, input string name);
  import "DPI-C" function int eanupc_find_port(input chandle model, input string name);
  import "DPI-C" function int eanupc_port_bits(input chandle model, input int port);
  import "DPI-C" function int eanupc_set(input chandle model, input int port, input longint unsigned value);
  import "DPI-C" function int eanupc_get(input chandle model, input int port, output longint unsigned value);
  import "DPI-C" function int eanupc_set_by_name(input chandle model, input string name, input longint unsigned value);
  import "DPI-C" function int eanupc_get_by_name(input chandle model, input string name, output longint unsigned value);
  import "DPI-C" function int eanupc_tick(input chandle model);

  // The rest end the simulation with the cause, where an import would give -1 or null.
  function automatic void eanupc_require(input bit succeeded);
    if (!succeeded) $fatal(1, "eanupc: %s", eanupc_error());
  endfunction

  function automatic chandle eanupc_new(input string configuration, input string parameters);
    chandle model = eanupc_create(configuration, parameters);
    eanupc_require(model != null);
    return model;
  endfunction

  function automatic void eanupc_drive(input chandle model, input string name, input longint unsigned value);
    eanupc_require(eanupc_set_by_name(model, name, value) == 0);
  endfunction

  function automatic void eanupc_clock(input chandle model);
    eanupc_require(eanupc_tick(model) == 0);
  endfunction

  function automatic longint unsigned eanupc_expected(input chandle model, input string name);
    longint unsigned value;
    eanupc_require(eanupc_get_by_name(model, name, value) == 0);
    return value;
  endfunction
endpackage
