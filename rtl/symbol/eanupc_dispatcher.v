`include "eanupc_job.vh"
`include "eanupc_settings.vh"
`default_nettype none

// Makes a job of each main symbol that the finder finds, once every element of its add-on is in the history. One clock.
//
// In reverse the add-on came first. Forwards the symbol is held until an add-on is complete or ruled out.
// The wait must not run far into a symbol that follows, so it ends at a guard that does not grow.
// A half waits for a wide quiet zone, which no symbol spans, so that it never takes the turn of a whole one.
//
// Checking a job takes a fixed time, so one that comes within SPACING samples of the last is dropped. The shortest
// symbol takes 90 samples, so only overlapping candidates are that close.
module eanupc_dispatcher (
    input  wire                              clk_i,
    input  wire                              rst_i,
    input  wire [ `EANUPC_SETTINGS_BITS-1:0] settings_i,
    // As the finder takes them, so one clock ahead of its outputs.
    input  wire                              sample_i,
    input  wire                              valid_i,
    input  wire [`EANUPC_CHARACTER_BITS-1:0] character_i,
    // The finder's outputs, and the address in the history of the element that they speak of.
    input  wire [                       7:0] address_i,
    input  wire                              found_i,
    input  wire                              cut_short_i,
    input  wire                              half_i,
    input  wire [                       1:0] layout_i,
    input  wire                              reverse_i,
    input  wire                              inverse_i,
    input  wire                              closes_i,
    output reg                               job_valid_o,
    output reg  [      `EANUPC_JOB_BITS-1:0] job_o,        // holds until another could come
    output reg                               dropped_o
);
  `include "eanupc_codes.vh"
  `include "eanupc_layouts.vh"

  localparam integer SPACING = 52;

  // verilator lint_save
  // verilator lint_off UNUSEDPARAM
  localparam integer LATENCY = 1;
  localparam integer NEXT_JOB_LATENCY = SPACING;  // at the least, as a clock has at most one sample
  // verilator lint_restore

  // Elements of an add-on, counted from the gap.
  localparam integer QUIET_AFTER_2 = after_addon_character(1);
  localparam integer BEYOND_2 = QUIET_AFTER_2 + 1;
  localparam integer QUIET_AFTER_5 = after_addon_character(4);

  wire strict = settings_i[`EANUPC_SETTINGS_STRICT];
  wire [1:0] addons_enabled = settings_i[`EANUPC_SETTINGS_ADDONS];
  wire [6:0] cues = character_i[`EANUPC_CHARACTER_CUES];
  wire unused_fields = &{settings_i, character_i, cues};

  // ---- The element that the finder speaks of

  reg valid_q, legal_q, last_q, not_growing_q, tight_zone_q;
  reg [6:0] run_q;  // elements of this run before this one; stops at 96, which is past an EAN-13 with an add-on of five

  always @(posedge clk_i) begin
    valid_q       <= valid_i;
    legal_q       <= character_i[`EANUPC_CHARACTER_LEGAL];
    last_q        <= character_i[`EANUPC_CHARACTER_LAST];
    not_growing_q <= !cues[CUE_GROWING];
    tight_zone_q  <= cues[CUE_CLOSES_TIGHT];

    if (valid_q) begin
      if (last_q) run_q <= 0;
      else if (!(&run_q[6:5])) run_q <= run_q + 1'b1;
    end

    if (rst_i) begin
      valid_q <= 1'b0;
      run_q   <= 0;
    end
  end

  // ---- The symbol or half that is held

  reg waiting_q;
  reg [4:0] waited_q;  // elements between the gap and this one
  reg [1:0] held_layout_q;
  reg [7:0] held_anchor_q;
  reg held_inverse_q, held_half_q;

  // Tables by waited_q, which say that the next element is the given one. This one is waited_q + 1.
  function [31:0] next_is(input integer element);
    next_is = 32'd1 << (element - 2);
  endfunction

  function [31:0] next_ends_one_of(input integer count);  // characters
    integer number;
    begin
      next_ends_one_of = 0;
      for (number = 0; number < count; number = number + 1) begin
        next_ends_one_of = next_ends_one_of | next_is(after_addon_character(number) - 1);
      end
    end
  endfunction

  localparam [31:0] NEXT_ENDS_GUARD = next_is(GUARD_ELEMENTS);
  localparam [31:0] NEXT_ENDS_CHARACTER = next_ends_one_of(5);
  localparam [31:0] NEXT_IS_BEYOND_2 = next_is(BEYOND_2);
  localparam [31:0] NEXT_IS_QUIET_AFTER_5 = next_is(QUIET_AFTER_5);

  // What this element is to the add-on. Each is worked out on the element before.
  reg ends_guard_q, ends_character_q, completes_2_q, completes_5_q;

  wire no_addon = (ends_guard_q && not_growing_q) || (ends_character_q && !legal_q);
  wire wait_over = last_q || completes_5_q || (held_half_q ? closes_i : no_addon || completes_2_q);

  // A symbol displaces whatever is held, and a half displaces only a half.
  wire takes_new = found_i || (half_i && (!waiting_q || held_half_q));
  wire may_have_addon = found_i && layout_i != TYPE_EAN8 && addons_enabled != ADDON_NONE;
  wire new_must_wait = !last_q && (half_i ? !closes_i : may_have_addon && !reverse_i);

  always @(posedge clk_i) begin
    if (valid_q) begin
      waiting_q        <= takes_new ? new_must_wait : waiting_q && !wait_over;
      waited_q         <= takes_new ? 5'd0 : waited_q + 1'b1;
      ends_guard_q     <= !takes_new && NEXT_ENDS_GUARD[waited_q];
      ends_character_q <= !takes_new && NEXT_ENDS_CHARACTER[waited_q];
      completes_2_q    <= !takes_new && NEXT_IS_BEYOND_2[waited_q] && tight_zone_q;
      completes_5_q    <= !takes_new && NEXT_IS_QUIET_AFTER_5[waited_q];
    end

    if (takes_new) begin
      held_layout_q  <= layout_i;
      held_anchor_q  <= address_i;
      held_inverse_q <= inverse_i;
      held_half_q    <= half_i;
    end

    if (rst_i) begin
      waiting_q   <= 1'b0;
      held_half_q <= 1'b0;
    end
  end

  // ---- How much of an add-on the run has room for

  // count >= least, from a table, since a comparison would take a carry chain.
  function reaches(input [6:0] count, input integer least);
    reg [127:0] enough;
    begin
      enough  = ~128'd0 << least;
      reaches = enough[count];
    end
  endfunction

  // Gives {beyond, a mask of lengths}, from a count of elements that is `at_gap` at the gap.
  function [2:0] room_in(input [6:0] count, input integer at_gap);
    begin
      room_in[0] = reaches(count, at_gap + QUIET_AFTER_2);
      room_in[1] = reaches(count, at_gap + QUIET_AFTER_5);
      room_in[2] = reaches(count, at_gap + BEYOND_2);
    end
  endfunction

  reg room_beyond_2;
  reg [1:0] room_for;

  always @*
    if (!takes_new) {room_beyond_2, room_for} = held_half_q ? 3'd0 : room_in({2'd0, waited_q}, -1);
    else if (!reverse_i || !may_have_addon) {room_beyond_2, room_for} = 3'd0;
    else if (layout_i == TYPE_UPCE) {room_beyond_2, room_for} = room_in(run_q, right_quiet_zone(TYPE_UPCE));
    else if (cut_short_i) {room_beyond_2, room_for} = room_in(run_q, right_quiet_zone(TYPE_EAN13) - 1);
    else {room_beyond_2, room_for} = room_in(run_q, right_quiet_zone(TYPE_EAN13));

  // ---- The job

  reg free_q;  // SPACING samples have come since the last job
  reg [5:0] samples_q;  // since the last job

  // A symbol that is cut short ends its run, so it is never held. No check that counts uses the element that it lacks.
  wire [7:0] new_anchor = address_i + {7'd0, cut_short_i};
  wire ready = takes_new ? !new_must_wait : valid_q && waiting_q && wait_over;
  wire displaces = takes_new && waiting_q && !(held_half_q && found_i);  // a half that gives way is no loss

  always @(posedge clk_i) begin
    // Samples come a clock ahead, so one in the clock that makes a job is already after it.
    if (free_q) samples_q <= {5'd0, sample_i};
    else if (sample_i) samples_q <= samples_q + 1'b1;
    free_q      <= free_q ? !ready : sample_i && samples_q == SPACING[5:0] - 1'b1;

    job_valid_o <= ready && free_q;
    dropped_o   <= displaces || (ready && !free_q);

    // It loads on every free clock, and the last of those is the one that makes the job.
    if (free_q) begin
      job_o[`EANUPC_CANDIDATE_LAYOUT]  <= takes_new ? layout_i : held_layout_q;
      job_o[`EANUPC_CANDIDATE_REVERSE] <= takes_new && reverse_i;
      job_o[`EANUPC_CANDIDATE_ADDONS]  <= addons_enabled & room_for;
      job_o[`EANUPC_CANDIDATE_HALF]    <= takes_new ? half_i : held_half_q;
      job_o[`EANUPC_JOB_ANCHOR]        <= takes_new ? new_anchor : held_anchor_q;
      job_o[`EANUPC_JOB_INVERSE]       <= takes_new ? inverse_i : held_inverse_q;
      job_o[`EANUPC_JOB_BEYOND_ADDON]  <= room_beyond_2;
      job_o[`EANUPC_JOB_STRICT]        <= strict;
      job_o[`EANUPC_JOB_UPCE1]         <= settings_i[`EANUPC_SETTINGS_UPCE1] && !strict;
    end

    if (rst_i) begin
      free_q      <= 1'b1;
      job_valid_o <= 1'b0;
      dropped_o   <= 1'b0;
    end
  end

`ifdef EANUPC_ASSERTIONS
  reg [5:0] clocks_since_job_q;  // stops at NEXT_JOB_LATENCY
  wire next_job_may_come = clocks_since_job_q == NEXT_JOB_LATENCY[5:0];

  always @(posedge clk_i) begin
    if (rst_i) clocks_since_job_q <= NEXT_JOB_LATENCY[5:0];
    else if (job_valid_o) clocks_since_job_q <= 1;
    else if (!next_job_may_come) clocks_since_job_q <= clocks_since_job_q + 1'b1;
  end

  eanupc_assertion jobs_keep_their_spacing (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(!job_valid_o || next_job_may_come)
  );
  eanupc_hold_assertion #(
      .WIDTH(`EANUPC_JOB_BITS)
  ) job_holds_until_another_could_come (
      .clk_i      (clk_i),
      .rst_i      (rst_i),
      .must_hold_i(!next_job_may_come),
      .value_i    (job_o)
  );
  eanupc_assertion finds_come_with_their_element (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(valid_q || !(found_i || half_i))
  );
  eanupc_assertion half_comes_alone_as_a_upce (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(!half_i || (!found_i && layout_i == TYPE_UPCE))
  );
`endif
endmodule

`default_nettype wire
