`default_nettype none

// CRC-8/MAXIM-DOW, a bit at a time, with each byte's lowest bit first as on a serial line.
module eanupc_crc8 (
    input  wire       clk_i,
    input  wire       clear_i,
    input  wire       bit_valid_i,
    input  wire       bit_i,
    output reg  [7:0] crc_o
);
  always @(posedge clk_i)
    if (clear_i) crc_o <= 0;
    else if (bit_valid_i) crc_o <= crc_o >> 1 ^ 8'h8c & {8{crc_o[0] ^ bit_i}};
endmodule

`default_nettype wire
