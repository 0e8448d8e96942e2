`default_nettype none

// The sign and size of x = a - b - borrow, for signed a and b whose difference fits. One clock.
// The size is x, or -x - 1 if x is negative. That is the complement, so it needs no second adder.
module eanupc_distance #(
    parameter integer WIDTH      = 14,
    parameter integer COMPLEMENT = 0    // 1 keeps the size inverted inside, which is cheaper if it is then subtracted
) (
    input  wire             clk_i,
    input  wire [WIDTH-1:0] a_i,
    input  wire [WIDTH-1:0] b_i,         // cheapest if it comes from a complement
    input  wire             borrow_i,
    output reg              negative_o,
    output wire [WIDTH-2:0] size_o
);
  localparam [WIDTH-2:0] FLIP = {WIDTH - 1{COMPLEMENT != 0}};

  // a - b - borrow = a + ~b + !borrow. The extra lowest place carries the last term in.
  wire [WIDTH-1:0] x;
  wire unused_lowest_place;

  assign {x, unused_lowest_place} = {a_i, 1'b1} + {~b_i, !borrow_i};

  wire negative = x[WIDTH-1];
  wire [WIDTH-2:0] size = x[WIDTH-2:0] ^ {WIDTH - 1{negative}};
  reg [WIDTH-2:0] size_q;

  always @(posedge clk_i) begin
    negative_o <= negative;
    size_q     <= size ^ FLIP;
  end

  assign size_o = size_q ^ FLIP;
endmodule

`default_nettype wire
