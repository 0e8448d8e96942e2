`include "eanupc_records.vh"
`include "eanupc_sample_stream.vh"
`include "eanupc_settings.vh"
`default_nettype none

// The core with AXI4-Stream ports, on one clock. It never pushes back on samples. A result is one beat, laid
// out as the result registers are. The settings are the core's. docs/buses.md describes each port.
module eanupc_axis #(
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
    // BEGIN GENERATED: later parameters by CONFIG
    parameter integer         MIN_SAMPLE_CLOCKS = CONFIG == "tiny" ? 4 : 1,
    parameter integer         MINIMAL           = CONFIG == "tiny" ? 1 : 0
    // END GENERATED
) (
    input  wire         aclk,
    input  wire         aresetn,
    // Samples.
    input  wire         s_axis_tvalid,
    output wire         s_axis_tready,
    input  wire [ 15:0] s_axis_tdata,
    input  wire         s_axis_tlast,
    input  wire [  2:0] s_axis_tuser,
    // Results.
    output wire         m_axis_tvalid,
    input  wire         m_axis_tready,
    output reg  [255:0] m_axis_tdata,
    output wire         m_axis_tlast,
    // Settings.
    // BEGIN GENERATED: ports of the settings of the first release
    input  wire [  3:0] types_i,
    input  wire [  1:0] addons_i,
    input  wire [  1:0] polarities_i,
    input  wire         strict_i,
    input  wire         reduced_quiet_i,
    input  wire         upce1_i,
    input  wire         join_halves_i,
    input  wire [  3:0] match_types_i,
    input  wire [  1:0] match_addons_i,
    input  wire [  1:0] security_i,
    input  wire [  3:0] confirm_reads_i,
    input  wire [  4:0] confirm_margin_i,
    input  wire [  3:0] confirm_addon_reads_i,
    input  wire [  1:0] addon_mode_i,
    input  wire [  5:0] addon_prefixes_i,
    input  wire [  7:0] addon_wait_i,
    input  wire         single_pass_i,
    input  wire [ 23:0] timeout_samples_i,
    input  wire [ 15:0] same_symbol_time_i,
    // END GENERATED
    // Events, each for one clock.
    output wire         end_of_scan_o,
    output wire         end_of_presentation_o,
    output wire         read_o,
    output wire [  3:0] rejection_o,
    output wire [  6:0] dropped_o,
    output wire [ 15:0] dropped_count_o,
    // BEGIN GENERATED: busy_o and the ports of later settings
    output wire         busy_o
    // END GENERATED
);
  `include "eanupc_registers.vh"

  wire [`EANUPC_SETTINGS_BITS-1:0] settings;
  wire [`EANUPC_RESULT_BITS-1:0] result;
  wire [`EANUPC_MARKS_BITS-1:0] marks;

  // BEGIN GENERATED: settings from ports
  assign settings[`EANUPC_SETTINGS_TYPES]               = types_i;
  assign settings[`EANUPC_SETTINGS_ADDONS]              = addons_i;
  assign settings[`EANUPC_SETTINGS_POLARITIES]          = polarities_i;
  assign settings[`EANUPC_SETTINGS_STRICT]              = strict_i;
  assign settings[`EANUPC_SETTINGS_REDUCED_QUIET]       = reduced_quiet_i;
  assign settings[`EANUPC_SETTINGS_UPCE1]               = upce1_i;
  assign settings[`EANUPC_SETTINGS_JOIN_HALVES]         = join_halves_i;
  assign settings[`EANUPC_SETTINGS_MATCH_TYPES]         = match_types_i;
  assign settings[`EANUPC_SETTINGS_MATCH_ADDONS]        = match_addons_i;
  assign settings[`EANUPC_SETTINGS_SECURITY]            = security_i;
  assign settings[`EANUPC_SETTINGS_CONFIRM_READS]       = confirm_reads_i;
  assign settings[`EANUPC_SETTINGS_CONFIRM_MARGIN]      = confirm_margin_i;
  assign settings[`EANUPC_SETTINGS_CONFIRM_ADDON_READS] = confirm_addon_reads_i;
  assign settings[`EANUPC_SETTINGS_ADDON_MODE]          = addon_mode_i;
  assign settings[`EANUPC_SETTINGS_ADDON_PREFIXES]      = addon_prefixes_i;
  assign settings[`EANUPC_SETTINGS_ADDON_WAIT]          = addon_wait_i;
  assign settings[`EANUPC_SETTINGS_SINGLE_PASS]         = single_pass_i;
  assign settings[`EANUPC_SETTINGS_TIMEOUT_SAMPLES]     = timeout_samples_i;
  assign settings[`EANUPC_SETTINGS_SAME_SYMBOL_TIME]    = same_symbol_time_i;
  // END GENERATED

  eanupc_packed_decoder #(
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
  ) core (
      .clk_i                (aclk),
      .rst_i                (!aresetn),
      .sample_valid_i       (s_axis_tvalid),
      .sample_i             (s_axis_tdata[SAMPLE_BITS-1:0]),
      .end_of_scan_i        (s_axis_tlast),
      .end_of_presentation_i(s_axis_tuser[`EANUPC_TUSER_END_OF_PRESENTATION]),
      .reverse_sweep_i      (s_axis_tuser[`EANUPC_TUSER_REVERSE_SWEEP]),
      .enable_i             (!s_axis_tuser[`EANUPC_TUSER_DISABLED]),
      .settings_i           (settings),
      .result_valid_o       (m_axis_tvalid),
      .result_ready_i       (m_axis_tready),
      .result_o             (result),
      .rejection_o          (rejection_o),
      .dropped_count_o      (dropped_count_o),
      .busy_o               (busy_o),
      .trace_vote_marks_o   (marks),
      .trace_vote_valid_o   (read_o),
      .trace_dropped_o      (dropped_o)
  );

  always @* begin
    m_axis_tdata                   = 0;
    m_axis_tdata[RESULT_VALID_LSB] = m_axis_tvalid;
    // BEGIN GENERATED: result registers
    m_axis_tdata[1+:1]             = result[`EANUPC_RESULT_NO_READ];  // RESULT.no_read
    m_axis_tdata[2+:1]             = result[`EANUPC_READ_REVERSE];  // RESULT.reverse
    m_axis_tdata[4+:2]             = result[`EANUPC_READ_TYPE];  // RESULT.symbol_type
    m_axis_tdata[8+:2]             = result[`EANUPC_READ_SOURCE];  // RESULT.source
    m_axis_tdata[16+:4]            = result[`EANUPC_READ_MARGIN];  // RESULT.margin
    m_axis_tdata[24+:8]            = result[`EANUPC_RESULT_READS];  // RESULT.reads
    m_axis_tdata[32+:32]           = result[0+:32];  // RESULT_GTIN_LOW.digits
    m_axis_tdata[64+:20]           = result[32+:20];  // RESULT_GTIN_HIGH.digits
    m_axis_tdata[96+:20]           = result[`EANUPC_READ_ADDON];  // RESULT_ADDON.digits
    m_axis_tdata[120+:2]           = result[`EANUPC_READ_ADDON_LENGTH];  // RESULT_ADDON.length
    m_axis_tdata[128+:16]          = result[`EANUPC_READ_POSITION];  // RESULT_GEOMETRY.position
    m_axis_tdata[144+:16]          = result[`EANUPC_READ_MODULE_SIZE];  // RESULT_GEOMETRY.module_size
    m_axis_tdata[160+:16]          = result[`EANUPC_READ_SCAN];  // RESULT_SCAN.index
    // END GENERATED
  end

  assign s_axis_tready         = aresetn;
  assign m_axis_tlast          = 1'b1;
  assign end_of_scan_o         = marks[`EANUPC_MARKS_END_OF_SCAN];
  assign end_of_presentation_o = marks[`EANUPC_MARKS_END_OF_PRESENTATION];

  wire unused = &{s_axis_tdata, marks, result[`EANUPC_READ_ADDON_DOUBTFUL], result[`EANUPC_READ_SEAL]};
endmodule

`default_nettype wire
