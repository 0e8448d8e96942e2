`include "eanupc_latencies.vh"
`include "eanupc_records.vh"
`include "eanupc_settings.vh"
`default_nettype none

// Stage 4: reads in, one result for each symbol presented out, through a valid/ready port.
// A presentation that gives no result gives a no-read.
//
// It keeps no copy of a read. So read_i must hold for READ_HOLD clocks after read_valid_i, which is 29 with 8 slots,
// and reads must come NEXT_READ_LATENCY clocks apart or more. Both are defined and asserted at the end.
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
  // Zeroes the fields that this configuration does not use.
  function [`EANUPC_READ_BITS-1:0] used_fields(input [`EANUPC_READ_BITS-1:0] read);
    begin
      used_fields = read;
      if (GRADING == 0) begin
        used_fields[`EANUPC_READ_ADDON_DOUBTFUL] = 0;
        used_fields[`EANUPC_READ_MARGIN]         = 0;
        used_fields[`EANUPC_READ_SOURCE]         = 0;
        used_fields[`EANUPC_READ_POSITION]       = 0;
        used_fields[`EANUPC_READ_MODULE_SIZE]    = 0;
      end
    end
  endfunction

  // ---- The end of a presentation

  wire sample = marks_i[`EANUPC_MARKS_SAMPLE];
  wire ended = marks_i[`EANUPC_MARKS_END_OF_PRESENTATION];
  wire unused_marks = &marks_i;
  wire expired;

  eanupc_timeout timeout (
      .clk_i    (clk_i),
      .rst_i    (rst_i),
      .samples_i(settings_i[`EANUPC_SETTINGS_TIMEOUT_SAMPLES]),
      .sample_i (sample),
      .read_i   (read_valid_i),
      .ended_i  (ended),
      .expired_o(expired)
  );

  // Within a clock, the sample and its timeout come before a read, and a mark comes after it. The ballot box takes a
  // read before a close that comes with it. So reads and marks are delayed by a clock more than the timeout is.
  localparam integer READ_DELAY = 2;

  reg sample_q, expired_q;
  reg [READ_DELAY-1:0] read_valid_q, ended_q;

  always @(posedge clk_i) begin
    sample_q     <= sample;
    expired_q    <= expired;
    read_valid_q <= {read_valid_q[READ_DELAY-2:0], read_valid_i};
    ended_q      <= {ended_q[READ_DELAY-2:0], ended};
    if (rst_i) {sample_q, expired_q, read_valid_q, ended_q} <= 0;
  end

  // ---- The count

  wire addon_awaited, addon_required;

  eanupc_addon_rule addon_rule (
      .clk_i     (clk_i),
      .settings_i(settings_i),
      .type_i    (read_i[`EANUPC_READ_TYPE]),
      .gtin_i    (read_i[`EANUPC_READ_GTIN]),
      .awaited_o (addon_awaited),
      .required_o(addon_required)
  );

  wire report_valid, dropped_number, dropped_no_read;
  wire [`EANUPC_RESULT_BITS-1:0] report;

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
      .read_valid_i     (read_valid_q[READ_DELAY-1]),
      .read_i           (read_i),
      .close_i          (expired_q || ended_q[READ_DELAY-1]),
      .report_valid_o   (report_valid),
      .report_o         (report),
      .dropped_number_o (dropped_number),
      .dropped_no_read_o(dropped_no_read)
  );

  // ---- The results

  // A result is a read and then its tally: the fields that the voter adds. In the queue the read goes on top, so that
  // the fields that need GRADING are the highest of the word, and whole RAM blocks go without it.
  localparam integer TALLY_BITS = `EANUPC_RESULT_BITS - `EANUPC_READ_BITS;

  wire [`EANUPC_READ_BITS-1:0] reported_read, queued_read;
  wire [TALLY_BITS-1:0] reported_tally, queued_tally;
  wire dropped_result;

  assign {reported_tally, reported_read} = report;

  eanupc_result_queue #(
      .DEPTH(QUEUE_DEPTH),
      .WIDTH(`EANUPC_RESULT_BITS)
  ) result_queue (
      .clk_i    (clk_i),
      .rst_i    (rst_i),
      .valid_i  (report_valid),
      .result_i ({reported_read, reported_tally}),
      .ready_i  (result_ready_i),
      .valid_o  (result_valid_o),
      .result_o ({queued_read, queued_tally}),
      .dropped_o(dropped_result)
  );

  // Some fields are always zero. Saying so here lets synthesis remove them from both RAMs.
  always @* begin
    result_o                              = {queued_tally, used_fields(queued_read)};
    result_o[`EANUPC_READ_ADDON_DOUBTFUL] = 1'b0;
  end

  always @* begin
    dropped_o                          = 0;
    dropped_o[`EANUPC_DROPPED_NUMBER]  = dropped_number;
    dropped_o[`EANUPC_DROPPED_NO_READ] = dropped_no_read;
    dropped_o[`EANUPC_DROPPED_RESULT]  = dropped_result;
  end

`ifdef EANUPC_ASSERTIONS
  // At worst a read finds that a close has just begun. It waits for that, and is then counted.
  localparam integer CLOSE_CLOCKS = VOTE_SLOTS + `EANUPC_BALLOT_BOX_CLOSE_LATENCY;
  localparam integer COUNT_CLOCKS = VOTE_SLOTS + `EANUPC_BALLOT_BOX_COUNT_LATENCY;
  localparam integer READ_HOLD = READ_DELAY + CLOSE_CLOCKS + COUNT_CLOCKS;
  // This leaves time for a close after the longest count, before the next read.
  localparam integer NEXT_READ_LATENCY = 50;

  integer read_age_q;  // in clocks; it stops at NEXT_READ_LATENCY
  reg [`EANUPC_READ_BITS-1:0] latest_read_q;

  always @(posedge clk_i) begin
    if (read_valid_i) latest_read_q <= used_fields(read_i);
    if (rst_i) read_age_q <= NEXT_READ_LATENCY;
    else if (read_valid_i) read_age_q <= 1;
    else if (read_age_q < NEXT_READ_LATENCY) read_age_q <= read_age_q + 1;
  end

  eanupc_assertion reads_come_far_enough_apart (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(!read_valid_i || read_age_q == NEXT_READ_LATENCY)
  );
  eanupc_assertion a_read_holds_until_it_is_counted (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(read_age_q > READ_HOLD || used_fields(read_i) == latest_read_q)
  );
`endif
endmodule

`default_nettype wire
