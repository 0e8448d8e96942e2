`include "eanupc_match_signals.vh"
`include "eanupc_records.vh"
`default_nettype none

// Finds the cheapest path along the grid, by Viterbi's method: an offset and a pattern for each character. An offset is
// how far a character lies from its place, signed, in quarters of a module. eanupc_node_cost gives the costs.
//
// It gives up at a character that takes the cost past a limit, or up to bound_i. A character takes 16 clocks for each
// offset and 42 more. The inputs must hold. The latest complete path is kept.
//
// An add-on of five starts like one of two. So after two digits comes one window more, the tail, which must be light
// and flat.
module eanupc_offset_search (
    input  wire                               clk_i,
    input  wire                               rst_i,
    input  wire                               start_i,
    input  wire [                        2:0] layout_i,
    input  wire                               reverse_i,
    input  wire [                        3:0] look_i,             // that the correlator uses, for pass_o
    input  wire [                       11:0] bound_i,
    // From eanupc_match_layout.
    input  wire [                        3:0] characters_i,
    input  wire [                        3:0] first_right_i,
    input  wire [                        8:0] quarters_i,
    // eanupc_correlator.
    output wire                               window_valid_o,
    output wire [                        3:0] window_count_o,
    output wire [                        8:0] window_index_o,
    output reg                                window_negative_o,
    input  wire                               fit_valid_i,
    input  wire [ `EANUPC_MATCH_FIT_BITS-1:0] fit_i,
    input  wire [                       15:0] fit_sum_i,
    input  wire [                       30:0] fit_variance_i,
    // These hold from done_o to the next start.
    output reg                                done_o,
    output wire [`EANUPC_MATCH_PASS_BITS-1:0] pass_o,
    output reg                                complete_o,
    output reg  [                        5:0] middle_o,           // an EAN-13's offset at its centre, in eighths
    // The kept path. A node comes a clock after its character and offset.
    output reg  [                        4:0] last_offset_o,
    input  wire [                        3:0] node_character_i,
    input  wire [                        4:0] node_offset_i,
    output wire [      `EANUPC_NODE_BITS-1:0] node_o
);
  `include "eanupc_codes.vh"

  // The offsets that are tried lie on either side of zero for the first character, and of the last best for the others.
  localparam signed [4:0] FIRST_REACH = 6;
  localparam signed [4:0] REACH = 3;
  localparam signed [4:0] WIDEST_OFFSET = 10;
  localparam signed [4:0] WIDEST_CENTRE = WIDEST_OFFSET - REACH;
  localparam signed [4:0] TAIL_LEAD = 2;  // the tail starts this much before the window of a third digit would

  // The cost of n characters may be up to LIMIT_BASE + n * LIMIT_STEP.
  localparam [11:0] LIMIT_BASE = 138;
  localparam [11:0] LIMIT_STEP = 54;

  // In quarters of a module. A window starts one quarter before its character.
  localparam [8:0] FIRST_PLACE = 4 * 3 - 1;  // after the guard
  localparam [8:0] FIRST_ADDON_PLACE = 4 * 4 - 1;
  localparam [8:0] PITCH = 4 * 7;
  localparam [8:0] CENTRE_PITCH = 4 * (7 + 5);  // across the centre guard
  localparam [8:0] ADDON_PITCH = 4 * (7 + 2);  // across a delineator

  wire is_addon = layout_i[2];

  // The character in hand.
  reg begins_q;  // on this clock
  reg [3:0] character_q;  // its number, which is the count of those that have matched
  reg is_first_q, is_last_q, is_tail_q;
  reg [8:0] place_q;  // of its window, at no offset
  reg signed [4:0] lowest_q, highest_q, previous_lowest_q, previous_highest_q;  // offsets
  reg [11:0] limit_q;

  // ---- Its windows go to the correlator, and their fits become nodes

  eanupc_window_sweep windows (
      .clk_i     (clk_i),
      .rst_i     (rst_i),
      .start_i   (begins_q),
      .place_i   (place_q),
      .lowest_i  (lowest_q),
      .highest_i (highest_q),
      .narrow_i  (is_tail_q),
      .reverse_i (reverse_i),
      .quarters_i(quarters_i),
      .valid_o   (window_valid_o),
      .count_o   (window_count_o),
      .index_o   (window_index_o)
  );

  // Set C is set A in the negative.
  always @(posedge clk_i) if (begins_q) window_negative_o <= character_q >= first_right_i;

  wire costed;
  wire signed [4:0] offset, previous_offset;
  wire [11:0] cost;

  eanupc_node_cost node_cost (
      .clk_i             (clk_i),
      .rst_i             (rst_i),
      .start_i           (begins_q),
      .first_i           (is_first_q),
      .at_end_i          (is_first_q || (is_last_q && !is_addon)),
      .odd_i             (character_q[0]),
      .keep_i            (!is_tail_q),
      .lowest_i          (lowest_q),
      .previous_lowest_i (previous_lowest_q),
      .previous_highest_i(previous_highest_q),
      .fit_valid_i       (fit_valid_i),
      .misfit_i          (fit_i[`EANUPC_MATCH_FIT_MISFIT]),
      .valid_o           (costed),
      .offset_o          (offset),
      .cost_o            (cost),
      .previous_o        (previous_offset)
  );

  wire [4:0] pattern = fit_i[`EANUPC_MATCH_FIT_PATTERN];
  wire node_valid = costed && !is_tail_q;
  wire [`EANUPC_NODE_BITS-1:0] node;
  reg kept_half_q;  // of the RAM; the search writes to the other

  assign node[`EANUPC_NODE_PREVIOUS] = previous_offset;
  assign node[`EANUPC_NODE_PATTERN]  = pattern;
  assign node[`EANUPC_NODE_GAP]      = fit_i[`EANUPC_MATCH_FIT_GAP];
  assign node[`EANUPC_NODE_SHADE]    = fit_sum_i[15:4];  // the mean of 16 points

  eanupc_ram #(
      .WIDTH       (`EANUPC_NODE_BITS),
      .ADDRESS_BITS(10)
  ) nodes (
      .clk_i          (clk_i),
      .write_i        (node_valid),
      .write_address_i({!kept_half_q, character_q, offset}),
      .write_data_i   (node),
      .read_address_i ({kept_half_q, node_character_i, node_offset_i}),
      .read_data_o    (node_o)
  );

  // ---- Its cheapest node

  reg signed [4:0] best_offset_q;
  reg [11:0] best_cost_q;
  reg best_set_b_q;
  reg [15:0] best_sum_q;
  reg [27:0] flat_variance_q;  // a tail must have less

  always @(posedge clk_i)
    if (node_valid && (offset == lowest_q || cost < best_cost_q)) begin
      best_offset_q   <= offset;
      best_cost_q     <= cost;
      best_set_b_q    <= pattern[0];
      best_sum_q      <= fit_sum_i;
      flat_variance_q <= fit_variance_i[30:3];  // an eighth
    end

  // ---- Whether to go on. That is known two clocks after its last node.

  reg [2:1] costed_q;
  reg last_node_q;
  reg hopeless_q, tail_is_quiet_q;
  reg signed [4:0] centre_q;  // of the next character's offsets

  // The first character's set shows the direction: it is B in a UPC-E, and A in the other symbols.
  wire wrong_way = is_first_q && !is_addon && best_set_b_q != (layout_i == LAYOUT_UPCE);

  always @(posedge clk_i) begin
    costed_q <= rst_i ? 2'd0 : {costed_q[1], costed};
    if (costed) last_node_q <= offset == highest_q;
    hopeless_q      <= wrong_way || best_cost_q > limit_q || best_cost_q >= bound_i;
    tail_is_quiet_q <= fit_sum_i > best_sum_q && fit_variance_i < {3'd0, flat_variance_q};

    if (best_offset_q > WIDEST_CENTRE) centre_q <= WIDEST_CENTRE;
    else if (best_offset_q < -WIDEST_CENTRE) centre_q <= -WIDEST_CENTRE;
    else centre_q <= best_offset_q;
  end

  wire decides = costed_q[2] && last_node_q;
  wire passes = is_tail_q ? tail_is_quiet_q : !hopeless_q;
  wire tail_is_next = is_last_q && layout_i == LAYOUT_ADDON_2;
  wire completes = passes && (is_tail_q || (is_last_q && !tail_is_next));

  // ---- From one character to the next

  wire [3:0] next_character = character_q + 1'b1;
  wire beside_centre_guard = layout_i == LAYOUT_EAN13 && (character_q == 5 || character_q == 6);
  reg [8:0] pitch;

  always @* begin
    if (is_addon) pitch = ADDON_PITCH;
    else if (next_character == first_right_i) pitch = CENTRE_PITCH;
    else pitch = PITCH;
  end

  always @(posedge clk_i) begin
    is_last_q <= next_character == characters_i;

    if (start_i) begin
      character_q <= 0;
      is_first_q  <= 1'b1;
      is_tail_q   <= 1'b0;
      place_q     <= is_addon ? FIRST_ADDON_PLACE : FIRST_PLACE;
      lowest_q    <= -FIRST_REACH;
      highest_q   <= FIRST_REACH;
      limit_q     <= LIMIT_BASE + LIMIT_STEP;
      middle_o    <= 0;
    end else if (decides && passes && !is_tail_q) begin
      character_q <= next_character;
      is_first_q  <= 1'b0;
      is_tail_q   <= tail_is_next;
      place_q     <= place_q + pitch;
      lowest_q    <= tail_is_next ? best_offset_q - TAIL_LEAD : centre_q - REACH;
      highest_q   <= tail_is_next ? best_offset_q - TAIL_LEAD : centre_q + REACH;
      limit_q     <= limit_q + LIMIT_STEP;
      // The sum of two offsets in quarters is their mean in eighths.
      if (beside_centre_guard) middle_o <= middle_o + {best_offset_q[4], best_offset_q};
    end

    if (decides && passes && !is_tail_q) begin
      previous_lowest_q  <= lowest_q;
      previous_highest_q <= highest_q;
    end
  end

  // ---- The end

  reg ends_q;

  always @(posedge clk_i) begin
    begins_q <= start_i || (decides && passes && !completes);
    ends_q   <= decides && (!passes || completes);
    done_o   <= ends_q;
    if (decides) complete_o <= completes;
    if (done_o && complete_o) begin
      kept_half_q   <= !kept_half_q;
      last_offset_o <= best_offset_q;
    end
    if (rst_i) {begins_q, ends_q, done_o, kept_half_q} <= 0;
  end

  assign pass_o[`EANUPC_MATCH_PASS_LAYOUT]     = layout_i;
  assign pass_o[`EANUPC_MATCH_PASS_REVERSE]    = reverse_i;
  assign pass_o[`EANUPC_MATCH_PASS_LOOK]       = look_i;
  assign pass_o[`EANUPC_MATCH_PASS_CHARACTERS] = character_q;
  assign pass_o[`EANUPC_MATCH_PASS_COST]       = best_cost_q;
endmodule

`default_nettype wire
