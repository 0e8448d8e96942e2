`default_nettype none

// A counter that can be loaded. It counts up, or down with DOWN, and wraps. One clock.
module eanupc_counter #(
    parameter integer WIDTH = 16,
    parameter integer DOWN  = 0
) (
    input  wire             clk_i,
    input  wire             enable_i,
    input  wire             load_i,    // with enable_i
    input  wire [WIDTH-1:0] value_i,
    output wire [WIDTH-1:0] count_o
);
  localparam [WIDTH-1:0] FLIP = {WIDTH{DOWN != 0}};  // the complement counts up as the count goes down

  reg [WIDTH-1:0] count_q;

  // count + 1, except during a load. With load_i as an operand, one iCE40 cell can both add and choose.
  wire [WIDTH-1:0] next = count_q + {{WIDTH - 1{load_i}}, 1'b1};

  always @(posedge clk_i) if (enable_i) count_q <= load_i ? (value_i ^ FLIP) : next;

  assign count_o = count_q ^ FLIP;
endmodule

`default_nettype wire
