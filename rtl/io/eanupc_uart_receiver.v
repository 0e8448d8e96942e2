`default_nettype none

// Receives 8 data bits, no parity and a stop bit. rx_i may be asynchronous.
//
// It reports no framing error. A byte is given once the line is high in the middle of a bit after it, so a break is
// one zero. byte_o holds until the next start bit, which is at least half a bit later.
module eanupc_uart_receiver #(
    parameter integer CLOCKS_PER_BIT = 16
) (
    input  wire       clk_i,
    input  wire       rst_i,
    input  wire       rx_i,
    output reg        byte_valid_o,
    output reg  [7:0] byte_o,
    output reg        bit_valid_o,   // bit_o is a new data bit
    output wire       bit_o
);
  generate
    if (CLOCKS_PER_BIT < 8) begin : g_bad_clocks_per_bit
      eanupc_CLOCKS_PER_BIT_must_be_8_or_more stop ();
    end
  endgenerate

  wire line;

  eanupc_synchroniser synchroniser (
      .clk_i  (clk_i),
      .async_i(rx_i),
      .level_o(line)
  );

  reg in_frame_q;  // from the fall of the line to the middle of the stop bit

  // ---- The time within a bit

  localparam integer COUNT_BITS = $clog2(CLOCKS_PER_BIT);
  // Each is two early: one as the count starts at 0, and one as the comparison goes through a register.
  localparam integer MIDDLE = CLOCKS_PER_BIT / 2 - 2;
  localparam integer LAST = CLOCKS_PER_BIT - 2;

  reg [COUNT_BITS-1:0] clocks_q;
  reg at_middle_q, at_end_q;

  always @(posedge clk_i) begin
    clocks_q    <= (at_end_q || !in_frame_q) ? {COUNT_BITS{1'b0}} : clocks_q + 1'b1;
    at_end_q    <= clocks_q == LAST[COUNT_BITS-1:0];
    at_middle_q <= !rst_i && clocks_q == MIDDLE[COUNT_BITS-1:0];
  end

  // ---- The frame

  // A lone 1 is shifted through byte_o ahead of the data. When it falls out, the byte is full.
  localparam [7:0] MARKER = 8'h80;

  reg past_start_q, full_q;

  // The steps, each in the middle of its bit.
  wire at_start_bit = at_middle_q && !past_start_q;
  wire at_data_bit = at_middle_q && past_start_q && !full_q;
  wire at_stop_bit = at_middle_q && past_start_q && full_q;

  wire was_glitch = at_start_bit && line;
  wire stops = at_stop_bit && line;

  always @(posedge clk_i) begin
    if (!in_frame_q) in_frame_q <= !line;
    else if (was_glitch || stops) in_frame_q <= 1'b0;
    past_start_q <= in_frame_q && (past_start_q || at_middle_q);

    if (at_start_bit) {byte_o, full_q} <= {MARKER, 1'b0};
    else if (at_data_bit) {byte_o, full_q} <= {line, byte_o};

    bit_valid_o  <= at_data_bit;
    byte_valid_o <= stops;

    if (rst_i) {in_frame_q, past_start_q, byte_valid_o} <= 0;
  end

  assign bit_o = byte_o[7];
endmodule

`default_nettype wire
