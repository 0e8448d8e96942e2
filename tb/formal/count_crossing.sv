// eanupc_count_crossing delivers each event once, for any edges of its two clocks, unless a batch is at all ones.
// method: pdr
// covers: 20
// catches: rtl/bus/eanupc_count_crossing.v s/last_batch_is_taken && //
// clocks: many
module count_crossing (
    input wire source_clk,
    input wire clk,
    input wire happens
);
  wire [1:0] batch;
  reg [3:0] accepted = 0, delivered = 0;
  (* hierconn *) wire [1:0] \dut.gathered_q , \dut.batch_q ;
  (* hierconn *) wire \dut.sent_q , \dut.taken_q , \dut.seen_taken ;

  eanupc_count_crossing #(.BITS(2)) dut (
      .source_clk_i(source_clk),
      .event_i     (happens),
      .clk_i       (clk),
      .events_o    (batch)
  );

  // A register that is named from here loses its initial value.
  initial assume ({\dut.gathered_q , \dut.batch_q , \dut.sent_q , \dut.taken_q } == 0);

  wire saturated = &\dut.gathered_q && \dut.seen_taken != \dut.sent_q ;
  wire [3:0] on_the_way = \dut.gathered_q + (\dut.sent_q != \dut.taken_q ? \dut.batch_q : 2'd0) + batch;

  always @(posedge source_clk) accepted <= accepted + (happens && !saturated);
  always @(posedge clk) delivered <= delivered + batch;

  always @* begin
    assert (accepted == delivered + on_the_way);
    cover (saturated && happens);
    cover (delivered == 4 && on_the_way == 0);
  end
endmodule
