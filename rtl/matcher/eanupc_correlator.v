`include "eanupc_records.vh"
`default_nettype none

// Compares a window of 16 points of the grid with all 20 patterns of a look, whatever its level and contrast.
// A misfit is 256 times the squared sine of the angle between them. The points p of a pattern add up to zero, and their
// vector is 512 long. So for a window of levels x:
//
//   score    = sum(x * p) / 32
//   variance = 16 * sum(x^2) - sum(x)^2 + NOISE_FLOOR
//   cosine^2 = (score^2 / 16) / variance
//   misfit   = 255 - 256 * cosine^2
//
// It takes a point a clock. A fit comes 43 clocks after its window's first point, and holds for 16.
module eanupc_correlator (
    input  wire                                clk_i,
    input  wire                                rst_i,
    // The grid, from eanupc_resampler.
    input  wire                                point_valid_i,
    input  wire [                         8:0] point_index_i,
    input  wire [`EANUPC_MATCH_POINT_BITS-1:0] point_i,
    // A point of a window. All 16 come in a row.
    input  wire                                window_valid_i,
    input  wire [                         3:0] window_count_i,     // from 0 to 15
    input  wire [                         8:0] window_index_i,     // in the grid
    input  wire                                window_negative_i,  // compare the window's negative
    input  wire [                         3:0] look_i,
    // How the window fits.
    output wire                                fit_valid_o,
    output reg  [  `EANUPC_MATCH_FIT_BITS-1:0] fit_o,
    output reg  [                        15:0] fit_sum_o,
    output reg  [                        30:0] fit_variance_o      // 256 times the mean square about the mean
);
  localparam integer POINTS = 16;
  localparam integer DIGITS = 10;
  localparam integer PATTERNS = 2 * DIGITS;  // a pattern's number is twice its digit, and one more in set B
  localparam integer PATTERN_BITS = 10;  // of one point
  localparam integer FRACTION_BITS = 8;
  localparam [31:0] NOISE_FLOOR = 1024;  // so that a flat window fits nothing

  // Clocks after a window's first point. Squaring takes two: one to choose the operand, and one to multiply.
  localparam integer FIRST_PRODUCT = 3;
  localparam integer SUMMED = FIRST_PRODUCT + POINTS;
  localparam integer FIRST_SCORES = SUMMED + 1;
  localparam integer SUM_SQUARED = SUMMED + 1 + 2;
  localparam integer RANKED = FIRST_SCORES + DIGITS + 1;
  localparam integer BEST_DIVIDED = RANKED + 2 + FRACTION_BITS;
  localparam integer SECOND_DIVIDED = BEST_DIVIDED + 1;
  localparam integer LATENCY = SECOND_DIVIDED + 1;

  reg [LATENCY:1] at_q;
  reg [3:1] valid_q;
  wire window_starts = window_valid_i && window_count_i == 0;

  always @(posedge clk_i) begin
    at_q    <= rst_i ? {LATENCY{1'b0}} : {at_q[LATENCY-1:1], window_starts};
    valid_q <= {valid_q[2:1], window_valid_i};
  end

  assign fit_valid_o = at_q[LATENCY];

  // ---- A point of the window, and of each pattern. The digit in a name is the count of clocks since it was named.

  wire [11:0] level1;
  wire [PATTERN_BITS*PATTERNS-1:0] pattern_points1;

  eanupc_ram #(
      .WIDTH       (12),
      .ADDRESS_BITS(9)
  ) grid (
      .clk_i          (clk_i),
      .write_i        (point_valid_i),
      .write_address_i(point_index_i),
      .write_data_i   (point_i[`EANUPC_MATCH_POINT_LEVEL]),
      .read_address_i (window_index_i),
      .read_data_o    (level1)
  );

  // In the negative, wide bars look like narrow ones. So inks 1 and 2 change places, by a swap of their bits.
  wire [1:0] ink = look_i[3:2];
  wire [1:0] blur = look_i[1:0];
  wire [1:0] seen_ink = window_negative_i ? {ink[0], ink[1]} : ink;

  eanupc_pattern_rom patterns (
      .clk_i   (clk_i),
      .look_i  ({seen_ink, blur}),
      .count_i (window_count_i),
      .points_o(pattern_points1)
  );

  // ---- sum(x) and sum(x^2). These are of the window itself, and never of its negative.

  reg [11:0] level2_q, level3_q;
  reg [23:0] square3_q;
  reg [15:0] sum_q;
  reg [27:0] squares_q;

  always @(posedge clk_i) begin
    level2_q  <= level1;
    level3_q  <= level2_q;
    square3_q <= level2_q * level2_q;
    sum_q     <= (at_q[FIRST_PRODUCT] ? 16'd0 : sum_q) + {4'd0, level3_q};
    squares_q <= (at_q[FIRST_PRODUCT] ? 28'd0 : squares_q) + {4'd0, square3_q};
  end

  // ---- The scores. They shift down a digit at a time, while the next window is summed. A negative one counts as zero.

  reg negative1_q;
  reg [11:0] seen_level2_q;
  reg ranking_q;  // the scores are loaded or shifted
  wire [16:0] scores[0:PATTERNS+1];

  always @(posedge clk_i) begin
    negative1_q   <= window_negative_i;
    seen_level2_q <= level1 ^ {12{negative1_q}};
    ranking_q     <= at_q[SUMMED-1] || (ranking_q && !at_q[RANKED]);
  end

  assign scores[PATTERNS]   = 0;
  assign scores[PATTERNS+1] = 0;

  genvar pattern;
  generate
    for (pattern = 0; pattern < PATTERNS; pattern = pattern + 1) begin : g_pattern
      reg signed [PATTERN_BITS-1:0] point2_q;
      reg signed [22:0] product3_q, total_q;
      reg [16:0] score_q;
      wire [16:0] score = total_q[22] ? 17'd0 : total_q[21:5];

      always @(posedge clk_i) begin
        if (valid_q[1]) point2_q <= pattern_points1[PATTERN_BITS*pattern+:PATTERN_BITS];
        if (valid_q[2]) product3_q <= point2_q * $signed({1'b0, seen_level2_q});
        if (valid_q[3]) total_q <= (at_q[FIRST_PRODUCT] ? 23'sd0 : total_q) + product3_q;
        if (ranking_q) score_q <= at_q[SUMMED] ? score : scores[pattern+2];
      end

      assign scores[pattern] = score_q;
    end
  endgenerate

  wire [4:0] best_pattern;
  wire [16:0] best_score, second_score;

  eanupc_best_two best_two (
      .clk_i        (clk_i),
      .first_i      (at_q[FIRST_SCORES]),
      .set_a_score_i(scores[0]),
      .set_b_score_i(scores[1]),
      .pattern_o    (best_pattern),
      .best_o       (best_score),
      .second_o     (second_score)
  );

  // ---- One multiplier squares the sum, the best score and the second, in turn

  reg [15:0] window_sum_q;
  reg [16:0] to_square_q;
  reg [33:0] squared_q;

  always @(posedge clk_i) begin
    if (at_q[SUMMED]) window_sum_q <= sum_q;

    if (at_q[RANKED]) to_square_q <= best_score;
    else if (at_q[RANKED+1]) to_square_q <= second_score;
    else to_square_q <= {1'b0, window_sum_q};
    squared_q <= to_square_q * to_square_q;
  end

  // ---- The variance

  reg [31:0] energy_q;  // 16 * sum(x^2) + NOISE_FLOOR
  reg [30:0] variance_q;
  wire [31:0] variance = energy_q - squared_q[31:0];
  wire unused = variance[31];

  always @(posedge clk_i) begin
    if (at_q[SUMMED]) energy_q <= {squares_q, 4'd0} + NOISE_FLOOR;
    if (at_q[SUM_SQUARED]) variance_q <= variance[30:0];
  end

  // ---- The fit

  wire [FRACTION_BITS-1:0] cosine_squared;  // in 256ths
  reg [FRACTION_BITS-1:0] best_cosine_squared_q;

  eanupc_fraction #(
      .WIDTH(31),
      .BITS (FRACTION_BITS)
  ) divider (
      .clk_i     (clk_i),
      .part_i    ({1'b0, squared_q[33:4]}),
      .whole_i   (variance_q),
      .fraction_o(cosine_squared)
  );

  // The next window would overwrite these while the divider works.
  reg [4:0] held_pattern_q;
  reg [15:0] held_sum_q;
  reg [30:0] held_variance_q;

  always @(posedge clk_i) begin
    if (at_q[RANKED]) begin
      held_pattern_q  <= best_pattern;
      held_sum_q      <= window_sum_q;
      held_variance_q <= variance_q;
    end

    best_cosine_squared_q <= cosine_squared;
    if (at_q[SECOND_DIVIDED]) begin
      fit_o[`EANUPC_MATCH_FIT_PATTERN] <= held_pattern_q;
      fit_o[`EANUPC_MATCH_FIT_MISFIT]  <= ~best_cosine_squared_q;  // 255 less it
      fit_o[`EANUPC_MATCH_FIT_GAP]     <= best_cosine_squared_q - cosine_squared;
      fit_sum_o                        <= held_sum_q;
      fit_variance_o                   <= held_variance_q;
    end
  end

`ifdef EANUPC_ASSERTIONS
  wire in_window = |at_q[POINTS-1:1];

  eanupc_assertion a_window_is_never_cut_short (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(!in_window || (window_valid_i && !window_starts))
  );
  eanupc_assertion the_grid_holds_while_it_is_read (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(!(point_valid_i && window_valid_i))
  );
`endif
endmodule

`default_nettype wire
