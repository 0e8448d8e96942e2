`include "eanupc_records.vh"
`include "eanupc_settings.vh"
`default_nettype none

// Counts the reads of each number in a presentation, and reports each confirmed number once.
//
// The numbers lie in RAM, which is searched one slot a clock. New numbers take the slots in turn.
// A slot that has been read since its last turn is spared, and the new read is dropped: otherwise one
// symbol too many in view would push each number out before its second read.
// With GRADING, a number also needs support: the sum of its reads' votes, less that of its rivals.
// With a same-symbol time, a reported number keeps its slot until it has been absent that long.
// A confirmed number is held back while an add-on may still come, until the presentation ends.
//
// It does one thing at a time: it counts a read, or it closes the presentation. It keeps no copy of a read, so read_i
// must hold until the count ends. eanupc_voter asserts that, from the latencies at the end of this file.
module eanupc_ballot_box #(
    parameter integer SLOTS   = 8,
    parameter integer GRADING = 1
) (
    input  wire                             clk_i,
    input  wire                             rst_i,
    input  wire [`EANUPC_SETTINGS_BITS-1:0] settings_i,
    // What eanupc_addon_rule says of the number being read.
    input  wire                             addon_awaited_i,
    input  wire                             addon_required_i,
    // Samples are a clock ahead of the reads. A close ends the presentation, after a read in the same clock.
    input  wire                             sample_i,
    input  wire                             read_valid_i,
    input  wire [    `EANUPC_READ_BITS-1:0] read_i,
    input  wire                             close_i,
    // A report has the details of the read with the best margin.
    output reg                              report_valid_o,
    output wire [  `EANUPC_RESULT_BITS-1:0] report_o,
    output reg                              dropped_number_o,
    output reg                              dropped_no_read_o
);
  `include "eanupc_codes.vh"

  wire [1:0] security = settings_i[`EANUPC_SETTINGS_SECURITY];
  wire [3:0] confirm_reads = settings_i[`EANUPC_SETTINGS_CONFIRM_READS];
  wire [4:0] confirm_margin = settings_i[`EANUPC_SETTINGS_CONFIRM_MARGIN];
  wire [3:0] confirm_addon_reads = settings_i[`EANUPC_SETTINGS_CONFIRM_ADDON_READS];
  wire [7:0] addon_wait = settings_i[`EANUPC_SETTINGS_ADDON_WAIT];
  wire single_pass = settings_i[`EANUPC_SETTINGS_SINGLE_PASS];
  wire [15:0] same_symbol_time = settings_i[`EANUPC_SETTINGS_SAME_SYMBOL_TIME];
  wire unused_settings = &settings_i;

  wire [1:0] read_type = read_i[`EANUPC_READ_TYPE];
  wire [1:0] read_addon_length = read_i[`EANUPC_READ_ADDON_LENGTH];
  wire [3:0] read_margin = GRADING != 0 ? read_i[`EANUPC_READ_MARGIN] : 4'd0;

  localparam integer SLOT_BITS = $clog2(SLOTS);
  localparam integer LAST_SLOT = SLOTS - 1;

  // A slot's fields, from the lowest bit up.
  localparam integer AT_ADDON_VOTES = 8;
  localparam integer AT_SUPPORT = AT_ADDON_VOTES + 4;
  localparam integer AT_NUMBER = AT_SUPPORT + 6;
  localparam integer AT_DETAILS = AT_NUMBER + 54;
  localparam integer SLOT_WIDTH = AT_DETAILS + `EANUPC_READ_BITS - `EANUPC_FIRST_DETAIL_OF_READ;

  // The steps that follow the search of the slots. Each takes one clock.
  localparam integer CHOOSE = 2;  // the comparisons have drained
  localparam integer FETCH = 3;
  localparam integer COMPARE = 4;  // the slot is on the RAM's output
  localparam integer COUNT = 5;
  localparam integer WRITE = 6;
  localparam integer JUDGE = 7;
  localparam integer REPORT = 8;

  reg read_waiting_q, close_waiting_q;
  reg busy_q, counting_q, searching_q, closing_q, closed_q, spared_q;
  reg [REPORT:0] step_q;  // one-hot
  reg [SLOT_BITS-1:0] slot_q, oldest_q;

  reg [SLOTS-1:0] used_q, recent_q, held_q, reported_q, addon_confirmed_q;
  reg [SLOTS-1:0] needs_more_q;  // it lacks a required add-on or margin, so a single pass will not do
  reg repeated_q;  // some number has been read twice
  reg any_reported_q;
  reg takes_single_reads_q;  // this close also reports the numbers that were read only once

  wire start_read = !busy_q && read_waiting_q;
  wire start_close = !busy_q && !read_waiting_q && close_waiting_q;
  wire at_last_slot = slot_q == LAST_SLOT[SLOT_BITS-1:0];

  // ---- The slots

  // Words 8 and up stay blank, for a no-read. An add-on has a RAM of its own, so that it can be left out.
  (* no_rw_check *) reg [SLOT_WIDTH-1:0] slots[0:15];
  reg [SLOT_WIDTH-1:0] stored_q;
  reg write_number_q, write_addon_q, write_details_q;
  reg [7:0] reads_q;
  reg [3:0] addon_votes_q;
  reg no_read_q;
  wire [5:0] support;
  wire [21:0] stored_addon;
  wire hide_addon;
  integer blank;

  wire [3:0] address = {{4 - SLOT_BITS{1'b0}}, slot_q};
  wire [53:0] number = read_i[`EANUPC_NUMBER_OF_READ];
  wire [21:0] addon = {read_addon_length, read_i[`EANUPC_READ_ADDON]};
  wire [3:0] stored_addon_votes = stored_q[AT_ADDON_VOTES+:4];

  initial for (blank = 8; blank < 16; blank = blank + 1) slots[blank] = 0;

  always @(posedge clk_i) begin
    if (step_q[WRITE]) slots[address][0+:AT_NUMBER] <= {support, addon_votes_q, reads_q};
    if (write_number_q) slots[address][AT_NUMBER+:54] <= number;
    if (write_details_q) slots[address][SLOT_WIDTH-1:AT_DETAILS] <= read_i[`EANUPC_DETAILS_OF_READ];
    stored_q <= slots[{closed_q, address[2:0]}];
  end

  eanupc_blanking_ram #(
      .WIDTH       (22),
      .ADDRESS_BITS(3)
  ) addons (
      .clk_i          (clk_i),
      .write_i        (write_addon_q),
      .write_address_i(address[2:0]),
      .write_data_i   (addon),
      .read_address_i (address[2:0]),
      .blank_i        (hide_addon),
      .read_data_o    (stored_addon)
  );

  assign report_o[`EANUPC_NUMBER_OF_READ]  = stored_q[AT_NUMBER+:54];
  assign report_o[`EANUPC_ADDON_OF_READ]   = {1'b0, stored_addon};
  assign report_o[`EANUPC_DETAILS_OF_READ] = stored_q[SLOT_WIDTH-1:AT_DETAILS];
  assign report_o[`EANUPC_RESULT_READS]    = stored_q[7:0];
  assign report_o[`EANUPC_RESULT_NO_READ]  = no_read_q;

  // report_o shows whichever slot was last addressed, so the search and the count take its fields from there.
  wire [1:0] stored_type = report_o[`EANUPC_READ_TYPE];
  wire [1:0] stored_addon_length = report_o[`EANUPC_READ_ADDON_LENGTH];
  wire [3:0] stored_margin = report_o[`EANUPC_READ_MARGIN];
  wire [7:0] stored_reads = report_o[`EANUPC_RESULT_READS];

  // ---- The search

  localparam integer SEARCH_LAG = 2;  // slots by which the comparison is behind the address

  reg [1:0] comparing_q;  // the slot in each stage of the comparison is in use
  reg [SLOT_BITS-1:0] chosen_q;
  reg [13:0] differs_q;  // in each digit, and in the type
  reg fetched_q;
  reg [3:0] same_addon_q;
  reg known_q, better_q;
  integer part;

  wire [55:0] number_difference = {2'd0, stored_q[AT_NUMBER+:54] ^ number};
  wire [23:0] addon_difference = {2'd0, stored_addon ^ addon};
  wire better;

  eanupc_above #(
      .WIDTH(4)
  ) margin_test (
      .a_i    (read_margin),
      .b_i    (stored_margin),
      .tie_i  (1'b0),
      .above_o(better)
  );

  always @(posedge clk_i) begin
    comparing_q <= {comparing_q[0], searching_q && used_q[slot_q]};
    fetched_q   <= searching_q;
    for (part = 0; part < 14; part = part + 1) differs_q[part] <= number_difference[4*part+:4] != 0;
    for (part = 0; part < 4; part = part + 1) same_addon_q[part] <= addon_difference[6*part+:6] == 0;
    better_q <= better;

    if (comparing_q[1] && differs_q == 0) begin
      known_q  <= 1'b1;
      chosen_q <= slot_q - SEARCH_LAG[SLOT_BITS-1:0];
    end
    if (!busy_q) begin
      known_q  <= 1'b0;
      chosen_q <= oldest_q;
    end
  end

  // ---- The count

  wire supported;
  wire [SLOTS-1:0] outweighed;  // the rivals that lose their confirmation if this number has it

  generate
    if (GRADING != 0) begin : g_weighing
      eanupc_weigher #(
          .SLOTS(SLOTS)
      ) weigher (
          .clk_i           (clk_i),
          .clear_i         (!busy_q),
          .security_i      (security),
          .confirm_margin_i(confirm_margin),
          .type_i          (read_type),
          .margin_i        (read_margin),
          .slot_valid_i    (fetched_q),
          .slot_used_i     (comparing_q[0]),
          .slot_type_i     (stored_type),
          .slot_support_i  (stored_q[AT_SUPPORT+:6]),
          .differs_i       (differs_q[12:0]),
          .count_i         (step_q[COMPARE]),
          .known_i         (known_q),
          .support_o       (support),
          .supported_o     (supported),
          .outweighed_o    (outweighed)
      );
    end else begin : g_counting
      wire unused = &{fetched_q, confirm_margin, read_type, stored_type, stored_q[AT_SUPPORT+:6]};
      assign {support, supported, outweighed} = {6'd0, 1'b1, {SLOTS{1'b0}}};
    end
  endgenerate

  // Add-ons are put to a majority vote: one that differs takes a vote away, or replaces one with none.
  // A scan that leaves an add-on of five early can read one of two. So five always replaces two, and two is
  // held back like no add-on at all. While votes are weighed, a doubtful add-on has none.
  wire reads_five = read_addon_length == ADDON_5;
  wire had_five = known_q && stored_addon_votes != 0 && stored_addon_length == ADDON_5;
  reg addon_is_five_q, addon_trusted_q, addon_agreed_q, waits_for_addon_q, addon_required_q;
  reg confirmed_q, poor_read_q;
  wire votes_on_addon = addon_trusted_q && read_addon_length == (addon_is_five_q ? ADDON_5 : ADDON_2);
  wire against_addon = addon_votes_q != 0 && !(&same_addon_q);
  wire high_security = security[1];  // levels 2 and 3, which ask for twice the reads
  wire complete = confirmed_q && (addon_agreed_q || !addon_required_q);
  wire due = complete && (addon_agreed_q && addon_is_five_q || !waits_for_addon_q);
  wire enough_reads, enough_votes, waited;

  eanupc_above #(
      .WIDTH(5)
  ) reads_test (
      .a_i    (high_security ? {|reads_q[7:5], reads_q[4:1]} : {|reads_q[7:4], reads_q[3:0]}),
      .b_i    ({1'b0, confirm_reads}),
      .tie_i  (1'b1),
      .above_o(enough_reads)
  );
  eanupc_above #(
      .WIDTH(4)
  ) votes_test (
      .a_i    (addon_votes_q),
      .b_i    (confirm_addon_reads),
      .tie_i  (1'b1),
      .above_o(enough_votes)
  );
  eanupc_above #(
      .WIDTH(8)
  ) wait_test (
      .a_i    (reads_q),
      .b_i    (addon_wait),
      .tie_i  (1'b0),
      .above_o(waited)
  );

  always @(posedge clk_i) begin
    if (step_q[COMPARE]) begin
      reads_q         <= !known_q ? 8'd1 : stored_reads + {7'd0, ~&stored_reads};
      addon_votes_q   <= known_q && (had_five || !reads_five) ? stored_addon_votes : 4'd0;
      addon_is_five_q <= had_five || reads_five;
      addon_trusted_q <= GRADING == 0 || confirm_margin == 0 || !read_i[`EANUPC_READ_ADDON_DOUBTFUL];
    end

    write_number_q  <= step_q[COUNT] && !known_q;
    write_details_q <= step_q[COUNT] && (!known_q || better_q);
    write_addon_q   <= step_q[COUNT] && addon_votes_q == 0;
    if (step_q[COUNT] && votes_on_addon && (against_addon || !(&addon_votes_q)))
      addon_votes_q <= addon_votes_q + {{3{against_addon}}, 1'b1};

    confirmed_q       <= enough_reads && supported;
    poor_read_q       <= high_security ? !supported : GRADING != 0 && security[0] && read_margin == 0;
    addon_agreed_q    <= addon_votes_q != 0 && (enough_votes || single_pass && !known_q);
    waits_for_addon_q <= addon_awaited_i && !waited;
    addon_required_q  <= addon_required_i;
  end

  // ---- The sequence, and what is reported

  wire [SLOTS-1:0] selected = 1 << slot_q;

  function [SLOTS-1:0] with_selected(input [SLOTS-1:0] flags, input flag);
    with_selected = flags & ~selected | {SLOTS{flag}} & selected;
  endfunction

  wire remembers;
  wire [SLOTS-1:0] absent;

  eanupc_absence_timer #(
      .SLOTS(SLOTS)
  ) absence_timer (
      .clk_i     (clk_i),
      .rst_i     (rst_i),
      .time_i    (same_symbol_time),
      .sample_i  (sample_i),
      .counting_i(read_waiting_q || busy_q && counting_q),
      .restart_i (selected & {SLOTS{step_q[WRITE]}}),
      .on_o      (remembers),
      .absent_o  (absent)
  );

  wire displaces = step_q[FETCH] && !known_q && used_q[slot_q];
  wire evicts = displaces && !recent_q[slot_q];
  wire spares = displaces && recent_q[slot_q];
  wire judged = step_q[JUDGE] && !reported_q[slot_q];
  wire [SLOTS-1:0] releasable = held_q | used_q & ~reported_q & ~needs_more_q & {SLOTS{takes_single_reads_q}};
  wire [SLOTS-1:0] released = closing_q ? releasable : {SLOTS{step_q[JUDGE] && due}};
  wire reports = evicts && held_q[slot_q] || judged && due || closing_q && releasable[slot_q];

  assign hide_addon = step_q[JUDGE] ? !addon_agreed_q : closed_q || (closing_q || !known_q) && !addon_confirmed_q[slot_q];

  always @(posedge clk_i) begin
    read_waiting_q  <= read_valid_i || read_waiting_q && !start_read;
    close_waiting_q <= close_i || close_waiting_q && !start_close;
    busy_q          <= start_read || start_close || searching_q || closing_q || |step_q[REPORT-1:0] && !spared_q;
    searching_q     <= start_read || searching_q && !at_last_slot;
    closing_q       <= start_close || closing_q && !at_last_slot;
    closed_q        <= closing_q && at_last_slot;
    step_q          <= {step_q[REPORT-1:0], searching_q && at_last_slot};
    spared_q        <= spares;
    if (spared_q) step_q <= 0;
    if (!busy_q) counting_q <= start_read;
    if (start_read) used_q <= used_q & ~(reported_q & absent);
    if (start_close) takes_single_reads_q <= single_pass && !repeated_q;

    if (!busy_q) slot_q <= 0;
    else if (searching_q || step_q[0] || closing_q) slot_q <= slot_q + 1'b1;
    else if (step_q[CHOOSE]) slot_q <= chosen_q;

    if (step_q[COUNT] && known_q) repeated_q <= 1'b1;
    if (step_q[COUNT] && !known_q) used_q <= used_q | selected;
    reported_q <= reported_q & ~(selected &{SLOTS{step_q[COUNT] && !known_q}}) | selected & released;
    if (step_q[COMPARE] && !known_q) oldest_q <= oldest_q + 1'b1;
    if (step_q[COMPARE]) recent_q <= with_selected(recent_q, !spared_q);
    if (step_q[JUDGE]) begin
      held_q            <= with_selected(confirmed_q ? held_q & ~outweighed : held_q, complete && !due) & ~reported_q;
      needs_more_q      <= with_selected(needs_more_q, addon_required_q && addon_votes_q == 0 || poor_read_q);
      addon_confirmed_q <= with_selected(addon_confirmed_q, addon_agreed_q);
    end

    report_valid_o <= reports || closed_q && !any_reported_q && !report_valid_o;
    no_read_q      <= closed_q;
    // A number that is held back as a repeat is no no-read.
    if (report_valid_o && !no_read_q || step_q[JUDGE] && !judged) any_reported_q <= 1'b1;

    dropped_number_o  <= spares || evicts && !held_q[slot_q] && !reported_q[slot_q];
    dropped_no_read_o <= close_i && close_waiting_q && !start_close;

    if (closed_q) used_q <= used_q & reported_q;
    if (closed_q && !remembers || rst_i) {used_q, oldest_q} <= 0;
    if (closed_q || rst_i) {held_q, recent_q, repeated_q, any_reported_q} <= 0;
    if (rst_i) begin
      {read_waiting_q, close_waiting_q, report_valid_o, dropped_number_o, dropped_no_read_o} <= 0;
      {busy_q, searching_q, closing_q, closed_q, spared_q, step_q}                           <= 0;
    end
  end

`ifdef EANUPC_ASSERTIONS
  // Each task takes a clock for every slot, and these clocks besides. A count runs from read_valid_i to its last step.
  // A close that has just begun makes it wait. The hold is asked for the whole count, though no step after WRITE uses
  // read_i.
  localparam integer START_LATENCY = 2;
  localparam integer COUNT_LATENCY = START_LATENCY + REPORT;
  localparam integer CLOSE_LATENCY = 1;
  localparam integer LONGEST_COUNT = (SLOTS + CLOSE_LATENCY) + (SLOTS + COUNT_LATENCY);

  wire has_read = read_waiting_q || busy_q && counting_q;
  integer read_age_q;

  always @(posedge clk_i) read_age_q <= has_read ? read_age_q + 1 : 1;

  eanupc_assertion takes_one_read_at_a_time (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(!(read_valid_i && has_read))
  );
  eanupc_assertion counts_a_read_in_time (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(!has_read || read_age_q <= LONGEST_COUNT)
  );
`endif
endmodule

`default_nettype wire
