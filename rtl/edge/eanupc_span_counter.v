`default_nettype none

// Counts the whole samples from the last settled edge to the pending one, and tells when the pending
// edge is so old that the element after it can be no part of the same symbol.
// An element that ends with a jump in the swing is counted from the last such jump.
module eanupc_span_counter #(
    parameter integer SPAN_BITS = 11
) (
    input  wire               clk_i,
    input  wire               valid_i,
    input  wire               first_i,
    input  wire               settled_i,  // a turn has confirmed the pending edge
    input  wire               jumped_i,
    input  wire [SPAN_BITS:0] age_i,      // 1 with first_i
    // After two clocks. The top bit means too long to count.
    output reg  [SPAN_BITS:0] span_o,
    output reg  [SPAN_BITS:0] age_o,
    // After three.
    output reg                overdue_o
);
  localparam integer EIGHTH = SPAN_BITS - 3;  // the bits of an eighth of an age

  // These run to twice the longest span and then stop, so that taking off an age leaves a true span.
  wire [SPAN_BITS+1:0] since[0:1];
  wire [SPAN_BITS+1:0] next_age = {age_i[SPAN_BITS], ~(~age_i +{SPAN_BITS + 1{1'b1}})};

  genvar from_jump;
  generate
    for (from_jump = 0; from_jump < 2; from_jump = from_jump + 1) begin : g_since
      wire restarts = first_i || settled_i && (jumped_i || from_jump == 0);

      eanupc_counter #(
          .WIDTH(SPAN_BITS + 2)
      ) counter (
          .clk_i   (clk_i),
          .enable_i(valid_i && (restarts || !since[from_jump][SPAN_BITS+1])),
          .load_i  (restarts),
          .value_i (next_age),
          .count_o (since[from_jump])
      );
    end
  endgenerate

  reg [SPAN_BITS+1:0] span_q;
  reg [SPAN_BITS:0] age_q;
  reg [EIGHTH-1:0] previous_span_q;
  reg [EIGHTH:0] pair_nq;
  reg first_q, settled_q, previous_long_q, pair_long_q;
  wire long = |span_q[SPAN_BITS+1:EIGHTH];
  wire old;

  eanupc_above #(
      .WIDTH(EIGHTH + 1)
  ) age_test (
      .a_i    (age_o[SPAN_BITS:3]),
      .b_i    (~pair_nq),
      .tie_i  (1'b0),
      .above_o(old)
  );

  always @(posedge clk_i) begin
    span_q                      <= since[jumped_i] - {1'b0, age_i};
    {age_q, first_q, settled_q} <= {age_i, valid_i && first_i, valid_i && settled_i};

    span_o                      <= {|span_q[SPAN_BITS+:2], span_q[SPAN_BITS-1:0]};
    age_o                       <= age_q;
    pair_nq                     <= ~({1'b0, span_q[EIGHTH-1:0]} + previous_span_q);
    pair_long_q                 <= long || previous_long_q;
    if (first_q || settled_q) {previous_long_q, previous_span_q} <= {first_q || long, span_q[EIGHTH-1:0]};

    overdue_o <= age_o[SPAN_BITS] || !pair_long_q && old;
  end
endmodule

`default_nettype wire
