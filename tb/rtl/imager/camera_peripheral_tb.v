// Shows a label to examples/camera_axi, and reads its number from the registers, with four-state logic.
module camera_peripheral_tb;
  `include "eanupc_registers.vh"

  // 54490109 with its quiet zones, where 1 is a bar.
  localparam [86:0] MODULES = {
    10'b0, 31'b101_0110001_0100011_0100011_0001011, 36'b01010_1110010_1100110_1110010_1110100_101, 10'b0
  };
  localparam integer PITCH = 2, WIDTH = 87 * PITCH, HEIGHT = 32, FRAMES = 4;

  reg aclk = 1'b0, aresetn = 1'b0, tvalid = 1'b0, arvalid = 1'b0, tuser, tlast, trigger;
  reg [7:0] tdata;
  reg [11:0] araddr;
  wire arready, rvalid;
  wire [15:0] lost_frames;
  wire [31:0] rdata;

  always #5 aclk = !aclk;
  always @(posedge aclk) aresetn <= 1'b1;

  camera_peripheral device (
      .aclk              (aclk),
      .aresetn           (aresetn),
      .s_axis_tvalid     (tvalid),
      .s_axis_tdata      (tdata),
      .s_axis_tuser      (tuser),
      .s_axis_tlast      (tlast),
      .trigger_i         (trigger),
      .lost_frame_count_o(lost_frames),
      .s_axil_awvalid    (1'b0),
      .s_axil_wvalid     (1'b0),
      .s_axil_bready     (1'b1),
      .s_axil_arvalid    (arvalid),
      .s_axil_arready    (arready),
      .s_axil_araddr     (araddr),
      .s_axil_rvalid     (rvalid),
      .s_axil_rready     (1'b1),
      .s_axil_rdata      (rdata)
  );

  task read(input [11:0] address);
    begin
      {arvalid, araddr} <= {1'b1, address};
      @(posedge aclk);
      while (!rvalid) begin
        if (arready) arvalid <= 1'b0;
        @(posedge aclk);
      end
    end
  endtask

  integer frame, x, y;

  initial begin
    wait (aresetn) wait (!device.imager.busy_o) @(posedge aclk);
    // The trigger is let go before the last frame, which ends the presentation.
    for (frame = 1; frame <= FRAMES; frame = frame + 1) begin
      for (y = 0; y < HEIGHT; y = y + 1)
      for (x = 0; x < WIDTH; x = x + 1) begin
        {tvalid, tuser, tlast, trigger} <= {1'b1, x == 0 && y == 0, x == WIDTH - 1, frame < FRAMES};
        tdata                           <= MODULES[86-x/PITCH] ? 8'd30 : 8'd220;
        @(posedge aclk);
      end
      {tvalid, tuser, tlast, tdata} <= {1'b0, 10'bx};
      wait (!device.imager.busy_o) @(posedge aclk);
    end

    read(RESULT_GTIN_LOW_ADDRESS);
    if (rdata !== 32'h54490109) $fatal(1, "the number is %h", rdata);
    if (lost_frames !== 0) $fatal(1, "%d frames were lost", lost_frames);

    // A frame of one pixel is too small.
    {tvalid, tuser, tlast, trigger} <= 4'b1111;
    @(posedge aclk) tvalid <= 1'b0;
    repeat (5) @(posedge aclk);
    if (lost_frames !== 1) $fatal(1, "a bad frame gave a count of %d", lost_frames);
    $display("camera_peripheral_tb: passed");
    $finish;
  end

  initial #2_000_000 $fatal(1, "the imager is still busy");
endmodule
