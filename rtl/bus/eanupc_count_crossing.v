`include "eanupc_power_up.vh"
`default_nettype none

// Carries a count of events to another clock, in batches. One batch is held still while a toggle goes across and
// comes back, and the next gathers meanwhile. A batch stops at all ones.
// Like eanupc_crossing_queue it has no reset, and starts from its initial values.
module eanupc_count_crossing #(
    parameter integer BITS = 12
) (
    input  wire            source_clk_i,
    input  wire            event_i,
    input  wire            clk_i,
    output reg  [BITS-1:0] events_o = 0   // a batch for one clock, and otherwise zero
);
  reg [BITS-1:0] gathered_q = 0, batch_q = 0;
  reg sent_q = 1'b0, taken_q = 1'b0;  // each toggles once for a batch
  wire seen_sent, seen_taken;

  // ---- The source's clock

  eanupc_synchroniser taken_to_source (
      .clk_i  (source_clk_i),
      .async_i(taken_q),
      .level_o(seen_taken)
  );

  wire last_batch_is_taken = seen_taken == sent_q;

  always @(posedge source_clk_i)
    if (last_batch_is_taken && gathered_q != 0) begin
      batch_q    <= gathered_q;
      sent_q     <= !sent_q;
      gathered_q <= {{BITS - 1{1'b0}}, event_i};
    end else if (event_i && !(&gathered_q)) begin
      gathered_q <= gathered_q + 1'b1;
    end

  // ---- The destination's clock

  eanupc_synchroniser sent_across (
      .clk_i  (clk_i),
      .async_i(sent_q),
      .level_o(seen_sent)
  );

  wire batch_is_new = seen_sent != taken_q;

  always @(posedge clk_i) begin
    taken_q  <= seen_sent;
    events_o <= batch_is_new ? batch_q : 0;
  end
endmodule

`default_nettype wire
