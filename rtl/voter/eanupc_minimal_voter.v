`include "eanupc_records.vh"
`include "eanupc_settings.vh"
`default_nettype none

// Stage 4 of a MINIMAL core: eanupc_voter with one slot and no queue. It counts by the same rules, but its slot is
// slower to give way.
//
// With one slot there is nothing to search, so a read is compared as its digits are spelt, and the tally stays in
// flip-flops. read_i must hold until its count ends, and no digits may come before that.
//
//   a count   CLAIM  [EVICT]  PREPARE  COUNT  JUDGE  DECIDE  [REPORT]
//   a close   RELEASE  FINISH  [NO_READ]
module eanupc_minimal_voter (
    input  wire                             clk_i,
    input  wire                             rst_i,
    input  wire [`EANUPC_SETTINGS_BITS-1:0] settings_i,
    input  wire [   `EANUPC_MARKS_BITS-1:0] marks_i,
    input  wire                             digit_valid_i,   // as for eanupc_inbox
    input  wire [                      3:0] digit_i,
    input  wire                             read_valid_i,
    input  wire [    `EANUPC_READ_BITS-1:0] read_i,
    input  wire                             result_ready_i,
    output wire                             result_valid_o,
    output wire [  `EANUPC_RESULT_BITS-1:0] result_o,
    output reg  [ `EANUPC_DROPPED_BITS-1:0] dropped_o
);
  `include "eanupc_codes.vh"

  localparam [3:0] IDLE = 0;
  localparam [3:0] CLAIM = 1;  // see whether another number must give way
  localparam [3:0] EVICT = 2;  // report that one, as it was held
  localparam [3:0] PREPARE = 3;  // clear what the tally has of it
  localparam [3:0] COUNT = 4;
  localparam [3:0] JUDGE = 5;
  localparam [3:0] DECIDE = 6;
  localparam [3:0] REPORT = 7;
  localparam [3:0] RELEASE = 8;  // report the number if it is held
  localparam [3:0] FINISH = 9;  // forget the presentation
  localparam [3:0] NO_READ = 10;

  reg [3:0] state_d, state_q;

  // These mean what they do in eanupc_ballot_box.
  reg used_q, held_q, reported_q, addon_agreed_q, known_q, repeated_q, answered_q;
  // Bit n is set while the slot would spare its number against n more reads of others. That is four after a read that
  // agreed, and otherwise two. An oscillating mirror gives each of two symbols twice in a row, and so can a misread.
  reg [4:1] spared_for_q;
  // What the slot has of its number beside the digits that are spelt.
  reg [1:0] type_q;
  reg [3:0] first_digit_q;
  reg reverse_q;

  // ---- The tasks

  wire remembers, age, close, count, dropped_read, dropped_close, unused_take;

  eanupc_voter_tasks tasks (
      .clk_i          (clk_i),
      .rst_i          (rst_i),
      .settings_i     (settings_i),
      .marks_i        (marks_i),
      .read_valid_i   (read_valid_i),
      .takes_read_o   (unused_take),
      .remembers_o    (remembers),
      .idle_i         (state_q == IDLE),
      .age_o          (age),
      .close_o        (close),
      .count_o        (count),
      .dropped_read_o (dropped_read),
      .dropped_close_o(dropped_close)
  );

  // Only a flipped bit starts a count with no sound read. That keeps no digits and frees the slot, whose report is then dropped.
  reg has_read_q;  // that is not yet counted
  wire keeps = state_q == JUDGE && has_read_q;

  wire absent;

  eanupc_absence_timer #(
      .SLOTS(1)
  ) absence_timer (
      .clk_i    (clk_i),
      .quarter_i(age),
      .restart_i(state_q == COUNT),
      .absent_o (absent)
  );

  // ---- The slot

  wire same_digits, same_addon, addon_is_five, stores_addon, at_last_digit, pages_parity;
  wire report_valid, report_starts, report_ends, report_damaged;
  wire [3:0] report_digit;
  wire reports = state_q == EVICT || state_q == REPORT || state_q == NO_READ || (state_q == RELEASE && held_q);
  wire reports_number = state_q != NO_READ;

  eanupc_digit_store digit_store (
      .clk_i           (clk_i),
      .rst_i           (rst_i),
      .digit_valid_i   (digit_valid_i),
      .digit_i         (digit_i),
      .addon_is_five_i (addon_is_five),
      .same_number_o   (same_digits),
      .same_addon_o    (same_addon),
      .keep_number_i   (keeps),
      .keep_addon_i    (keeps && stores_addon),
      .pages_parity_o  (pages_parity),
      .report_i        (reports),
      .shows_number_i  (reports_number),
      .shows_addon_i   (reports_number && addon_agreed_q),
      .at_last_digit_o (at_last_digit),
      .report_valid_o  (report_valid),
      .report_starts_o (report_starts),
      .report_ends_o   (report_ends),
      .report_digit_o  (report_digit),
      .report_damaged_o(report_damaged)
  );

  wire [1:0] addon_length = addon_is_five ? ADDON_5 : ADDON_2;
  wire [7:0] reads;
  wire [3:0] addon_votes;
  wire [5:0] unused_support;
  wire addon_agreed, due, held, unused_stores_details, unused_confirmed, unused_needs_more, unused_outweighed;
  wire unused_place, unused_pair;
  reg [`EANUPC_RESULT_BITS-1:0] slot;

  always @* begin
    slot                            = 0;
    slot[`EANUPC_READ_ADDON_LENGTH] = addon_length;
    slot[`EANUPC_RESULT_READS]      = reads;
  end

  eanupc_tally #(
      .SLOTS       (1),
      .GRADING     (0),
      .ADDON_PLACES(1)
  ) tally (
      .clk_i           (clk_i),
      .settings_i      (settings_i),
      .slot_i          (slot),
      .slot_votes_i    (addon_votes),
      .slot_support_i  (6'd0),
      .read_i          (read_i),
      .searched_i      (1'b0),
      .slot_used_i     (1'b0),
      .differs_i       (8'd0),
      .at_type_i       (state_q == PREPARE),
      .at_prefix_i     (1'b0),
      .at_addon_i      (state_q == PREPARE),
      .at_margin_i     (1'b0),
      .same_addon_i    (same_addon),
      .idle_i          (1'b0),
      .known_i         (known_q),
      .count_i         (state_q == COUNT),
      .reads_o         (reads),
      .addon_votes_o   (addon_votes),
      .support_o       (unused_support),
      .stores_addon_o  (stores_addon),
      .stores_details_o(unused_stores_details),
      .addon_is_five_o (addon_is_five),
      .confirmed_o     (unused_confirmed),
      .addon_agreed_o  (addon_agreed),
      .agreed_place_o  (unused_place),
      .pair_o          (unused_pair),
      .due_o           (due),
      .held_o          (held),
      .needs_more_o    (unused_needs_more),
      .outweighed_o    (unused_outweighed)
  );

  // What a report takes from flip-flops is sealed with its parity after each count. If that changes before the next, a
  // bit has flipped, and the number is dropped.
  wire parity = ^{type_q, first_digit_q, pages_parity, addon_is_five, addon_votes};
  reg seal_q, damaged_q;

  always @(posedge clk_i) begin
    if (state_q == DECIDE) seal_q <= parity ^ addon_agreed;
    damaged_q <= state_q == IDLE && used_q && !damaged_q && !rst_i && seal_q != (parity ^ addon_agreed_q);
  end

  // A read is sound if its digits have come since the last count, and its pages and first digit have not changed since.
  wire [51:0] gtin = read_i[`EANUPC_READ_GTIN];
  wire read_parity = ^{gtin[51:48], pages_parity};
  reg read_parity_q, fresh_q;

  always @(posedge clk_i) begin
    read_parity_q <= read_parity;
    fresh_q       <= digit_valid_i || (fresh_q && state_q != JUDGE && read_parity == read_parity_q);
  end

  // ---- The sequence

  // Both numbers have passed their check, so if their other digits agree then so do their first.
  wire known = used_q && same_digits && type_q == read_i[`EANUPC_READ_TYPE];
  wire displaces = used_q && !known;
  wire spares = displaces && spared_for_q[1];

  always @* begin
    state_d = state_q;
    case (state_q)
      IDLE:    state_d = count ? CLAIM : close ? RELEASE : IDLE;
      CLAIM:   state_d = spares ? IDLE : displaces && held_q ? EVICT : PREPARE;
      EVICT:   if (at_last_digit) state_d = PREPARE;
      PREPARE: state_d = COUNT;
      COUNT:   state_d = JUDGE;
      JUDGE:   state_d = DECIDE;
      DECIDE:  state_d = due && !reported_q ? REPORT : IDLE;
      REPORT:  if (at_last_digit) state_d = IDLE;
      RELEASE: if (at_last_digit || !held_q) state_d = FINISH;
      FINISH:  state_d = answered_q ? IDLE : NO_READ;
      NO_READ: if (at_last_digit) state_d = IDLE;
      default: state_d = IDLE;  // only after a flipped bit
    endcase
  end

  wire takes_single_read = settings_i[`EANUPC_SETTINGS_SINGLE_PASS] && !repeated_q;
  reg dropped_number_q, no_read_q;

  always @(posedge clk_i) begin
    state_q <= rst_i ? IDLE : state_d;
    has_read_q <= !rst_i && ((read_valid_i && fresh_q) || (has_read_q && state_q != JUDGE && !(state_q == CLAIM && spares)));

    case (state_q)
      IDLE: begin
        if (count && reported_q && absent) used_q <= 1'b0;
        if (close && takes_single_read && used_q && !reported_q) held_q <= 1'b1;
      end
      CLAIM: begin
        known_q      <= known;
        spared_for_q <= spares ? spared_for_q >> 1 : {known, known, 2'b11};
        if (known) repeated_q <= 1'b1;
      end
      COUNT:
      if (!known_q) begin
        reported_q    <= 1'b0;
        type_q        <= read_i[`EANUPC_READ_TYPE];
        first_digit_q <= gtin[51:48];
        reverse_q     <= read_i[`EANUPC_READ_REVERSE];
      end
      JUDGE:   used_q <= has_read_q;
      DECIDE: begin
        reported_q     <= reported_q || due;
        held_q         <= held && !reported_q;
        addon_agreed_q <= addon_agreed;
        if (reported_q) answered_q <= 1'b1;
      end
      FINISH: begin
        used_q     <= used_q && (reported_q || held_q) && remembers;
        reported_q <= reported_q || held_q;
      end
      default: ;
    endcase

    if (reports && reports_number) answered_q <= 1'b1;
    if (rst_i || damaged_q) used_q <= 1'b0;
    if (damaged_q || (state_q == IDLE && !used_q)) held_q <= 1'b0;
    if (rst_i || state_q == FINISH) {held_q, spared_for_q[4:3], repeated_q, answered_q} <= 0;

    dropped_number_q <= state_q == CLAIM && (spares || (displaces && !held_q && !reported_q)) && !rst_i;
    no_read_q        <= state_q == NO_READ;
  end

  // ---- The result

  wire dropped_result;

  eanupc_result_register result_register (
      .clk_i         (clk_i),
      .rst_i         (rst_i),
      .valid_i       (report_valid),
      .starts_i      (report_starts),
      .ends_i        (report_ends),
      .digit_i       (report_digit),
      .damaged_i     (report_damaged || !(used_q || no_read_q)),
      .no_read_i     (no_read_q),
      .type_i        (type_q),
      .first_digit_i (first_digit_q),
      .addon_length_i(addon_agreed_q ? addon_length : ADDON_NONE),
      .reverse_i     (reverse_q),
      .ready_i       (result_ready_i),
      .valid_o       (result_valid_o),
      .result_o      (result_o),
      .dropped_o     (dropped_result)
  );

  always @* begin
    dropped_o                          = 0;
    dropped_o[`EANUPC_DROPPED_NUMBER]  = dropped_number_q;
    dropped_o[`EANUPC_DROPPED_NO_READ] = dropped_close;
    dropped_o[`EANUPC_DROPPED_RESULT]  = dropped_result || damaged_q;
  end

  wire unused = &{dropped_read, gtin};

`ifdef EANUPC_ASSERTIONS
  eanupc_assertion a_read_is_counted_before_the_next_is_spelt (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(!has_read_q || !(digit_valid_i || read_valid_i))
  );
`endif
endmodule

`default_nettype wire
