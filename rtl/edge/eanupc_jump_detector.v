`default_nettype none

// Tells when the swing is more than three times what it was at the edge before the pending one. One clock.
// Noise makes faint edges in a quiet zone, before the hysteresis has seen the symbol. The jump marks their end.
module eanupc_jump_detector #(
    parameter integer BITS = 12
) (
    input  wire            clk_i,
    input  wire            valid_i,
    input  wire            first_i,
    input  wire            settled_i,  // a turn has confirmed the pending edge
    input  wire [BITS-1:0] swing_i,
    output reg             jumped_o
);
  reg [BITS-1:0] pending_nq, settled_q;  // the greatest swing while each of those edges was pending
  reg any_settled_q;
  wire [BITS+1:0] tripled = {1'b0, settled_q, 1'b0} + {2'd0, settled_q};
  wire grows, jumped;

  eanupc_above #(
      .WIDTH(BITS)
  ) growth_test (
      .a_i    (swing_i),
      .b_i    (~pending_nq),
      .tie_i  (1'b0),
      .above_o(grows)
  );
  eanupc_above #(
      .WIDTH(BITS + 2)
  ) jump_test (
      .a_i    ({2'd0, swing_i}),
      .b_i    (tripled),
      .tie_i  (1'b0),
      .above_o(jumped)
  );

  always @(posedge clk_i) begin
    jumped_o <= any_settled_q && jumped;
    if (valid_i && (first_i || settled_i)) any_settled_q <= !first_i;
    if (valid_i && settled_i) settled_q <= grows ? swing_i : ~pending_nq;
    if (valid_i && (first_i || settled_i || grows)) pending_nq <= ~swing_i;
  end
endmodule

`default_nettype wire
