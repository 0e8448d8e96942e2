`include "eanupc_match_signals.vh"
`include "eanupc_records.vh"
`default_nettype none

// Turns the kept path into digits, or says why not. A check only ever rejects: it never picks among paths.
//
// It sweeps the path three times, from its last character to its first. One sweep is enough for the digits, but
// eanupc_shade_check needs three. done_o comes after 9 clocks a character and 8 more. The inputs must hold.
module eanupc_path_judge (
    input  wire                                 clk_i,
    input  wire                                 rst_i,
    input  wire                                 start_i,
    input  wire [                          2:0] layout_i,
    input  wire [                          3:0] characters_i,      // these two are from eanupc_match_layout
    input  wire [                          3:0] first_right_i,
    // The path; see eanupc_offset_search.
    input  wire [                          9:0] cost_i,
    input  wire [                          4:0] last_offset_i,
    output reg  [                          3:0] node_character_o,
    output reg  [                          4:0] node_offset_o,
    input  wire [        `EANUPC_NODE_BITS-1:0] node_i,
    // Each character, last first.
    output wire                                 choice_valid_o,
    output wire [`EANUPC_MATCH_CHOICE_BITS-1:0] choice_o,
    // These hold from done_o to the next start.
    output wire                                 done_o,
    output reg  [                          2:0] outcome_o,         // a MATCH_ code
    output wire [                         51:0] digits_o,          // a GTIN or an add-on, with its last digit lowest
    output reg  [                          3:0] margin_o           // in sixteenths
);
  `include "eanupc_codes.vh"

  // Wrong numbers that pass every other check have seldom had over 2, or 10 for a short symbol.
  localparam [3:0] LEAST_MARGIN = 3, LEAST_SHORT_MARGIN = 12;

  localparam integer MOST_CHARACTERS = 12;
  localparam [1:0] FIRST_SWEEP = 0, LAST_SWEEP = 2;
  localparam integer SETTLING_CLOCKS = 8;  // from the last node until every check has reached outcome_o

  wire is_ean13 = layout_i == LAYOUT_EAN13;
  wire is_addon = layout_i[2];

  // ---- The sweeps. A node takes three clocks: its address goes out, it comes from the RAM, and it is at hand.

  reg [3:1] phase_q;
  reg [1:0] sweep_q;
  reg [3:0] from_right_q;  // the character's number, from the last
  reg [`EANUPC_NODE_BITS-1:0] node_q;
  reg [SETTLING_CLOCKS:1] ended_q;

  wire has_node = phase_q[3];
  wire sweep_ends = has_node && node_character_o == 0;
  wire last_sweep_ends = sweep_ends && sweep_q == LAST_SWEEP;

  always @(posedge clk_i) begin
    node_q <= node_i;

    if (start_i || sweep_ends) begin
      node_character_o <= characters_i - 1'b1;
      node_offset_o    <= last_offset_i;
      from_right_q     <= 0;
    end else if (has_node) begin
      node_character_o <= node_character_o - 1'b1;
      node_offset_o    <= node_q[`EANUPC_NODE_PREVIOUS];
      from_right_q     <= from_right_q + 1'b1;
    end

    if (start_i) sweep_q <= FIRST_SWEEP;
    else if (sweep_ends) sweep_q <= sweep_q + 1'b1;

    phase_q <= {phase_q[2:1], start_i || (has_node && !last_sweep_ends)};
    ended_q <= {ended_q[SETTLING_CLOCKS-1:1], last_sweep_ends};
    if (rst_i) {phase_q, ended_q} <= 0;
  end

  assign done_o                                 = ended_q[SETTLING_CLOCKS];

  assign choice_valid_o                         = has_node && sweep_q == FIRST_SWEEP;
  assign choice_o[`EANUPC_MATCH_CHOICE_PATTERN] = node_q[`EANUPC_NODE_PATTERN];
  assign choice_o[`EANUPC_MATCH_CHOICE_OFFSET]  = node_offset_o;

  // ---- The number

  wire [3:0] digit;
  wire set_b;
  reg [4*MOST_CHARACTERS-1:0] printed_q;
  reg [MOST_CHARACTERS-1:0] sets_q;
  integer place;

  assign {digit, set_b} = node_q[`EANUPC_NODE_PATTERN];

  always @(posedge clk_i) begin
    for (place = 0; place < MOST_CHARACTERS; place = place + 1) begin
      if (has_node && from_right_q == place[3:0]) begin
        printed_q[4*place+:4] <= digit;
        sets_q[place]         <= set_b;
      end
    end
    if (start_i) {printed_q, sets_q} <= 0;
  end

  wire sets_hold, check_digit_holds;

  eanupc_path_number number (
      .clk_i              (clk_i),
      .layout_i           (layout_i),
      .collected_i        (sweep_ends && sweep_q == FIRST_SWEEP),
      .printed_i          (printed_q),
      .sets_i             (sets_q),
      .digits_o           (digits_o),
      .sets_hold_o        (sets_hold),
      .check_digit_holds_o(check_digit_holds)
  );

  // ---- The shades

  // The right half was matched in the negative, which has the opposite count of dark modules.
  wire in_right_half = node_character_o >= first_right_i;
  wire shades_hold;

  eanupc_shade_check shade_check (
      .clk_i      (clk_i),
      .start_i    (start_i),
      .layout_i   (layout_i),
      .valid_i    (has_node),
      .sweep_i    (sweep_q),
      .rightmost_i(from_right_q == 0),
      .shade_i    (node_q[`EANUPC_NODE_SHADE]),
      .digit_i    (digit),
      .set_a_i    (set_b == in_right_half),
      .holds_o    (shades_hold)
  );

  // ---- The margin: (least gap - weight * cost * 5 / 128) / 4, kept within 0 to 15.
  //
  // Fewer characters fit by chance more often. So the weight is 1 for EAN-13, 2 for a short symbol, and 4 for an
  // add-on.

  reg [7:0] least_gap_q;
  reg [12:0] cost_x5_q;
  reg [1:0] weight_shift;  // the weight is 4 >> weight_shift
  reg [8:0] lead_q;

  always @* begin
    if (is_ean13) weight_shift = 2;
    else weight_shift = is_addon ? 0 : 1;
  end

  wire [7:0] weighted_cost = cost_x5_q[12:5] >> weight_shift;
  wire lead_is_negative = lead_q[8];
  wire lead_overflows = |lead_q[7:6];
  wire unused = &{cost_x5_q[4:0], lead_q[1:0]};

  always @(posedge clk_i) begin
    if (start_i) least_gap_q <= {8{1'b1}};
    else if (has_node && node_q[`EANUPC_NODE_GAP] < least_gap_q) least_gap_q <= node_q[`EANUPC_NODE_GAP];

    cost_x5_q <= {1'b0, cost_i, 2'd0} + {3'd0, cost_i};
    lead_q    <= {1'b0, least_gap_q} - {1'b0, weighted_cost};
    margin_o  <= lead_is_negative ? 4'd0 : lead_q[5:2] | {4{lead_overflows}};
  end

  // ---- The outcome

  wire [3:0] least_margin = is_ean13 ? LEAST_MARGIN : LEAST_SHORT_MARGIN;

  always @(posedge clk_i) begin
    if (!sets_hold) outcome_o <= MATCH_SETS;
    else if (is_addon) outcome_o <= MATCH_READ;
    else if (!shades_hold) outcome_o <= MATCH_SHADE;
    else if (!check_digit_holds) outcome_o <= MATCH_CHECK_DIGIT;
    else if (margin_o < least_margin) outcome_o <= MATCH_MARGIN;
    else outcome_o <= MATCH_READ;
  end

`ifdef EANUPC_ASSERTIONS
  eanupc_assertion starts_only_when_idle (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(!start_i || (phase_q == 0 && ended_q == 0))
  );
`endif
endmodule

`default_nettype wire
