`include "eanupc_imager_records.vh"
`default_nettype none

// The mean level of the last three bins, with weights of 1, 2, 1 on top of their own. It takes a bin on every clock.
// Where a pixel has two bins, that interpolates between pixels, and fills the bins that none has hit.
module eanupc_bin_mean (
    input  wire                            clk_i,
    input  wire [`EANUPC_WIDTH_OF_BIN-1:0] bin_i,
    output wire [                     9:0] level_o,  // in quarters of a grey level
    output wire                            empty_o   // no pixel hit any of the three, so the level means nothing
);
  localparam integer LEVEL_BITS = 10;
  localparam integer LATENCY = 2 + LEVEL_BITS;

  // 1, 2, 1 is 1, 1 taken twice.
  reg [`EANUPC_WIDTH_OF_BIN-1:0] last_bin_q;
  reg [13:0] pair_sum_q, last_pair_sum_q;
  reg [5:0] pair_weight_q, last_pair_weight_q;
  reg [14:0] sum_q;
  reg [6:0] weight_q;

  always @(posedge clk_i) begin
    last_bin_q         <= bin_i;
    pair_sum_q         <= {1'b0, bin_i[`EANUPC_SUM_OF_BIN]} + {1'b0, last_bin_q[`EANUPC_SUM_OF_BIN]};
    pair_weight_q      <= {1'b0, bin_i[`EANUPC_WEIGHT_OF_BIN]} + {1'b0, last_bin_q[`EANUPC_WEIGHT_OF_BIN]};
    last_pair_sum_q    <= pair_sum_q;
    last_pair_weight_q <= pair_weight_q;
    sum_q              <= {1'b0, pair_sum_q} + {1'b0, last_pair_sum_q};
    weight_q           <= {1'b0, pair_weight_q} + {1'b0, last_pair_weight_q};
  end

  // 4 * sum / weight by long division, with a stage for each bit. The dividend's bits move out at the top as the
  // quotient's move in below.
  wire [7*(LEVEL_BITS+1)-1:0] remainders, weights;
  wire [LEVEL_BITS*(LEVEL_BITS+1)-1:0] digits;

  assign {remainders[0+:7], digits[0+:LEVEL_BITS]} = {sum_q, 2'b0};
  assign weights[0+:7]                             = weight_q;

  genvar stage;
  generate
    for (stage = 0; stage < LEVEL_BITS; stage = stage + 1) begin : g_stage
      wire [LEVEL_BITS-1:0] digits_in = digits[stage*LEVEL_BITS+:LEVEL_BITS];
      wire [7:0] dividend = {remainders[stage*7+:7], digits_in[LEVEL_BITS-1]};
      wire [7:0] left_over = dividend - {1'b0, weights[stage*7+:7]};
      wire fits = !left_over[7];  // the remainder was under the weight, so the difference is within 127 either way

      reg [6:0] remainder_q, divisor_q;
      reg [LEVEL_BITS-1:0] digits_q;

      always @(posedge clk_i) begin
        remainder_q <= fits ? left_over[6:0] : dividend[6:0];
        digits_q    <= {digits_in[LEVEL_BITS-2:0], fits};
        divisor_q   <= weights[stage*7+:7];
      end

      assign remainders[(stage+1)*7+:7]               = remainder_q;
      assign weights[(stage+1)*7+:7]                  = divisor_q;
      assign digits[(stage+1)*LEVEL_BITS+:LEVEL_BITS] = digits_q;
    end
  endgenerate

  assign level_o = digits[LEVEL_BITS*LEVEL_BITS+:LEVEL_BITS];
  assign empty_o = weights[LEVEL_BITS*7+:7] == 0;

  wire unused = &{remainders[LEVEL_BITS*7+:7], LATENCY[0]};
endmodule

`default_nettype wire
