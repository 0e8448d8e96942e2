`include "eanupc_power_up.vh"
`default_nettype none

// A queue between two clocks, with Gray-coded pointers. The reader takes each word as soon as it can: three
// or four of its clocks after a write into an empty queue.
//
// It has no reset: the pointers start from their initial values and never jump. So each side may be reset at any
// time and for any time, with the other's clock running or stopped, and they cannot fall out of step.
module eanupc_crossing_queue #(
    parameter integer WIDTH        = 8,
    parameter integer ADDRESS_BITS = 4
) (
    input  wire             write_clk_i,
    input  wire             write_i,              // never while it is full
    input  wire [WIDTH-1:0] write_data_i,
    output wire             full_o,               // both as the writer sees it, a few clocks late
    output wire             empty_o,
    input  wire             read_clk_i,
    output reg              read_valid_o = 1'b0,
    output reg  [WIDTH-1:0] read_data_o
);
  // A pointer has one bit more than an address, to tell full from empty. In Gray code, pointers that are
  // a whole queue apart differ in their top two bits.
  localparam [ADDRESS_BITS:0] LAP = 3 << (ADDRESS_BITS - 1);

  function [ADDRESS_BITS:0] gray(input [ADDRESS_BITS:0] binary);
    gray = binary ^ (binary >> 1);
  endfunction

  reg [WIDTH-1:0] words[0:(1<<ADDRESS_BITS)-1];
  reg [ADDRESS_BITS:0] tail_q = 0, tail_gray_q = 0, head_q = 0, head_gray_q = 0;
  wire [ADDRESS_BITS:0] seen_tail_gray, seen_head_gray;

  // ---- The writer's clock

  eanupc_synchroniser #(
      .WIDTH(ADDRESS_BITS + 1)
  ) head_to_writer (
      .clk_i  (write_clk_i),
      .async_i(head_gray_q),
      .level_o(seen_head_gray)
  );

  assign full_o  = tail_gray_q == (seen_head_gray ^ LAP);
  assign empty_o = tail_gray_q == seen_head_gray;

  always @(posedge write_clk_i)
    if (write_i) begin
      words[tail_q[ADDRESS_BITS-1:0]] <= write_data_i;
      tail_q                          <= tail_q + 1'b1;
      tail_gray_q                     <= gray(tail_q + 1'b1);
    end

  // ---- The reader's clock

  eanupc_synchroniser #(
      .WIDTH(ADDRESS_BITS + 1)
  ) tail_to_reader (
      .clk_i  (read_clk_i),
      .async_i(tail_gray_q),
      .level_o(seen_tail_gray)
  );

  wire reads = head_gray_q != seen_tail_gray;

  always @(posedge read_clk_i) begin
    read_valid_o <= reads;
    if (reads) begin
      read_data_o <= words[head_q[ADDRESS_BITS-1:0]];
      head_q      <= head_q + 1'b1;
      head_gray_q <= gray(head_q + 1'b1);
    end
  end
endmodule

`default_nettype wire
