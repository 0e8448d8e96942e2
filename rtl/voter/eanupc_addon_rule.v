// Says whether a number is to wait for an add-on, or must have one. One clock.
module eanupc_addon_rule (
    input  wire        clk_i,
    input  wire [ 1:0] addons_i,
    input  wire [ 1:0] addon_mode_i,
    input  wire [ 5:0] addon_prefixes_i,
    input  wire [ 1:0] type_i,
    input  wire [11:0] prefix_i,  // the first three of 13 digits
    output reg         awaited_o,
    output reg         required_o
);
  `include "eanupc_codes.vh"

  // The ranges of books and periodicals, which carry a price or an issue number in the add-on.
  wire [5:0] groups = {
    prefix_i == 12'h491,
    prefix_i == 12'h434 || prefix_i == 12'h439,
    prefix_i == 12'h414 || prefix_i == 12'h419,
    prefix_i == 12'h378 || prefix_i == 12'h379,
    prefix_i == 12'h977,
    prefix_i == 12'h978 || prefix_i == 12'h979
  };

  wire applies = addons_i != ADDON_NONE && type_i != TYPE_EAN8 &&
      (!addon_mode_i[ADDON_MODE_BY_PREFIX] || |(groups & addon_prefixes_i));

  always @(posedge clk_i) begin
    awaited_o  <= applies;
    required_o <= applies && addon_mode_i[ADDON_MODE_REQUIRE];
  end
endmodule
