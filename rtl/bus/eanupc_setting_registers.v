`include "eanupc_settings.vh"
`default_nettype none

// The map's page of settings. A write reaches settings_o on the next clock.
module eanupc_setting_registers (
    input  wire                             clk_i,
    input  wire                             rst_i,
    input  wire                             write_i,
    input  wire [                     11:0] write_address_i,
    input  wire [                     31:0] write_data_i,
    input  wire [                     31:0] write_mask_i,
    input  wire [                     11:0] read_address_i,
    output wire [                     31:0] read_data_o,      // zero for an address elsewhere
    output wire [`EANUPC_SETTINGS_BITS-1:0] settings_o
);
  `include "eanupc_registers.vh"

  // An address is a page (4 bits), a word of that page (6 bits), and a byte of that word (2 bits).
  localparam [3:0] PAGE = TYPES_ADDRESS[11:8];

  wire [31:0] words[0:63];

  genvar word;
  generate
    for (word = 0; word < 64; word = word + 1) begin : g_word
      localparam [5:0] WORD = word;
      localparam [11:0] ADDRESS = {PAGE, WORD, 2'b00};

      if (is_writable(ADDRESS)) begin : g_mapped
        eanupc_stored_register #(
            .ADDRESS(ADDRESS)
        ) setting (
            .clk_i          (clk_i),
            .rst_i          (rst_i),
            .write_i        (write_i),
            .write_address_i(write_address_i),
            .write_data_i   (write_data_i),
            .write_mask_i   (write_mask_i),
            .value_o        (words[word])
        );
      end else begin : g_free
        assign words[word] = 0;
      end
    end
  endgenerate

  assign read_data_o = read_address_i[11:8] == PAGE ? words[read_address_i[7:2]] : 0;

  // BEGIN GENERATED: settings from registers
  assign settings_o[`EANUPC_SETTINGS_TYPES] = words[TYPES_ADDRESS[7:2]][3:0];
  assign settings_o[`EANUPC_SETTINGS_ADDONS] = words[ADDONS_ADDRESS[7:2]][1:0];
  assign settings_o[`EANUPC_SETTINGS_POLARITIES] = words[POLARITIES_ADDRESS[7:2]][1:0];
  assign settings_o[`EANUPC_SETTINGS_STRICT] = words[STRICT_ADDRESS[7:2]][0:0];
  assign settings_o[`EANUPC_SETTINGS_REDUCED_QUIET] = words[REDUCED_QUIET_ADDRESS[7:2]][0:0];
  assign settings_o[`EANUPC_SETTINGS_UPCE1] = words[UPCE1_ADDRESS[7:2]][0:0];
  assign settings_o[`EANUPC_SETTINGS_JOIN_HALVES] = words[JOIN_HALVES_ADDRESS[7:2]][0:0];
  assign settings_o[`EANUPC_SETTINGS_MATCH_TYPES] = words[MATCH_TYPES_ADDRESS[7:2]][3:0];
  assign settings_o[`EANUPC_SETTINGS_MATCH_ADDONS] = words[MATCH_ADDONS_ADDRESS[7:2]][1:0];
  assign settings_o[`EANUPC_SETTINGS_SECURITY] = words[SECURITY_ADDRESS[7:2]][1:0];
  assign settings_o[`EANUPC_SETTINGS_CONFIRM_READS] = words[CONFIRM_READS_ADDRESS[7:2]][3:0];
  assign settings_o[`EANUPC_SETTINGS_CONFIRM_MARGIN] = words[CONFIRM_MARGIN_ADDRESS[7:2]][4:0];
  assign settings_o[`EANUPC_SETTINGS_CONFIRM_ADDON_READS] = words[CONFIRM_ADDON_READS_ADDRESS[7:2]][3:0];
  assign settings_o[`EANUPC_SETTINGS_ADDON_MODE] = words[ADDON_MODE_ADDRESS[7:2]][1:0];
  assign settings_o[`EANUPC_SETTINGS_ADDON_PREFIXES] = words[ADDON_PREFIXES_ADDRESS[7:2]][5:0];
  assign settings_o[`EANUPC_SETTINGS_ADDON_WAIT] = words[ADDON_WAIT_ADDRESS[7:2]][7:0];
  assign settings_o[`EANUPC_SETTINGS_SINGLE_PASS] = words[SINGLE_PASS_ADDRESS[7:2]][0:0];
  assign settings_o[`EANUPC_SETTINGS_TIMEOUT_SAMPLES] = words[TIMEOUT_SAMPLES_ADDRESS[7:2]][23:0];
  assign settings_o[`EANUPC_SETTINGS_SAME_SYMBOL_TIME] = words[SAME_SYMBOL_TIME_ADDRESS[7:2]][15:0];
  // END GENERATED

  wire unused = &read_address_i[1:0];
endmodule

`default_nettype wire
