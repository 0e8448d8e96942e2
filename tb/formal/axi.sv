// The AXI4-Lite port and the result stream of eanupc_axi keep their protocols, whatever the master and the core do.
// An offer stands unchanged until it is taken. Each request gets one answer, within two clocks of its turn.
// method: induction 4
// covers: 12
// catches: rtl/bus/eanupc_result_registers.v s/if (!stream_valid_o || stream_ready_i) //
// free: eanupc_edge_timing eanupc_classifier eanupc_state_machine eanupc_ballot_box eanupc_inbox eanupc_counter_registers
module axi (
    input wire        clk,
    input wire        rst,
    input wire        awvalid,
    input wire [11:0] awaddr,
    input wire        wvalid,
    input wire [31:0] wdata,
    input wire [ 3:0] wstrb,
    input wire        bready,
    input wire        arvalid,
    input wire [11:0] araddr,
    input wire        rready,
    input wire        tready
);
  wire awready, wready, bvalid, arready, rvalid, tvalid, tlast, sample_ready;
  wire [1:0] bresp, rresp;
  wire [31:0] rdata;
  wire [255:0] tdata;

  eanupc_axi #(
      .CROSSING_DEPTH(0),
      .QUEUE_DEPTH   (4)
  ) dut (
      .aclk          (clk),
      .aresetn       (!rst),
      .s_axis_tready (sample_ready),
      .m_axis_tvalid (tvalid),
      .m_axis_tready (tready),
      .m_axis_tdata  (tdata),
      .m_axis_tlast  (tlast),
      .s_axil_awvalid(awvalid),
      .s_axil_awready(awready),
      .s_axil_awaddr (awaddr),
      .s_axil_wvalid (wvalid),
      .s_axil_wready (wready),
      .s_axil_wdata  (wdata),
      .s_axil_wstrb  (wstrb),
      .s_axil_bvalid (bvalid),
      .s_axil_bready (bready),
      .s_axil_bresp  (bresp),
      .s_axil_arvalid(arvalid),
      .s_axil_arready(arready),
      .s_axil_araddr (araddr),
      .s_axil_rvalid (rvalid),
      .s_axil_rready (rready),
      .s_axil_rdata  (rdata),
      .s_axil_rresp  (rresp)
  );

  // Requests that have been taken and not answered.
  reg [1:0] addresses, words, reads;
  reg started = 0, was_reset, write_was_due, read_was_due, b_stalled, r_stalled, t_stalled;
  reg [1:0] old_bresp;
  reg [33:0] old_reply;
  reg [255:0] old_tdata;

  always @(posedge clk) begin
    {started, was_reset} <= {1'b1, rst};
    addresses <= addresses + (awvalid && awready) - (bvalid && bready);
    words <= words + (wvalid && wready) - (bvalid && bready);
    reads <= reads + (arvalid && arready) - (rvalid && rready);
    {write_was_due, read_was_due} <= {addresses != 0 && words != 0 && !bvalid, reads != 0 && !rvalid};
    {b_stalled, r_stalled, t_stalled} <= {bvalid && !bready, rvalid && !rready, tvalid && !tready};
    {old_bresp, old_reply, old_tdata} <= {bresp, rresp, rdata, tdata};
    if (rst) {addresses, words, reads, write_was_due, read_was_due, b_stalled, r_stalled, t_stalled} <= 0;
  end

  always @*
    if (!started) begin
      assume (rst);
    end else begin
      if (was_reset) assert (!bvalid && !rvalid && !tvalid);
      if (b_stalled) assert (bvalid && bresp == old_bresp);
      if (r_stalled) assert (rvalid && {rresp, rdata} == old_reply);
      if (t_stalled) assert (tvalid && tdata == old_tdata);
      // So there is no answer without a request, and a port with no request is ready.
      assert (addresses == bvalid + !awready && words == bvalid + !wready && reads == rvalid + !arready);
      if (write_was_due) assert (bvalid);
      if (read_was_due) assert (rvalid);
      assert (!bresp[0] && !rresp[0] && tlast && (rst || sample_ready));
      cover (b_stalled && addresses == 2 && bresp == 2);
      cover (r_stalled && reads == 2 && rdata != 0);
      cover (t_stalled && tready && tdata[63:32] != 0);
    end

  // What the induction needs: the queue's pointers agree with its length.
  (* hierconn *) wire [2:0] \dut.decoder.core.decoder.core.g_voting.voter.result_queue.head_q ;
  (* hierconn *) wire [2:0] \dut.decoder.core.decoder.core.g_voting.voter.result_queue.tail_q ;
  (* hierconn *) wire [2:0] \dut.decoder.core.decoder.core.g_voting.voter.result_queue.length_q ;
  wire [2:0] head = \dut.decoder.core.decoder.core.g_voting.voter.result_queue.head_q ;
  wire [2:0] tail = \dut.decoder.core.decoder.core.g_voting.voter.result_queue.tail_q ;
  wire [2:0] length = \dut.decoder.core.decoder.core.g_voting.voter.result_queue.length_q ;
  wire [2:0] held = tail - head;

  always @* if (started) assert (length <= 4 && held == length);
endmodule
