`default_nettype none

// As eanupc_ram, but a read with blank_i gives zeros. They come from a second half of the RAM that is never written, so
// they cost no logic. That half must start as zeros, as an FPGA's block RAM does.
module eanupc_blanking_ram #(
    parameter integer WIDTH        = 16,
    parameter integer ADDRESS_BITS = 4
) (
    input  wire                    clk_i,
    input  wire                    write_i,
    input  wire [ADDRESS_BITS-1:0] write_address_i,
    input  wire [       WIDTH-1:0] write_data_i,
    input  wire [ADDRESS_BITS-1:0] read_address_i,
    input  wire                    blank_i,
    output reg  [       WIDTH-1:0] read_data_o
);
  localparam integer DEPTH = 1 << ADDRESS_BITS;

  (* no_rw_check *) reg [WIDTH-1:0] words[0:2*DEPTH-1];
  integer address;

  initial for (address = DEPTH; address < 2 * DEPTH; address = address + 1) words[address] = 0;

  always @(posedge clk_i) begin
    if (write_i) words[{1'b0, write_address_i}] <= write_data_i;
    read_data_o <= words[{blank_i, read_address_i}];
`ifdef EANUPC_ASSERTIONS
    // An undefined word is spoilt, as in eanupc_ram.
    if (write_i && !blank_i && write_address_i == read_address_i) read_data_o <= ~words[{1'b0, read_address_i}];
`endif
  end
endmodule

`default_nettype wire
