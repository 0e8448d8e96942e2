// eanupc_ballot_box reports only a number that was read often enough since it was last reported, and within the
// presentation. While there is a slot for each number and no same-symbol time, it reports each at most once, unless it
// has two add-ons.
// There are two slots, and four numbers that differ in their first word or their last. The settings are any that stay,
// and ask for up to three reads.
// method: long-induction 68
// covers: 50
// catches: rtl/voter/eanupc_ballot_box.v s/owes_addon : due)/owes_addon : 1)/
// free: eanupc_column_ram eanupc_weigher
// with: WORD_BITS 32 16
// slow
`include "eanupc_records.vh"
`include "eanupc_settings.vh"

module ballot_box #(
    parameter integer WORD_BITS = 32
) (
    input wire       clk,
    input wire       rst,
    input wire [1:0] task_asked,
    input wire [1:0] next_number,
    input wire [WORD_BITS-1:0] any_word
);
  localparam integer WORDS = WORD_BITS == 32 ? 5 : 8;
  `include "eanupc_ballot.vh"

  (* anyconst *) wire [`EANUPC_SETTINGS_BITS-1:0] settings;
  (* anyconst *) wire [1:0] watched;
  (* anyconst *) wire remembers;

  wire idle, report_valid, no_read;
  wire count = idle && task_asked == 1, close = idle && task_asked == 2, age = idle && task_asked == 3 && remembers;
  wire [2:0] word, report_word;
  wire [WORD_BITS-1:0] report;
  reg [WORD_BITS-1:0] incoming;

  eanupc_ballot_box #(
      .SLOTS    (2),
      .GRADING  (WORD_BITS == 32),
      .WORD_BITS(WORD_BITS),
      .WORDS    (WORDS)
  ) dut (
      .clk_i           (clk),
      .rst_i           (rst),
      .settings_i      (settings),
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
      .report_no_read_o(no_read)
  );

  // The inbox. Only the number matters here, so the other words may be anything.
  function [WORD_BITS-1:0] word_of(input [1:0] number, input [2:0] index);
    reg [BALLOT_BITS-1:0] ballot;
    begin
      ballot                      = 0;
      ballot[`EANUPC_BALLOT_GTIN] = {3'd0, number[1], 47'd0, number[0]};
      word_of                     = ballot >> WORD_BITS * index;
    end
  endfunction

  reg [1:0] number;

  always @(posedge clk) begin
    if (count) number <= next_number;
    incoming <= word < ADDON_WORD ? word_of(number, word) : any_word;
  end

  // The RAM of the slots. It gives back a number and its count of reads, and anything for the rest.
  (* hierconn *) wire [WORD_BITS-1:0] \dut.slots.word , \dut.stored ;
  (* hierconn *) wire [1:0] \dut.used_q , \dut.absent , \dut.held_q , \dut.reported_q ;
  (* hierconn *) wire \dut.slot_q , \dut.place_at_hand_q , \dut.oldest_q , \dut.slots.stores_read , \dut.slots.stores_low_bits ;
  wire [1:0] used = \dut.used_q , held = \dut.held_q , reported = \dut.reported_q ;
  wire slot = \dut.slot_q , oldest = \dut.oldest_q ;
  wire [WORD_BITS-1:0] written = \dut.slots.word ;
  wire [`EANUPC_RESULT_BITS-1:0] written_fields = result_of(in_each_place(written));
  wire [51:0] written_gtin = written_fields[`EANUPC_READ_GTIN];
  wire [WORD_BITS-1:0] compared = report_word == FIRST_WORD ? ~0 << TALLY_BITS : ~0;
  reg [1:0] numbers[0:1];
  reg [7:0] counts[0:1];
  reg [1:0] is_written = 0;
  reg [1:0] fetched_number;
  reg [7:0] fetched_count;
  reg fetched_is_written;

  always @(posedge clk) begin
    if (\dut.slots.stores_read && report_word == FIRST_WORD) numbers[slot][0] <= written_gtin[0];
    if (\dut.slots.stores_read && report_word == LAST_NUMBER_WORD) {is_written[slot], numbers[slot][1]} <= {1'b1, written_gtin[48]};
    if (\dut.slots.stores_low_bits && report_word == FIRST_WORD) counts[slot][3:0] <= written[3:0];
    if (\dut.slots.stores_low_bits && report_word == ADDON_WORD) counts[slot][7:4] <= written[3:0];
    {fetched_is_written, fetched_number, fetched_count} <= {is_written[slot], numbers[slot], counts[slot]};
  end

  always @* begin
    if (fetched_is_written && report_word < ADDON_WORD) assume ((\dut.stored & compared) == word_of(fetched_number, report_word));
    if (report_word == FIRST_WORD) assume (\dut.stored [3:0] == fetched_count[3:0]);
    if (report_word == ADDON_WORD) assume (\dut.stored [3:0] == fetched_count[7:4]);
    if (report_word == ADDON_WORD && \dut.place_at_hand_q ) assume (\dut.stored [7:4] < 6);  // too few votes for a pair
  end

  // A report is judged at the last word of its number.
  wire [`EANUPC_RESULT_BITS-1:0] result = result_of(in_each_place(report));
  wire [51:0] gtin = result[`EANUPC_READ_GTIN];
  reg reported_low_bit;
  wire is_reported = report_valid && !no_read && report_word == LAST_NUMBER_WORD && {gtin[48], reported_low_bit} == watched;

  reg started = 0, closing, was_reported;
  reg [1:0] reads;  // of the watched number; it saturates
  reg [3:0] seen;  // a bit for each number of this presentation
  wire closed = closing && idle;

  always @(posedge clk) begin
    started <= 1;
    if (report_word == FIRST_WORD) reported_low_bit <= gtin[0];
    if (idle) closing <= close;
    if (is_reported) {reads, was_reported} <= 1;
    if (closed) {reads, seen, was_reported} <= 0;
    if (count) seen <= (closed ? 4'd0 : seen) | 4'd1 << next_number;
    if (count && next_number == watched) reads <= closed ? 2'd1 : reads + (reads != 3);
    if (rst) {closing, reads, seen, was_reported} <= 0;
  end

  wire [3:0] needed = settings[`EANUPC_SETTINGS_CONFIRM_READS];
  always @* assume (needed <= 3);

  wire is_single_pass = settings[`EANUPC_SETTINGS_SINGLE_PASS] && closing;
  wire all_have_slots = {2'd0, seen[0]} + seen[1] + seen[2] + seen[3] <= 2;

  always @*
    if (!started) begin
      assume (rst);
    end else if (is_reported) begin
      assert (reads != 0 && (reads >= needed || is_single_pass));
      if (all_have_slots && !remembers) assert (!was_reported);
      cover (!closing && needed == 1);
      cover (closing && needed == 1 && !settings[`EANUPC_SETTINGS_SINGLE_PASS]);
      cover (is_single_pass && needed == 3);
    end

  // What holds between tasks. With these, the proof need not look further than one task ahead.
  integer each;

  always @*
    if (started && idle)
      for (each = 0; each < 2; each = each + 1) begin
        if (held[each]) assert (used[each] && !reported[each]);
        if (used[each]) assert (is_written[each] && (remembers || !closing && seen[numbers[each]]));
        if (used[each] && !reported[each]) assert (!closing);
        if (used[each] && !reported[each] && numbers[each] == watched) begin
          assert (reads != 0 && (reads == 3 || counts[each] <= reads));
          if (held[each]) assert (reads >= needed);
        end
        if (used[each] && !remembers) assert (!\dut.absent [each]);
        if (&used) assert (numbers[0] != numbers[1]);
        if (!remembers && !closing && all_have_slots) begin
          assert (!used[1] || used[0]);
          assert (oldest == (used == 2'b01));
          assert (seen == ((4'd1 << numbers[0]) & {4{used[0]}} | (4'd1 << numbers[1]) & {4{used[1]}}));
          if (was_reported) assert (seen[watched]);
          if (was_reported && used[each] && numbers[each] == watched) assert (reported[each]);
        end
        if (!remembers && closing) assert (used == 0 && !oldest);
      end
endmodule
