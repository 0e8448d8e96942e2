`include "eanupc_latencies.vh"
`include "eanupc_records.vh"
`include "eanupc_settings.vh"
`default_nettype none

// Stage 4: reads in, one result for each symbol presented out, through a valid/ready port.
// A presentation that gives no result gives a no-read.
//
//   reads -> inbox ---------------> ballot box -> result queue
//   marks -> tasks ---------------^
//
// read_i must hold for READ_HOLD clocks after read_valid_i, and reads must come NEXT_READ_LATENCY clocks apart or more.
module eanupc_voter #(
    parameter integer VOTE_SLOTS  = 8,
    parameter integer QUEUE_DEPTH = 16,
    parameter integer GRADING     = 1,
    parameter integer SPELT       = 0    // the digits of a read come ahead of it: see eanupc_inbox
) (
    input  wire                             clk_i,
    input  wire                             rst_i,
    input  wire [`EANUPC_SETTINGS_BITS-1:0] settings_i,
    input  wire [   `EANUPC_MARKS_BITS-1:0] marks_i,
    input  wire                             digit_valid_i,
    input  wire [                      3:0] digit_i,
    input  wire                             read_valid_i,
    input  wire [    `EANUPC_READ_BITS-1:0] read_i,
    input  wire                             result_ready_i,
    output wire                             result_valid_o,
    output wire [  `EANUPC_RESULT_BITS-1:0] result_o,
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

  // Words are as narrow as lets a count and a close fit between two reads.
  localparam integer WORD_BITS = GRADING != 0 || VOTE_SLOTS > 4 ? 32 : 16;
  localparam integer WORDS = WORD_BITS == 32 ? 5 : 8;

  `include "eanupc_ballot.vh"

  localparam [BALLOT_BITS-1:0] USED_BITS = ballot_of(used_fields({`EANUPC_READ_BITS{1'b1}}));

  generate
    if (USED_BITS >> (WORDS * WORD_BITS - 1) > 1) begin : g_too_many_fields
      eanupc_the_fields_of_a_read_must_fit_the_words_of_a_ballot stop ();
    end
  endgenerate

  // ---- The tasks

  wire takes_read, remembers, idle, age, close, count, dropped_read, dropped_close;

  eanupc_voter_tasks tasks (
      .clk_i          (clk_i),
      .rst_i          (rst_i),
      .settings_i     (settings_i),
      .marks_i        (marks_i),
      .read_valid_i   (read_valid_i),
      .takes_read_o   (takes_read),
      .remembers_o    (remembers),
      .idle_i         (idle),
      .age_o          (age),
      .close_o        (close),
      .count_o        (count),
      .dropped_read_o (dropped_read),
      .dropped_close_o(dropped_close)
  );

  // ---- The count

  wire [2:0] word, report_word;
  wire [WORD_BITS-1:0] incoming, report;
  wire report_valid, report_no_read, report_sound, dropped_number;

  eanupc_inbox #(
      .WORD_BITS(WORD_BITS),
      .WORDS    (WORDS),
      .SPELT    (SPELT)
  ) inbox (
      .clk_i        (clk_i),
      .rst_i        (rst_i),
      .digit_valid_i(digit_valid_i),
      .digit_i      (digit_i),
      .take_i       (takes_read),
      .read_i       (used_fields(read_i)),
      .open_i       (count),
      .word_i       (word),
      .word_o       (incoming)
  );

  eanupc_ballot_box #(
      .SLOTS    (VOTE_SLOTS),
      .GRADING  (GRADING),
      .WORD_BITS(WORD_BITS),
      .WORDS    (WORDS)
  ) ballot_box (
      .clk_i           (clk_i),
      .rst_i           (rst_i),
      .settings_i      (settings_i),
      .remembers_i     (remembers),
      .idle_o          (idle),
      .age_i           (age),
      .count_i         (count),
      .close_i         (close),
      .word_o          (word),
      .incoming_i      (incoming),
      .report_valid_o  (report_valid),
      .report_word_o   (report_word),
      .report_o        (report),
      .report_no_read_o(report_no_read),
      .report_sound_o  (report_sound),
      .dropped_number_o(dropped_number)
  );

  // ---- The results

  function [BALLOT_BITS-1:0] result_bits(input [BALLOT_BITS-1:0] read_bits);
    begin
      result_bits                            = read_bits;
      result_bits[`EANUPC_BALLOT_DOUBTFUL]   = 1'b0;
      result_bits[`EANUPC_BALLOT_NO_READ]    = 1'b1;
      result_bits[`EANUPC_BALLOT_SEAL]       = 1'b0;
      result_bits[`EANUPC_BALLOT_LOW_READS]  = 4'hf;
      result_bits[`EANUPC_BALLOT_HIGH_READS] = 4'hf;
    end
  endfunction

  localparam [BALLOT_BITS-1:0] RESULT_BITS = result_bits(USED_BITS);

  reg [BALLOT_BITS-1:0] reported, queued;
  wire [WORDS*WORD_BITS-1:0] queued_words;
  wire dropped_result;

  always @* begin
    reported                         = in_each_place(report);
    reported[`EANUPC_BALLOT_NO_READ] = report_no_read;
  end

  always @* begin
    queued                      = 0;
    queued[WORDS*WORD_BITS-1:0] = queued_words;
  end

  wire unused_bits = &reported;

  eanupc_result_queue #(
      .DEPTH    (QUEUE_DEPTH),
      .WORD_BITS(WORD_BITS),
      .WORDS    (WORDS),
      .KEPT     (RESULT_BITS[WORDS*WORD_BITS-1:0])
  ) result_queue (
      .clk_i    (clk_i),
      .rst_i    (rst_i),
      .valid_i  (report_valid),
      .word_i   (report_word),
      .result_i (reported[WORDS*WORD_BITS-1:0]),
      .sound_i  (report_sound),
      .ready_i  (result_ready_i),
      .valid_o  (result_valid_o),
      .result_o (queued_words),
      .dropped_o(dropped_result)
  );

  assign result_o = result_of(queued);

  always @* begin
    dropped_o                          = 0;
    dropped_o[`EANUPC_DROPPED_NUMBER]  = dropped_number || dropped_read;
    dropped_o[`EANUPC_DROPPED_NO_READ] = dropped_close;
    dropped_o[`EANUPC_DROPPED_RESULT]  = dropped_result;
  end

`ifdef EANUPC_ASSERTIONS
  localparam integer READ_HOLD = `EANUPC_VOTER_TASKS_READ_LATENCY + WORDS;
  // A count takes 43 clocks at most, and a report or an eviction 8 more. One read can wait meanwhile.
  localparam integer NEXT_READ_LATENCY = 50;

  integer read_age_q;  // in clocks; it stops at NEXT_READ_LATENCY

  always @(posedge clk_i)
    if (rst_i) read_age_q <= NEXT_READ_LATENCY;
    else if (read_valid_i) read_age_q <= 1;
    else if (read_age_q < NEXT_READ_LATENCY) read_age_q <= read_age_q + 1;

  eanupc_assertion reads_come_far_enough_apart (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(!read_valid_i || read_age_q == NEXT_READ_LATENCY)
  );
  eanupc_hold_assertion #(
      .WIDTH(`EANUPC_READ_BITS)
  ) a_read_holds_until_it_is_copied (
      .clk_i      (clk_i),
      .rst_i      (rst_i),
      .must_hold_i(read_age_q <= READ_HOLD),
      .value_i    (used_fields(read_i))
  );
`endif
endmodule

`default_nettype wire
