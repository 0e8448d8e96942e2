`default_nettype none

// Tells which layouts could lie between two spaces. Times and widths are in eighths of a sample. Two clocks.
//
// Blur takes away up to half of the spaces, and noise adds a few. The quiet zones are 4X for EAN-13, 5.1X for UPC-E,
// and 6.7X for EAN-8, which the middle of a UPC-A can be once its narrow bars have faded.
// A module is at least 0.75 samples for EAN-13, and 1 for the others.
module eanupc_candidate_rule (
    input  wire        clk_i,
    input  wire [ 5:0] spaces_i,         // from one to the other
    input  wire [16:0] opening_end_i,
    input  wire [13:0] opening_width_i,
    input  wire [16:0] closing_start_i,
    input  wire [13:0] closing_width_i,
    input  wire [16:0] later_start_i,    // of the space after the opening one
    input  wire [13:0] widest_space_i,   // these two are of the elements from there on
    input  wire [15:0] widest_bar_i,
    output reg  [15:0] bar_o,            // after the opening space; one clock
    output wire [14:0] span_o,
    output reg         too_far_o,        // this space and all before it
    output reg         blocked_o,        // it or its bar is too wide to be inside a candidate
    output wire [ 3:0] layouts_o
);
  `include "eanupc_codes.vh"

  // Multiples are sums of two shifts, so that they take no multiplier.
  function [18:0] shifts(input [13:0] value, input integer a, input integer b);
    shifts = ({5'd0, value} << a) + ({5'd0, value} << b);
  endfunction

  reg [16:0] span_q;
  reg [13:0] quiet_q;
  reg [18:0] closing24_q, inner6_q;
  reg ean13_q, ean8_q, upce_q, roomy_q, stands_out_q, wide_q;
  reg [19:0] bars10_q;
  reg thin_q;
  wire [16:0] to_later = later_start_i - opening_end_i;
  wire [18:0] span = {2'd0, span_q};

  assign span_o = span_q[14:0];

  always @(posedge clk_i) begin
    span_q       <= closing_start_i - opening_end_i;
    quiet_q      <= opening_width_i < closing_width_i ? opening_width_i : closing_width_i;
    closing24_q  <= shifts(closing_width_i, 4, 3);
    inner6_q     <= shifts(widest_space_i, 2, 1);
    bars10_q     <= {1'b0, widest_bar_i, 3'd0} + {3'd0, widest_bar_i, 1'b0};
    // A quiet zone that was counted across faint edges overlaps the spaces before it.
    bar_o        <= to_later[16] ? 16'd0 : to_later[15:0];

    too_far_o    <= span_q[16:15] != 0 || span > closing24_q;
    blocked_o    <= {1'b0, opening_width_i} > {closing_width_i, 1'b0} || bar_o > {1'b0, closing_width_i, 1'b0};
    thin_q       <= bars10_q <= {1'b0, span} && {1'b0, bar_o, 3'd0} + {3'd0, bar_o, 1'b0} <= {1'b0, span};
    ean13_q      <= spaces_i >= 14 && span >= 6 * 95 && span <= shifts(quiet_q, 4, 3);
    ean8_q       <= spaces_i >= 13 && spaces_i <= 23 && span >= 8 * 67 && span <= shifts(quiet_q, 3, 1);
    upce_q       <= spaces_i >= 10 && spaces_i <= 18 && span >= 8 * 51 && span <= shifts(quiet_q, 3, 1) && !span_q[14];

    // Where blur hides narrow bars, a space can be wider than the quiet zones. Then those must be wide beyond doubt.
    roomy_q      <= inner6_q <= span;
    stands_out_q <= inner6_q <= {2'd0, quiet_q, 3'd0};
    wide_q       <= span <= {1'b0, quiet_q, 4'd0} - {4'd0, quiet_q, 1'b0};
  end

  wire plausible = !too_far_o && thin_q && roomy_q && (stands_out_q || wide_q);

  assign layouts_o[TYPE_EAN13] = plausible && ean13_q;
  assign layouts_o[TYPE_UPCA]  = 1'b0;
  assign layouts_o[TYPE_EAN8]  = plausible && ean8_q;
  assign layouts_o[TYPE_UPCE]  = plausible && upce_q;
endmodule

`default_nettype wire
