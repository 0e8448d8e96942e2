`default_nettype none

// Sends 8 data bits, no parity and a stop bit. The bit times run freely, so a byte starts within one of them.
// It keeps no copy: byte_i is read in place, from the end of the start bit on, and accepted as its last bit goes out.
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

  // ---- A tick for each bit

  localparam integer COUNT_BITS = $clog2(CLOCKS_PER_BIT);
  // Two early: one as the count starts at 0, and one as the comparison goes through a register.
  localparam integer LAST = CLOCKS_PER_BIT - 2;

  reg [COUNT_BITS-1:0] clocks_q;
  reg tick_q;

  always @(posedge clk_i) begin
    clocks_q <= tick_q ? {COUNT_BITS{1'b0}} : clocks_q + 1'b1;
    tick_q   <= rst_i || clocks_q == LAST[COUNT_BITS-1:0];
  end

  // ---- The frame

  // The steps: what the next tick puts on the line. With none of them, the line stays high.
  reg data_bit_next_q, stop_bit_next_q;
  wire start_bit_next = byte_valid_i && !data_bit_next_q && !stop_bit_next_q;

  reg [2:0] index_q;  // of the next data bit
  reg data_bit_q;
  reg tx_nq;  // inverted, so that the line is idle while an FPGA's flip-flops are still zero
  wire at_last_bit = index_q == 7;

  always @(posedge clk_i) begin
    data_bit_q   <= byte_i[index_q];
    bit_valid_o  <= tick_q && data_bit_next_q;
    byte_ready_o <= tick_q && at_last_bit;
    if (tick_q) begin
      tx_nq           <= start_bit_next || (data_bit_next_q && !data_bit_q);
      data_bit_next_q <= start_bit_next || (data_bit_next_q && !at_last_bit);
      stop_bit_next_q <= at_last_bit;
      index_q         <= index_q + {2'd0, data_bit_next_q};
    end
    if (rst_i) {tx_nq, data_bit_next_q, stop_bit_next_q, index_q} <= 0;
  end

  assign tx_o = !tx_nq;
endmodule

`default_nettype wire
