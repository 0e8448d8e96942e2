`default_nettype none

// Names to the correlator the points of one character's windows: a window for each offset from the lowest to the
// highest, with no pause. A point takes a clock, and the first comes a clock after the start. The inputs must hold.
// Places and offsets are in quarters of a module, as the points of the grid are.
module eanupc_window_sweep (
    input  wire              clk_i,
    input  wire              rst_i,
    input  wire              start_i,
    input  wire        [8:0] place_i,     // of a window's first point, at no offset
    input  wire signed [4:0] lowest_i,
    input  wire signed [4:0] highest_i,
    input  wire              narrow_i,    // take every point of the grid, and not every second one
    input  wire              reverse_i,   // places count back from the end of the grid
    input  wire        [8:0] quarters_i,  // where that end is
    output reg               valid_o,
    output reg         [3:0] count_o,     // the point's number in its window
    output reg         [8:0] index_o      // and in the grid
);
  wire [8:0] first_place = place_i + {{4{lowest_i[4]}}, lowest_i};
  wire [8:0] first_index = reverse_i ? quarters_i - first_place : first_place;
  wire [8:0] one_quarter = {{8{reverse_i}}, 1'b1};  // -1 or 1
  wire [8:0] stride = narrow_i ? one_quarter : one_quarter << 1;
  wire window_ends = &count_o;

  reg signed [4:0] offset_q;
  reg [8:0] next_window_q;  // the index of its first point

  always @(posedge clk_i) begin
    count_o <= count_o + 1'b1;
    index_o <= index_o + stride;
    if (count_o == 0) next_window_q <= index_o + one_quarter;
    if (window_ends) begin
      index_o  <= next_window_q;
      offset_q <= offset_q + 5'sd1;
      if (offset_q == highest_i) valid_o <= 1'b0;
    end
    if (start_i) begin
      valid_o  <= 1'b1;
      count_o  <= 0;
      index_o  <= first_index;
      offset_q <= lowest_i;
    end
    if (rst_i) valid_o <= 1'b0;
  end
endmodule

`default_nettype wire
