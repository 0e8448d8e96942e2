`include "eanupc_records.vh"
`include "eanupc_settings.vh"
`default_nettype none

// Stage 4: reads in, one result for each symbol presented out, through a valid/ready port.
// A presentation that gives no result gives a no-read.
module eanupc_voter #(
    parameter integer VOTE_SLOTS  = 8,
    parameter integer QUEUE_DEPTH = 16,
    parameter integer GRADING     = 1
) (
    input  wire                             clk_i,
    input  wire                             rst_i,
    input  wire [`EANUPC_SETTINGS_BITS-1:0] settings_i,
    input  wire [   `EANUPC_MARKS_BITS-1:0] marks_i,
    input  wire                             read_valid_i,
    input  wire [    `EANUPC_READ_BITS-1:0] read_i,
    input  wire                             result_ready_i,
    output wire                             result_valid_o,
    output reg  [  `EANUPC_RESULT_BITS-1:0] result_o,
    output reg  [ `EANUPC_DROPPED_BITS-1:0] dropped_o
);
  wire ended = marks_i[`EANUPC_MARKS_END_OF_PRESENTATION];
  wire unused_marks = marks_i[`EANUPC_MARKS_END_OF_SCAN] | marks_i[`EANUPC_MARKS_REVERSE_SWEEP];
  wire expired;

  eanupc_timeout timeout (
      .clk_i    (clk_i),
      .rst_i    (rst_i),
      .samples_i(settings_i[`EANUPC_SETTINGS_TIMEOUT_SAMPLES]),
      .sample_i (marks_i[`EANUPC_MARKS_SAMPLE]),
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
    sample_q  <= marks_i[`EANUPC_MARKS_SAMPLE];
    read_q    <= {read_q[0], read_valid_i};
    ended_q   <= {ended_q[0], ended};
    if (rst_i) {expired_q, sample_q, read_q, ended_q} <= 0;
  end

  wire addon_awaited, addon_required;

  eanupc_addon_rule addon_rule (
      .clk_i     (clk_i),
      .settings_i(settings_i),
      .type_i    (read_i[`EANUPC_READ_TYPE]),
      .gtin_i    (read_i[`EANUPC_READ_GTIN]),
      .awaited_o (addon_awaited),
      .required_o(addon_required)
  );

  wire report_valid, dropped_number, dropped_no_read, dropped_result;
  wire [`EANUPC_RESULT_BITS-1:0] report, queued;

  eanupc_ballot_box #(
      .SLOTS  (VOTE_SLOTS),
      .GRADING(GRADING)
  ) ballot_box (
      .clk_i            (clk_i),
      .rst_i            (rst_i),
      .settings_i       (settings_i),
      .addon_awaited_i  (addon_awaited),
      .addon_required_i (addon_required),
      .sample_i         (sample_q),
      .read_valid_i     (read_q[1]),
      .read_i           (read_i),
      .close_i          (expired_q || ended_q[1]),
      .report_valid_o   (report_valid),
      .report_o         (report),
      .dropped_number_o (dropped_number),
      .dropped_no_read_o(dropped_no_read)
  );

  // The read goes on top, so that the fields that need GRADING are the highest of the word.
  eanupc_result_queue #(
      .DEPTH(QUEUE_DEPTH),
      .WIDTH(`EANUPC_RESULT_BITS)
  ) result_queue (
      .clk_i    (clk_i),
      .rst_i    (rst_i),
      .valid_i  (report_valid),
      .result_i ({report[`EANUPC_RESULT_READ], report[`EANUPC_RESULT_BITS-1:`EANUPC_READ_BITS]}),
      .ready_i  (result_ready_i),
      .valid_o  (result_valid_o),
      .result_o ({queued[`EANUPC_RESULT_READ], queued[`EANUPC_RESULT_BITS-1:`EANUPC_READ_BITS]}),
      .dropped_o(dropped_result)
  );

  // The fields that are always zero. Saying so here lets synthesis remove them from both RAMs.
  always @* begin
    result_o                              = queued;
    result_o[`EANUPC_READ_ADDON_DOUBTFUL] = 1'b0;
    if (GRADING == 0) begin
      result_o[`EANUPC_READ_MARGIN]      = 0;
      result_o[`EANUPC_READ_SOURCE]      = 0;
      result_o[`EANUPC_READ_POSITION]    = 0;
      result_o[`EANUPC_READ_MODULE_SIZE] = 0;
    end
  end

  always @* begin
    dropped_o                          = 0;
    dropped_o[`EANUPC_DROPPED_NUMBER]  = dropped_number;
    dropped_o[`EANUPC_DROPPED_NO_READ] = dropped_no_read;
    dropped_o[`EANUPC_DROPPED_RESULT]  = dropped_result;
  end
endmodule

`default_nettype wire
