`default_nettype none

// Drops a sample that comes under CLOCKS clocks after the last one that passed, or that finds no room. Combinational.
//
// The element that it was part of would be too narrow, and that could change a digit. So the next sample to pass ends
// the scan. It also ends the presentation, if one that was dropped did.
module eanupc_sample_spacer #(
    parameter integer CLOCKS = 4  // 2 or more
) (
    input  wire clk_i,
    input  wire rst_i,
    input  wire full_i,
    input  wire valid_i,
    input  wire end_of_scan_i,
    input  wire end_of_presentation_i,
    output wire valid_o,
    output wire end_of_scan_o,
    output wire end_of_presentation_o,
    output reg  dropped_o               // a clock later
);
  localparam integer COUNT_BITS = $clog2(CLOCKS);
  localparam integer LAST = CLOCKS - 1;

  reg [COUNT_BITS-1:0] clocks_q;  // since the last sample passed; 0 once that is long enough
  reg owes_scan_end_q, owes_presentation_end_q;

  assign valid_o               = valid_i && clocks_q == 0 && !full_i;
  assign end_of_scan_o         = end_of_scan_i || owes_scan_end_q;
  assign end_of_presentation_o = end_of_presentation_i || owes_presentation_end_q;

  always @(posedge clk_i) begin
    if (clocks_q == LAST[COUNT_BITS-1:0]) clocks_q <= 0;
    else if (clocks_q != 0 || valid_o) clocks_q <= clocks_q + 1'b1;

    dropped_o <= valid_i && !valid_o;
    if (valid_i) begin
      owes_scan_end_q         <= !valid_o;
      owes_presentation_end_q <= !valid_o && end_of_presentation_o;
    end

    if (rst_i) {clocks_q, dropped_o, owes_scan_end_q, owes_presentation_end_q} <= 0;
  end
endmodule

`default_nettype wire
