// The map's page of settings. A write reaches its port on the next clock.
module eanupc_setting_registers (
    input  wire        clk_i,
    input  wire        rst_i,
    input  wire        write_i,
    input  wire [11:0] write_address_i,
    input  wire [31:0] write_data_i,
    input  wire [31:0] write_mask_i,
    input  wire [11:0] read_address_i,
    output wire [31:0] read_data_o,      // zero for an address elsewhere
    output wire [ 3:0] types_o,
    output wire [ 1:0] addons_o,
    output wire [ 1:0] polarities_o,
    output wire        strict_o,
    output wire        reduced_quiet_o,
    output wire        upce1_o,
    output wire        join_halves_o,
    output wire [ 3:0] match_types_o,
    output wire [ 1:0] match_addons_o,
    output wire [ 1:0] security_o,
    output wire [ 3:0] confirm_reads_o,
    output wire [ 4:0] confirm_margin_o,
    output wire [ 3:0] confirm_addon_reads_o,
    output wire [ 1:0] addon_mode_o,
    output wire [ 5:0] addon_prefixes_o,
    output wire [ 7:0] addon_wait_o,
    output wire        single_pass_o,
    output wire [23:0] timeout_samples_o,
    output wire [15:0] same_symbol_time_o
);
  `include "eanupc_registers.vh"

  localparam [3:0] PAGE = TYPES_ADDRESS[11:8];

  wire [31:0] words[0:63];

  genvar word;
  generate
    for (word = 0; word < 64; word = word + 1) begin : g_word
      localparam [5:0] WORD = word;
      localparam [11:0] ADDRESS = {PAGE, WORD, 2'b00};

      if (is_writable(ADDRESS)) begin : g_mapped
        eanupc_stored_register #(.ADDRESS(ADDRESS)) setting (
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

  assign types_o               = words[TYPES_ADDRESS[7:2]][3:0];
  assign addons_o              = words[ADDONS_ADDRESS[7:2]][1:0];
  assign polarities_o          = words[POLARITIES_ADDRESS[7:2]][1:0];
  assign strict_o              = words[STRICT_ADDRESS[7:2]][0];
  assign reduced_quiet_o       = words[REDUCED_QUIET_ADDRESS[7:2]][0];
  assign upce1_o               = words[UPCE1_ADDRESS[7:2]][0];
  assign join_halves_o         = words[JOIN_HALVES_ADDRESS[7:2]][0];
  assign match_types_o         = words[MATCH_TYPES_ADDRESS[7:2]][3:0];
  assign match_addons_o        = words[MATCH_ADDONS_ADDRESS[7:2]][1:0];
  assign security_o            = words[SECURITY_ADDRESS[7:2]][1:0];
  assign confirm_reads_o       = words[CONFIRM_READS_ADDRESS[7:2]][3:0];
  assign confirm_margin_o      = words[CONFIRM_MARGIN_ADDRESS[7:2]][4:0];
  assign confirm_addon_reads_o = words[CONFIRM_ADDON_READS_ADDRESS[7:2]][3:0];
  assign addon_mode_o          = words[ADDON_MODE_ADDRESS[7:2]][1:0];
  assign addon_prefixes_o      = words[ADDON_PREFIXES_ADDRESS[7:2]][5:0];
  assign addon_wait_o          = words[ADDON_WAIT_ADDRESS[7:2]][7:0];
  assign single_pass_o         = words[SINGLE_PASS_ADDRESS[7:2]][0];
  assign timeout_samples_o     = words[TIMEOUT_SAMPLES_ADDRESS[7:2]][23:0];
  assign same_symbol_time_o    = words[SAME_SYMBOL_TIME_ADDRESS[7:2]][15:0];

  wire unused = &read_address_i[1:0];
endmodule
