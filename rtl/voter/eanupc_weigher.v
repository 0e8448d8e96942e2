`default_nettype none

// Weighs a read: adds its vote to its number's support, and finds its rivals as the slots are searched.
// A slot's number comes in two words of 32 bits. support_o is ready two clocks after count_i, and supported_o three.
//
// A misread has characters close to a threshold, and neighbouring scans repeat it. So a read's vote is its margin,
// less two for each level of security, and a number's support is the sum of its reads' votes. All are in sixteenths.
// A short symbol (EAN-8 or UPC-E) has fewer checks, so its vote can be negative: many poor reads then never add up.
//
// A misread changes a few digits, so a rival is a number of the same layout that differs in only a few. A number is
// supported if
//
//   support - min(the sum of its rivals' support, MOST_AGAINST) >= confirm_margin_i
//
// Misreads do not gather as much as MOST_AGAINST, so two real symbols with like numbers are both confirmed.
module eanupc_weigher #(
    parameter integer SLOTS = 8
) (
    input  wire             clk_i,
    input  wire             clear_i,           // between searches
    input  wire [      1:0] security_i,
    input  wire [      4:0] confirm_margin_i,  // zero turns the weighing off
    // The search shows the first word of each slot in turn, with that of the read.
    input  wire             slot_valid_i,
    input  wire             slot_used_i,
    input  wire [      1:0] slot_type_i,
    input  wire [      5:0] slot_support_i,
    input  wire [      1:0] type_i,
    input  wire [      7:0] differs_i,         // in each nibble: a clock later for that word, and then for the second
    // Then comes the first word of the slot that is chosen for the read.
    input  wire             chosen_i,
    input  wire             known_i,           // that slot already holds the read's number
    input  wire             count_i,
    input  wire [      3:0] margin_i,
    output wire [      5:0] support_o,         // with the read's vote
    output wire             supported_o,
    output wire [SLOTS-1:0] outweighed_o       // the rivals with less support than MOST_AGAINST
);
  `include "eanupc_codes.vh"

  localparam integer MOST_AGAINST_BIT = 5;
  localparam [5:0] MOST_AGAINST = 6'd1 << MOST_AGAINST_BIT;

  // Bit n is set if n differing digits make a rival: 1 <= n <= most. A table needs no carry chain.
  function [15:0] from_one_to(input integer most);
    from_one_to = ((16'd1 << most) - 16'd1) << 1;
  endfunction

  localparam [15:0] SHORT_RIVALS = from_one_to(4);
  localparam [15:0] LONG_RIVALS = from_one_to(6);

  function is_short(input [1:0] symbol_type);
    is_short = symbol_type == TYPE_EAN8 || symbol_type == TYPE_UPCE;
  endfunction

  // Adds 1 for each bit that is set. The sum is in gates, as adders this narrow are slower: an increment flips each
  // bit that has only ones below it.
  function [3:0] count_ones(input [7:0] bits);
    integer each;
    reg [3:0] flips;
    begin
      count_ones = 0;
      for (each = 0; each < 8; each = each + 1) begin
        flips      = {&count_ones[2:0], &count_ones[1:0], count_ones[0], 1'b1};
        count_ones = count_ones ^ (flips & {4{bits[each]}});
      end
    end
  endfunction

  // ---- The rivals
  //
  //   clock 0: the first word    1, 2: differs_i    3: the differences are added up    4: rival_q

  localparam [7:0] DIGITS_OF_FIRST_WORD = 8'b1111_1000;  // below them are the type and the tally

  reg [4:1] slot_valid_q;  // bit n is set in clock n
  reg read_is_short_q;
  reg same_layout_q, later_same_layout_q;  // in clocks 1 and 2, and in 3 and 4
  reg [5:0] slot_support_q, rival_support_q;  // likewise
  reg [3:0] differences_q, earlier_differences_q;  // in a word
  reg rival_q;
  reg [5:0] against_q;  // the rivals' support so far
  reg [SLOTS-1:0] weak_rivals_q;

  wire same_layout = is_short(type_i) ? slot_type_i == type_i : !is_short(slot_type_i);
  wire [3:0] differences = differences_q + earlier_differences_q;
  wire few_differences = read_is_short_q ? SHORT_RIVALS[differences] : LONG_RIVALS[differences];
  wire [6:0] against = against_q + rival_support_q;
  wire against_is_capped = against[6:MOST_AGAINST_BIT] != 0;  // against >= MOST_AGAINST
  wire weak_rival = rival_q && !rival_support_q[MOST_AGAINST_BIT];  // its support < MOST_AGAINST

  always @(posedge clk_i) begin
    slot_valid_q <= {slot_valid_q[3:1], slot_valid_i};
    if (slot_valid_i) begin
      read_is_short_q <= is_short(type_i);
      same_layout_q   <= slot_used_i && same_layout;
    end
    if (slot_valid_i || chosen_i) slot_support_q <= chosen_i && !known_i ? 6'd0 : slot_support_i;
    if (slot_valid_q[2]) begin
      later_same_layout_q <= same_layout_q;
      rival_support_q     <= slot_support_q;
    end
    differences_q         <= count_ones(slot_valid_q[1] ? differs_i & DIGITS_OF_FIRST_WORD : differs_i);
    earlier_differences_q <= differences_q;
    rival_q               <= slot_valid_q[3] && later_same_layout_q && few_differences;

    if (rival_q) against_q <= against_is_capped ? MOST_AGAINST : against[5:0];
    if (slot_valid_q[4]) weak_rivals_q <= {weak_rival, weak_rivals_q[SLOTS-1:1]};
    if (clear_i) {slot_valid_q, rival_q, against_q} <= 0;
  end

  // ---- The support

  // These are signed.
  reg [4:0] vote_q;
  reg [7:0] total_q;  // the support, before it is kept within 0 to 63
  reg [6:0] lead_q;  // over the rivals
  wire [4:0] vote = {1'b0, margin_i} - {2'd0, security_i, 1'b0};
  wire [7:0] wide_vote = {{3{vote_q[4]}}, vote_q};

  wire total_is_negative = total_q[7];
  wire total_overflows = total_q[6];
  assign support_o = total_is_negative ? 6'd0 : (total_q[5:0] | {6{total_overflows}});

  // support_o - against_q. An iCE40's carry chain only adds, and a - b is ~(~a + b).
  wire [6:0] inverted_lead = {1'b1, ~support_o} + {1'b0, against_q};
  reg weighing_q;

  always @(posedge clk_i) begin
    if (count_i) vote_q <= (vote[4] && !read_is_short_q) ? 5'd0 : vote;
    total_q    <= {2'd0, slot_support_q} + wide_vote;
    lead_q     <= ~inverted_lead;
    weighing_q <= confirm_margin_i != 0;
  end

  wire lead_is_negative = lead_q[6];
  wire lead_is_enough;

  eanupc_above #(
      .WIDTH(6)
  ) lead_test (
      .a_i    (lead_q[5:0]),
      .b_i    ({1'b0, confirm_margin_i}),
      .tie_i  (1'b1),
      .above_o(lead_is_enough)
  );

  assign supported_o  = confirm_margin_i == 0 || (!lead_is_negative && lead_is_enough);
  assign outweighed_o = weighing_q ? weak_rivals_q : {SLOTS{1'b0}};
endmodule

`default_nettype wire
