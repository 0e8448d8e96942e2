// Stage 4: reads in, one result for each symbol presented out, through a valid/ready port.
// A presentation that gives no result gives a no-read.
module eanupc_voter #(
    parameter integer VOTE_SLOTS  = 8,
    parameter integer QUEUE_DEPTH = 16,
    parameter integer GRADING     = 1
) (
    input  wire        clk_i,
    input  wire        rst_i,
    input  wire [ 1:0] addons_i,
    input  wire [ 1:0] security_i,
    input  wire [ 3:0] confirm_reads_i,
    input  wire [ 4:0] confirm_margin_i,
    input  wire [ 3:0] confirm_addon_reads_i,
    input  wire [ 1:0] addon_mode_i,
    input  wire [ 5:0] addon_prefixes_i,
    input  wire [ 7:0] addon_wait_i,
    input  wire        single_pass_i,
    input  wire [23:0] timeout_samples_i,
    input  wire [15:0] same_symbol_time_i,
    input  wire [ 3:0] marks_i,
    input  wire        read_valid_i,
    input  wire [ 1:0] read_type_i,
    input  wire [51:0] read_gtin_i,
    input  wire [ 1:0] read_addon_length_i,
    input  wire [19:0] read_addon_i,
    input  wire        read_addon_doubtful_i,
    input  wire        read_reverse_i,
    input  wire [15:0] read_scan_i,
    input  wire [15:0] read_position_i,
    input  wire [15:0] read_module_size_i,
    input  wire [ 3:0] read_margin_i,
    input  wire [ 1:0] read_source_i,
    input  wire        result_ready_i,
    output wire        result_valid_o,
    output wire        result_no_read_o,
    output wire [ 1:0] result_type_o,
    output wire [51:0] result_gtin_o,
    output wire [ 1:0] result_addon_length_o,
    output wire [19:0] result_addon_o,
    output wire        result_reverse_o,
    output wire [15:0] result_scan_o,
    output wire [15:0] result_position_o,
    output wire [15:0] result_module_size_o,
    output wire [ 3:0] result_margin_o,
    output wire [ 1:0] result_source_o,
    output wire [ 7:0] result_reads_o,
    output wire [ 2:0] dropped_o  // a number; a presentation; a result
);
  `include "eanupc_codes.vh"

  localparam integer DETAIL_BITS = 2 + 16 + 16 + 1 + 16;

  wire ended = marks_i[MARK_END_OF_PRESENTATION];
  wire unused_marks = marks_i[MARK_END_OF_SCAN] | marks_i[MARK_REVERSE_SWEEP];
  wire expired;

  eanupc_timeout timeout (
      .clk_i    (clk_i),
      .rst_i    (rst_i),
      .samples_i(timeout_samples_i),
      .sample_i (marks_i[MARK_SAMPLE]),
      .read_i   (read_valid_i),
      .ended_i  (ended),
      .expired_o(expired)
  );

  // Within a clock, a timeout comes before a read and a mark comes after it. The ballot box takes a
  // read before a close that comes with it, so the timeout is given a clock's start.
  reg expired_q, sample_q;
  reg [1:0] read_q, ended_q;

  always @(posedge clk_i) begin
    expired_q <= expired;
    sample_q  <= marks_i[MARK_SAMPLE];
    read_q    <= {read_q[0], read_valid_i};
    ended_q   <= {ended_q[0], ended};
    if (rst_i) {expired_q, sample_q, read_q, ended_q} <= 0;
  end

  wire addon_awaited, addon_required;

  eanupc_addon_rule addon_rule (
      .clk_i           (clk_i),
      .addons_i        (addons_i),
      .addon_mode_i    (addon_mode_i),
      .addon_prefixes_i(addon_prefixes_i),
      .type_i          (read_type_i),
      .prefix_i        (read_gtin_i[51:40]),
      .awaited_o       (addon_awaited),
      .required_o      (addon_required)
  );

  wire report_valid, no_read;
  wire [1:0] symbol_type, addon_length;
  wire [51:0] gtin;
  wire [19:0] addon;
  wire [7:0] reads;
  wire [3:0] margin;
  wire [DETAIL_BITS-1:0] details;
  wire [37:0] grades;

  eanupc_ballot_box #(
      .SLOTS      (VOTE_SLOTS),
      .GRADING    (GRADING),
      .DETAIL_BITS(DETAIL_BITS)
  ) ballot_box (
      .clk_i                (clk_i),
      .rst_i                (rst_i),
      .security_i           (security_i),
      .confirm_reads_i      (confirm_reads_i),
      .confirm_margin_i     (confirm_margin_i),
      .confirm_addon_reads_i(confirm_addon_reads_i),
      .addon_wait_i         (addon_wait_i),
      .addon_awaited_i      (addon_awaited),
      .addon_required_i     (addon_required),
      .single_pass_i        (single_pass_i),
      .same_symbol_time_i   (same_symbol_time_i),
      .sample_i             (sample_q),
      .read_valid_i         (read_q[1]),
      .read_type_i          (read_type_i),
      .read_gtin_i          (read_gtin_i),
      .read_addon_length_i  (read_addon_length_i),
      .read_addon_i         (read_addon_i),
      .read_addon_doubtful_i(read_addon_doubtful_i),
      .read_margin_i        (GRADING != 0 ? read_margin_i : 4'd0),
      .read_details_i       ({read_source_i, read_position_i, read_module_size_i, read_reverse_i, read_scan_i}),
      .close_i              (expired_q || ended_q[1]),
      .report_valid_o       (report_valid),
      .report_no_read_o     (no_read),
      .report_type_o        (symbol_type),
      .report_gtin_o        (gtin),
      .report_addon_length_o(addon_length),
      .report_addon_o       (addon),
      .report_reads_o       (reads),
      .report_margin_o      (margin),
      .report_details_o     (details),
      .dropped_o            (dropped_o[1:0])
  );

  eanupc_result_queue #(
      .DEPTH(QUEUE_DEPTH),
      .WIDTH(4 + DETAIL_BITS + 1 + 2 + 52 + 2 + 20 + 8)
  ) result_queue (
      .clk_i    (clk_i),
      .rst_i    (rst_i),
      .valid_i  (report_valid),
      .result_i ({margin, details, no_read, symbol_type, gtin, addon_length, addon, reads}),
      .ready_i  (result_ready_i),
      .valid_o  (result_valid_o),
      .result_o ({grades, result_reverse_o, result_scan_o, result_no_read_o, result_type_o, result_gtin_o,
                  result_addon_length_o, result_addon_o, result_reads_o}),
      .dropped_o(dropped_o[2])
  );

  // Without grading, this lets synthesis remove these fields from both RAMs.
  assign {result_margin_o, result_source_o, result_position_o, result_module_size_o} = GRADING != 0 ? grades : 38'd0;
endmodule
