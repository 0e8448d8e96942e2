`default_nettype none

// The first BITS binary places of part / whole, rounded down; all ones if part >= whole.
// One result a clock, BITS clocks after its input. It is smallest if whole_i comes from a complement.
//
// This is long division, with a stage for each place: double the remainder, and take off the whole if it fits.
module eanupc_fraction #(
    parameter integer WIDTH    = 14,
    parameter integer BITS     = 3,
    parameter integer SATURATE = 1    // 0 is smaller, but its answer holds only if part <= whole; assert that
) (
    input  wire             clk_i,
    input  wire [WIDTH-1:0] part_i,
    input  wire [WIDTH-1:0] whole_i,
    output wire [ BITS-1:0] fraction_o
);
  // The sign of 2 * remainder - whole. While remainder <= whole, it needs a bit less.
  localparam integer SIGN = (SATURATE != 0) ? WIDTH + 1 : WIDTH;

  // Index n is the input of stage n.
  wire [WIDTH-1:0] remainder[0:BITS];
  wire [WIDTH-1:0] whole[0:BITS];
  wire overflowed[0:BITS];  // the remainder has outgrown its bits, so all further places are ones

  assign remainder[0]  = part_i;
  assign whole[0]      = whole_i;
  assign overflowed[0] = 1'b0;

  genvar place;
  generate
    for (place = 0; place < BITS; place = place + 1) begin : g_place
      reg [WIDTH-1:0] remainder_q, whole_nq;
      reg overflowed_q;

      wire [WIDTH:0] doubled = {remainder[place], 1'b0};
      wire [WIDTH+1:0] reduced = {1'b0, doubled} - {2'd0, whole[place]};
      wire fits = !reduced[SIGN];
      wire overflows = fits && reduced[WIDTH];

      always @(posedge clk_i) begin
        remainder_q  <= fits ? reduced[WIDTH-1:0] : doubled[WIDTH-1:0];
        whole_nq     <= ~whole[place];
        overflowed_q <= SATURATE != 0 && (overflowed[place] || overflows);
      end

      assign remainder[place+1]  = remainder_q;
      assign whole[place+1]      = ~whole_nq;
      assign overflowed[place+1] = overflowed_q;

      eanupc_delay #(
          .CLOCKS(BITS - place)
      ) wait_for_last_place (
          .clk_i (clk_i),
          .rst_i (1'b0),
          .data_i(fits || overflowed[place]),
          .data_o(fraction_o[BITS-1-place])
      );
    end
  endgenerate
endmodule

`default_nettype wire
