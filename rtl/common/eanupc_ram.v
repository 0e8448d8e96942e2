`default_nettype none

// A RAM with one write port and one read port. Data comes one clock after its address.
// What is read from an address in the clock that writes it is undefined, so no caller may use it.
module eanupc_ram #(
    parameter integer WIDTH        = 16,
    parameter integer ADDRESS_BITS = 8,
    parameter integer DEPTH        = 1 << ADDRESS_BITS,  // over half of that; what is read past it is undefined
    parameter integer ZEROED       = 0                   // it starts as zeros when the FPGA is configured
) (
    input  wire                    clk_i,
    input  wire                    write_i,
    input  wire [ADDRESS_BITS-1:0] write_address_i,
    input  wire [       WIDTH-1:0] write_data_i,
    input  wire [ADDRESS_BITS-1:0] read_address_i,
    output reg  [       WIDTH-1:0] read_data_o
);
  // The attribute tells Yosys so, which would otherwise add logic to define it.
  (* no_rw_check *) reg [WIDTH-1:0] words[0:DEPTH-1];

  generate
    if (ZEROED != 0) begin : g_zeroed
      integer address;

      initial for (address = 0; address < DEPTH; address = address + 1) words[address] = 0;
    end
  endgenerate

  always @(posedge clk_i) begin
    if (write_i) words[write_address_i] <= write_data_i;
    read_data_o <= words[read_address_i];
`ifdef EANUPC_ASSERTIONS
    // Only the caller knows whether it uses a word. So an undefined one is spoilt, and any use of it fails a bench.
    if (write_i && write_address_i == read_address_i) read_data_o <= ~words[read_address_i];
`endif
  end
endmodule

`default_nettype wire
