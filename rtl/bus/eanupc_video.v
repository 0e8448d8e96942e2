`include "eanupc_records.vh"
`include "eanupc_settings.vh"
`default_nettype none

// The imager and the core, with AXI4-Stream video in and results out, on one clock. It never pushes back on pixels.
// A result is one beat, as that of eanupc_axis, with its place in the last two words. docs/camera.md describes it.
module eanupc_video #(
    // BEGIN GENERATED: parameters by CONFIG
    parameter         [127:0] CONFIG      = "standard",
    parameter integer         SAMPLE_BITS = CONFIG == "small" ? 1 : CONFIG == "tiny" ? 1 : 12,
    parameter integer         WIDTH_BITS  = 14,
    parameter integer         GRADING     = CONFIG == "small" ? 0 : CONFIG == "tiny" ? 0 : 1,
    parameter integer         VOTE_SLOTS  = CONFIG == "small" ? 4 : CONFIG == "tiny" ? 1 : 8,
    parameter integer         QUEUE_DEPTH = CONFIG == "tiny" ? 1 : 16,
    parameter integer         JOINING     = CONFIG == "small" ? 0 : CONFIG == "tiny" ? 0 : 1,
    parameter integer         MATCHING    = CONFIG == "full" ? 1 : 0,
    // END GENERATED
    parameter integer         MAX_WIDTH   = 640,
    parameter integer         MAX_HEIGHT  = 480,
    parameter integer         BANDS       = 16,
    parameter integer         BINS        = 1024
) (
    input  wire         aclk,
    input  wire         aresetn,
    // Pixels. tuser starts a frame, and tlast ends a line. The other two marks count with a pixel as well.
    input  wire         s_axis_tvalid,
    output wire         s_axis_tready,
    input  wire [  7:0] s_axis_tdata,
    input  wire         s_axis_tuser,
    input  wire         s_axis_tlast,
    input  wire         end_of_presentation_i,
    input  wire         enable_i,
    // Results.
    output wire         m_axis_tvalid,
    input  wire         m_axis_tready,
    output reg  [255:0] m_axis_tdata,
    output wire         m_axis_tlast,
    // Status.
    output wire [  3:0] rejection_o,
    output wire [ 15:0] dropped_count_o,
    output wire [  3:0] lost_frame_o,
    output wire [ 15:0] lost_frame_count_o,
    output wire         busy_o,
    // Settings.
    // BEGIN GENERATED: ports of all settings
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
    input  wire [ 15:0] same_symbol_time_i
    // END GENERATED
);
  `include "eanupc_registers.vh"

  localparam integer X_LSB = 192, Y_LSB = 208, ANGLE_LSB = 224, KNOWN_LSB = 232;

  wire [`EANUPC_SETTINGS_BITS-1:0] settings;
  wire [`EANUPC_RESULT_BITS-1:0] result;
  wire known;
  wire [12:0] x, y;
  wire [7:0] angle;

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

  eanupc_packed_video #(
      .CONFIG     (CONFIG),
      .MAX_WIDTH  (MAX_WIDTH),
      .MAX_HEIGHT (MAX_HEIGHT),
      .BANDS      (BANDS),
      .BINS       (BINS),
      // BEGIN GENERATED: first parameters passed on
      .SAMPLE_BITS(SAMPLE_BITS),
      .WIDTH_BITS (WIDTH_BITS),
      .GRADING    (GRADING),
      .VOTE_SLOTS (VOTE_SLOTS),
      .QUEUE_DEPTH(QUEUE_DEPTH),
      .JOINING    (JOINING),
      .MATCHING   (MATCHING)
      // END GENERATED
  ) core (
      .clk_i                (aclk),
      .rst_i                (!aresetn),
      .pixel_valid_i        (s_axis_tvalid),
      .pixel_i              (s_axis_tdata),
      .start_of_frame_i     (s_axis_tuser),
      .end_of_line_i        (s_axis_tlast),
      .end_of_presentation_i(end_of_presentation_i),
      .enable_i             (enable_i),
      .settings_i           (settings),
      .result_valid_o       (m_axis_tvalid),
      .result_ready_i       (m_axis_tready),
      .result_o             (result),
      .place_known_o        (known),
      .place_x_o            (x),
      .place_y_o            (y),
      .place_angle_o        (angle),
      .rejection_o          (rejection_o),
      .dropped_count_o      (dropped_count_o),
      .lost_frame_o         (lost_frame_o),
      .lost_frame_count_o   (lost_frame_count_o),
      .busy_o               (busy_o)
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
    m_axis_tdata[X_LSB+:13]        = x;
    m_axis_tdata[Y_LSB+:13]        = y;
    m_axis_tdata[ANGLE_LSB+:8]     = angle;
    m_axis_tdata[KNOWN_LSB]        = known;
  end

  assign s_axis_tready = aresetn;
  assign m_axis_tlast  = 1'b1;

  wire unused = &{result[`EANUPC_READ_ADDON_DOUBTFUL], result[`EANUPC_READ_SEAL]};
endmodule

`default_nettype wire
