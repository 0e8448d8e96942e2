`default_nettype none

// Sends 8 data bits, no parity and a stop bit.
// It keeps no copy: byte_i is read in place, and accepted as its last bit goes out.
module eanupc_uart_transmitter #(
    parameter integer CLOCKS_PER_BIT = 16
) (
    input  wire       clk_i,
    input  wire       rst_i,
    input  wire       byte_valid_i,
    output reg        byte_ready_o,
    input  wire [7:0] byte_i,
    output reg        bit_valid_o,   // tx_o is a new data bit
    output wire       tx_o
);
  generate
    if (CLOCKS_PER_BIT < 8) begin : g_bad_clocks_per_bit
      eanupc_CLOCKS_PER_BIT_must_be_8_or_more stop ();
    end
  endgenerate

  localparam integer BITS = $clog2(CLOCKS_PER_BIT);
  localparam integer LAST = CLOCKS_PER_BIT - 2;

  reg [BITS-1:0] clocks_q;
  reg [2:0] index_q;
  reg tick_q, sending_q, stopping_q, bit_q;
  reg low_q;  // inverted, so that the line is idle while an FPGA's flip-flops are still zero

  wire starts = !sending_q && !stopping_q && byte_valid_i;
  wire at_last_bit = &index_q;
  assign tx_o = !low_q;

  always @(posedge clk_i) begin
    clocks_q     <= tick_q ? {BITS{1'b0}} : clocks_q + 1'b1;
    tick_q       <= rst_i || clocks_q == LAST[BITS-1:0];
    bit_q        <= byte_i[index_q];
    bit_valid_o  <= tick_q && sending_q;
    byte_ready_o <= tick_q && at_last_bit;
    if (tick_q) begin
      low_q      <= starts || sending_q && !bit_q;
      sending_q  <= starts || sending_q && !at_last_bit;
      stopping_q <= at_last_bit;
      index_q    <= index_q + {2'd0, sending_q};
    end
    if (rst_i) {low_q, sending_q, stopping_q, index_q} <= 0;
  end
endmodule

`default_nettype wire
