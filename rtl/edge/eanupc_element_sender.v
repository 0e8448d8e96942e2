// Turns edges into elements, with widths in eighths of a sample.
//
// An element leaves three clocks after the edge that ends it has settled. The end of a scan, or an
// overdue edge, sends two elements: the one before the pending edge, and on the next clock the
// unfinished one after it. The next sample cannot need that clock, as it has no unsent edge yet.
module eanupc_element_sender #(
    parameter integer WIDTH_BITS = 14
) (
    input  wire                  clk_i,
    input  wire                  rst_i,
    input  wire                  valid_i,
    input  wire                  first_i,
    input  wire                  end_of_scan_i,
    input  wire                  pending_i,  // the scan has an edge
    input  wire                  settled_i,
    input  wire                  bar_i,
    input  wire                  overdue_i,
    input  wire [WIDTH_BITS-3:0] span_i,
    input  wire [WIDTH_BITS-3:0] age_i,
    input  wire [           7:0] lead_i,     // one clock after the other inputs
    output reg                   element_valid_o,
    output reg  [WIDTH_BITS-1:0] element_width_o,
    output reg                   element_bar_o,
    output reg                   element_last_o
);
  reg sent_q;  // the pending edge was overdue, and its elements have gone; a steeper edge voids that
  reg send1_q, send2_q, flush1_q, flush2_q, flush3_q;
  reg first_q, settled_q, bar1_q, bar2_q;
  reg [WIDTH_BITS-3:0] age_q, age2_q;
  reg [7:0] previous_lead_q, lead_q;
  reg [WIDTH_BITS-3:0] span_q;
  reg [WIDTH_BITS+2:0] width_q;  // signed
  reg [WIDTH_BITS+1:0] unfinished_q;

  wire unsent = valid_i && pending_i && !sent_q;
  wire flush = unsent && (end_of_scan_i || overdue_i && !settled_i);
  wire [8:0] shift = previous_lead_q - lead_i;

  function [WIDTH_BITS-1:0] saturate(input [WIDTH_BITS+1:0] width);
    saturate = width[WIDTH_BITS-1:0] | {WIDTH_BITS{|width[WIDTH_BITS+:2]}};
  endfunction

  always @(posedge clk_i) begin
    if (valid_i) sent_q <= !first_i && !settled_i && (sent_q && age_i != 0 || flush);
    send1_q   <= flush || unsent && settled_i;
    flush1_q  <= flush;
    first_q   <= valid_i && first_i;
    settled_q <= valid_i && settled_i;
    bar1_q    <= bar_i;
    span_q    <= span_i;
    age_q     <= age_i;

    if (first_q || settled_q) previous_lead_q <= first_q ? 8'd0 : lead_i;
    width_q <= {1'b0, span_q[WIDTH_BITS-3], span_q, 3'd0} + {{WIDTH_BITS - 6{shift[8]}}, shift};
    {send2_q, flush2_q, bar2_q, age2_q, lead_q} <= {send1_q, flush1_q, bar1_q, age_q, lead_i};

    unfinished_q <= {1'b0, age2_q, 3'd0} + {{WIDTH_BITS - 6{1'b0}}, lead_q};
    flush3_q     <= flush2_q;

    element_valid_o <= send2_q || flush3_q;
    element_last_o  <= flush3_q;
    element_bar_o   <= flush3_q ? !element_bar_o : bar2_q;
    if (flush3_q) element_width_o <= saturate(unfinished_q);
    else if (width_q[WIDTH_BITS+2]) element_width_o <= 0;  // two edges that crossed in interpolation
    else element_width_o <= saturate(width_q[WIDTH_BITS+1:0]);

    if (rst_i) {send1_q, send2_q, flush1_q, flush2_q, flush3_q, element_valid_o} <= 0;
  end
endmodule
