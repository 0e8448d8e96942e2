`include "eanupc_latencies.vh"
`include "eanupc_serial.vh"
`default_nettype none

// Counts the steps of a job's checks, up to the verdict.
//
// The digit reader takes a clock for each step, and so does the guard checker beside it. With SERIAL the guard checker
// comes afterwards. Its steps are counted from 0 again, and each takes a clock for every bit of its numbers.
module eanupc_check_sequencer #(
    parameter integer WIDTH_BITS = 14,
    parameter integer SERIAL     = 0
) (
    input  wire       clk_i,
    input  wire       rst_i,
    input  wire       job_valid_i,
    output reg  [4:0] step_o,
    output wire       reading_o,     // the step is the digit reader's
    output reg        measuring_o,   // with SERIAL: it is the guard checker's
    output reg  [4:0] next_place_o,  // of the bit to fetch. It is 0 when the plan has the step's addresses.
    output reg        verdict_o
);
  `include "eanupc_guard_steps.vh"

  localparam integer LAST_READING_STEP = `EANUPC_DIGIT_READER_LATENCY - 1;
  // A part of a symbol can be twice as wide as a character, so it takes a clock more than an element does.
  localparam integer LAST_PLACE = `EANUPC_ELEMENT_CLOCKS(WIDTH_BITS);
  localparam integer PLACE_AT_START = LAST_PLACE + 1 - `EANUPC_GUARD_PLAN_LATENCY;

  // The step wraps to 0 and rests there, so the first one is under way in the clock that the job comes.
  reg busy_q;
  wire has_read = step_o == LAST_READING_STEP[4:0];
  wire step_ends = next_place_o == PLACE_AT_START[4:0] - 1'b1;
  wire has_measured = step_o == LAST_STEP[4:0] + 1'b1 && next_place_o == 0;

  assign reading_o = job_valid_i || busy_q;

  always @(posedge clk_i) begin
    if (reading_o || (measuring_o && step_ends)) step_o <= step_o + 1'b1;
    busy_q <= reading_o && !has_read;

    if (!measuring_o) next_place_o <= PLACE_AT_START[4:0];
    else next_place_o <= next_place_o == LAST_PLACE[4:0] ? 5'd0 : next_place_o + 1'b1;

    measuring_o <= SERIAL != 0 && (has_read || (measuring_o && !has_measured));
    verdict_o   <= SERIAL != 0 ? has_measured : has_read;

    // A flipped bit cannot leave a serial check's step away from 0.
    if (rst_i || (SERIAL != 0 && !reading_o && !measuring_o)) step_o <= 0;
    if (rst_i) {busy_q, measuring_o, verdict_o} <= 0;
  end

`ifdef EANUPC_ASSERTIONS
  eanupc_assertion one_job_at_a_time (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(!(job_valid_i && (busy_q || measuring_o || verdict_o)))
  );
  eanupc_assertion a_job_finds_the_step_at_0 (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(!job_valid_i || step_o == 0)
  );
`endif
endmodule

`default_nettype wire
