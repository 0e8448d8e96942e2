// The core with AXI4-Stream ports, on one clock. It never pushes back on samples. A result is one beat, laid
// out as the result registers are. The settings are the core's. docs/buses.md describes each port.
module eanupc_axis #(
    // As in eanupc_decoder. A test keeps them the same.
    parameter [127:0] CONFIG      = "standard",
    parameter integer SAMPLE_BITS = CONFIG == "small" ? 1 : 12,
    parameter integer WIDTH_BITS  = 14,
    parameter integer GRADING     = CONFIG == "small" ? 0 : 1,
    parameter integer VOTE_SLOTS  = CONFIG == "small" ? 4 : 8,
    parameter integer QUEUE_DEPTH = 16,
    parameter integer JOINING     = CONFIG == "small" ? 0 : 1,
    parameter integer MATCHING    = CONFIG == "full" ? 1 : 0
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
    // Events, each for one clock.
    output wire         end_of_scan_o,
    output wire         end_of_presentation_o,
    output wire         read_o,
    output wire [  3:0] rejection_o,
    output wire [  6:0] dropped_o,
    output wire [ 15:0] dropped_count_o,
    output wire         busy_o
);
  `include "eanupc_codes.vh"
  `include "eanupc_registers.vh"

  wire disabled, reverse_sweep, end_of_presentation;
  assign {disabled, reverse_sweep, end_of_presentation} = s_axis_tuser;

  wire no_read, reverse;
  wire [1:0] symbol_type, addon_length, source;
  wire [51:0] gtin;
  wire [19:0] addon;
  wire [15:0] scan, position, module_size;
  wire [3:0] margin, marks;
  wire [7:0] reads;

  // Most trace ports are left open.
  /* verilator lint_off PINMISSING */
  eanupc_decoder #(
      .CONFIG     (CONFIG),
      .SAMPLE_BITS(SAMPLE_BITS),
      .WIDTH_BITS (WIDTH_BITS),
      .GRADING    (GRADING),
      .VOTE_SLOTS (VOTE_SLOTS),
      .QUEUE_DEPTH(QUEUE_DEPTH),
      .JOINING    (JOINING),
      .MATCHING   (MATCHING)
  ) core (
      .clk_i                (aclk),
      .rst_i                (!aresetn),
      .sample_valid_i       (s_axis_tvalid),
      .sample_i             (s_axis_tdata[SAMPLE_BITS-1:0]),
      .end_of_scan_i        (s_axis_tlast),
      .end_of_presentation_i(end_of_presentation),
      .reverse_sweep_i      (reverse_sweep),
      .enable_i             (!disabled),
      .types_i              (types_i),
      .addons_i             (addons_i),
      .polarities_i         (polarities_i),
      .strict_i             (strict_i),
      .reduced_quiet_i      (reduced_quiet_i),
      .upce1_i              (upce1_i),
      .join_halves_i        (join_halves_i),
      .match_types_i        (match_types_i),
      .match_addons_i       (match_addons_i),
      .security_i           (security_i),
      .confirm_reads_i      (confirm_reads_i),
      .confirm_margin_i     (confirm_margin_i),
      .confirm_addon_reads_i(confirm_addon_reads_i),
      .addon_mode_i         (addon_mode_i),
      .addon_prefixes_i     (addon_prefixes_i),
      .addon_wait_i         (addon_wait_i),
      .single_pass_i        (single_pass_i),
      .timeout_samples_i    (timeout_samples_i),
      .same_symbol_time_i   (same_symbol_time_i),
      .result_valid_o       (m_axis_tvalid),
      .result_ready_i       (m_axis_tready),
      .result_no_read_o     (no_read),
      .result_type_o        (symbol_type),
      .result_gtin_o        (gtin),
      .result_addon_length_o(addon_length),
      .result_addon_o       (addon),
      .result_reverse_o     (reverse),
      .result_scan_o        (scan),
      .result_position_o    (position),
      .result_module_size_o (module_size),
      .result_margin_o      (margin),
      .result_source_o      (source),
      .result_reads_o       (reads),
      .rejection_o          (rejection_o),
      .dropped_count_o      (dropped_count_o),
      .busy_o               (busy_o),
      .trace_vote_marks_o   (marks),
      .trace_vote_valid_o   (read_o),
      .trace_dropped_o      (dropped_o)
  );
  /* verilator lint_on PINMISSING */

  // Where a result register starts in a beat.
  function integer start_of(input [11:0] address);
    start_of = {17'b0, address - RESULT_ADDRESS, 3'b0};
  endfunction

  localparam integer GTIN_LOW = start_of(RESULT_GTIN_LOW_ADDRESS), GTIN_HIGH = start_of(RESULT_GTIN_HIGH_ADDRESS);
  localparam integer ADDON = start_of(RESULT_ADDON_ADDRESS), GEOMETRY = start_of(RESULT_GEOMETRY_ADDRESS);
  localparam integer SCAN = start_of(RESULT_SCAN_ADDRESS);

  always @* begin
    m_axis_tdata                                               = 0;
    m_axis_tdata[RESULT_VALID_LSB]                             = m_axis_tvalid;
    m_axis_tdata[RESULT_NO_READ_LSB]                           = no_read;
    m_axis_tdata[RESULT_REVERSE_LSB]                           = reverse;
    m_axis_tdata[RESULT_SYMBOL_TYPE_LSB+:2]                    = symbol_type;
    m_axis_tdata[RESULT_SOURCE_LSB+:2]                         = source;
    m_axis_tdata[RESULT_MARGIN_LSB+:4]                         = margin;
    m_axis_tdata[RESULT_READS_LSB+:8]                          = reads;
    m_axis_tdata[GTIN_LOW+RESULT_GTIN_LOW_DIGITS_LSB+:32]      = gtin[31:0];
    m_axis_tdata[GTIN_HIGH+RESULT_GTIN_HIGH_DIGITS_LSB+:20]    = gtin[51:32];
    m_axis_tdata[ADDON+RESULT_ADDON_DIGITS_LSB+:20]            = addon;
    m_axis_tdata[ADDON+RESULT_ADDON_LENGTH_LSB+:2]             = addon_length;
    m_axis_tdata[GEOMETRY+RESULT_GEOMETRY_POSITION_LSB+:16]    = position;
    m_axis_tdata[GEOMETRY+RESULT_GEOMETRY_MODULE_SIZE_LSB+:16] = module_size;
    m_axis_tdata[SCAN+RESULT_SCAN_INDEX_LSB+:16]               = scan;
  end

  assign s_axis_tready = aresetn;
  assign m_axis_tlast = 1'b1;
  assign end_of_scan_o = marks[MARK_END_OF_SCAN];
  assign end_of_presentation_o = marks[MARK_END_OF_PRESENTATION];

  wire unused = &{s_axis_tdata, marks};
endmodule
