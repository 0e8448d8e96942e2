`default_nettype none

// Measures a part of a symbol in modules, against a character, which has seven. One measurement a clock, after LATENCY.
//
// The count covers only 2 to 5 modules, so a wide part can be halved or quartered first. Below, e is the part's width
// after that, and S is the character's.
module eanupc_guard_meter #(
    parameter integer WIDTH_BITS = 14
) (
    input  wire                  clk_i,
    input  wire [WIDTH_BITS-1:0] part_i,
    input  wire                  halve_i,
    input  wire                  quarter_i,
    input  wire [WIDTH_BITS-2:0] character_n_i,  // the complement of S
    output wire [           2:0] modules_o,      // 7e/S, rounded: 2 to 5; 1 for less and 6 for more
    output wire                  roomy_o         // e is at least 9S/8, which is 7.9 modules
);
  // verilator lint_save
  // verilator lint_off UNUSEDPARAM
  localparam integer LATENCY = 4;
  // verilator lint_restore

  `include "eanupc_guard_steps.vh"

  // The number in a name is how many clocks ago the operands came.
  reg [WIDTH_BITS-2:0] character1_nq, character2_nq, character3_nq;
  reg [WIDTH_BITS:0] twice1_q;  // 2e
  reg [WIDTH_BITS+1:0] excess2_q;  // signed: 2e - S
  reg [WIDTH_BITS-1:0] least_excess2_nq;  // 5S/4, since e >= 9S/8 is tested as 2e - S >= 5S/4
  reg overflow3_q, overflow4_q;  // the excess is too great for the count, so e is over S
  reg roomy3_q, roomy4_q;

  wire [WIDTH_BITS-2:0] character1 = ~character1_nq;
  wire negative2 = excess2_q[WIDTH_BITS+1];
  wire enough_excess2;
  wire [2:0] modules4;

  always @(posedge clk_i) begin
    if (halve_i) twice1_q <= {1'b0, part_i};
    else if (quarter_i) twice1_q <= {2'd0, part_i[WIDTH_BITS-1:1]};
    else twice1_q <= {part_i, 1'b0};
    character1_nq    <= character_n_i;

    excess2_q        <= twice1_q - {3'd0, character1};
    least_excess2_nq <= ~({1'b0, character1} +{3'd0, character1[WIDTH_BITS-2:2]});
    character2_nq    <= character1_nq;

    overflow3_q      <= !negative2 && excess2_q[WIDTH_BITS:WIDTH_BITS-1] != 0;
    roomy3_q         <= !negative2 && enough_excess2;
    character3_nq    <= character2_nq;

    overflow4_q      <= overflow3_q;
    roomy4_q         <= roomy3_q;
  end

  wire [WIDTH_BITS+1:0] unused_magnitude;
  wire unused_sign;

  eanupc_module_count #(
      .BITS(WIDTH_BITS - 1)
  ) module_count (
      .clk_i      (clk_i),
      .excess_i   (excess2_q[WIDTH_BITS-1:0]),
      .character_i(~character3_nq),
      .ties_down_i(1'b0),
      .magnitude_o(unused_magnitude),
      .negative_o (unused_sign),
      .modules_o  (modules4)
  );

  eanupc_above #(
      .WIDTH(WIDTH_BITS + 1)
  ) room_test (
      .a_i    (excess2_q[WIDTH_BITS:0]),
      .b_i    ({1'b0, ~least_excess2_nq}),
      .tie_i  (1'b1),
      .above_o(enough_excess2)
  );

  assign modules_o = overflow4_q ? MORE_THAN_5 : modules4;
  assign roomy_o   = roomy4_q;
endmodule

`default_nettype wire
