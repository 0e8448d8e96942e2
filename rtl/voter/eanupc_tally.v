`include "eanupc_records.vh"
`include "eanupc_settings.vh"
`default_nettype none

// Adds a read to the tally of its number, and judges the number by that.
//
// It takes each field of the slot and of the read when the caller has that at hand, and then counts the read.
// The verdict is ready two clocks after that, or five with GRADING or two ADDON_PLACES.
module eanupc_tally #(
    parameter integer SLOTS        = 8,
    parameter integer GRADING      = 1,
    parameter integer ADDON_PLACES = 2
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
    input wire at_type_i,  // with the support, and the low bits of the count of reads
    input wire at_prefix_i,
    input wire [ADDON_PLACES-1:0] at_addon_i,  // its length and votes, with the high bits of that count
    input wire at_margin_i,
    input wire [ADDON_PLACES-1:0] same_addon_i,
    // The sequence.
    input wire idle_i,
    input wire known_i,  // the slot already holds the read's number
    input wire count_i,
    // What to store.
    output reg [7:0] reads_o,
    output wire [4*ADDON_PLACES-1:0] addon_votes_o,
    output wire [5:0] support_o,
    output wire [ADDON_PLACES-1:0] stores_addon_o,
    output wire stores_details_o,  // of the read with the best margin
    output wire addon_is_five_o,
    // The verdict.
    output reg confirmed_o,
    output wire addon_agreed_o,
    output wire agreed_place_o,
    output wire pair_o,  // it is confirmed, and the add-ons of both places are agreed
    output wire due_o,  // to be reported now
    output wire held_o,  // to be reported, unless an add-on comes first
    output wire needs_more_o,  // it lacks an add-on or a vote, so a single pass will not do
    output wire [SLOTS-1:0] outweighed_o  // rivals that lose their confirmation if this has it
);
  wire [1:0] security = settings_i[`EANUPC_SETTINGS_SECURITY];
  wire [3:0] confirm_reads = settings_i[`EANUPC_SETTINGS_CONFIRM_READS];
  wire [4:0] confirm_margin = settings_i[`EANUPC_SETTINGS_CONFIRM_MARGIN];
  wire [3:0] confirm_addon_reads = settings_i[`EANUPC_SETTINGS_CONFIRM_ADDON_READS];
  wire [7:0] addon_wait = settings_i[`EANUPC_SETTINGS_ADDON_WAIT];
  wire single_pass = settings_i[`EANUPC_SETTINGS_SINGLE_PASS];
  wire unused_fields = &{slot_i, read_i, security};

  // ---- The reads

  wire [7:0] slot_reads = known_i ? slot_i[`EANUPC_RESULT_READS] : 8'd0;

  always @(posedge clk_i) begin
    if (count_i && !(&reads_o)) reads_o <= reads_o + 1'b1;
    if (at_type_i) reads_o[3:0] <= slot_reads[3:0];
    if (at_addon_i[0]) reads_o[7:4] <= slot_reads[7:4];
  end

  // ---- The add-on. One of two digits is held back like no add-on at all, as one of five may yet replace it.

  wire doubts_addon = GRADING != 0 && read_i[`EANUPC_READ_ADDON_DOUBTFUL] && confirm_margin != 0;
  wire addon_leads, addon_leads_enough, addon_pair;

  eanupc_addon_votes #(
      .PLACES(ADDON_PLACES)
  ) addon_votes (
      .clk_i         (clk_i),
      .least_lead_i  (confirm_addon_reads),
      .at_place_i    (at_addon_i),
      .known_i       (known_i),
      .slot_votes_i  (slot_votes_i),
      .slot_length_i (slot_i[`EANUPC_READ_ADDON_LENGTH]),
      .length_i      (read_i[`EANUPC_READ_ADDON_LENGTH]),
      .trusted_i     (!doubts_addon),
      .count_i       (count_i),
      .same_i        (same_addon_i),
      .votes_o       (addon_votes_o),
      .stores_o      (stores_addon_o),
      .is_five_o     (addon_is_five_o),
      .leader_o      (agreed_place_o),
      .leads_o       (addon_leads),
      .leads_enough_o(addon_leads_enough),
      .pair_o        (addon_pair)
  );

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

  wire supported, no_support;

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
      assign no_support       = support_o == 0;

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
      assign no_support       = 1'b0;
      assign support_o        = 0;
      assign supported        = 1'b1;
      assign outweighed_o     = 0;
    end
  endgenerate

  // ---- The verdict

  wire high_security = security[1];  // levels 2 and 3, which ask for twice the reads
  wire enough_reads, waited;

  eanupc_above #(
      .WIDTH(5)
  ) reads_test (
      .a_i    (high_security ? {|reads_o[7:5], reads_o[4:1]} : {|reads_o[7:4], reads_o[3:0]}),
      .b_i    ({1'b0, confirm_reads}),
      .tie_i  (1'b1),
      .above_o(enough_reads)
  );
  eanupc_above #(
      .WIDTH(8)
  ) wait_test (
      .a_i    (reads_o),
      .b_i    (addon_wait),
      .tie_i  (1'b0),
      .above_o(waited)
  );

  reg poor_read_q, addon_leads_q, addon_pair_q, waits_for_addon_q, addon_required_q;

  always @(posedge clk_i) begin
    confirmed_o       <= enough_reads && supported;
    addon_leads_q     <= addon_leads && (addon_leads_enough || (single_pass && !known_i));
    addon_pair_q      <= addon_pair;
    poor_read_q       <= no_support || (high_security && !supported);
    waits_for_addon_q <= addon_awaited && !waited;
    addon_required_q  <= addon_required;
  end

  assign pair_o         = confirmed_o && addon_pair_q;
  assign addon_agreed_o = addon_leads_q || pair_o;

  wire complete = confirmed_o && (addon_agreed_o || !addon_required_q);
  wire waits = waits_for_addon_q && !(addon_agreed_o && addon_is_five_o) && !pair_o;

  assign due_o        = complete && !waits;
  assign held_o       = complete && waits;
  assign needs_more_o = poor_read_q || (addon_required_q && !addon_leads);
endmodule

`default_nettype wire
