`default_nettype none

// Halves or doubles a line sensor's exposure until its 64th brightest pixel is in a range.
// Going by the 64th passes over a glint. The range is more than two to one, so the exposure settles.
//
// Levels are in 32nds of the ADC's range, and fall with light. A pixel comes at most every other clock.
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
  // Above the dark level. A table of the 32 cases is smaller than a comparator.
  localparam [31:0] IS_ENOUGH = ~32'd0 << 7;
  localparam [31:0] IS_TOO_MUCH = ~32'd0 << 16;

  reg [4:0] dark_q;
  reg [5:0] light_q;  // signed
  reg [6:0] enough_q, too_much_q;  // counts of pixels, which stop at 64
  reg judging_q;

  wire lit = judging_q && !light_q[5];

  always @(posedge clk_i) begin
    light_q   <= {1'b0, dark_q} - {1'b0, level_i};
    judging_q <= pixel_i;
    if (lit && IS_ENOUGH[light_q[4:0]] && !enough_q[6]) enough_q <= enough_q + 1'b1;
    if (lit && IS_TOO_MUCH[light_q[4:0]] && !too_much_q[6]) too_much_q <= too_much_q + 1'b1;
    if (dark_i) {dark_q, enough_q, too_much_q} <= {level_i, 14'd0};

    if (adjust_i && too_much_q[6]) exposure_o <= exposure_o >> 1;
    else if (adjust_i && !enough_q[6]) exposure_o <= {exposure_o[STEPS-2:0], 1'b1};
    if (rst_i) exposure_o <= {STEPS{1'b1}} >> STEPS / 2;
  end
endmodule

`default_nettype wire
