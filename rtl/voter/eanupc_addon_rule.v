`include "eanupc_settings.vh"
`default_nettype none

// Says whether a number is to wait for an add-on, or must have one. The answer comes a clock after it has taken
// the type and the digits, and follows the settings.
module eanupc_addon_rule (
    input  wire                             clk_i,
    input  wire [`EANUPC_SETTINGS_BITS-1:0] settings_i,
    input  wire                             take_type_i,
    input  wire [                      1:0] type_i,
    input  wire                             take_gtin_i,
    input  wire [                     51:0] gtin_i,
    output wire                             awaited_o,
    output wire                             required_o
);
  `include "eanupc_codes.vh"

  wire [1:0] addons = settings_i[`EANUPC_SETTINGS_ADDONS];
  wire [1:0] addon_mode = settings_i[`EANUPC_SETTINGS_ADDON_MODE];
  wire [5:0] addon_prefixes = settings_i[`EANUPC_SETTINGS_ADDON_PREFIXES];
  wire [11:0] prefix = gtin_i[51-:12];  // the first three of 13 BCD digits
  wire unused = &{settings_i, gtin_i};

  // The prefixes of books and periodicals, which carry a price or an issue number in the add-on.
  // Each group has its bit in addon_prefixes.
  wire [5:0] in_group;

  assign in_group[0] = prefix == 12'h978 || prefix == 12'h979;
  assign in_group[1] = prefix == 12'h977;
  assign in_group[2] = prefix == 12'h378 || prefix == 12'h379;
  assign in_group[3] = prefix == 12'h414 || prefix == 12'h419;
  assign in_group[4] = prefix == 12'h434 || prefix == 12'h439;
  assign in_group[5] = prefix == 12'h491;

  reg is_ean8_q;
  reg [5:0] in_group_q;

  always @(posedge clk_i) begin
    if (take_type_i) is_ean8_q <= type_i == TYPE_EAN8;
    if (take_gtin_i) in_group_q <= in_group;
  end

  wire can_have_addon = addons != ADDON_NONE && !is_ean8_q;
  wire prefix_chosen = !addon_mode[ADDON_MODE_BY_PREFIX] || |(in_group_q & addon_prefixes);

  assign awaited_o  = can_have_addon && prefix_chosen;
  assign required_o = awaited_o && addon_mode[ADDON_MODE_REQUIRE];
endmodule

`default_nettype wire
