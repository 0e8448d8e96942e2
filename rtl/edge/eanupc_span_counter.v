`default_nettype none

// Counts the span: the whole samples from the last settled edge to the pending one. If the swing has jumped, the span
// starts at the last edge that settled with a jump, and so reaches across the faint edges of noise in a quiet zone.
//
// It also tells when the pending edge is *overdue*: so old that the element after it can be no part of the same symbol.
module eanupc_span_counter #(
    parameter integer SPAN_BITS = 11
) (
    input  wire               clk_i,
    input  wire               valid_i,
    input  wire               first_i,    // the sample starts a scan
    input  wire               settled_i,  // a turn has confirmed the pending edge
    input  wire               jumped_i,   // from eanupc_jump_detector
    input  wire [SPAN_BITS:0] age_i,      // of the pending edge; 1 with first_i
    // After LATENCY clocks. The top bit of a span or an age means too long to count.
    output reg  [SPAN_BITS:0] span_o,
    output wire [SPAN_BITS:0] age_o,
    // A clock later.
    output reg                overdue_o
);
  localparam integer LATENCY = 2;

  // ---- The span: the age of the settled edge less that of the pending one

  // Samples since each of those edges. They run to twice the longest span and then stop, so that taking off an age
  // leaves a true span.
  localparam integer STOPPED = SPAN_BITS + 1;  // their top bit
  wire [STOPPED:0] since_edge, since_jump;

  // age + 1 = ~(~age - 1), as age_i comes from a complement. An age that is too long to count stops the counters.
  wire [SPAN_BITS:0] next_age = ~(~age_i - 1'b1);
  wire [STOPPED:0] restart_value = {age_i[SPAN_BITS], next_age};

  wire restarts_edge = first_i || settled_i;
  wire restarts_jump = first_i || (settled_i && jumped_i);

  eanupc_counter #(
      .WIDTH(STOPPED + 1)
  ) edge_counter (
      .clk_i   (clk_i),
      .enable_i(valid_i && (restarts_edge || !since_edge[STOPPED])),
      .load_i  (restarts_edge),
      .value_i (restart_value),
      .count_o (since_edge)
  );

  eanupc_counter #(
      .WIDTH(STOPPED + 1)
  ) jump_counter (
      .clk_i   (clk_i),
      .enable_i(valid_i && (restarts_jump || !since_jump[STOPPED])),
      .load_i  (restarts_jump),
      .value_i (restart_value),
      .count_o (since_jump)
  );

  reg [STOPPED:0] span_q;

  always @(posedge clk_i) begin
    span_q <= (jumped_i ? since_jump : since_edge) - {1'b0, age_i};
    span_o <= {|span_q[STOPPED:SPAN_BITS], span_q[SPAN_BITS-1:0]};
  end

  eanupc_delay #(
      .WIDTH (SPAN_BITS + 1),
      .CLOCKS(LATENCY)
  ) age_delay (
      .clk_i (clk_i),
      .rst_i (1'b0),
      .data_i(age_i),
      .data_o(age_o)
  );

  // ---- Overdue: age / 8 > span + the span before it, or the age is too long to count

  // No eighth of an age can exceed a span that needs more bits than these. Of such a *long* span only a flag is kept.
  localparam integer SHORT_BITS = SPAN_BITS - 3;

  reg first_q, settled_q;
  reg [SHORT_BITS-1:0] previous_span_q;
  reg [SHORT_BITS:0] pair_nq;
  reg previous_long_q, pair_long_q;

  wire [SHORT_BITS-1:0] short_span = span_q[SHORT_BITS-1:0];
  wire span_long = |span_q[STOPPED:SHORT_BITS];
  wire dwarfs_pair;

  eanupc_above #(
      .WIDTH(SHORT_BITS + 1)
  ) age_test (
      .a_i    (age_o[SPAN_BITS:3]),
      .b_i    (~pair_nq),
      .tie_i  (1'b0),
      .above_o(dwarfs_pair)
  );

  always @(posedge clk_i) begin
    first_q   <= valid_i && first_i;
    settled_q <= valid_i && settled_i;

    if (first_q || settled_q) begin
      previous_span_q <= short_span;
      previous_long_q <= first_q || span_long;  // a scan's first edge has no pair before it
    end

    pair_nq     <= ~({1'b0, short_span} + previous_span_q);
    pair_long_q <= span_long || previous_long_q;
    overdue_o   <= age_o[SPAN_BITS] || (!pair_long_q && dwarfs_pair);
  end
endmodule

`default_nettype wire
