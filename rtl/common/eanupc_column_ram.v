`default_nettype none

// As eanupc_ram, but each column of a word has a write enable of its own.
module eanupc_column_ram #(
    parameter integer COLUMNS      = 4,
    parameter integer COLUMN_BITS  = 4,
    parameter integer ADDRESS_BITS = 5
) (
    input  wire                           clk_i,
    input  wire [            COLUMNS-1:0] write_i,
    input  wire [       ADDRESS_BITS-1:0] write_address_i,
    input  wire [COLUMNS*COLUMN_BITS-1:0] write_data_i,
    input  wire [       ADDRESS_BITS-1:0] read_address_i,
    output reg  [COLUMNS*COLUMN_BITS-1:0] read_data_o
);
  (* no_rw_check *) reg [COLUMNS*COLUMN_BITS-1:0] words[0:(1<<ADDRESS_BITS)-1];
  integer column;

  always @(posedge clk_i) begin
    for (column = 0; column < COLUMNS; column = column + 1) begin
      if (write_i[column])
        words[write_address_i][COLUMN_BITS*column+:COLUMN_BITS] <= write_data_i[COLUMN_BITS*column+:COLUMN_BITS];
    end
    read_data_o <= words[read_address_i];
`ifdef EANUPC_ASSERTIONS
    // An undefined word is spoilt, as in eanupc_ram.
    if (write_i != 0 && write_address_i == read_address_i) read_data_o <= ~words[read_address_i];
`endif
  end
endmodule

`default_nettype wire
