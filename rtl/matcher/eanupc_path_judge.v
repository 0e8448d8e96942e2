`default_nettype none

// Turns the kept path into digits, or says why not. A check only ever rejects: it never picks among paths.
// It walks the path back three times. done_o comes after 9 clocks a character and 8 more. The inputs must hold.
module eanupc_path_judge (
    input  wire        clk_i,
    input  wire        rst_i,
    input  wire        start_i,
    input  wire [ 2:0] layout_i,
    input  wire [ 3:0] characters_i,
    input  wire [ 3:0] first_right_i,
    input  wire [ 9:0] cost_i,
    // The path; see eanupc_offset_search.
    input  wire [ 4:0] last_offset_i,
    output reg  [ 3:0] node_character_o,
    output reg  [ 4:0] node_offset_o,
    input  wire [ 4:0] node_previous_i,
    input  wire [ 4:0] node_pattern_i,
    input  wire [ 7:0] node_gap_i,
    input  wire [11:0] node_shade_i,
    // Each character, last first. Its offset is node_offset_o.
    output wire        choice_valid_o,
    output reg  [ 4:0] choice_pattern_o,
    // These hold from done_o to the next start.
    output wire        done_o,
    output reg  [ 2:0] outcome_o,
    output reg  [51:0] digits_o,          // a GTIN or an add-on, with its last digit lowest
    output reg  [ 3:0] margin_o
);
  `include "eanupc_codes.vh"

  // Wrong numbers that pass every other check have seldom had over 2, or 10 for a short symbol.
  localparam [3:0] LEAST_MARGIN = 3, LEAST_SHORT_MARGIN = 12;

  // ---- The walk

  reg [2:0] phase_q;  // one-hot: the address, the RAM's output, the node
  reg [1:0] sweep_q;
  reg [3:0] from_right_q;
  reg [8:1] ended_q;
  reg [4:0] previous_q;
  reg [7:0] gap_q, least_gap_q;
  reg [11:0] shade_q, sets_q;  // a one is set B, and the right half shows as set A
  reg [47:0] printed_q;
  integer place;

  wire sweep_ends = phase_q[2] && node_character_o == 0;
  wire ends = sweep_ends && sweep_q == 2;

  assign choice_valid_o = phase_q[2] && sweep_q == 0;
  assign done_o         = ended_q[8];

  always @(posedge clk_i) begin
    {previous_q, choice_pattern_o, gap_q, shade_q} <= {node_previous_i, node_pattern_i, node_gap_i, node_shade_i};
    if (phase_q[2]) begin
      {node_character_o, node_offset_o, from_right_q} <= {node_character_o - 1'b1, previous_q, from_right_q + 1'b1};
      if (gap_q < least_gap_q) least_gap_q <= gap_q;
      for (place = 0; place < 12; place = place + 1)
      if (from_right_q == place[3:0]) {printed_q[4*place+:4], sets_q[place]} <= choice_pattern_o;
    end
    if (start_i || sweep_ends)
      {node_character_o, node_offset_o, from_right_q} <= {characters_i - 1'b1, last_offset_i, 4'd0};
    if (sweep_ends) sweep_q <= sweep_q + 1'b1;
    if (start_i) {sweep_q, printed_q, sets_q, least_gap_q} <= {62'd0, 8'hff};

    phase_q <= {phase_q[1:0], start_i || phase_q[2] && !ends};
    ended_q <= {ended_q[7:1], ends};
    if (rst_i) {phase_q, ended_q} <= 0;
  end

  wire shades_agree;

  eanupc_shade_check shade_check (
      .clk_i      (clk_i),
      .start_i    (start_i),
      .layout_i   (layout_i),
      .valid_i    (phase_q[2]),
      .sweep_i    (sweep_q),
      .rightmost_i(from_right_q == 0),
      .shade_i    (shade_q),
      .digit_i    (choice_pattern_o[4:1]),
      .set_a_i    (choice_pattern_o[0] == node_character_o >= first_right_i),
      .holds_o    (shades_agree)
  );

  // ---- The number. It is ready early in the second sweep.

  wire [3:0] carried;

  // The sets of an add-on of five are those of UPC-E, less their first.
  eanupc_set_patterns set_patterns (
      .sets_i (layout_i == LAYOUT_EAN13 ? sets_q[11:6] : ~{sets_q[5] || layout_i[2], sets_q[4:0]}),
      .upce_i (layout_i != LAYOUT_EAN13),
      .digit_o(carried)
  );

  function [39:0] expanded(input [23:0] six);
    case (six[3:0])
      0, 1, 2: expanded = {six[23:16], six[3:0], 16'd0, six[15:4]};
      3:       expanded = {six[23:12], 20'd0, six[11:4]};
      4:       expanded = {six[23:8], 20'd0, six[7:4]};
      default: expanded = {six[23:4], 16'd0, six[3:0]};
    endcase
  endfunction

  function [3:0] tripled(input [3:0] digit);  // modulo 10
    reg [63:0] all;
    begin
      all     = 64'h74_1852_9630;
      tripled = all[4*digit+:4];
    end
  endfunction

  // The weighted sum of the digits, modulo 10, one a clock from the right.
  reg [3:0] carried_q, summed_q, term_q, sum_q;
  reg [2:1] collected_q;
  reg sets_hold_q;
  wire [63:0] terms = {12'd0, digits_o};
  wire [3:0] digit = terms[4*summed_q+:4];
  wire [4:0] sum = {1'b0, sum_q} + {1'b0, term_q};

  always @(posedge clk_i) begin
    collected_q <= {collected_q[1], sweep_ends && sweep_q == 0};
    carried_q   <= carried;
    term_q      <= summed_q[0] ? tripled(digit) : digit;
    sum_q       <= sum >= 10 ? sum[3:0] - 4'd10 : sum[3:0];
    if (summed_q != 15) summed_q <= summed_q + 1'b1;
    if (collected_q[2]) begin
      digits_o <= layout_i == LAYOUT_UPCE ? {8'd0, expanded(
          printed_q[23:0]
      ), carried_q} : {layout_i == LAYOUT_EAN13 ? carried_q : 4'd0, printed_q};
      {summed_q, term_q, sum_q} <= 0;
    end

    case (layout_i)
      LAYOUT_EAN13:   sets_hold_q <= carried_q != 15 && sets_q[5:0] == 0;
      LAYOUT_EAN8:    sets_hold_q <= sets_q == 0;
      LAYOUT_UPCE:    sets_hold_q <= carried_q != 15;
      LAYOUT_ADDON_2: sets_hold_q <= sets_q[1:0] == {printed_q[4] ^ printed_q[1], printed_q[0]};
      default:        sets_hold_q <= carried_q == tripled(sum_q);
    endcase
    outcome_o <= !sets_hold_q ? MATCH_SETS : layout_i[2] ? MATCH_READ : !shades_agree ? MATCH_SHADE :
        sum_q != 0 ? MATCH_CHECK_DIGIT :
        margin_o < (layout_i == LAYOUT_EAN13 ? LEAST_MARGIN : LEAST_SHORT_MARGIN) ? MATCH_MARGIN : MATCH_READ;
  end

  // ---- The margin. Fewer characters fit by chance more often, so their cost counts for more.

  reg [8:0] lead_q;  // signed
  reg [12:0] cost5_q;
  wire [7:0] doubt = cost5_q[12:5] >> (layout_i == LAYOUT_EAN13 ? 2 : layout_i[2] ? 0 : 1);
  wire unused = &{cost5_q[4:0], lead_q[1:0]};

  always @(posedge clk_i) begin
    cost5_q  <= {1'b0, cost_i, 2'd0} + {3'd0, cost_i};
    lead_q   <= {1'b0, least_gap_q} - {1'b0, doubt};
    margin_o <= lead_q[8] ? 4'd0 : lead_q[5:2] | {4{|lead_q[7:6]}};
  end
endmodule

`default_nettype wire
