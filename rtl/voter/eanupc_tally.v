`include "eanupc_records.vh"
`include "eanupc_settings.vh"
`default_nettype none

// Adds a read to the tally of its number, and judges the number by that.
//
// It takes each field of the slot and of the read when the caller has that at hand, and then counts the read.
// The verdict is ready two clocks after that, or five with GRADING.
module eanupc_tally #(
    parameter integer SLOTS   = 8,
    parameter integer GRADING = 1
) (
    input wire clk_i,
    input wire [`EANUPC_SETTINGS_BITS-1:0] settings_i,
    input wire [`EANUPC_RESULT_BITS-1:0] slot_i,
    input wire [3:0] slot_votes_i,
    input wire [5:0] slot_support_i,
    input wire [`EANUPC_READ_BITS-1:0] read_i,
    // The search, for eanupc_weigher.
    input wire searched_i,
    input wire slot_used_i,
    input wire [7:0] differs_i,
    // Which fields are at hand, for the slot that the read goes to.
    input wire at_type_i,  // with the votes and the support
    input wire at_prefix_i,
    input wire at_addon_i,  // its length, with the count of reads
    input wire at_margin_i,
    input wire same_addon_i,
    // The sequence.
    input wire idle_i,
    input wire known_i,  // the slot already holds the read's number
    input wire count_i,
    // What to store.
    output reg [7:0] reads_o,
    output reg [3:0] addon_votes_o,
    output wire [5:0] support_o,
    output reg stores_addon_o,
    output wire stores_details_o,  // of the read with the best margin
    output reg addon_is_five_o,
    // The verdict.
    output reg confirmed_o,
    output reg addon_agreed_o,
    output wire due_o,  // to be reported now
    output wire held_o,  // to be reported, unless an add-on comes first
    output wire needs_more_o,  // it lacks an add-on or margin, so a single pass will not do
    output wire [SLOTS-1:0] outweighed_o  // rivals that lose their confirmation if this has it
);
  `include "eanupc_codes.vh"

  wire [1:0] security = settings_i[`EANUPC_SETTINGS_SECURITY];
  wire [3:0] confirm_reads = settings_i[`EANUPC_SETTINGS_CONFIRM_READS];
  wire [4:0] confirm_margin = settings_i[`EANUPC_SETTINGS_CONFIRM_MARGIN];
  wire [3:0] confirm_addon_reads = settings_i[`EANUPC_SETTINGS_CONFIRM_ADDON_READS];
  wire [7:0] addon_wait = settings_i[`EANUPC_SETTINGS_ADDON_WAIT];
  wire single_pass = settings_i[`EANUPC_SETTINGS_SINGLE_PASS];
  wire unused_fields = &{slot_i, read_i};

  // ---- The reads

  always @(posedge clk_i)
    if (at_addon_i) reads_o <= known_i ? slot_i[`EANUPC_RESULT_READS] : 8'd0;
    else if (count_i && !(&reads_o)) reads_o <= reads_o + 1'b1;

  // ---- The add-on
  //
  // Add-ons are put to a majority vote: one that differs takes a vote away, or replaces one with none.
  // A scan that leaves an add-on of five early can read one of two. So five always replaces two, and two is
  // held back like no add-on at all. While votes are weighed, a doubtful add-on has none.

  wire [1:0] addon_length = read_i[`EANUPC_READ_ADDON_LENGTH];
  wire had_five = known_i && addon_votes_o != 0 && slot_i[`EANUPC_READ_ADDON_LENGTH] == ADDON_5;
  reg has_longest_addon_q, doubtful_q;

  wire votes_on_addon = has_longest_addon_q && !(GRADING != 0 && doubtful_q && confirm_margin != 0);
  wire against_addon = addon_votes_o != 0 && !same_addon_i;

  always @(posedge clk_i) begin
    if (at_type_i) addon_votes_o <= known_i ? slot_votes_i : 4'd0;
    if (at_addon_i) begin
      if (addon_length == ADDON_5 && !had_five) addon_votes_o <= 0;
      addon_is_five_o     <= had_five || addon_length == ADDON_5;
      has_longest_addon_q <= addon_length == ADDON_5 || (addon_length == ADDON_2 && !had_five);
      doubtful_q          <= read_i[`EANUPC_READ_ADDON_DOUBTFUL];
    end
    if (count_i) begin
      stores_addon_o <= addon_votes_o == 0;
      if (votes_on_addon && (against_addon || !(&addon_votes_o)))
        addon_votes_o <= addon_votes_o + {{3{against_addon}}, 1'b1};  // against_addon ? -1 : 1
    end
  end

  wire addon_awaited, addon_required;

  eanupc_addon_rule addon_rule (
      .clk_i      (clk_i),
      .settings_i (settings_i),
      .take_type_i(at_type_i),
      .type_i     (read_i[`EANUPC_READ_TYPE]),
      .take_gtin_i(at_prefix_i),
      .gtin_i     (read_i[`EANUPC_READ_GTIN]),
      .awaited_o  (addon_awaited),
      .required_o (addon_required)
  );

  // ---- The margin

  wire supported, no_margin;

  generate
    if (GRADING != 0) begin : g_weighing
      reg [3:0] margin_q;
      reg better_q;
      wire better;

      eanupc_above #(
          .WIDTH(4)
      ) margin_test (
          .a_i    (read_i[`EANUPC_READ_MARGIN]),
          .b_i    (slot_i[`EANUPC_READ_MARGIN]),
          .tie_i  (1'b0),
          .above_o(better)
      );

      always @(posedge clk_i)
        if (at_margin_i) begin
          margin_q <= read_i[`EANUPC_READ_MARGIN];
          better_q <= better;
        end

      assign stores_details_o = !known_i || better_q;
      assign no_margin        = margin_q == 0;

      eanupc_weigher #(
          .SLOTS(SLOTS)
      ) weigher (
          .clk_i           (clk_i),
          .clear_i         (idle_i),
          .security_i      (security),
          .confirm_margin_i(confirm_margin),
          .slot_valid_i    (searched_i),
          .slot_used_i     (slot_used_i),
          .slot_type_i     (slot_i[`EANUPC_READ_TYPE]),
          .slot_support_i  (slot_support_i),
          .type_i          (read_i[`EANUPC_READ_TYPE]),
          .differs_i       (differs_i),
          .chosen_i        (at_type_i),
          .known_i         (known_i),
          .count_i         (count_i),
          .margin_i        (margin_q),
          .support_o       (support_o),
          .supported_o     (supported),
          .outweighed_o    (outweighed_o)
      );
    end else begin : g_counting
      wire unused = &{searched_i, slot_used_i, differs_i, idle_i, at_margin_i, slot_support_i};

      assign stores_details_o = !known_i;
      assign no_margin        = 1'b0;
      assign support_o        = 0;
      assign supported        = 1'b1;
      assign outweighed_o     = 0;
    end
  endgenerate

  // ---- The verdict

  wire high_security = security[1];  // levels 2 and 3, which ask for twice the reads
  wire enough_reads, enough_votes, waited;

  eanupc_above #(
      .WIDTH(5)
  ) reads_test (
      .a_i    (high_security ? {|reads_o[7:5], reads_o[4:1]} : {|reads_o[7:4], reads_o[3:0]}),
      .b_i    ({1'b0, confirm_reads}),
      .tie_i  (1'b1),
      .above_o(enough_reads)
  );
  eanupc_above #(
      .WIDTH(4)
  ) votes_test (
      .a_i    (addon_votes_o),
      .b_i    (confirm_addon_reads),
      .tie_i  (1'b1),
      .above_o(enough_votes)
  );
  eanupc_above #(
      .WIDTH(8)
  ) wait_test (
      .a_i    (reads_o),
      .b_i    (addon_wait),
      .tie_i  (1'b0),
      .above_o(waited)
  );

  reg poor_read_q, waits_for_addon_q, addon_required_q;

  always @(posedge clk_i) begin
    confirmed_o       <= enough_reads && supported;
    addon_agreed_o    <= addon_votes_o != 0 && (enough_votes || (single_pass && !known_i));
    poor_read_q       <= high_security ? !supported : security[0] && no_margin;
    waits_for_addon_q <= addon_awaited && !waited;
    addon_required_q  <= addon_required;
  end

  wire complete = confirmed_o && (addon_agreed_o || !addon_required_q);
  wire waits = waits_for_addon_q && !(addon_agreed_o && addon_is_five_o);

  assign due_o        = complete && !waits;
  assign held_o       = complete && waits;
  assign needs_more_o = poor_read_q || (addon_required_q && addon_votes_o == 0);
endmodule

`default_nettype wire
