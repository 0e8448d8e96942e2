`default_nettype none

// Queues results for a valid/ready port. It holds DEPTH, with the one on the port.
//
// A result comes one word a clock. It is dropped if its first word finds the queue full, or if it is not sound. If it
// finds the queue empty, it is on the port two clocks after its last word.
//
// The port shows all words at once, or zeros. In flip-flops that would take two cells a bit, so the port is the RAM's
// own output.
//
// No one flipped bit can make a result of an old entry in an empty queue, or of those zeros: each takes two registers.
module eanupc_result_queue #(
    parameter integer DEPTH = 16,  // a power of 2
    parameter integer WORD_BITS = 32,
    parameter integer WORDS = 5,
    parameter [WORDS*WORD_BITS-1:0] KEPT = {WORDS * WORD_BITS{1'b1}}  // the other bits of a result are zero
) (
    input  wire                       clk_i,
    input  wire                       rst_i,
    input  wire                       valid_i,
    input  wire [                2:0] word_i,    // from 0 up, with no gap
    input  wire [WORDS*WORD_BITS-1:0] result_i,  // only that word counts
    input  wire                       sound_i,   // with the last word
    input  wire                       ready_i,
    output wire                       valid_o,
    output wire [WORDS*WORD_BITS-1:0] result_o,
    output reg                        dropped_o
);
  localparam integer ADDRESS_BITS = $clog2(DEPTH);
  localparam [2:0] LAST_WORD = WORDS[2:0] - 1'b1;

  // The pointers have a bit more than an address, so the length is their difference.
  reg [ADDRESS_BITS:0] tail_q, head_q, length_q;
  reg wrote_q;  // the word before
  reg valid_q, valid_nq;

  assign valid_o = valid_q && !valid_nq;

  wire empty = length_q == 0 || head_q == tail_q;
  wire full = length_q[ADDRESS_BITS];
  wire writes = valid_i && !full && (word_i == 0 || wrote_q);
  wire ends = writes && word_i == LAST_WORD;
  wire pushes = ends && sound_i;
  wire pops = valid_o && ready_i;
  wire [ADDRESS_BITS:0] length_step = {{ADDRESS_BITS{pops}}, 1'b1};  // pops ? -1 : 1

  // After a pop the port is blank for a clock, while the RAM fetches the next result.
  wire valid_d = !rst_i && !empty && !pops;
  // One clock of reset must blank the port, and in that clock a simulator does not yet know head_q.
  wire [ADDRESS_BITS-1:0] read_address = rst_i ? {ADDRESS_BITS{1'b0}} : head_q[ADDRESS_BITS-1:0];
  wire [WORDS-1:0] column = 1 << word_i;

  eanupc_queue_ram #(
      .ADDRESS_BITS(ADDRESS_BITS),
      .WORD_BITS   (WORD_BITS),
      .WORDS       (WORDS),
      .KEPT        (KEPT)
  ) entries (
      .clk_i          (clk_i),
      .write_i        (column & {WORDS{writes}}),
      .write_address_i(tail_q[ADDRESS_BITS-1:0]),
      .write_data_i   (result_i),
      .read_address_i (read_address),
      .blank_i        (!valid_d),
      .read_data_o    (result_o)
  );

  always @(posedge clk_i) begin
    wrote_q <= writes;
    if (pushes) tail_q <= tail_q + 1'b1;
    if (pops) head_q <= head_q + 1'b1;
    if (pushes != pops) length_q <= length_q + length_step;
    if (empty)
      {head_q, length_q} <= {tail_q, {ADDRESS_BITS{1'b0}}, pushes};  // it is so already, unless a bit has flipped
    {valid_q, valid_nq} <= {valid_d, !valid_d};
    dropped_o           <= (valid_i && word_i == 0 && full) || (ends && !sound_i);
    if (rst_i) {tail_q, head_q, length_q, dropped_o} <= 0;
  end
endmodule

`default_nettype wire
