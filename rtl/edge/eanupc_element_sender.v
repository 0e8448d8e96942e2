`default_nettype none

// Turns edges into elements, with widths in eighths of a sample, which saturate.
// See eanupc_analog_timer for the words pending, settled, span, age and lead.
//
// The pending edge has a *finished* element before it, and an *unfinished* one after it, up to the latest sample.
// The finished one leaves two clocks after the edge has settled. The end of a scan, or an overdue edge, is a *flush*:
// it sends the finished one, and on the next clock the unfinished one, as the last of its run.
module eanupc_element_sender #(
    parameter integer WIDTH_BITS = 14
) (
    input  wire                  clk_i,
    input  wire                  rst_i,
    input  wire                  first_i,          // only with a sample, as is settled_i
    input  wire                  settled_i,
    input  wire [WIDTH_BITS-3:0] span_i,           // the top bit means too long to count
    input  wire [WIDTH_BITS-3:0] age_i,            // likewise
    input  wire [           7:0] lead_i,
    // One clock after those.
    input  wire                  valid_i,          // there is a sample
    input  wire                  end_of_scan_i,
    input  wire                  pending_i,        // the scan has an edge
    input  wire                  bar_i,            // that edge ends a bar
    input  wire                  faint_i,          // the element before it is faint
    input  wire                  overdue_i,
    output reg                   element_valid_o,
    output reg  [WIDTH_BITS-1:0] element_width_o,
    output wire [WIDTH_BITS-1:0] element_age_o,    // of a finished one: eighths from its end to that of the sample
    output reg                   element_bar_o,
    output reg                   element_faint_o,  // only a finished one can be
    output reg                   element_last_o
);
  localparam integer SPAN_BITS = WIDTH_BITS - 3;
  localparam integer LEAD_BITS = 8;
  localparam integer SUM_BITS = WIDTH_BITS + 2;

  // ---- Clock 1: both widths

  reg [LEAD_BITS-1:0] previous_lead_nq;  // of the last settled edge; the start of a scan has none
  reg [SUM_BITS-1:0] finished_q;  // signed: 8 * span + previous lead - lead
  reg [SUM_BITS-1:0] unfinished_q;  // 8 * age + lead
  reg span_too_long_q;

  // previous lead - lead = ~(~previous lead + lead), which is signed.
  wire [LEAD_BITS:0] leads_n = {1'b1, previous_lead_nq} + {1'b0, lead_i};
  wire [SUM_BITS-1:0] leads = ~{{SUM_BITS - LEAD_BITS - 1{leads_n[LEAD_BITS]}}, leads_n};

  always @(posedge clk_i) begin
    if (first_i) previous_lead_nq <= {LEAD_BITS{1'b1}};
    else if (settled_i) previous_lead_nq <= ~lead_i;

    finished_q      <= {2'd0, span_i[SPAN_BITS-1:0], 3'd0} + leads;
    unfinished_q    <= {1'b0, age_i, 3'd0} + {{SUM_BITS - LEAD_BITS{1'b0}}, lead_i};
    span_too_long_q <= span_i[SPAN_BITS];
  end

  // Interpolation can put two edges in the wrong order. The element between them then has no width.
  wire negative = finished_q[SUM_BITS-1];
  wire too_wide = span_too_long_q || (!negative && finished_q[WIDTH_BITS]);
  wire [WIDTH_BITS-1:0] finished_or_zero = finished_q[WIDTH_BITS-1:0] & {WIDTH_BITS{!negative}};
  wire [WIDTH_BITS-1:0] finished_width = finished_or_zero | {WIDTH_BITS{too_wide}};

  wire unfinished_too_wide = |unfinished_q[SUM_BITS-1:WIDTH_BITS];
  wire [WIDTH_BITS-1:0] unfinished_width = unfinished_q[WIDTH_BITS-1:0] | {WIDTH_BITS{unfinished_too_wide}};

  // ---- Clock 2: what to send

  reg first_q, settled_q;
  reg same_edge_q;  // no steeper step has just taken the pending edge's place
  reg flushed_q;  // the pending edge has been flushed, so its finished element must not go again
  reg send_unfinished_q;
  reg [WIDTH_BITS-1:0] unfinished_width_q;

  wire has_unsent_edge = valid_i && pending_i && !flushed_q;
  wire flush = has_unsent_edge && (end_of_scan_i || (overdue_i && !settled_q));
  wire send_finished = flush || (has_unsent_edge && settled_q);

  always @(posedge clk_i) begin
    first_q     <= first_i;
    settled_q   <= settled_i;
    same_edge_q <= age_i != 0;
    if (valid_i) flushed_q <= !first_q && !settled_q && (flush || (flushed_q && same_edge_q));

    send_unfinished_q  <= flush;
    unfinished_width_q <= unfinished_width;

    element_valid_o    <= send_finished || send_unfinished_q;
    element_last_o     <= send_unfinished_q;
    element_faint_o    <= faint_i && !send_unfinished_q;
    if (send_unfinished_q) begin
      element_bar_o   <= !element_bar_o;
      element_width_o <= unfinished_width_q;
    end else begin
      element_bar_o   <= bar_i;
      element_width_o <= finished_width;
    end

    if (rst_i) begin
      send_unfinished_q <= 1'b0;
      element_valid_o   <= 1'b0;
    end
  end

  assign element_age_o = unfinished_width_q;

`ifdef EANUPC_ASSERTIONS
  // The sample after a flush starts a scan, or has the edge that was flushed.
  eanupc_assertion unfinished_element_has_its_clock_to_itself (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(!(send_unfinished_q && send_finished))
  );
`endif
endmodule

`default_nettype wire
