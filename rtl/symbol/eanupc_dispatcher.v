`include "eanupc_records.vh"
`include "eanupc_settings.vh"
`default_nettype none

// Makes a candidate of each main symbol, once every element of its add-on is in the history. One clock.
//
// In reverse the add-on came first. Forwards the symbol waits until an add-on is complete or ruled out.
// The wait must not run far into a symbol that follows, so it ends at a guard that does not grow.
// Checking a candidate takes a fixed time, so one that comes within SPACING samples of the last is
// dropped. The shortest symbol takes 90 samples, so only overlapping candidates are that close.
// A half waits for a wide quiet zone, which no symbol spans, so that it never takes the turn of a whole one.
module eanupc_dispatcher (
    input wire clk_i,
    input wire rst_i,
    input wire [`EANUPC_SETTINGS_BITS-1:0] settings_i,
    // One clock ahead of the finder's outputs.
    input wire sample_i,
    input wire valid_i,
    input wire [`EANUPC_CHARACTER_BITS-1:0] character_i,
    input wire [7:0] address_i,  // in the history, of the element that the finder speaks of
    input wire found_i,
    input wire half_i,
    input wire closes_i,
    input wire [1:0] layout_i,
    input wire reverse_i,
    input wire inverse_i,
    // These hold until another candidate could come.
    output reg candidate_valid_o,
    output reg [1:0] candidate_layout_o,
    output reg candidate_reverse_o,
    output reg candidate_inverse_o,
    output reg [7:0] candidate_anchor_o,  // the address of the quiet zone that closed the main symbol
    output reg [1:0] candidate_addons_o,  // the lengths that are enabled and within the run
    output reg candidate_beyond_o,  // so is the element after the quiet zone of an add-on of two
    output reg candidate_half_o,
    output reg candidate_strict_o,
    output reg candidate_upce1_o,
    output reg dropped_o
);
  `include "eanupc_codes.vh"
  `include "eanupc_layouts.vh"

  wire strict = settings_i[`EANUPC_SETTINGS_STRICT];
  wire upce1 = settings_i[`EANUPC_SETTINGS_UPCE1];
  wire [1:0] addons = settings_i[`EANUPC_SETTINGS_ADDONS];
  wire legal = character_i[`EANUPC_CHARACTER_LEGAL];
  wire last = character_i[`EANUPC_CHARACTER_LAST];
  wire [6:0] cues = character_i[`EANUPC_CHARACTER_CUES];
  wire unused_inputs = &{settings_i, character_i};

  localparam [5:0] SPACING = 52;
  // Elements after the gap: the add-on guard's last, and the quiet zones.
  localparam integer GUARD_END = 3;
  localparam integer QUIET_2 = 14;
  localparam integer BEYOND_2 = 15;
  localparam integer QUIET_5 = 32;

  reg valid_q, legal_q, last_q, no_guard_q, tight_q;
  reg [6:0] run_q;  // elements of this run before this one; saturates

  reg waiting_q;
  reg [4:0] waited_q;  // elements between the gap and this one
  reg [1:0] held_layout_q;
  reg held_inverse_q, held_half_q;
  reg [7:0] held_anchor_q;
  reg [5:0] cooldown_q;
  reg cool_q;

  wire unused_cues = &cues;

  function [31:0] waited_for(input integer element);
    waited_for = 32'd1 << element - 2;
  endfunction

  localparam [31:0] GUARD_DONE = waited_for(GUARD_END);
  localparam [31:0] CHARACTER_DONE = waited_for(7) | waited_for(13) | waited_for(19) | waited_for(25) | waited_for(31);
  localparam [31:0] ADDON_2_DONE = waited_for(BEYOND_2);
  localparam [31:0] ADDON_5_DONE = waited_for(QUIET_5);

  // Each is worked out on the element before.
  reg guard_done_q, character_done_q, closed_2_q, addon_5_done_q;

  wire no_addon = guard_done_q && no_guard_q || character_done_q && !legal_q;
  wire wait_over = last_q || addon_5_done_q || (held_half_q ? closes_i : no_addon || closed_2_q);

  // From a table, since a comparison would take a carry chain.
  function reaches(input [6:0] count, input integer least);
    reg [127:0] enough;
    begin
      enough  = ~128'd0 << least;
      reaches = enough[count];
    end
  endfunction

  // Whether the run has BEYOND_2, QUIET_5 and QUIET_2, if `count` is `at_gap` at the gap.
  function [2:0] seen_in(input [6:0] count, input integer at_gap);
    seen_in = {reaches(count, at_gap + BEYOND_2), reaches(count, at_gap + QUIET_5), reaches(count, at_gap + QUIET_2)};
  endfunction

  wire takes = found_i || half_i && (!waiting_q || held_half_q);
  wire may_have_addon = found_i && layout_i != TYPE_EAN8 && addons != ADDON_NONE;
  wire holds = !last_q && (half_i ? !closes_i : may_have_addon && !reverse_i);
  wire ready = takes ? !holds : valid_q && waiting_q && wait_over;
  wire [2:0] seen = !takes ? (held_half_q ? 3'd0 : seen_in(
      {2'd0, waited_q}, -1
  )) : !reverse_i || !may_have_addon ? 3'd0 : layout_i == TYPE_UPCE ? seen_in(
      run_q, right_quiet_zone(TYPE_UPCE)
  ) : seen_in(
      run_q, right_quiet_zone(TYPE_EAN13)
  );
  wire launch = ready && cool_q;

  always @(posedge clk_i) begin
    valid_q    <= valid_i;
    legal_q    <= legal;
    last_q     <= last;
    no_guard_q <= !cues[CUE_GROWING];
    tight_q    <= cues[CUE_CLOSES_TIGHT];

    if (valid_q) begin
      run_q <= last_q ? 7'd0 : &run_q[6:5] ? run_q : run_q + 1'b1;
      waiting_q <= takes ? holds : waiting_q && !wait_over;
      waited_q <= takes ? 5'd0 : waited_q + 1'b1;
      {guard_done_q, character_done_q, closed_2_q, addon_5_done_q} <= {4{!takes}} &
          {GUARD_DONE[waited_q], CHARACTER_DONE[waited_q], ADDON_2_DONE[waited_q] && tight_q, ADDON_5_DONE[waited_q]};
    end
    if (takes) begin
      held_layout_q  <= layout_i;
      held_inverse_q <= inverse_i;
      held_half_q    <= half_i;
      held_anchor_q  <= address_i;
    end

    // Samples come a clock ahead, so one in the clock of the launch is already after it.
    if (cool_q) cooldown_q <= {5'd0, sample_i};
    else if (sample_i) cooldown_q <= cooldown_q + 1'b1;
    cool_q            <= cool_q ? !ready : sample_i && cooldown_q == SPACING - 1'b1;

    candidate_valid_o <= launch;
    dropped_o         <= takes && waiting_q && !(held_half_q && found_i) || ready && !cool_q;
    if (cool_q) begin
      candidate_layout_o  <= takes ? layout_i : held_layout_q;
      candidate_reverse_o <= takes && reverse_i;
      candidate_inverse_o <= takes ? inverse_i : held_inverse_q;
      candidate_anchor_o  <= takes ? address_i : held_anchor_q;
      candidate_strict_o  <= strict;
      candidate_upce1_o   <= upce1 && !strict;
      candidate_half_o    <= takes ? half_i : held_half_q;
      candidate_addons_o  <= addons & seen[1:0];
      candidate_beyond_o  <= seen[2];
    end

    if (rst_i) begin
      {valid_q, waiting_q, held_half_q, candidate_valid_o, dropped_o} <= 0;
      run_q                                                           <= 0;
      cool_q                                                          <= 1'b1;
    end
  end
endmodule

`default_nettype wire
