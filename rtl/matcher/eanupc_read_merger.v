`include "eanupc_records.vh"
`default_nettype none

// Makes one read of two that came from the same pass over a symbol: the matcher's, and its partner from the edge
// pipeline. It has the details of the one with the better margin, and the better of the two add-ons.
// With no partner it is the matcher's read. The inputs must have held since the clock before.
module eanupc_read_merger (
    input  wire                         clk_i,
    input  wire [`EANUPC_READ_BITS-1:0] match_i,
    input  wire                         partnered_i,
    input  wire [`EANUPC_READ_BITS-1:0] partner_i,
    output reg                          agreed_o,     // on the number; if not, one of them is wrong
    output reg  [`EANUPC_READ_BITS-1:0] merged_o
);
  // The longer add-on is the better, or else the one that is not doubtful.
  wire [2:0] match_rank = {match_i[`EANUPC_READ_ADDON_LENGTH], !match_i[`EANUPC_READ_ADDON_DOUBTFUL]};
  wire [2:0] partner_rank = {partner_i[`EANUPC_READ_ADDON_LENGTH], !partner_i[`EANUPC_READ_ADDON_DOUBTFUL]};
  wire addons_differ = match_i[`EANUPC_READ_ADDON] != partner_i[`EANUPC_READ_ADDON];

  reg match_has_better_margin_q;
  reg match_has_better_addon_q;
  reg equal_addons_differ_q;

  always @(posedge clk_i) begin
    agreed_o                  <= !partnered_i || partner_i[`EANUPC_NUMBER_OF_READ] == match_i[`EANUPC_NUMBER_OF_READ];
    match_has_better_margin_q <= !partnered_i || match_i[`EANUPC_READ_MARGIN] > partner_i[`EANUPC_READ_MARGIN];
    match_has_better_addon_q  <= !partnered_i || match_rank > partner_rank;
    equal_addons_differ_q     <= match_rank == partner_rank && addons_differ;
  end

  always @* begin
    merged_o = match_i;
    if (!match_has_better_margin_q) merged_o[`EANUPC_DETAILS_OF_READ] = partner_i[`EANUPC_DETAILS_OF_READ];
    if (!match_has_better_addon_q) begin
      merged_o[`EANUPC_ADDON_OF_READ] = partner_i[`EANUPC_ADDON_OF_READ];
      if (equal_addons_differ_q) merged_o[`EANUPC_READ_ADDON_DOUBTFUL] = 1'b1;
    end
  end
endmodule

`default_nettype wire
