`include "eanupc_records.vh"
`include "eanupc_sample_stream.vh"
`include "eanupc_settings.vh"
`default_nettype none

// The core as a peripheral: samples in on AXI4-Stream, on a clock of their own if need be, and settings, results,
// counters and an interrupt through AXI4-Lite. Results can leave on a stream instead.
// docs/buses.md describes each port, and docs/registers.md each register.
// The attributes tell Vivado which clock and reset each bus has.
module eanupc_axi #(
    // BEGIN GENERATED: parameters by CONFIG
    parameter         [127:0] CONFIG            = "standard",
    parameter integer         SAMPLE_BITS       = CONFIG == "small" ? 1 : CONFIG == "tiny" ? 1 : 12,
    parameter integer         WIDTH_BITS        = 14,
    parameter integer         GRADING           = CONFIG == "small" ? 0 : CONFIG == "tiny" ? 0 : 1,
    parameter integer         VOTE_SLOTS        = CONFIG == "small" ? 4 : CONFIG == "tiny" ? 1 : 8,
    parameter integer         QUEUE_DEPTH       = CONFIG == "tiny" ? 1 : 16,
    parameter integer         JOINING           = CONFIG == "small" ? 0 : CONFIG == "tiny" ? 0 : 1,
    parameter integer         MATCHING          = CONFIG == "full" ? 1 : 0,
    // END GENERATED
    // Samples that can wait between the clocks. With 0 they are on aclk, and s_axis_aclk and its reset are not used.
    parameter integer         CROSSING_DEPTH    = 256,
    parameter integer         COUNTER_BITS      = 32,
    // BEGIN GENERATED: later parameters by CONFIG
    parameter integer         MIN_SAMPLE_CLOCKS = CONFIG == "tiny" ? 4 : 1,
    parameter integer         MINIMAL           = CONFIG == "tiny" ? 1 : 0
    // END GENERATED
) (
    // verilog_format: off
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 aclk CLK" *)
    (* X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF m_axis:s_axil, ASSOCIATED_RESET aresetn" *)
    input  wire         aclk,
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 aresetn RST" *)
    (* X_INTERFACE_PARAMETER = "POLARITY ACTIVE_LOW" *)
    input  wire         aresetn,
    // Samples.
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 s_axis_aclk CLK" *)
    (* X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF s_axis, ASSOCIATED_RESET s_axis_aresetn" *)
    input  wire         s_axis_aclk,
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 s_axis_aresetn RST" *)
    (* X_INTERFACE_PARAMETER = "POLARITY ACTIVE_LOW" *)
    input  wire         s_axis_aresetn,
    // verilog_format: on
    input  wire         s_axis_tvalid,
    output wire         s_axis_tready,
    input  wire [ 15:0] s_axis_tdata,
    input  wire         s_axis_tlast,
    input  wire [  2:0] s_axis_tuser,
    // Results, if CONTROL sends them here.
    output wire         m_axis_tvalid,
    input  wire         m_axis_tready,
    output wire [255:0] m_axis_tdata,
    output wire         m_axis_tlast,
    // Registers.
    input  wire         s_axil_awvalid,
    output wire         s_axil_awready,
    input  wire [ 11:0] s_axil_awaddr,
    input  wire [  2:0] s_axil_awprot,
    input  wire         s_axil_wvalid,
    output wire         s_axil_wready,
    input  wire [ 31:0] s_axil_wdata,
    input  wire [  3:0] s_axil_wstrb,
    output wire         s_axil_bvalid,
    input  wire         s_axil_bready,
    output wire [  1:0] s_axil_bresp,
    input  wire         s_axil_arvalid,
    output wire         s_axil_arready,
    input  wire [ 11:0] s_axil_araddr,
    input  wire [  2:0] s_axil_arprot,
    output wire         s_axil_rvalid,
    input  wire         s_axil_rready,
    output wire [ 31:0] s_axil_rdata,
    output wire [  1:0] s_axil_rresp,
    output wire         irq
);
  `include "eanupc_registers.vh"

  // The core and the crossing check their own parameters.
  generate
    if (COUNTER_BITS < 8 || COUNTER_BITS > 32) begin : g_bad_counter_bits
      eanupc_COUNTER_BITS_must_be_8_to_32 stop ();
    end
  endgenerate

  // ---- The samples, brought to aclk

  wire sample_valid, sample_ready, sample_last;
  wire [15:0] sample_data;
  wire [2:0] sample_user;
  wire [11:0] dropped_samples, dropped_scan_ends, dropped_presentation_ends, dropped_by_reset;

  generate
    if (CROSSING_DEPTH != 0) begin : g_crossing
      eanupc_sample_crossing #(
          .SAMPLE_BITS   (SAMPLE_BITS),
          .CROSSING_DEPTH(CROSSING_DEPTH)
      ) crossing (
          .s_axis_aclk                (s_axis_aclk),
          .s_axis_aresetn             (s_axis_aresetn),
          .s_axis_tvalid              (s_axis_tvalid),
          .s_axis_tready              (s_axis_tready),
          .s_axis_tdata               (s_axis_tdata),
          .s_axis_tlast               (s_axis_tlast),
          .s_axis_tuser               (s_axis_tuser),
          .m_axis_aclk                (aclk),
          .m_axis_aresetn             (aresetn),
          .m_axis_tvalid              (sample_valid),
          .m_axis_tdata               (sample_data),
          .m_axis_tlast               (sample_last),
          .m_axis_tuser               (sample_user),
          .dropped_samples_o          (dropped_samples),
          .dropped_scan_ends_o        (dropped_scan_ends),
          .dropped_presentation_ends_o(dropped_presentation_ends),
          .dropped_by_reset_o         (dropped_by_reset)
      );
      wire unused = sample_ready;
    end else begin : g_one_clock
      assign sample_valid              = s_axis_tvalid;
      assign sample_data               = s_axis_tdata;
      assign sample_last               = s_axis_tlast;
      assign sample_user               = s_axis_tuser;
      assign s_axis_tready             = sample_ready;
      assign dropped_samples           = 0;
      assign dropped_scan_ends         = 0;
      assign dropped_presentation_ends = 0;
      assign dropped_by_reset          = 0;
      wire unused = &{s_axis_aclk, s_axis_aresetn};
    end
  endgenerate

  // ---- The registers that software writes, and those that never change

  wire write;
  wire [11:0] write_address, read_address;
  wire [31:0] write_data, write_mask;

  // Each group of registers answers its own addresses, and gives zero for the others.
  wire [31:0] identity_word, control_word, result_word, setting_word, counter_word;
  wire [31:0] read_data = identity_word | control_word | result_word | setting_word | counter_word;

  eanupc_axil_port port (
      .aclk           (aclk),
      .aresetn        (aresetn),
      .s_axil_awvalid (s_axil_awvalid),
      .s_axil_awready (s_axil_awready),
      .s_axil_awaddr  (s_axil_awaddr),
      .s_axil_wvalid  (s_axil_wvalid),
      .s_axil_wready  (s_axil_wready),
      .s_axil_wdata   (s_axil_wdata),
      .s_axil_wstrb   (s_axil_wstrb),
      .s_axil_bvalid  (s_axil_bvalid),
      .s_axil_bready  (s_axil_bready),
      .s_axil_bresp   (s_axil_bresp),
      .s_axil_arvalid (s_axil_arvalid),
      .s_axil_arready (s_axil_arready),
      .s_axil_araddr  (s_axil_araddr),
      .s_axil_rvalid  (s_axil_rvalid),
      .s_axil_rready  (s_axil_rready),
      .s_axil_rdata   (s_axil_rdata),
      .s_axil_rresp   (s_axil_rresp),
      .write_o        (write),
      .write_address_o(write_address),
      .write_data_o   (write_data),
      .write_mask_o   (write_mask),
      .writable_i     (is_writable(write_address)),
      .read_address_o (read_address),
      .read_data_i    (read_data),
      .mapped_i       (is_mapped(read_address))
  );

  eanupc_identity_registers #(
      // BEGIN GENERATED: first parameters passed on
      .SAMPLE_BITS   (SAMPLE_BITS),
      .WIDTH_BITS    (WIDTH_BITS),
      .GRADING       (GRADING),
      .VOTE_SLOTS    (VOTE_SLOTS),
      .QUEUE_DEPTH   (QUEUE_DEPTH),
      .JOINING       (JOINING),
      .MATCHING      (MATCHING),
      // END GENERATED
      .CROSSING_DEPTH(CROSSING_DEPTH),
      .COUNTER_BITS  (COUNTER_BITS)
  ) identity (
      .read_address_i(read_address),
      .read_data_o   (identity_word)
  );

  wire enable, stream_results, pop_result, clear_counters, result_waits, any_dropped;

  eanupc_control_registers control (
      .clk_i           (aclk),
      .rst_i           (!aresetn),
      .write_i         (write),
      .write_address_i (write_address),
      .write_data_i    (write_data),
      .write_mask_i    (write_mask),
      .read_address_i  (read_address),
      .read_data_o     (control_word),
      .result_waits_i  (result_waits),
      .dropped_i       (any_dropped),
      .enable_o        (enable),
      .stream_results_o(stream_results),
      .pop_result_o    (pop_result),
      .clear_counters_o(clear_counters),
      .irq_o           (irq)
  );

  wire [`EANUPC_SETTINGS_BITS-1:0] settings;

  eanupc_setting_registers setting_registers (
      .clk_i          (aclk),
      .rst_i          (!aresetn),
      .write_i        (write),
      .write_address_i(write_address),
      .write_data_i   (write_data),
      .write_mask_i   (write_mask),
      .read_address_i (read_address),
      .read_data_o    (setting_word),
      .settings_o     (settings)
  );

  // ---- The core

  reg [2:0] gated_user;

  always @* begin
    gated_user                         = sample_user;
    gated_user[`EANUPC_TUSER_DISABLED] = sample_user[`EANUPC_TUSER_DISABLED] || !enable;
  end

  wire result_valid, result_ready, end_of_scan, end_of_presentation, read, unused_busy;
  wire [3:0] rejection;
  wire [`EANUPC_DROPPED_BITS-1:0] dropped;
  wire [15:0] unused_dropped_count;

  eanupc_axis #(
      .CONFIG           (CONFIG),
      // BEGIN GENERATED: parameters passed on
      .SAMPLE_BITS      (SAMPLE_BITS),
      .WIDTH_BITS       (WIDTH_BITS),
      .GRADING          (GRADING),
      .VOTE_SLOTS       (VOTE_SLOTS),
      .QUEUE_DEPTH      (QUEUE_DEPTH),
      .JOINING          (JOINING),
      .MATCHING         (MATCHING),
      .MIN_SAMPLE_CLOCKS(MIN_SAMPLE_CLOCKS),
      .MINIMAL          (MINIMAL)
      // END GENERATED
  ) decoder (
      .aclk                 (aclk),
      .aresetn              (aresetn),
      .s_axis_tvalid        (sample_valid),
      .s_axis_tready        (sample_ready),
      .s_axis_tdata         (sample_data),
      .s_axis_tlast         (sample_last),
      .s_axis_tuser         (gated_user),
      .m_axis_tvalid        (result_valid),
      .m_axis_tready        (result_ready),
      .m_axis_tdata         (m_axis_tdata),
      .m_axis_tlast         (m_axis_tlast),
      // BEGIN GENERATED: settings to ports
      .types_i              (settings[`EANUPC_SETTINGS_TYPES]),
      .addons_i             (settings[`EANUPC_SETTINGS_ADDONS]),
      .polarities_i         (settings[`EANUPC_SETTINGS_POLARITIES]),
      .strict_i             (settings[`EANUPC_SETTINGS_STRICT]),
      .reduced_quiet_i      (settings[`EANUPC_SETTINGS_REDUCED_QUIET]),
      .upce1_i              (settings[`EANUPC_SETTINGS_UPCE1]),
      .join_halves_i        (settings[`EANUPC_SETTINGS_JOIN_HALVES]),
      .match_types_i        (settings[`EANUPC_SETTINGS_MATCH_TYPES]),
      .match_addons_i       (settings[`EANUPC_SETTINGS_MATCH_ADDONS]),
      .security_i           (settings[`EANUPC_SETTINGS_SECURITY]),
      .confirm_reads_i      (settings[`EANUPC_SETTINGS_CONFIRM_READS]),
      .confirm_margin_i     (settings[`EANUPC_SETTINGS_CONFIRM_MARGIN]),
      .confirm_addon_reads_i(settings[`EANUPC_SETTINGS_CONFIRM_ADDON_READS]),
      .addon_mode_i         (settings[`EANUPC_SETTINGS_ADDON_MODE]),
      .addon_prefixes_i     (settings[`EANUPC_SETTINGS_ADDON_PREFIXES]),
      .addon_wait_i         (settings[`EANUPC_SETTINGS_ADDON_WAIT]),
      .single_pass_i        (settings[`EANUPC_SETTINGS_SINGLE_PASS]),
      .timeout_samples_i    (settings[`EANUPC_SETTINGS_TIMEOUT_SAMPLES]),
      .same_symbol_time_i   (settings[`EANUPC_SETTINGS_SAME_SYMBOL_TIME]),
      // END GENERATED
      .end_of_scan_o        (end_of_scan),
      .end_of_presentation_o(end_of_presentation),
      .read_o               (read),
      .rejection_o          (rejection),
      .dropped_o            (dropped),
      .dropped_count_o      (unused_dropped_count),
      .busy_o               (unused_busy)
  );

  // ---- The registers that show what the core does

  eanupc_result_registers results (
      .clk_i           (aclk),
      .rst_i           (!aresetn),
      .read_address_i  (read_address),
      .read_data_o     (result_word),
      .stream_results_i(stream_results),
      .pop_i           (pop_result),
      .waits_o         (result_waits),
      .result_valid_i  (result_valid),
      .result_ready_o  (result_ready),
      .result_i        (m_axis_tdata),
      .stream_valid_o  (m_axis_tvalid),
      .stream_ready_i  (m_axis_tready)
  );

  eanupc_counter_registers #(
      .COUNTER_BITS(COUNTER_BITS)
  ) counters (
      .clk_i                      (aclk),
      .rst_i                      (!aresetn),
      .clear_i                    (clear_counters),
      .read_address_i             (read_address),
      .read_data_o                (counter_word),
      .end_of_scan_i              (end_of_scan),
      .end_of_presentation_i      (end_of_presentation),
      .read_i                     (read),
      .rejection_i                (rejection),
      .dropped_i                  (dropped),
      .dropped_samples_i          (dropped_samples),
      .dropped_scan_ends_i        (dropped_scan_ends),
      .dropped_presentation_ends_i(dropped_presentation_ends),
      .dropped_by_reset_i         (dropped_by_reset),
      .any_dropped_o              (any_dropped)
  );

  wire unused_protection = &{s_axil_awprot, s_axil_arprot};
endmodule

`default_nettype wire
