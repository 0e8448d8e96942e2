`include "eanupc_sample_stream.vh"
`default_nettype none

// Carries samples and their marks from their own clock to the core's, whichever is faster. It never pushes back,
// and its output has no tready because the core always takes a sample. What does not fit is dropped as
// eanupc_overflow_guard describes, and counted. docs/buses.md gives the timing constraints that it needs.
module eanupc_sample_crossing #(
    parameter integer SAMPLE_BITS    = 12,
    parameter integer CROSSING_DEPTH = 256
) (
    // verilog_format: off
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 s_axis_aclk CLK" *)
    (* X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF s_axis, ASSOCIATED_RESET s_axis_aresetn" *)
    input  wire        s_axis_aclk,
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 s_axis_aresetn RST" *)
    (* X_INTERFACE_PARAMETER = "POLARITY ACTIVE_LOW" *)
    input  wire        s_axis_aresetn,
    // verilog_format: on
    input  wire        s_axis_tvalid,
    output wire        s_axis_tready,
    input  wire [15:0] s_axis_tdata,
    input  wire        s_axis_tlast,
    input  wire [ 2:0] s_axis_tuser,
    // Reset this side with the core, as it discards samples meanwhile.
    // verilog_format: off
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 m_axis_aclk CLK" *)
    (* X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF m_axis, ASSOCIATED_RESET m_axis_aresetn" *)
    input  wire        m_axis_aclk,
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 m_axis_aresetn RST" *)
    (* X_INTERFACE_PARAMETER = "POLARITY ACTIVE_LOW" *)
    input  wire        m_axis_aresetn,
    // verilog_format: on
    output wire        m_axis_tvalid,
    output wire [15:0] m_axis_tdata,
    output wire        m_axis_tlast,
    output wire [ 2:0] m_axis_tuser,
    // On m_axis_aclk: how many to add to each count on this clock.
    output wire [11:0] dropped_samples_o,
    output wire [11:0] dropped_scan_ends_o,
    output wire [11:0] dropped_presentation_ends_o,
    output wire [11:0] dropped_by_reset_o
);
  // Under 16, the pointers' round trip would limit the rate even between equal clocks.
  localparam DEPTH_IS_IN_RANGE = CROSSING_DEPTH >= 16 && CROSSING_DEPTH <= 32768;
  localparam DEPTH_IS_A_POWER_OF_2 = (CROSSING_DEPTH & (CROSSING_DEPTH - 1)) == 0;
  localparam DEPTH_IS_GOOD = DEPTH_IS_IN_RANGE && DEPTH_IS_A_POWER_OF_2;
  // A bad depth must not give errors in the queue, which would hide the one below.
  localparam integer ADDRESS_BITS = DEPTH_IS_GOOD ? $clog2(CROSSING_DEPTH) : 4;

  generate
    if (SAMPLE_BITS != 1 && (SAMPLE_BITS < 8 || SAMPLE_BITS > 12)) begin : g_bad_sample_bits
      eanupc_SAMPLE_BITS_must_be_1_or_8_to_12 stop ();
    end
    if (!DEPTH_IS_GOOD) begin : g_bad_crossing_depth
      eanupc_CROSSING_DEPTH_must_be_a_power_of_2_from_16_to_32768 stop ();
    end
  endgenerate

  // ---- The samples

  wire full, empty, write, queued_end_of_scan, queued_end_of_presentation, queued_reverse_sweep;
  wire [SAMPLE_BITS-1:0] queued_sample;
  wire dropped_sample, dropped_scan_end, dropped_presentation_end, dropped_by_reset;

  eanupc_overflow_guard #(
      .SAMPLE_BITS(SAMPLE_BITS)
  ) guard (
      .clk_i                     (s_axis_aclk),
      .rst_i                     (!s_axis_aresetn),
      .sample_valid_i            (s_axis_tvalid),
      .sample_i                  (s_axis_tdata[SAMPLE_BITS-1:0]),
      .end_of_scan_i             (s_axis_tlast),
      .end_of_presentation_i     (s_axis_tuser[`EANUPC_TUSER_END_OF_PRESENTATION]),
      .reverse_sweep_i           (s_axis_tuser[`EANUPC_TUSER_REVERSE_SWEEP]),
      .enable_i                  (!s_axis_tuser[`EANUPC_TUSER_DISABLED]),
      .full_i                    (full),
      .empty_i                   (empty),
      .write_o                   (write),
      .sample_o                  (queued_sample),
      .end_of_scan_o             (queued_end_of_scan),
      .end_of_presentation_o     (queued_end_of_presentation),
      .reverse_sweep_o           (queued_reverse_sweep),
      .dropped_sample_o          (dropped_sample),
      .dropped_scan_end_o        (dropped_scan_end),
      .dropped_presentation_end_o(dropped_presentation_end),
      .dropped_by_reset_o        (dropped_by_reset)
  );

  wire crossed_valid, crossed_end_of_scan, crossed_end_of_presentation, crossed_reverse_sweep;
  wire [SAMPLE_BITS-1:0] crossed_sample;

  eanupc_crossing_queue #(
      .WIDTH       (SAMPLE_BITS + 3),
      .ADDRESS_BITS(ADDRESS_BITS)
  ) queue (
      .write_clk_i (s_axis_aclk),
      .write_i     (write),
      .write_data_i({queued_reverse_sweep, queued_end_of_presentation, queued_end_of_scan, queued_sample}),
      .full_o      (full),
      .empty_o     (empty),
      .read_clk_i  (m_axis_aclk),
      .read_valid_o(crossed_valid),
      .read_data_o ({crossed_reverse_sweep, crossed_end_of_presentation, crossed_end_of_scan, crossed_sample})
  );

  assign s_axis_tready                                   = s_axis_aresetn;
  assign m_axis_tvalid                                   = crossed_valid && m_axis_aresetn;
  assign m_axis_tdata                                    = {{(16 - SAMPLE_BITS) {1'b0}}, crossed_sample};
  assign m_axis_tlast                                    = crossed_end_of_scan;
  assign m_axis_tuser[`EANUPC_TUSER_END_OF_PRESENTATION] = crossed_end_of_presentation;
  assign m_axis_tuser[`EANUPC_TUSER_REVERSE_SWEEP]       = crossed_reverse_sweep;
  // The guard has turned a disabled sample into the end of a presentation.
  assign m_axis_tuser[`EANUPC_TUSER_DISABLED]            = 1'b0;

  // ---- The counts of what was dropped

  eanupc_count_crossing samples (
      .source_clk_i(s_axis_aclk),
      .event_i     (dropped_sample),
      .clk_i       (m_axis_aclk),
      .events_o    (dropped_samples_o)
  );

  eanupc_count_crossing scan_ends (
      .source_clk_i(s_axis_aclk),
      .event_i     (dropped_scan_end),
      .clk_i       (m_axis_aclk),
      .events_o    (dropped_scan_ends_o)
  );

  eanupc_count_crossing presentation_ends (
      .source_clk_i(s_axis_aclk),
      .event_i     (dropped_presentation_end),
      .clk_i       (m_axis_aclk),
      .events_o    (dropped_presentation_ends_o)
  );

  eanupc_count_crossing resets (
      .source_clk_i(s_axis_aclk),
      .event_i     (dropped_by_reset),
      .clk_i       (m_axis_aclk),
      .events_o    (dropped_by_reset_o)
  );

  wire unused = &s_axis_tdata;

`ifdef EANUPC_ASSERTIONS
  eanupc_assertion never_writes_to_a_full_queue (
      .clk_i  (s_axis_aclk),
      .rst_i  (!s_axis_aresetn),
      .holds_i(!(write && full))
  );
`endif
endmodule

`default_nettype wire
