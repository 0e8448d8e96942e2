`default_nettype none

// eanupc_imager before eanupc_axi: video in, and settings, results and an interrupt through the usual registers.
// The registers have no room for a result's place, so that part of the imager is left unused.
module camera_peripheral #(
    parameter [127:0] CONFIG = "standard"
) (
    input  wire        aclk,
    input  wire        aresetn,
    // Pixels. tuser starts a frame, and tlast ends a line.
    input  wire        s_axis_tvalid,
    output wire        s_axis_tready,
    input  wire [ 7:0] s_axis_tdata,
    input  wire        s_axis_tuser,
    input  wire        s_axis_tlast,
    input  wire        trigger_i,           // frames are read while it is high; it must be in step with aclk
    output wire [15:0] lost_frame_count_o,  // for a GPIO block, as the registers do not have it
    // Registers.
    input  wire        s_axil_awvalid,
    output wire        s_axil_awready,
    input  wire [11:0] s_axil_awaddr,
    input  wire [ 2:0] s_axil_awprot,
    input  wire        s_axil_wvalid,
    output wire        s_axil_wready,
    input  wire [31:0] s_axil_wdata,
    input  wire [ 3:0] s_axil_wstrb,
    output wire        s_axil_bvalid,
    input  wire        s_axil_bready,
    output wire [ 1:0] s_axil_bresp,
    input  wire        s_axil_arvalid,
    output wire        s_axil_arready,
    input  wire [11:0] s_axil_araddr,
    input  wire [ 2:0] s_axil_arprot,
    output wire        s_axil_rvalid,
    input  wire        s_axil_rready,
    output wire [31:0] s_axil_rdata,
    output wire [ 1:0] s_axil_rresp,
    output wire        irq
);
  localparam MATCHING = CONFIG == "full";
  // eanupc_axi has no port that says when it is busy, so the matcher gets a fixed time for each scan.
  // Frames must then be 825,000 clocks apart or more, or some are late.
  localparam integer SCAN_PAUSE = MATCHING ? 50_000 : 0;

  wire sample_valid, end_of_scan, end_of_presentation;
  wire [11:0] sample;

  assign s_axis_tready = aresetn;

  // verilator lint_save
  // verilator lint_off PINCONNECTEMPTY
  eanupc_imager #(
      .SCAN_PAUSE(SCAN_PAUSE)
  ) imager (
      .clk_i                (aclk),
      .rst_i                (!aresetn),
      .pixel_valid_i        (s_axis_tvalid),
      .pixel_i              (s_axis_tdata),
      .start_of_frame_i     (s_axis_tuser),
      .end_of_line_i        (s_axis_tlast),
      .end_of_presentation_i(1'b0),
      .enable_i             (trigger_i),
      .sample_valid_o       (sample_valid),
      .sample_o             (sample),
      .end_of_scan_o        (end_of_scan),
      .end_of_presentation_o(end_of_presentation),
      .decoder_busy_i       (1'b0),
      .decoder_matches_i    (MATCHING),
      .result_valid_i       (1'b0),
      .result_ready_i       (1'b0),
      .result_no_read_i     (1'b0),
      .result_type_i        (2'b0),
      .result_source_i      (2'b0),
      .result_reverse_i     (1'b0),
      .result_scan_i        (16'b0),
      .result_position_i    (16'b0),
      .result_module_size_i (16'b0),
      .place_valid_o        (),
      .place_known_o        (),
      .place_x_o            (),
      .place_y_o            (),
      .place_angle_o        (),
      .busy_o               (),
      .lost_frame_o         (),
      .lost_frame_count_o   (lost_frame_count_o),
      .trace_frame_o        (),
      .trace_pixel_valid_o  (),
      .trace_pixel_o        (),
      .trace_vector_valid_o (),
      .trace_vector_o       (),
      .trace_tile_valid_o   (),
      .trace_tile_o         (),
      .trace_rating_valid_o (),
      .trace_rating_o       (),
      .trace_region_valid_o (),
      .trace_region_o       (),
      .trace_plan_valid_o   (),
      .trace_bin_axis_o     (),
      .trace_band_axis_o    (),
      .trace_hit_valid_o    (),
      .trace_hit_o          ()
  );

  eanupc_axi #(
      .CONFIG        (CONFIG),
      .CROSSING_DEPTH(0)
  ) decoder (
      .aclk          (aclk),
      .aresetn       (aresetn),
      .s_axis_aclk   (aclk),
      .s_axis_aresetn(aresetn),
      .s_axis_tvalid (sample_valid),
      .s_axis_tready (),
      .s_axis_tdata  ({4'b0, sample}),
      .s_axis_tlast  (end_of_scan),
      .s_axis_tuser  ({2'b0, end_of_presentation}),
      .m_axis_tvalid (),
      .m_axis_tready (1'b0),
      .m_axis_tdata  (),
      .m_axis_tlast  (),
      .s_axil_awvalid(s_axil_awvalid),
      .s_axil_awready(s_axil_awready),
      .s_axil_awaddr (s_axil_awaddr),
      .s_axil_awprot (s_axil_awprot),
      .s_axil_wvalid (s_axil_wvalid),
      .s_axil_wready (s_axil_wready),
      .s_axil_wdata  (s_axil_wdata),
      .s_axil_wstrb  (s_axil_wstrb),
      .s_axil_bvalid (s_axil_bvalid),
      .s_axil_bready (s_axil_bready),
      .s_axil_bresp  (s_axil_bresp),
      .s_axil_arvalid(s_axil_arvalid),
      .s_axil_arready(s_axil_arready),
      .s_axil_araddr (s_axil_araddr),
      .s_axil_arprot (s_axil_arprot),
      .s_axil_rvalid (s_axil_rvalid),
      .s_axil_rready (s_axil_rready),
      .s_axil_rdata  (s_axil_rdata),
      .s_axil_rresp  (s_axil_rresp),
      .irq           (irq)
  );
  // verilator lint_restore
endmodule

`default_nettype wire
