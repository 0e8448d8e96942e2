// The first BITS binary places of part / whole, by one comparison a place.
// One result a clock, BITS clocks after its input. The caller keeps part <= whole; equal gives all ones.
module eanupc_fraction #(
    parameter integer WIDTH = 14,
    parameter integer BITS  = 3
) (
    input  wire             clk_i,
    input  wire [WIDTH-1:0] part_i,
    input  wire [WIDTH-1:0] whole_i,
    output wire [ BITS-1:0] fraction_o
);
  wire [WIDTH-1:0] rest  [0:BITS];
  wire [WIDTH-1:0] whole [0:BITS];

  assign rest[0]  = part_i;
  assign whole[0] = whole_i;

  genvar place;
  generate
    for (place = 0; place < BITS; place = place + 1) begin : g_place
      reg  [WIDTH-1:0] rest_q;
      reg  [WIDTH-1:0] whole_q;
      wire [  WIDTH:0] doubled = {rest[place], 1'b0};
      wire [  WIDTH:0] reduced = doubled - {1'b0, whole[place]};
      wire             fits = !reduced[WIDTH];

      always @(posedge clk_i) begin
        rest_q  <= fits ? reduced[WIDTH-1:0] : doubled[WIDTH-1:0];
        whole_q <= whole[place];
      end
      assign rest[place+1]  = rest_q;
      assign whole[place+1] = whole_q;

      eanupc_delay #(.CLOCKS(BITS - place)) align (
          .clk_i (clk_i),
          .rst_i (1'b0),
          .data_i(fits),
          .data_o(fraction_o[BITS-1-place])
      );
    end
  endgenerate
endmodule
