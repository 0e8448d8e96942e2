`default_nettype none

// Tells of a *jump*: the swing is more than three times what it was at the last settled edge. One clock.
// Noise makes faint edges in a quiet zone, before the hysteresis has seen the symbol. The jump marks their end.
module eanupc_jump_detector #(
    parameter integer BITS = 12
) (
    input  wire            clk_i,
    input  wire            valid_i,
    input  wire            first_i,    // the sample starts a scan
    input  wire            settled_i,  // a turn has confirmed the pending edge
    input  wire [BITS-1:0] swing_i,
    output reg             jumped_o
);
  // The greatest swing while each of these edges was pending.
  reg [BITS-1:0] pending_swing_nq, settled_swing_q;
  reg any_settled_q;  // in this scan

  wire [BITS-1:0] pending_swing = ~pending_swing_nq;
  wire [BITS+1:0] tripled = {1'b0, settled_swing_q, 1'b0} + {2'd0, settled_swing_q};
  wire grows, jumps;

  // swing > pending_swing
  eanupc_above #(
      .WIDTH(BITS)
  ) growth_test (
      .a_i    (swing_i),
      .b_i    (pending_swing),
      .tie_i  (1'b0),
      .above_o(grows)
  );

  // swing > 3 * settled_swing
  eanupc_above #(
      .WIDTH(BITS + 2)
  ) jump_test (
      .a_i    ({2'd0, swing_i}),
      .b_i    (tripled),
      .tie_i  (1'b0),
      .above_o(jumps)
  );

  wire new_edge = first_i || settled_i;

  always @(posedge clk_i) begin
    jumped_o <= any_settled_q && jumps;
    if (valid_i) begin
      if (new_edge) any_settled_q <= !first_i;
      if (new_edge || grows) pending_swing_nq <= ~swing_i;
      if (settled_i) settled_swing_q <= grows ? swing_i : pending_swing;
    end
  end
endmodule

`default_nettype wire
