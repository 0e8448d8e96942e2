`include "eanupc_settings.vh"
`default_nettype none

// The settings that a MINIMAL core has. All others keep their usual values, and so cost no logic.
module eanupc_minimal_settings (
    input  wire [`EANUPC_SETTINGS_BITS-1:0] settings_i,
    output reg  [`EANUPC_SETTINGS_BITS-1:0] settings_o
);
  wire unused = &settings_i;

  always @* begin
    settings_o                                       = `EANUPC_USUAL_SETTINGS;
    settings_o[`EANUPC_SETTINGS_TYPES]               = settings_i[`EANUPC_SETTINGS_TYPES];
    settings_o[`EANUPC_SETTINGS_ADDONS]              = settings_i[`EANUPC_SETTINGS_ADDONS];
    settings_o[`EANUPC_SETTINGS_CONFIRM_READS]       = settings_i[`EANUPC_SETTINGS_CONFIRM_READS];
    settings_o[`EANUPC_SETTINGS_CONFIRM_ADDON_READS] = settings_i[`EANUPC_SETTINGS_CONFIRM_ADDON_READS];
    settings_o[`EANUPC_SETTINGS_ADDON_WAIT]          = settings_i[`EANUPC_SETTINGS_ADDON_WAIT];
    settings_o[`EANUPC_SETTINGS_SINGLE_PASS]         = settings_i[`EANUPC_SETTINGS_SINGLE_PASS];
    settings_o[`EANUPC_SETTINGS_TIMEOUT_SAMPLES]     = settings_i[`EANUPC_SETTINGS_TIMEOUT_SAMPLES];
    settings_o[`EANUPC_SETTINGS_SAME_SYMBOL_TIME]    = settings_i[`EANUPC_SETTINGS_SAME_SYMBOL_TIME];
  end
endmodule

`default_nettype wire
