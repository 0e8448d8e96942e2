`default_nettype none

// Whether a is above b, unsigned: a > b, or with tie_i a >= b. Combinational.
//
// Yosys spends up to three iCE40 cells a bit on `>`. A wide comparison here is the carry of a + ~b + tie, which takes
// one if b comes from a register that holds its complement. A narrow one is left to gates.
module eanupc_above #(
    parameter integer WIDTH = 14
) (
    input  wire [WIDTH-1:0] a_i,
    input  wire [WIDTH-1:0] b_i,
    input  wire             tie_i,   // the answer if they are equal
    output reg              above_o
);
  localparam integer WIDEST_IN_GATES = 6;

  generate
    if (WIDTH > WIDEST_IN_GATES) begin : g_carry
      reg [WIDTH:0] unused_sum;

      // The extra lowest place, 1 + tie, carries the tie in without a second adder.
      always @* {above_o, unused_sum} = {1'b0, a_i, 1'b1} + {1'b0, ~b_i, tie_i};
    end else begin : g_gates
      integer place;

      // The highest place in which they differ decides.
      always @* begin
        above_o = tie_i;
        for (place = 0; place < WIDTH; place = place + 1) begin
          above_o = (a_i[place] != b_i[place]) ? a_i[place] : above_o;
        end
      end
    end
  endgenerate
endmodule

`default_nettype wire
