`default_nettype none

// The sign and size of x = a - b - borrow, for signed a and b whose difference fits. One clock.
// The size is x, or -x - 1 if x is negative, which needs no second adder.
module eanupc_distance #(
    parameter integer WIDTH      = 14,
    parameter integer COMPLEMENT = 0    // keep the size as its complement, to be subtracted or compared against
) (
    input  wire             clk_i,
    input  wire [WIDTH-1:0] a_i,
    input  wire [WIDTH-1:0] b_i,
    input  wire             borrow_i,
    output reg              negative_o,
    output wire [WIDTH-2:0] size_o
);
  wire [WIDTH-1:0] x;
  wire unused_bit;
  reg [WIDTH-2:0] size_q;

  assign {x, unused_bit} = {a_i, 1'b1} + {~b_i, !borrow_i};

  always @(posedge clk_i) {negative_o, size_q} <= {x[WIDTH-1], x[WIDTH-2:0] ^ {WIDTH - 1{x[WIDTH-1] ^ COMPLEMENT[0]}}};

  assign size_o = size_q ^ {WIDTH - 1{COMPLEMENT[0]}};
endmodule

`default_nettype wire
