// Reads a symbol through eanupc_axi as a driver would, with four-state logic and one clock of each reset.
// It is FuseSoC's sim target, so it needs no other file.
module eanupc_axi_tb #(
    parameter         [127:0] CONFIG         = "standard",
    parameter integer         CROSSING_DEPTH = 256
);
  `include "eanupc_registers.vh"

  // 9780201379624 with its quiet zones, where 1 is a bar.
  localparam [116:0] MODULES = {
    11'b0,
    45'b101_0111011_0001001_0100111_0010011_0100111_0011001,
    50'b01010_1000010_1000100_1110100_1010000_1101100_1011100_101,
    11'b0
  };
  localparam integer PITCH = 4, SCANS = 3;
  localparam integer IDLE_CLOCKS = CONFIG == "tiny" ? 3 : 0;  // after each sample

  reg aclk = 1'b0, own_clock = 1'b0, aresetn = 1'b0, s_axis_aresetn;
  always #5 aclk = !aclk;
  always #7 own_clock = !own_clock;
  wire s_axis_aclk = CROSSING_DEPTH == 0 ? aclk : own_clock;
  always @(posedge aclk) aresetn <= 1'b1;

  reg tvalid, awvalid = 1'b0, wvalid = 1'b0, arvalid = 1'b0, tlast;
  reg [15:0] tdata;
  reg [2:0] tuser;
  reg [11:0] awaddr, araddr;
  reg [31:0] wdata;
  wire tready, awready, wready, bvalid, arready, rvalid, irq, result_valid, result_last;
  wire [1:0] bresp, rresp;
  wire [31:0] rdata;
  wire [255:0] result;

  // The source's outputs are unknown until its own first clock.
  initial begin
    @(posedge s_axis_aclk) {s_axis_aresetn, tvalid} <= 2'b00;
    @(posedge s_axis_aclk) s_axis_aresetn <= 1'b1;
  end

  eanupc_axi #(
      .CONFIG        (CONFIG),
      .CROSSING_DEPTH(CROSSING_DEPTH)
  ) device (
      .aclk          (aclk),
      .aresetn       (aresetn),
      .s_axis_aclk   (s_axis_aclk),
      .s_axis_aresetn(s_axis_aresetn),
      .s_axis_tvalid (tvalid),
      .s_axis_tready (tready),
      .s_axis_tdata  (tdata),
      .s_axis_tlast  (tlast),
      .s_axis_tuser  (tuser),
      .m_axis_tvalid (result_valid),
      .m_axis_tready (1'b0),
      .m_axis_tdata  (result),
      .m_axis_tlast  (result_last),
      .s_axil_awvalid(awvalid),
      .s_axil_awready(awready),
      .s_axil_awaddr (awaddr),
      .s_axil_awprot (3'b0),
      .s_axil_wvalid (wvalid),
      .s_axil_wready (wready),
      .s_axil_wdata  (wdata),
      .s_axil_wstrb  (4'hF),
      .s_axil_bvalid (bvalid),
      .s_axil_bready (1'b1),
      .s_axil_bresp  (bresp),
      .s_axil_arvalid(arvalid),
      .s_axil_arready(arready),
      .s_axil_araddr (araddr),
      .s_axil_arprot (3'b0),
      .s_axil_rvalid (rvalid),
      .s_axil_rready (1'b1),
      .s_axil_rdata  (rdata),
      .s_axil_rresp  (rresp),
      .irq           (irq)
  );

  always @(posedge aclk)
    if (aresetn && ^{awready, wready, bvalid, bresp, arready, rvalid, rdata, rresp, irq, result_valid, result} === 1'bx)
      $fatal(1, "an output is unknown");

  task write(input [11:0] address, input [31:0] data);
    begin
      {awvalid, awaddr, wvalid, wdata} <= {1'b1, address, 1'b1, data};
      @(posedge aclk);
      while (!bvalid) begin
        if (awready) {awvalid, awaddr} <= {1'b0, 12'bx};
        if (wready) {wvalid, wdata} <= {1'b0, 32'bx};
        @(posedge aclk);
      end
    end
  endtask

  task check(input [11:0] address, input [31:0] expected);
    begin
      {arvalid, araddr} <= {1'b1, address};
      @(posedge aclk);
      while (!rvalid) begin
        if (arready) {arvalid, araddr} <= {1'b0, 12'bx};
        @(posedge aclk);
      end
      if (rdata !== expected) $fatal(1, "register %h is %h, and should be %h", address, rdata, expected);
    end
  endtask

  integer scan, place;

  initial begin
    wait (aresetn && s_axis_aresetn) @(posedge aclk);
    write(IRQ_ENABLE_ADDRESS, 1 << IRQ_ENABLE_RESULT_LSB);

    for (scan = 1; scan <= SCANS; scan = scan + 1)
    for (place = 117 * PITCH - 1; place >= 0; place = place - 1) begin
      @(posedge s_axis_aclk);
      if (tready !== 1'b1) $fatal(1, "the stream is not ready");
      {tvalid, tdata, tlast} <= {1'b1, {16{!MODULES[place/PITCH]}}, place == 0};
      tuser                  <= {2'b00, place == 0 && scan == SCANS};
      repeat (IDLE_CLOCKS) @(posedge s_axis_aclk) tvalid <= 1'b0;
    end
    @(posedge s_axis_aclk) {tvalid, tdata, tlast, tuser} <= {1'b0, 20'bx};

    wait (irq) @(posedge aclk);
    check(RESULT_GTIN_HIGH_ADDRESS, 32'h97802);
    check(RESULT_GTIN_LOW_ADDRESS, 32'h01379624);
    write(COMMAND_ADDRESS, 1 << COMMAND_POP_RESULT_LSB);
    check(RESULT_ADDRESS, 0);
    check(SCANS_ADDRESS, SCANS);
    check(READS_ADDRESS, SCANS);
    check(DROPPED_SAMPLES_ADDRESS, 0);
    $display("eanupc_axi_tb: passed");
    $finish;
  end

  initial #200000 $fatal(1, "nothing was read");
endmodule
