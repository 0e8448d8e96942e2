`include "eanupc_imager_records.vh"
`default_nettype none

// The mean level of the last three bins, with weights of 1, 2, 1 on top of their own. It takes a bin on every clock.
// Where a pixel has two bins, that interpolates between pixels, and fills the bins that none has hit.
//
// It also blurs narrow bars. Edges must be interpolated to be timed, but the matcher does better without the blur, so
// for that the weights are 1, 6, 1.
module eanupc_bin_mean (
    input  wire                            clk_i,
    input  wire                            sharp_i,  // 1, 6, 1
    input  wire [`EANUPC_WIDTH_OF_BIN-1:0] bin_i,
    output wire [                     9:0] level_o,  // in quarters of a grey level
    output wire                            empty_o   // no pixel hit any of the three, so the level means nothing
);
  localparam integer LEVEL_BITS = 10;
  localparam integer LATENCY = 2 + LEVEL_BITS;

  // The weights add up to 8 at most, so the totals have three more bits than a bin's fields.
  localparam integer SUM_BITS = 13 + 3;
  localparam integer WEIGHT_BITS = 5 + 3;

  wire [SUM_BITS-1:0] sum0 = {3'd0, bin_i[`EANUPC_SUM_OF_BIN]};
  wire [WEIGHT_BITS-1:0] weight0 = {3'd0, bin_i[`EANUPC_WEIGHT_OF_BIN]};
  // The number in a name is how many clocks ago the bin came.
  reg [SUM_BITS-1:0] sum1_q, sum2_q, outer_sum_q, middle_sum_q, sum_q;
  reg [WEIGHT_BITS-1:0] weight1_q, weight2_q, outer_weight_q, middle_weight_q, weight_q;

  always @(posedge clk_i) begin
    {sum2_q, sum1_q}       <= {sum1_q, sum0};
    outer_sum_q            <= sum0 + sum2_q;
    middle_sum_q           <= (sum1_q << 1) + (sharp_i ? sum1_q << 2 : {SUM_BITS{1'b0}});
    sum_q                  <= outer_sum_q + middle_sum_q;

    {weight2_q, weight1_q} <= {weight1_q, weight0};
    outer_weight_q         <= weight0 + weight2_q;
    middle_weight_q        <= (weight1_q << 1) + (sharp_i ? weight1_q << 2 : {WEIGHT_BITS{1'b0}});
    weight_q               <= outer_weight_q + middle_weight_q;
  end

  // 4 * sum / weight by long division, with a stage for each bit. The dividend's bits move out at the top as the
  // quotient's move in below.
  wire [WEIGHT_BITS*(LEVEL_BITS+1)-1:0] remainders, weights;
  wire [LEVEL_BITS*(LEVEL_BITS+1)-1:0] digits;

  assign {remainders[0+:WEIGHT_BITS], digits[0+:LEVEL_BITS]} = {sum_q, 2'b0};
  assign weights[0+:WEIGHT_BITS]                             = weight_q;

  genvar stage;
  generate
    for (stage = 0; stage < LEVEL_BITS; stage = stage + 1) begin : g_stage
      wire [LEVEL_BITS-1:0] digits_in = digits[stage*LEVEL_BITS+:LEVEL_BITS];
      wire [WEIGHT_BITS-1:0] divisor = weights[stage*WEIGHT_BITS+:WEIGHT_BITS];
      wire [WEIGHT_BITS:0] dividend = {remainders[stage*WEIGHT_BITS+:WEIGHT_BITS], digits_in[LEVEL_BITS-1]};
      // It is signed. The remainder was under the divisor, so one more bit is enough.
      wire [WEIGHT_BITS:0] left_over = dividend - {1'b0, divisor};
      wire fits = !left_over[WEIGHT_BITS];

      reg [WEIGHT_BITS-1:0] remainder_q, divisor_q;
      reg [LEVEL_BITS-1:0] digits_q;

      always @(posedge clk_i) begin
        remainder_q <= fits ? left_over[WEIGHT_BITS-1:0] : dividend[WEIGHT_BITS-1:0];
        digits_q    <= {digits_in[LEVEL_BITS-2:0], fits};
        divisor_q   <= divisor;
      end

      assign remainders[(stage+1)*WEIGHT_BITS+:WEIGHT_BITS] = remainder_q;
      assign weights[(stage+1)*WEIGHT_BITS+:WEIGHT_BITS]    = divisor_q;
      assign digits[(stage+1)*LEVEL_BITS+:LEVEL_BITS]       = digits_q;
    end
  endgenerate

  assign level_o = digits[LEVEL_BITS*LEVEL_BITS+:LEVEL_BITS];
  assign empty_o = weights[LEVEL_BITS*WEIGHT_BITS+:WEIGHT_BITS] == 0;

  wire unused = &{remainders[LEVEL_BITS*WEIGHT_BITS+:WEIGHT_BITS], LATENCY[0]};
endmodule

`default_nettype wire
