`default_nettype none

// Counts the votes for the add-ons that are read with one number. There are PLACES for them: two, so that two issues
// of a magazine can be in view, or in a MINIMAL core one.
//
// An add-on gains a vote in its own place, or in an empty one. If it finds neither, or has 15 already, each other add-on
// loses one. The *lead* is the difference of the two places' votes. An add-on is agreed when it leads by least_lead_i.
// But a misread gathers few votes, so at most MOST_AGAINST are taken off: past that, both are agreed.
//
// A scan that leaves an add-on of five early can read one of two. So five clears the votes of two, and two has no vote
// while five has any.
//
// The outputs are ready three clocks after count_i, or with one place after one.
module eanupc_addon_votes #(
    parameter integer PLACES = 2
) (
    input  wire                clk_i,
    input  wire [         3:0] least_lead_i,
    // Each place of the slot in turn, with the read.
    input  wire [  PLACES-1:0] at_place_i,
    input  wire                known_i,         // the slot already holds the read's number
    input  wire [         3:0] slot_votes_i,
    input  wire [         1:0] slot_length_i,
    input  wire [         1:0] length_i,
    input  wire                trusted_i,       // or else the read's add-on has no vote
    // The count.
    input  wire                count_i,
    input  wire [  PLACES-1:0] same_i,          // the place has the read's add-on, unless it is empty
    output reg  [4*PLACES-1:0] votes_o,
    output reg  [  PLACES-1:0] stores_o,        // the place was empty, and takes the read's add-on
    output wire                is_five_o,
    output wire                leader_o,        // a place
    output wire                leads_o,         // by any votes
    output wire                leads_enough_o,
    output wire                pair_o           // both are agreed
);
  `include "eanupc_codes.vh"

  localparam [4:0] MOST_AGAINST = 7;

  wire is_five = length_i == ADDON_5;
  wire slot_is_five = slot_length_i == ADDON_5;
  wire keeps_votes = known_i && (slot_is_five || !is_five);
  wire five = is_five || (known_i && slot_is_five && slot_votes_i != 0);
  reg five_q, may_vote_q, read_is_five_q;

  always @(posedge clk_i)
    if (at_place_i != 0) begin
      five_q         <= five || (five_q && !at_place_i[0]);
      may_vote_q     <= trusted_i && length_i != ADDON_NONE;
      read_is_five_q <= is_five;
    end

  assign is_five_o = five_q;

  wire [PLACES-1:0] empty, full;
  wire [PLACES-1:0] holds = same_i & ~empty;
  // One place has none before it, so its shift is meant to give zero.
  // slang lint_off shift-count-overflow
  wire [PLACES-1:0] first_empty = empty & ~(empty << 1);
  // slang lint_on shift-count-overflow
  wire [PLACES-1:0] own = holds != 0 ? holds : first_empty;
  wire [PLACES-1:0] gains = own & ~full;
  wire [PLACES-1:0] loses = gains != 0 ? {PLACES{1'b0}} : ~own & ~empty;
  wire votes = count_i && may_vote_q && (read_is_five_q || !five_q);

  genvar place;
  generate
    for (place = 0; place < PLACES; place = place + 1) begin : g_place
      wire [3:0] count = votes_o[4*place+:4];
      wire [3:0] step = {{3{!own[place]}}, 1'b1};  // own ? 1 : -1

      assign empty[place] = count == 0;
      assign full[place]  = &count;

      always @(posedge clk_i) begin
        if (at_place_i[place]) votes_o[4*place+:4] <= keeps_votes ? slot_votes_i : 4'd0;
        else if (votes && (gains[place] || loses[place])) votes_o[4*place+:4] <= count + step;
        if (count_i) stores_o[place] <= empty[place];
      end
    end
  endgenerate

  wire [3:0] lead;

  generate
    if (PLACES == 1) begin : g_alone
      assign {lead, leader_o, pair_o} = {votes_o, 2'b00};
    end else begin : g_two
      wire [3:0] first = votes_o[0+:4], second = votes_o[4+:4];
      reg leader_q;
      reg [3:0] lead_q, fewer_q;
      wire second_leads;

      eanupc_above #(
          .WIDTH(4)
      ) leader_test (
          .a_i    (second),
          .b_i    (first),
          .tie_i  (1'b0),
          .above_o(second_leads)
      );

      wire [3:0] more = leader_q ? second : first;
      wire [3:0] fewer = leader_q ? first : second;

      always @(posedge clk_i) {leader_q, fewer_q, lead_q} <= {second_leads, fewer, more - fewer};

      eanupc_above #(
          .WIDTH(5)
      ) pair_test (
          .a_i    ({1'b0, fewer_q}),
          .b_i    ({1'b0, least_lead_i} + MOST_AGAINST),
          .tie_i  (1'b1),
          .above_o(pair_o)
      );

      assign {lead, leader_o} = {lead_q, leader_q};
    end
  endgenerate

  assign leads_o = lead != 0;

  eanupc_above #(
      .WIDTH(4)
  ) lead_test (
      .a_i    (lead),
      .b_i    (least_lead_i),
      .tie_i  (1'b1),
      .above_o(leads_enough_o)
  );
endmodule

`default_nettype wire
