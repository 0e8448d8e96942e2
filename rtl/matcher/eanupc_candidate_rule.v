`include "eanupc_match_signals.vh"
`default_nettype none

// Tells which layouts could lie between two spaces. Times and widths are in eighths of a sample.
// Its answers come two clocks after its inputs, which must hold.
//
// The span runs from the opening space to the closing one, and `quiet` is the narrower of the two.
//
//   layout   spaces       least module    span at most   so quiet zones of
//   EAN-13   14 or more   0.75 samples    24 * quiet     4 modules
//   EAN-8    13 to 23     1 sample        10 * quiet     6.7
//   UPC-E    10 to 18     1 sample        10 * quiet     5.1
//
// Blur takes away up to half of the spaces, and noise adds a few. EAN-8 needs wide quiet zones because the middle of a
// UPC-A can look like one, once its narrow bars have faded.
module eanupc_candidate_rule (
    input  wire                               clk_i,
    input  wire [                        5:0] spaces_i,         // from one to the other
    input  wire [`EANUPC_MATCH_TIME_BITS-1:0] opening_end_i,
    input  wire [                       13:0] opening_width_i,
    input  wire [`EANUPC_MATCH_TIME_BITS-1:0] closing_start_i,
    input  wire [                       13:0] closing_width_i,
    input  wire [`EANUPC_MATCH_TIME_BITS-1:0] later_start_i,    // of the space after the opening one
    input  wire [                       13:0] widest_space_i,   // these two are of the elements from there on
    input  wire [                       15:0] widest_bar_i,
    output reg  [                       15:0] bar_o,            // after the opening space; one clock
    output wire [                       14:0] span_o,           // one clock
    output reg                                too_far_o,        // this space and all before it
    output reg                                blocked_o,        // it or its bar is too wide to be inside a candidate
    output wire [                        3:0] layouts_o
);
  `include "eanupc_codes.vh"

  localparam [18:0] SHORTEST_EAN13 = 6 * `EANUPC_MATCH_EAN13_MODULES;
  localparam [18:0] SHORTEST_EAN8 = 8 * `EANUPC_MATCH_EAN8_MODULES;
  localparam [18:0] SHORTEST_UPCE = 8 * `EANUPC_MATCH_UPCE_MODULES;

  // Each multiple is a sum of two shifts, so that it takes no multiplier.
  function [18:0] times_6(input [15:0] width);
    times_6 = ({3'd0, width} << 2) + ({3'd0, width} << 1);
  endfunction

  function [19:0] times_10(input [15:0] width);
    times_10 = ({4'd0, width} << 3) + ({4'd0, width} << 1);
  endfunction

  function [18:0] times_14(input [13:0] width);
    times_14 = ({5'd0, width} << 4) - ({5'd0, width} << 1);
  endfunction

  function [18:0] times_24(input [13:0] width);
    times_24 = ({5'd0, width} << 4) + ({5'd0, width} << 3);
  endfunction

  // ---- The first clock measures

  reg [`EANUPC_MATCH_TIME_BITS-1:0] span_q;
  reg [13:0] quiet_q;
  reg [18:0] closing_x24_q, widest_space_x6_q;
  reg [19:0] widest_bar_x10_q;

  // A quiet zone that was counted across faint edges overlaps the spaces before it, which makes this negative.
  wire [`EANUPC_MATCH_TIME_BITS-1:0] bar = later_start_i - opening_end_i;

  always @(posedge clk_i) begin
    span_q            <= closing_start_i - opening_end_i;
    quiet_q           <= opening_width_i < closing_width_i ? opening_width_i : closing_width_i;
    bar_o             <= bar[`EANUPC_MATCH_TIME_BITS-1] ? 16'd0 : bar[15:0];
    closing_x24_q     <= times_24(closing_width_i);
    widest_space_x6_q <= times_6({2'd0, widest_space_i});
    widest_bar_x10_q  <= times_10(widest_bar_i);
  end

  assign span_o = span_q[14:0];

  // ---- The second compares

  wire [18:0] span = {2'd0, span_q};
  wire reaches_4096_samples = span_q[16:15] != 0;
  wire reaches_2048_samples = span_q[14];  // if it is not too far; a UPC-E's step along the grid would overflow
  wire [15:0] closing_x2 = {1'b0, closing_width_i, 1'b0};
  wire [18:0] quiet_x8 = {2'd0, quiet_q, 3'd0};
  wire within_10_quiets = {1'b0, span} <= times_10({2'd0, quiet_q});

  reg ean13_q, ean8_q, upce_q;
  reg bars_fit_q;  // none is over a tenth of the span
  reg spaces_fit_q;  // none is over a sixth
  reg quiet_stands_out_q;  // no space is over 4/3 of it
  reg quiet_is_wide_q;  // it is a fourteenth of the span or more

  always @(posedge clk_i) begin
    too_far_o <= reaches_4096_samples || span > closing_x24_q;
    blocked_o <= {2'd0, opening_width_i} > closing_x2 || bar_o > closing_x2;

    ean13_q <= spaces_i >= 14 && span >= SHORTEST_EAN13 && span <= times_24(quiet_q);
    ean8_q <= spaces_i >= 13 && spaces_i <= 23 && span >= SHORTEST_EAN8 && within_10_quiets;
    upce_q <= spaces_i >= 10 && spaces_i <= 18 && span >= SHORTEST_UPCE && within_10_quiets && !reaches_2048_samples;

    bars_fit_q <= (widest_bar_x10_q <= {1'b0, span}) && (times_10(bar_o) <= {1'b0, span});
    spaces_fit_q <= (widest_space_x6_q <= span);
    quiet_stands_out_q <= (widest_space_x6_q <= quiet_x8);
    quiet_is_wide_q <= (span <= times_14(quiet_q));
  end

  // Where blur hides narrow bars, a space can be wider than the quiet zones. Then those must be wide beyond doubt.
  wire plausible = !too_far_o && bars_fit_q && spaces_fit_q && (quiet_stands_out_q || quiet_is_wide_q);

  assign layouts_o[TYPE_EAN13] = plausible && ean13_q;
  assign layouts_o[TYPE_UPCA]  = 1'b0;
  assign layouts_o[TYPE_EAN8]  = plausible && ean8_q;
  assign layouts_o[TYPE_UPCE]  = plausible && upce_q;
endmodule

`default_nettype wire
