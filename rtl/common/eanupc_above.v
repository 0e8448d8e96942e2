`default_nettype none

// Whether a is above b, unsigned. Combinational.
//
// Yosys spends up to three iCE40 cells a bit on `>`. A wide comparison here is the carry of a + ~b, which takes
// one if b comes from a register that holds its complement. A narrow one is left to gates.
module eanupc_above #(
    parameter integer WIDTH = 14
) (
    input  wire [WIDTH-1:0] a_i,
    input  wire [WIDTH-1:0] b_i,
    input  wire             tie_i,   // the answer if they are equal
    output reg              above_o
);
  generate
    if (WIDTH > 6) begin : g_carry
      reg [WIDTH:0] unused_sum;
      always @* {above_o, unused_sum} = {1'b0, a_i, 1'b1} + {1'b0, ~b_i, tie_i};
    end else begin : g_gates
      integer place;
      always @* begin
        above_o = tie_i;
        for (place = 0; place < WIDTH; place = place + 1) above_o = a_i[place] != b_i[place] ? a_i[place] : above_o;
      end
    end
  endgenerate
endmodule

`default_nettype wire
