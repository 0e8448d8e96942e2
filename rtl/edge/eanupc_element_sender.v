`default_nettype none

// Turns edges into elements, with widths in eighths of a sample.
//
// An element leaves two clocks after the edge that ends it has settled. The end of a scan, or an
// overdue edge, sends two elements: the one before the pending edge, and on the next clock the
// unfinished one after it. The next sample cannot need that clock, as it has no unsent edge yet.
module eanupc_element_sender #(
    parameter integer WIDTH_BITS = 14
) (
    input  wire                  clk_i,
    input  wire                  rst_i,
    input  wire                  first_i,          // only with a sample, as is settled_i
    input  wire                  settled_i,
    input  wire [WIDTH_BITS-3:0] span_i,
    input  wire [WIDTH_BITS-3:0] age_i,
    input  wire [           7:0] lead_i,           // from the edge to its block's end
    // One clock after those.
    input  wire                  valid_i,
    input  wire                  end_of_scan_i,
    input  wire                  pending_i,        // the scan has an edge
    input  wire                  bar_i,
    input  wire                  overdue_i,
    output reg                   element_valid_o,
    output reg  [WIDTH_BITS-1:0] element_width_o,
    output wire [WIDTH_BITS-1:0] element_age_o,    // of a finished one: from its end to that of the sample
    output reg                   element_bar_o,
    output reg                   element_last_o
);
  reg sent_q;  // the pending edge was overdue, and its elements have gone; a steeper edge voids that
  reg first_q, settled_q, aged_q, flushing_q, too_long_q;
  reg [7:0] previous_lead_nq;
  reg [WIDTH_BITS+1:0] finished_q, unfinished_q;  // the first is signed
  reg [WIDTH_BITS-1:0] late_unfinished_q;

  wire unsent = valid_i && pending_i && !sent_q;
  wire flush = unsent && (end_of_scan_i || overdue_i && !settled_q);
  wire [8:0] shift = ~({1'b1, previous_lead_nq} +{1'b0, lead_i});  // the previous lead less this one
  wire too_wide = too_long_q || finished_q[WIDTH_BITS+:2] == 2'b01;
  wire crossed = finished_q[WIDTH_BITS+1];  // two edges did, in interpolation

  assign element_age_o = late_unfinished_q;

  always @(posedge clk_i) begin
    {first_q, settled_q, aged_q} <= {first_i, settled_i, age_i != 0};
    if (first_i || settled_i) previous_lead_nq <= first_i ? 8'hff : ~lead_i;
    too_long_q   <= span_i[WIDTH_BITS-3];
    finished_q   <= {2'd0, span_i[WIDTH_BITS-4:0], 3'd0} + {{WIDTH_BITS - 7{shift[8]}}, shift};
    unfinished_q <= {1'b0, age_i, 3'd0} + {{WIDTH_BITS - 6{1'b0}}, lead_i};

    if (valid_i) sent_q <= !first_q && !settled_q && (sent_q && aged_q || flush);
    flushing_q        <= flush;
    late_unfinished_q <= unfinished_q[WIDTH_BITS-1:0] | {WIDTH_BITS{|unfinished_q[WIDTH_BITS+:2]}};

    element_valid_o   <= flush || unsent && settled_q || flushing_q;
    element_last_o    <= flushing_q;
    element_bar_o     <= flushing_q ? !element_bar_o : bar_i;
    if (flushing_q) element_width_o <= late_unfinished_q;
    else element_width_o <= finished_q[WIDTH_BITS-1:0] & {WIDTH_BITS{!crossed}} | {WIDTH_BITS{too_wide}};

    if (rst_i) {flushing_q, element_valid_o} <= 0;
  end
endmodule

`default_nettype wire
