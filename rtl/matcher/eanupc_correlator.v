`default_nettype none

// Compares a window of 16 points of the grid with all 20 patterns of a look, whatever its level and contrast.
// A misfit is 256 times the squared sine of the angle between them.
// It takes a point a clock. A fit comes 43 clocks after its window's first point, and holds for 16.
module eanupc_correlator (
    input  wire        clk_i,
    input  wire        rst_i,
    // The grid, from the resampler.
    input  wire        point_valid_i,
    input  wire [ 8:0] point_index_i,
    input  wire [11:0] point_level_i,
    // A point of a window.
    input  wire        valid_i,
    input  wire [ 3:0] count_i,        // from 0 to 15
    input  wire [ 8:0] index_i,
    input  wire [ 3:0] look_i,
    input  wire        negative_i,     // compare the window's negative
    output wire        fit_valid_o,
    output reg  [ 4:0] fit_pattern_o,  // the best: twice its digit, and one more in set B
    output reg  [ 7:0] fit_misfit_o,
    output reg  [ 7:0] fit_gap_o,      // by how much the second best is worse
    output reg  [15:0] fit_sum_o,
    output reg  [30:0] fit_variance_o  // 256 times the mean square about the mean
);
  localparam integer PATTERNS = 20;
  localparam [30:0] NOISE_FLOOR = 1024;  // so that a flat window fits nothing

  // Clocks after a window's first point.
  localparam integer FIRST_PRODUCT = 3;
  localparam integer SUMMED = FIRST_PRODUCT + 16;
  localparam integer RANKED = SUMMED + 12;
  localparam integer DIVIDED = RANKED + 10;
  localparam integer LATENCY = DIVIDED + 2;

  reg [LATENCY:1] at_q;
  reg [3:1] valid_q;

  always @(posedge clk_i) begin
    at_q    <= rst_i ? {LATENCY{1'b0}} : {at_q[LATENCY-1:1], valid_i && count_i == 0};
    valid_q <= {valid_q[2:1], valid_i};
  end

  assign fit_valid_o = at_q[LATENCY];

  // ---- The sums of products

  wire [11:0] level;
  wire [10*PATTERNS-1:0] points;

  eanupc_ram #(
      .WIDTH       (12),
      .ADDRESS_BITS(9)
  ) grid (
      .clk_i          (clk_i),
      .write_i        (point_valid_i),
      .write_address_i(point_index_i),
      .write_data_i   (point_level_i),
      .read_address_i (index_i),
      .read_data_o    (level)
  );

  // In the negative, wide bars look like narrow ones.
  eanupc_pattern_rom patterns (
      .clk_i   (clk_i),
      .look_i  (negative_i ? {look_i[2], look_i[3], look_i[1:0]} : look_i),
      .count_i (count_i),
      .points_o(points)
  );

  reg negative_q;
  reg [11:0] level2_q, level3_q, operand_q;
  reg [23:0] square3_q;
  reg [15:0] sum_q;
  reg [27:0] squares_q;

  always @(posedge clk_i) begin
    negative_q           <= negative_i;
    operand_q            <= level ^ {12{negative_q}};
    {level3_q, level2_q} <= {level2_q, level};
    square3_q            <= level2_q * level2_q;
    sum_q                <= (at_q[FIRST_PRODUCT] ? 16'd0 : sum_q) + {4'd0, level3_q};
    squares_q            <= (at_q[FIRST_PRODUCT] ? 28'd0 : squares_q) + {4'd0, square3_q};
  end

  // The scores leave a digit at a time, while the next window is summed. A negative one counts as zero.
  wire [16:0] scores[0:PATTERNS+1];
  reg ranking_q;

  assign scores[PATTERNS]   = 0;
  assign scores[PATTERNS+1] = 0;

  genvar pattern;
  generate
    for (pattern = 0; pattern < PATTERNS; pattern = pattern + 1) begin : g_pattern
      reg signed [9:0] point_q;
      reg signed [22:0] product_q, total_q;
      reg [16:0] score_q;

      always @(posedge clk_i) begin
        if (valid_q[1]) point_q <= points[10*pattern+:10];
        if (valid_q[2]) product_q <= point_q * $signed({1'b0, operand_q});
        if (valid_q[3]) total_q <= (at_q[FIRST_PRODUCT] ? 23'sd0 : total_q) + product_q;
        if (ranking_q) score_q <= !at_q[SUMMED] ? scores[pattern+2] : total_q[22] ? 17'd0 : total_q[21:5];
      end

      assign scores[pattern] = score_q;
    end
  endgenerate

  // ---- The best two

  reg [16:0] higher_q, lower_q, best_q, second_q;
  reg [3:0] digit_q;
  reg set_b_q;
  reg [4:0] chosen_q;
  wire set_b = scores[1] > scores[0];

  always @(posedge clk_i) begin
    ranking_q                    <= at_q[SUMMED-1] || ranking_q && !at_q[RANKED];
    {set_b_q, higher_q, lower_q} <= set_b ? {1'b1, scores[1], scores[0]} : {1'b0, scores[0], scores[1]};
    digit_q                      <= at_q[SUMMED+1] ? 4'd0 : digit_q + 1'b1;
    if (at_q[SUMMED+1]) begin
      {best_q, second_q, chosen_q} <= 0;
    end else if (higher_q > best_q) begin
      {best_q, chosen_q} <= {higher_q, digit_q, set_b_q};
      second_q           <= lower_q > best_q ? lower_q : best_q;
    end else if (higher_q > second_q) begin
      second_q <= higher_q;
    end
  end

  // ---- Their misfits. One multiplier squares the sum, the best score and the second.

  reg [16:0] root_q;
  reg [33:0] squared_q;
  reg [15:0] summed_q, ranked_sum_q;
  reg [31:0] energy_q;
  reg [30:0] variance_q, ranked_variance_q;
  reg [4:0] ranked_pattern_q;
  reg [7:0] best_fit_q;
  wire [7:0] fit;
  wire [31:0] variance = energy_q - squared_q[31:0];
  wire unused = variance[31];

  eanupc_fraction #(
      .WIDTH(31),
      .BITS (8)
  ) divider (
      .clk_i     (clk_i),
      .part_i    ({1'b0, squared_q[33:4]}),
      .whole_i   (variance_q),
      .fraction_o(fit)
  );

  always @(posedge clk_i) begin
    if (at_q[SUMMED]) {summed_q, energy_q} <= {sum_q, {squares_q, 4'd0} + {1'b0, NOISE_FLOOR}};
    root_q    <= at_q[RANKED] ? best_q : at_q[RANKED+1] ? second_q : {1'b0, summed_q};
    squared_q <= root_q * root_q;
    if (at_q[SUMMED+3]) variance_q <= variance[30:0];
    if (at_q[RANKED]) {ranked_pattern_q, ranked_sum_q, ranked_variance_q} <= {chosen_q, summed_q, variance_q};

    best_fit_q <= fit;
    if (at_q[DIVIDED+1]) begin
      {fit_pattern_o, fit_sum_o, fit_variance_o} <= {ranked_pattern_q, ranked_sum_q, ranked_variance_q};
      fit_misfit_o                               <= ~best_fit_q;
      fit_gap_o                                  <= best_fit_q - fit;
    end
  end
endmodule

`default_nettype wire
