`default_nettype none

// The first BITS binary places of part / whole, by one subtraction a place; all ones if part >= whole.
// One result a clock, BITS clocks after its input. It is smallest if whole_i comes from a complement.
module eanupc_fraction #(
    parameter integer WIDTH    = 14,
    parameter integer BITS     = 3,
    parameter integer SATURATE = 1    // 0 if the caller keeps part <= whole
) (
    input  wire             clk_i,
    input  wire [WIDTH-1:0] part_i,
    input  wire [WIDTH-1:0] whole_i,
    output wire [ BITS-1:0] fraction_o
);
  wire [WIDTH-1:0] rest[0:BITS];
  wire [WIDTH-1:0] whole[0:BITS];
  wire overflowed[0:BITS];

  assign rest[0]       = part_i;
  assign whole[0]      = whole_i;
  assign overflowed[0] = 1'b0;

  genvar place;
  generate
    for (place = 0; place < BITS; place = place + 1) begin : g_place
      reg [WIDTH-1:0] rest_q, whole_nq;
      reg overflowed_q;
      wire [WIDTH:0] doubled = {rest[place], 1'b0};
      wire [WIDTH+1:0] reduced = {1'b0, doubled} - {2'd0, whole[place]};
      wire fits = !reduced[SATURATE!=0?WIDTH+1 : WIDTH];

      always @(posedge clk_i) begin
        rest_q       <= fits ? reduced[WIDTH-1:0] : doubled[WIDTH-1:0];
        whole_nq     <= ~whole[place];
        overflowed_q <= SATURATE != 0 && (overflowed[place] || fits && reduced[WIDTH]);
      end
      assign rest[place+1]       = rest_q;
      assign whole[place+1]      = ~whole_nq;
      assign overflowed[place+1] = overflowed_q;

      eanupc_delay #(
          .CLOCKS(BITS - place)
      ) align (
          .clk_i (clk_i),
          .rst_i (1'b0),
          .data_i(fits || overflowed[place]),
          .data_o(fraction_o[BITS-1-place])
      );
    end
  endgenerate
endmodule

`default_nettype wire
