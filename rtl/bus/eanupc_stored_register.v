`default_nettype none

// The register of the map at ADDRESS, as far as software sets it. The map gives its bits and its reset value.
// A write reaches value_o on the next clock.
module eanupc_stored_register #(
    parameter [11:0] ADDRESS = 0
) (
    input  wire        clk_i,
    input  wire        rst_i,
    input  wire        write_i,
    input  wire [11:0] write_address_i,
    input  wire [31:0] write_data_i,
    input  wire [31:0] write_mask_i,
    output wire [31:0] value_o
);
  `include "eanupc_registers.vh"

  localparam [31:0] STORED_BITS = stored_bits(ADDRESS);
  localparam [31:0] RESET_VALUE = reset_value(ADDRESS);

  reg [31:0] value_q;

  always @(posedge clk_i) begin
    if (write_i && write_address_i == ADDRESS) value_q <= (write_data_i & write_mask_i) | (value_q & ~write_mask_i);
    if (rst_i) value_q <= RESET_VALUE;
  end

  assign value_o = value_q & STORED_BITS;  // synthesis removes the others
endmodule

`default_nettype wire
