`default_nettype none

// CRC-8/MAXIM-DOW, a bit at a time, with each byte's lowest bit first as on a serial line.
// crc_o includes a bit one clock after it.
module eanupc_crc8 (
    input  wire       clk_i,
    input  wire       clear_i,
    input  wire       bit_valid_i,
    input  wire       bit_i,
    output reg  [7:0] crc_o
);
  // x^8 + x^5 + x^4 + 1. The register shifts down, so x^0 is its top bit, and x^8 is the bit that falls out.
  localparam [7:0] POLYNOMIAL = (8'h80 >> 5) | (8'h80 >> 4) | (8'h80 >> 0);

  wire feedback = crc_o[0] ^ bit_i;

  always @(posedge clk_i)
    if (clear_i) crc_o <= 0;
    else if (bit_valid_i) crc_o <= (crc_o >> 1) ^ (POLYNOMIAL & {8{feedback}});
endmodule

`default_nettype wire
