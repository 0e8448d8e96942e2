`include "eanupc_imager_records.vh"
`default_nettype none

// Rates a sum of tiles: the logarithm of its length, and its angle. CORDIC turns it onto the x axis in ever smaller
// steps, one a clock. The rating holds until the next is done.
module eanupc_polar (
    input  wire                                  clk_i,
    input  wire                                  rst_i,
    input  wire                                  sum_valid_i,
    input  wire signed [                   10:0] sum_x_i,
    input  wire signed [                   10:0] sum_y_i,
    output reg                                   rating_valid_o,
    output reg         [`EANUPC_RATING_BITS-1:0] rating_o
);
  localparam [2:0] STEPS = 7;
  // The angle of the sum is twice that of the bars, and is kept in 1024ths of a turn. A rating drops three bits.
  localparam [9:0] HALF_TURN = 512, ROUNDING = 4;

  // atan(2^-step)
  function [9:0] angle_of(input [2:0] step);
    case (step)
      3'd0:    angle_of = 128;
      3'd1:    angle_of = 76;
      3'd2:    angle_of = 40;
      3'd3:    angle_of = 20;
      3'd4:    angle_of = 10;
      3'd5:    angle_of = 5;
      default: angle_of = 3;
    endcase
  endfunction

  // About 8 * log2(length / 128): the place of the leading one, and the three bits after it.
  function [5:0] logarithm(input [12:4] length);
    if (length[12]) logarithm = {3'd5, length[11:9]};
    else if (length[11]) logarithm = {3'd4, length[10:8]};
    else if (length[10]) logarithm = {3'd3, length[9:7]};
    else if (length[9]) logarithm = {3'd2, length[8:6]};
    else if (length[8]) logarithm = {3'd1, length[7:5]};
    else if (length[7]) logarithm = {3'd0, length[6:4]};
    else logarithm = 0;
  endfunction

  reg turning_q;
  reg [2:0] step_q;
  reg signed [13:0] x_q, y_q;  // with two bits after the point; the steps lengthen them by 1.65
  reg [9:0] angle_q;

  wire leftwards = sum_x_i[10];
  wire below = y_q[13];
  wire signed [13:0] x_part = x_q >>> step_q;
  wire signed [13:0] y_part = y_q >>> step_q;
  wire done = turning_q && step_q == STEPS;

  always @(posedge clk_i) begin
    // A complement stands for a negation throughout. It is off by one in the last place, and needs no carry.
    x_q            <= x_q + (y_part ^ {14{below}});
    y_q            <= y_q + (x_part ^ {14{!below}});
    angle_q        <= angle_q + (below ? -angle_of(step_q) : angle_of(step_q));
    step_q         <= step_q + 1'b1;

    rating_valid_o <= done;
    if (done) begin
      turning_q                         <= 1'b0;
      rating_o[`EANUPC_RATING_STRENGTH] <= logarithm(x_q[12:4]);
      rating_o[`EANUPC_RATING_ANGLE]    <= angle_q[9:3];
    end

    if (sum_valid_i) begin
      turning_q <= 1'b1;
      step_q    <= 0;
      x_q       <= {sum_x_i[10], sum_x_i, 2'b0} ^ {14{leftwards}};
      y_q       <= {sum_y_i[10], sum_y_i, 2'b0} ^ {14{leftwards}};
      angle_q   <= leftwards ? HALF_TURN + ROUNDING : ROUNDING;
    end
    if (rst_i) {turning_q, rating_valid_o} <= 0;
  end
endmodule

`default_nettype wire
