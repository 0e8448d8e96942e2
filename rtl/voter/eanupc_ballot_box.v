`include "eanupc_records.vh"
`include "eanupc_settings.vh"
`default_nettype none

// Counts the reads of each number in a presentation, and reports each confirmed number once, or once with each of
// two add-ons.
//
// Each number has a slot. New numbers take the slots in turn. A slot that has been read since its last turn is spared,
// and the new read is dropped: otherwise one symbol too many in view would push each number out before its second read.
// A confirmed number is held back while an add-on may still come, until the presentation ends.
// With a same-symbol time, a reported number keeps its slot until it has been absent that long.
//
// It does one task at a time, and goes through a ballot (see eanupc_ballot.vh) one word a clock:
//
//   a count   SEARCH  DRAIN  MATCH  CHOOSE  CLAIM  [EVICT]  FETCH  COUNT  STORE  DECIDE  [REPORT  [DECIDE  REPORT]]
//   a close   RELEASE  FINISH  [NO_READ]
module eanupc_ballot_box #(
    parameter integer SLOTS     = 8,
    parameter integer GRADING   = 1,
    parameter integer WORD_BITS = 32,
    parameter integer WORDS     = 5
) (
    input  wire                             clk_i,
    input  wire                             rst_i,
    input  wire [`EANUPC_SETTINGS_BITS-1:0] settings_i,
    input  wire                             remembers_i,       // there is a same-symbol time
    // The tasks, from eanupc_agenda.
    output wire                             idle_o,
    input  wire                             age_i,
    input  wire                             count_i,
    input  wire                             close_i,
    // The read to count, from eanupc_inbox.
    output reg  [                      2:0] word_o,
    input  wire [            WORD_BITS-1:0] incoming_i,        // a clock later
    // A report: all the words of a ballot in turn.
    output reg                              report_valid_o,
    output reg  [                      2:0] report_word_o,
    output wire [            WORD_BITS-1:0] report_o,
    output reg                              report_no_read_o,
    output wire                             report_sound_o,    // with the last word: no bit of it has flipped
    output reg                              dropped_number_o
);
  `include "eanupc_ballot.vh"

  localparam integer SLOT_BITS = $clog2(SLOTS);

  localparam [3:0] IDLE = 0;
  localparam [3:0] SEARCH = 1;  // compare the number of each slot with the read's
  localparam [3:0] DRAIN = 2;  // the last word is at hand
  localparam [3:0] MATCH = 3;  // and has been compared
  localparam [3:0] CHOOSE = 4;  // the slot that has the number, or else the one whose turn it is
  localparam [3:0] CLAIM = 5;  // see whether another number must give way
  localparam [3:0] EVICT = 6;  // report that one, as it was held
  localparam [3:0] FETCH = 7;  // the slot's tally
  localparam [3:0] COUNT = 8;
  localparam [3:0] STORE = 9;
  localparam [3:0] DECIDE = 10;
  localparam [3:0] REPORT = 11;
  localparam [3:0] RELEASE = 12;  // go through the slots, and report those that are held
  localparam [3:0] FINISH = 13;  // forget the presentation
  localparam [3:0] NO_READ = 14;

  reg [3:0] state_d, state_q;
  reg [SLOT_BITS-1:0] slot_q;

  // A bit for each slot.
  reg [SLOTS-1:0] used_q;
  reg [SLOTS-1:0] recent_q;  // it has been read since its last turn
  reg [SLOTS-1:0] held_q;  // it is reported when the presentation ends, or when it loses its slot
  reg [SLOTS-1:0] reported_q;
  // Which of its two add-ons is to be reported, if either. Once it is reported, these are the ones that have been.
  reg [SLOTS-1:0] shows_first_q, shows_second_q;
  reg [SLOTS-1:0] needs_more_q;

  reg known_q;  // the search has found the read's number
  reg repeated_q;  // some number of this presentation has been read twice
  reg answered_q;  // the presentation has had a result, or a number that is held back as a repeat

  // ---- The sequence

  wire confirmed, addon_agreed, agreed_place, pair, due, held, needs_more;

  wire at_last_slot = &slot_q;
  wire at_last_word = word_o == LAST_WORD;
  wire displaces = !known_q && used_q[slot_q];
  wire spares = displaces && recent_q[slot_q];
  wire [1:0] shown = {shows_second_q[slot_q], shows_first_q[slot_q]};
  wire owes_addon = pair && !(&shown);
  wire releases = state_q == RELEASE && held_q[slot_q];
  wire leaves_slot = state_q == SEARCH ? word_o == LAST_NUMBER_WORD : state_q == RELEASE && (at_last_word || !releases);

  always @* begin
    state_d = state_q;
    case (state_q)
      IDLE:    state_d = count_i ? SEARCH : close_i ? RELEASE : IDLE;
      SEARCH:  if (leaves_slot && at_last_slot) state_d = DRAIN;
      DRAIN:   state_d = MATCH;
      MATCH:   state_d = CHOOSE;
      CHOOSE:  state_d = CLAIM;
      CLAIM:   state_d = spares ? IDLE : displaces && held_q[slot_q] ? EVICT : FETCH;
      EVICT:   if (at_last_word) state_d = FETCH;
      FETCH:   if (at_last_word) state_d = COUNT;
      COUNT:   state_d = STORE;
      STORE:   if (at_last_word) state_d = DECIDE;
      DECIDE:  state_d = (reported_q[slot_q] ? owes_addon : due) ? REPORT : IDLE;
      REPORT:  if (at_last_word) state_d = owes_addon ? DECIDE : IDLE;
      RELEASE: if (leaves_slot && at_last_slot) state_d = FINISH;
      FINISH:  state_d = answered_q ? IDLE : NO_READ;
      NO_READ: if (at_last_word) state_d = IDLE;
      default: state_d = IDLE;  // only after a flipped bit
    endcase
  end

  assign idle_o = state_q == IDLE;

  wire reports = state_q == EVICT || state_q == REPORT || state_q == NO_READ || releases;
  wire steps_words = reports || state_q == SEARCH || state_q == FETCH || state_q == STORE;
  reg [SLOT_BITS-1:0] chosen_q, oldest_q;

  // A fetch and a store go through both add-ons, and a report through the one that it shows.
  reg place_q;  // of the word that is addressed
  reg [1:0] reported_addon_q;  // a bit for each place
  wire turns_back = (state_q == FETCH || state_q == STORE) && word_o == LAST_ADDON_WORD && !place_q;

  always @(posedge clk_i) begin
    state_q <= rst_i ? IDLE : state_d;
    if (turns_back) word_o <= ADDON_WORD;
    else word_o <= steps_words && !at_last_word && !leaves_slot ? word_o + 1'b1 : FIRST_WORD;
    if (word_o == LAST_NUMBER_WORD) place_q <= reports && reported_addon_q[1];
    else if (word_o == LAST_ADDON_WORD || word_o == FIRST_WORD) place_q <= turns_back;
    if (idle_o) slot_q <= 0;
    else if (state_q == CHOOSE) slot_q <= chosen_q;
    else if (leaves_slot) slot_q <= slot_q + 1'b1;
  end

  // ---- The words at hand, which were addressed a clock ago

  reg searched_q, fetched_q, store_q, slot_used_q, place_at_hand_q;
  wire [2:0] word_at_hand = report_word_o;

  always @(posedge clk_i) begin
    report_word_o   <= word_o;
    place_at_hand_q <= place_q;
    searched_q      <= state_q == SEARCH;
    slot_used_q     <= used_q[slot_q];
    fetched_q       <= state_q == FETCH;
    store_q         <= state_q == STORE;
  end

  wire [WORD_BITS-1:0] stored;
  wire [WORD_BITS/4-1:0] differs;
  wire same, stores_details;
  wire [1:0] same_addon, stores_addon;
  wire [7:0] reads;
  wire [7:0] addon_votes;
  wire [5:0] support;
  wire [SLOTS-1:0] outweighed;

  eanupc_slot_ram #(
      .SLOTS    (SLOTS),
      .WORD_BITS(WORD_BITS),
      .WORDS    (WORDS)
  ) slots (
      .clk_i           (clk_i),
      .slot_i          (slot_q),
      .word_i          (word_o),
      .place_i         (place_q),
      .word_at_hand_i  (word_at_hand),
      .place_at_hand_i (place_at_hand_q),
      .incoming_i      (incoming_i),
      .stored_o        (stored),
      .store_i         (store_q),
      .stores_addon_i  (stores_addon),
      .stores_details_i(stores_details),
      .reads_i         (reads),
      .addon_votes_i   (addon_votes),
      .support_i       (support),
      .differs_o       (differs),
      .same_o          (same),
      .same_addon_o    (same_addon)
  );

  wire [BALLOT_BITS-1:0] ballot = in_each_place(stored);
  wire [`EANUPC_RESULT_BITS-1:0] read = result_of(in_each_place(incoming_i));
  wire unused_is_five;
  wire unused_fields = &{ballot, read};

  eanupc_tally #(
      .SLOTS  (SLOTS),
      .GRADING(GRADING)
  ) tally (
      .clk_i           (clk_i),
      .settings_i      (settings_i),
      .slot_i          (result_of(ballot)),
      .slot_votes_i    (ballot[`EANUPC_BALLOT_ADDON_VOTES]),
      .slot_support_i  (ballot[`EANUPC_BALLOT_SUPPORT]),
      .read_i          (read[`EANUPC_RESULT_READ]),
      .searched_i      (searched_q && word_at_hand == FIRST_WORD),
      .slot_used_i     (slot_used_q),
      .differs_i       ({32 / WORD_BITS{differs}}),
      .at_type_i       (fetched_q && word_at_hand == FIRST_WORD),
      .at_prefix_i     (fetched_q && word_at_hand == LAST_NUMBER_WORD),
      .at_addon_i      ({2{fetched_q && word_at_hand == ADDON_WORD}} & {place_at_hand_q, !place_at_hand_q}),
      .at_margin_i     (fetched_q && word_at_hand == DETAILS_WORD),
      .same_addon_i    (same_addon),
      .idle_i          (idle_o),
      .known_i         (known_q),
      .count_i         (state_q == COUNT),
      .reads_o         (reads),
      .addon_votes_o   (addon_votes),
      .support_o       (support),
      .stores_addon_o  (stores_addon),
      .stores_details_o(stores_details),
      .addon_is_five_o (unused_is_five),
      .confirmed_o     (confirmed),
      .addon_agreed_o  (addon_agreed),
      .agreed_place_o  (agreed_place),
      .pair_o          (pair),
      .due_o           (due),
      .held_o          (held),
      .needs_more_o    (needs_more),
      .outweighed_o    (outweighed)
  );

  // ---- The search

  reg number_compared_q;  // that of a used slot. The address has moved on to the next slot by then.

  always @(posedge clk_i) begin
    number_compared_q <= !idle_o && searched_q && slot_used_q && word_at_hand == LAST_NUMBER_WORD;
    if (idle_o) begin
      known_q  <= 1'b0;
      chosen_q <= oldest_q;
    end else if (number_compared_q && same) begin
      known_q  <= 1'b1;
      chosen_q <= slot_q - 1'b1;
    end
  end

  // ---- The flags

  wire [SLOTS-1:0] selected = 1 << slot_q;

  function [SLOTS-1:0] with_selected(input [SLOTS-1:0] flags, input flag);
    with_selected = (flags & ~selected) | ({SLOTS{flag}} & selected);
  endfunction

  wire [SLOTS-1:0] absent;

  eanupc_absence_timer #(
      .SLOTS(SLOTS)
  ) absence_timer (
      .clk_i    (clk_i),
      .quarter_i(age_i),
      .restart_i(selected & {SLOTS{state_q == COUNT}}),
      .absent_o (absent)
  );

  wire takes_single_reads = settings_i[`EANUPC_SETTINGS_SINGLE_PASS] && !repeated_q;

  // What DECIDE shows: the add-on that is agreed, or for a number that has been reported one that has not.
  wire [1:0] agreed_addon = {addon_agreed && agreed_place, addon_agreed && !agreed_place};
  wire [1:0] owed_addon = {pair && shown[0], pair && !shown[0]};
  wire [1:0] next_shown = reported_q[slot_q] ? shown | owed_addon : agreed_addon;

  always @(posedge clk_i)
    if (state_q == DECIDE) reported_addon_q <= reported_q[slot_q] ? owed_addon : agreed_addon;
    else if (state_q != REPORT) reported_addon_q <= shown;

  always @(posedge clk_i) begin
    case (state_q)
      IDLE: begin
        if (count_i) used_q <= used_q & ~(reported_q & absent);
        if (close_i && takes_single_reads) held_q <= held_q | (used_q & ~reported_q & ~needs_more_q);
      end
      CLAIM: begin
        recent_q <= with_selected(recent_q, !spares);
        if (known_q) repeated_q <= 1'b1;
        else oldest_q <= oldest_q + 1'b1;
      end
      COUNT: begin
        used_q <= used_q | selected;
        if (!known_q) reported_q <= reported_q & ~selected;
      end
      DECIDE: begin
        if (due) reported_q <= reported_q | selected;
        held_q         <= with_selected(confirmed ? held_q & ~outweighed : held_q, held) & ~reported_q;
        shows_first_q  <= with_selected(shows_first_q, next_shown[0]);
        shows_second_q <= with_selected(shows_second_q, next_shown[1]);
        needs_more_q   <= with_selected(needs_more_q, needs_more);
        if (reported_q[slot_q]) answered_q <= 1'b1;
      end
      FINISH: begin
        used_q     <= used_q & (reported_q | held_q);
        reported_q <= reported_q | held_q;
      end
      default: ;
    endcase

    if (state_q == EVICT || state_q == REPORT || releases) answered_q <= 1'b1;
    if (rst_i || (state_q == FINISH && !remembers_i)) {used_q, oldest_q} <= 0;
    if (rst_i || state_q == FINISH) {held_q, recent_q, repeated_q, answered_q} <= 0;
  end

  // ---- What leaves

  wire loses_number = displaces && !held_q[slot_q] && !reported_q[slot_q];
  wire hides_addon = reported_addon_q == 0 && word_o >= ADDON_WORD && word_o < DETAILS_WORD;
  reg blanks_low_bits_q, blanks_high_bits_q;

  always @(posedge clk_i) begin
    report_valid_o     <= reports && !rst_i;
    report_no_read_o   <= state_q == NO_READ;
    blanks_high_bits_q <= state_q == NO_READ || hides_addon;
    blanks_low_bits_q  <= state_q == NO_READ || (hides_addon && word_o != ADDON_WORD);  // which has the count of reads
    dropped_number_o   <= state_q == CLAIM && (spares || loses_number) && !rst_i;
  end

  assign report_o = stored & ~{{WORD_BITS - ADDON_TALLY_BITS{blanks_high_bits_q}}, {ADDON_TALLY_BITS{blanks_low_bits_q}}};

  wire seal_unbroken;

  eanupc_seal_check #(
      .WORD_BITS(WORD_BITS),
      .WORDS    (WORDS)
  ) seal_check (
      .clk_i         (clk_i),
      .word_at_hand_i(word_at_hand),
      .word_i        (stored),
      .spoilt_i      (blanks_low_bits_q != blanks_high_bits_q && word_at_hand != ADDON_WORD),
      .unbroken_o    (seal_unbroken)
  );

  // A slot that is not in use may have the sealed number of an earlier presentation.
  assign report_sound_o = report_no_read_o || (seal_unbroken && slot_used_q);
endmodule

`default_nettype wire
