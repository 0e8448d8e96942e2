// Remembers one value for each of the last 256 elements. An element's address is its number since
// reset, so every history agrees on it however late its values come.
module eanupc_history #(
    parameter integer WIDTH = 16
) (
    input  wire             clk_i,
    input  wire             rst_i,
    input  wire             valid_i,
    input  wire [WIDTH-1:0] value_i,
    input  wire [      7:0] address_i,
    output wire [WIDTH-1:0] value_o     // one clock after its address
);
  reg [7:0] next_q;

  always @(posedge clk_i)
    if (rst_i) next_q <= 0;
    else if (valid_i) next_q <= next_q + 1'b1;

  eanupc_ram #(
      .WIDTH       (WIDTH),
      .ADDRESS_BITS(8)
  ) ring (
      .clk_i          (clk_i),
      .write_i        (valid_i),
      .write_address_i(next_q),
      .write_data_i   (value_i),
      .read_address_i (address_i),
      .read_data_o    (value_o)
  );
endmodule
