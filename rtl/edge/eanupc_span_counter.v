// Counts the whole samples from the last settled edge to the pending one, and tells when the pending
// edge is so old that the element after it can be no part of the same symbol. Five clocks.
//
// Noise makes faint edges in a quiet zone, before the hysteresis has seen the symbol. So an element that
// ends with the swing more than tripled is counted from the last such jump.
module eanupc_span_counter #(
    parameter integer SWING_BITS = 12,
    parameter integer SPAN_BITS  = 11
) (
    input  wire                  clk_i,
    input  wire                  valid_i,
    input  wire                  first_i,
    input  wire                  settled_i,  // a turn has confirmed the pending edge
    input  wire [   SPAN_BITS:0] age_i,
    input  wire [SWING_BITS-1:0] swing_i,
    output reg  [   SPAN_BITS:0] span_o,     // the top bit means too long to count
    output reg  [   SPAN_BITS:0] age_o,
    output reg                   overdue_o
);
  localparam [SPAN_BITS:0] TOO_LONG = 1 << SPAN_BITS;

  reg [SWING_BITS-1:0] pending_swing_q;  // the greatest while this edge has been pending
  reg [SWING_BITS+1:0] jump_swing_q;     // three times that of the edge before
  reg [2:0] valid_q, first_q, settled_q;
  reg jumped_q;
  reg [SPAN_BITS:0] age1_q, age2_q, age3_q, age4_q, span3_q, span4_q, previous_span_q;
  // These run to twice the longest span, so that taking off an age leaves a true span.
  reg [SPAN_BITS+1:0] since_edge_q, since_jump_q, span2_q, pair_q;

  wire grows = swing_i > pending_swing_q;

  function [SWING_BITS+1:0] tripled(input [SWING_BITS-1:0] swing);
    tripled = {1'b0, swing, 1'b0} + {2'd0, swing};
  endfunction

  // The count that the next sample will see.
  function [SPAN_BITS+1:0] advance(input [SPAN_BITS+1:0] count, input reload);
    if (first_q[0]) advance = 2;
    else if (reload) advance = age1_q[SPAN_BITS] ? {TOO_LONG, 1'b0} : {1'b0, age1_q} + 1'b1;
    else advance = count[SPAN_BITS+1] ? count : count + 1'b1;
  endfunction

  always @(posedge clk_i) begin
    valid_q   <= {valid_q[1:0], valid_i};
    first_q   <= {first_q[1:0], first_i};
    settled_q <= {settled_q[1:0], settled_i};
    {age_o, age4_q, age3_q, age2_q, age1_q} <= {age4_q, age3_q, age2_q, age1_q, age_i};

    jumped_q <= {2'd0, swing_i} > jump_swing_q;
    if (valid_i && (first_i || settled_i))
      jump_swing_q <= first_i ? {SWING_BITS + 2{1'b1}} : grows ? tripled(swing_i) : tripled(pending_swing_q);
    if (valid_i && (first_i || settled_i || grows)) pending_swing_q <= swing_i;

    span2_q <= (jumped_q ? since_jump_q : since_edge_q) - {1'b0, age1_q};
    if (valid_q[0]) begin
      since_edge_q <= advance(since_edge_q, settled_q[0]);
      since_jump_q <= advance(since_jump_q, settled_q[0] && jumped_q);
    end

    span3_q <= |span2_q[SPAN_BITS+:2] ? TOO_LONG : {1'b0, span2_q[SPAN_BITS-1:0]};

    span4_q <= span3_q;
    pair_q  <= span3_q + previous_span_q;
    if (valid_q[2] && (first_q[2] || settled_q[2])) previous_span_q <= first_q[2] ? TOO_LONG : span3_q;

    span_o    <= span4_q;
    overdue_o <= age4_q[SPAN_BITS] || {1'b0, age4_q} >> 3 > pair_q;
  end
endmodule
