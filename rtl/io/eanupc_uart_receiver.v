`default_nettype none

// Receives 8 data bits, no parity and a stop bit. rx_i may be asynchronous.
//
// It reports no framing error. A byte is given once the line is high after it, so a break is one zero.
// byte_o holds until the next start bit, which is at least half a bit later.
module eanupc_uart_receiver #(
    parameter integer CLOCKS_PER_BIT = 16
) (
    input  wire       clk_i,
    input  wire       rst_i,
    input  wire       rx_i,
    output reg        byte_valid_o,
    output reg  [7:0] byte_o,
    output reg        bit_valid_o,   // byte_o[7] is a new data bit
    output wire       bit_o
);
  generate
    if (CLOCKS_PER_BIT < 8) begin : g_bad_clocks_per_bit
      eanupc_CLOCKS_PER_BIT_must_be_8_or_more stop ();
    end
  endgenerate

  localparam integer BITS = $clog2(CLOCKS_PER_BIT);
  // Each is early by the clocks that the registers after it take.
  localparam integer MIDDLE = CLOCKS_PER_BIT / 2 - 2;
  localparam integer LAST = CLOCKS_PER_BIT - 2;

  wire line;

  eanupc_synchroniser synchroniser (
      .clk_i  (clk_i),
      .async_i(rx_i),
      .level_o(line)
  );

  reg [BITS-1:0] clocks_q;
  reg busy_q, started_q, full_q, middle_q, restart_q;

  wire shifts = middle_q && started_q && !full_q;
  assign bit_o = byte_o[7];

  always @(posedge clk_i) begin
    clocks_q  <= restart_q || !busy_q ? {BITS{1'b0}} : clocks_q + 1'b1;
    restart_q <= clocks_q == LAST[BITS-1:0];
    middle_q  <= clocks_q == MIDDLE[BITS-1:0];

    // A lone 1 goes ahead of the data, and counts the bits.
    if (middle_q && !started_q) {byte_o, full_q} <= 9'h100;
    else if (shifts) {byte_o, full_q} <= {line, byte_o};
    bit_valid_o  <= shifts;
    byte_valid_o <= middle_q && started_q && full_q && line;

    // A start bit that is high in its middle was a glitch.
    if (!busy_q) busy_q <= !line;
    else if (middle_q && line && (!started_q || full_q)) busy_q <= 1'b0;
    started_q <= busy_q && (started_q || middle_q);

    if (rst_i) {busy_q, started_q, middle_q, byte_valid_o} <= 0;
  end
endmodule

`default_nettype wire
