// Slides a window of four elements along the run, and forms the sums that the standard measures.
// Every element is treated as the end of a character; the state machine finds out which ones are.
// Outputs hold until the next element.
module eanupc_window #(
    parameter integer WIDTH_BITS = 14
) (
    input  wire                  clk_i,
    input  wire                  rst_i,
    input  wire                  valid_i,
    input  wire [WIDTH_BITS-1:0] width_i,
    input  wire                  bar_i,
    // After one clock:
    output reg  [WIDTH_BITS-1:0] width_o,      // the element
    output reg  [  WIDTH_BITS:0] pair_o,       // it and the one before
    // After two clocks:
    output reg  [WIDTH_BITS-1:0] character_o,  // S
    output reg                   fits_o,       // S did not overflow, and so nor did the rest
    output reg  [  WIDTH_BITS:0] outer_o,      // signed: 2e - S for the newest pair
    output reg  [  WIDTH_BITS:0] middle_o,     // signed: 2e - S for the middle pair
    output reg  [  WIDTH_BITS:0] bars_o        // signed: 2b - S for the two bars
);
  reg [WIDTH_BITS:0] middle_pair_q, oldest_pair_q;
  reg [WIDTH_BITS-1:0] last_bar_q, bars_q;

  wire [WIDTH_BITS+1:0] character = pair_o + oldest_pair_q;

  always @(posedge clk_i) begin
    if (valid_i) begin
      width_o       <= width_i;
      pair_o        <= width_i + width_o;
      middle_pair_q <= pair_o;
      oldest_pair_q <= middle_pair_q;
      if (bar_i) begin
        last_bar_q <= width_i;
        bars_q     <= width_i + last_bar_q;
      end
    end

    // Sums reach back past the start of a run, so these make them defined from the first element.
    if (rst_i) {width_o, pair_o, middle_pair_q} <= 0;

    character_o <= character[WIDTH_BITS-1:0];
    fits_o      <= character[WIDTH_BITS+:2] == 0;
    outer_o     <= pair_o - oldest_pair_q;
    middle_o    <= {middle_pair_q[WIDTH_BITS-1:0], 1'b0} - character[WIDTH_BITS:0];
    bars_o      <= {bars_q, 1'b0} - character[WIDTH_BITS:0];
  end
endmodule
