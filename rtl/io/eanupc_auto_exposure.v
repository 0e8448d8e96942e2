`default_nettype none

// Halves or doubles a line sensor's exposure until its 64th brightest pixel is in a range.
// Going by the 64th passes over a glint. The range is more than two to one, so the exposure settles.
//
// Levels are in 32nds of the ADC's range, and fall with light. A pixel comes at most every other clock.
// exposure_o changes one clock after adjust_i.
module eanupc_auto_exposure #(
    parameter integer STEPS = 10
) (
    input  wire             clk_i,
    input  wire             rst_i,
    input  wire [      4:0] level_i,
    input  wire             dark_i,     // the level is that of a shielded pixel, and a line starts
    input  wire             pixel_i,    // the level is that of a pixel to be judged
    input  wire             adjust_i,   // the line has ended
    output reg  [STEPS-1:0] exposure_o  // from bit 0 up, a 1 for each doubling
);
  // The range, in 32nds from the dark level.
  localparam integer ENOUGH = 7;
  localparam integer TOO_MUCH = 16;
  // Bit n says whether n >= the limit. A table of the 32 cases is smaller than a comparator.
  localparam [31:0] IS_ENOUGH = ~32'd0 << ENOUGH;
  localparam [31:0] IS_TOO_MUCH = ~32'd0 << TOO_MUCH;

  localparam integer RANK_BITS = $clog2(64);
  localparam [STEPS-1:0] MIDDLE_EXPOSURE = {STEPS{1'b1}} >> (STEPS / 2);

  reg [4:0] dark_q;
  reg [5:0] light_q;  // signed: the dark level less the pixel's
  reg judging_q;
  reg [RANK_BITS:0] pixels_with_enough_q, pixels_with_too_much_q;  // they stop at 64

  wire lit = judging_q && !light_q[5];
  wire bright_enough = pixels_with_enough_q[RANK_BITS];
  wire too_bright = pixels_with_too_much_q[RANK_BITS];

  always @(posedge clk_i) begin
    light_q   <= {1'b0, dark_q} - {1'b0, level_i};
    judging_q <= pixel_i;
    if (lit && IS_ENOUGH[light_q[4:0]] && !bright_enough) pixels_with_enough_q <= pixels_with_enough_q + 1'b1;
    if (lit && IS_TOO_MUCH[light_q[4:0]] && !too_bright) pixels_with_too_much_q <= pixels_with_too_much_q + 1'b1;
    if (dark_i) begin
      dark_q                 <= level_i;
      pixels_with_enough_q   <= 0;
      pixels_with_too_much_q <= 0;
    end
  end

  always @(posedge clk_i)
    if (rst_i) exposure_o <= MIDDLE_EXPOSURE;
    else if (adjust_i && too_bright) exposure_o <= exposure_o >> 1;
    else if (adjust_i && !bright_enough) exposure_o <= {exposure_o[STEPS-2:0], 1'b1};

`ifdef EANUPC_ASSERTIONS
  reg had_pixel_q;

  always @(posedge clk_i) had_pixel_q <= pixel_i && !rst_i;

  eanupc_assertion pixels_come_at_most_every_other_clock (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(!(pixel_i && had_pixel_q))
  );
`endif
endmodule

`default_nettype wire
