`default_nettype none

// Finds the best of the 20 patterns, and the two highest scores. Of equal scores, the lower pattern's is the better.
// The scores come a digit a clock, and digit 0 with first_i. After digit 9 they must be zero.
// The answer comes two clocks after digit 9.
module eanupc_best_two (
    input  wire        clk_i,
    input  wire        first_i,
    input  wire [16:0] set_a_score_i,
    input  wire [16:0] set_b_score_i,
    output reg  [ 4:0] pattern_o,      // twice its digit, and one more in set B
    output reg  [16:0] best_o,
    output reg  [16:0] second_o
);
  // ---- The first clock orders the two scores of a digit

  wire set_b_wins = set_b_score_i > set_a_score_i;
  reg [3:0] digit_q;
  reg set_b_q;
  reg [16:0] higher_q, lower_q;

  always @(posedge clk_i) begin
    digit_q  <= first_i ? 4'd0 : digit_q + 1'b1;
    set_b_q  <= set_b_wins;
    higher_q <= set_b_wins ? set_b_score_i : set_a_score_i;
    lower_q  <= set_b_wins ? set_a_score_i : set_b_score_i;
  end

  // ---- The second merges them with the best two so far

  always @(posedge clk_i) begin
    if (first_i) begin
      {pattern_o, best_o, second_o} <= 0;
    end else if (higher_q > best_o) begin
      pattern_o <= {digit_q, set_b_q};
      best_o    <= higher_q;
      second_o  <= lower_q > best_o ? lower_q : best_o;
    end else if (higher_q > second_o) begin
      second_o <= higher_q;
    end
  end
endmodule

`default_nettype wire
