`include "eanupc_match_signals.vh"
`include "eanupc_records.vh"
`default_nettype none

// A queue of reads, each with the stamp of its sample. Its timing is that of eanupc_queue.
//
// eanupc_vote_player counts the scans afresh, so a read's own count is not kept. The stamp takes that field's place,
// which saves RAM, and the field means nothing in head_o.
module eanupc_stamped_queue (
    input  wire                          clk_i,
    input  wire                          rst_i,
    input  wire                          push_i,
    input  wire [ `EANUPC_READ_BITS-1:0] read_i,
    input  wire [`EANUPC_STAMP_BITS-1:0] stamp_i,
    input  wire                          pop_i,        // only with has_head_o
    output wire                          empty_o,
    output wire                          has_head_o,
    output wire [ `EANUPC_READ_BITS-1:0] head_o,
    output wire [`EANUPC_STAMP_BITS-1:0] head_stamp_o
);
  reg [`EANUPC_READ_BITS-1:0] entry;
  wire unused_top_bit;

  always @* begin
    entry                    = read_i;
    entry[`EANUPC_READ_SCAN] = {1'b0, stamp_i};
  end

  assign {unused_top_bit, head_stamp_o} = head_o[`EANUPC_READ_SCAN];

  eanupc_queue #(
      .WIDTH(`EANUPC_READ_BITS)
  ) queue (
      .clk_i     (clk_i),
      .rst_i     (rst_i),
      .push_i    (push_i),
      .data_i    (entry),
      .pop_i     (pop_i),
      .empty_o   (empty_o),
      .has_head_o(has_head_o),
      .head_o    (head_o)
  );
endmodule

`default_nettype wire
