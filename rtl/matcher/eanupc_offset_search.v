`default_nettype none

// Finds the cheapest path along the grid, by Viterbi's method: an offset and a pattern for each character. A path costs
// its misfits, 8 for each squared change of offset, and 4 for each squared offset at an end. Offsets are in quarters
// of a module, and signed.
//
// It gives up at a character that takes the cost past a limit, or up to bound_i. A character takes 16 clocks for each
// offset and 42 more. The inputs must hold. The latest complete path is kept.
module eanupc_offset_search (
    input  wire        clk_i,
    input  wire        rst_i,
    input  wire        start_i,
    input  wire [ 2:0] layout_i,
    input  wire [ 3:0] characters_i,       // these three are from eanupc_match_layout
    input  wire [ 3:0] first_right_i,
    input  wire [ 8:0] quarters_i,
    input  wire        reverse_i,
    input  wire [11:0] bound_i,
    // The correlator.
    output reg         window_valid_o,
    output reg  [ 3:0] window_count_o,
    output reg  [ 8:0] window_index_o,
    output reg         window_negative_o,
    input  wire        fit_valid_i,
    input  wire [ 4:0] fit_pattern_i,
    input  wire [ 7:0] fit_misfit_i,
    input  wire [ 7:0] fit_gap_i,
    input  wire [15:0] fit_sum_i,
    input  wire [30:0] fit_variance_i,
    // These hold from done_o to the next start.
    output reg         done_o,
    output reg         complete_o,
    output reg  [ 3:0] matched_o,          // characters
    output reg  [11:0] cost_o,
    output reg  [ 5:0] middle_o,           // of an EAN-13: the offset at its centre guard, in eighths of a module
    // The kept path. A node comes a clock after its character and offset.
    output reg  [ 4:0] last_offset_o,
    input  wire [ 3:0] node_character_i,
    input  wire [ 4:0] node_offset_i,
    output wire [ 4:0] node_previous_o,    // the offset of the character before
    output wire [ 4:0] node_pattern_o,
    output wire [ 7:0] node_gap_o,
    output wire [11:0] node_shade_o        // the mean of its window
);
  `include "eanupc_codes.vh"

  localparam signed [4:0] FIRST_REACH = 6;  // offsets on either side, for the first character
  localparam signed [4:0] REACH = 3;  // for the others, and also the greatest change of offset
  localparam signed [4:0] WIDEST_CENTRE = 7;
  localparam [11:0] LIMIT_BASE = 138;
  localparam [11:0] LIMIT_STEP = 54;  // for each character

  // Clocks after a fit.
  localparam integer COSTED = 11;
  localparam integer DECIDED = COSTED + 2;

  wire is_addon = layout_i[2];

  // The character in hand. An add-on of five starts like one of two, so after two digits comes one window more, which
  // must be light and flat.
  reg preparing_q, finishing_q, first_q, last_q, after_q;
  reg signed [4:0] lowest_q, highest_q, previous_lowest_q, previous_highest_q;
  reg [8:0] place_q;  // of its window, at no offset
  reg [11:0] limit_q;

  // ---- The windows

  reg signed [4:0] issued_q;
  reg [8:0] next_window_q;
  wire [8:0] forward = place_q + {{4{lowest_q[4]}}, lowest_q};
  wire [8:0] first_index = reverse_i ? quarters_i - forward : forward;
  wire [8:0] unit = {{8{reverse_i}}, 1'b1};

  always @(posedge clk_i) begin
    window_count_o <= window_count_o + 1'b1;
    window_index_o <= window_index_o + (after_q ? unit : unit << 1);
    if (window_count_o == 0) next_window_q <= window_index_o + unit;
    if (&window_count_o) begin
      window_index_o <= next_window_q;
      issued_q       <= issued_q + 5'sd1;
      if (issued_q == highest_q) window_valid_o <= 1'b0;
    end
    if (preparing_q) begin
      {window_valid_o, window_count_o, window_index_o, issued_q} <= {1'b1, 4'd0, first_index, lowest_q};
      window_negative_o                                          <= matched_o >= first_right_i;
    end
    if (rst_i) window_valid_o <= 1'b0;
  end

  // ---- The cheapest way to each fit, from seven offsets of the character before, one a clock

  reg [DECIDED:1] at_q;
  reg signed [4:0] offset_q, from1_q, from2_q, from3_q, way_from_q;
  reg reachable2_q, reachable3_q, column_ends_q;
  reg [6:0] penalty2_q;
  reg [8:0] end_penalty_q;
  reg [9:0] own_cost_q;
  reg [11:0] way3_q, way_q, node_cost_q;
  wire [11:0] previous_cost;
  wire writes = at_q[COSTED] && !after_q;

  function [8:0] end_penalty(input [4:0] offset);
    integer size;
    begin
      end_penalty = 0;
      for (size = 1; size <= 10; size = size + 1)
      if (offset == size[4:0] || offset == -size[4:0]) end_penalty = 9'd4 * size[8:0] * size[8:0];
    end
  endfunction

  eanupc_ram #(
      .WIDTH       (12),
      .ADDRESS_BITS(6)
  ) costs (
      .clk_i          (clk_i),
      .write_i        (writes),
      .write_address_i({matched_o[0], offset_q}),
      .write_data_i   (node_cost_q),
      .read_address_i ({!matched_o[0], from1_q}),
      .read_data_o    (previous_cost)
  );

  always @(posedge clk_i) begin
    at_q <= rst_i ? {DECIDED{1'b0}} : {at_q[DECIDED-1:1], fit_valid_i};
    if (preparing_q) offset_q <= lowest_q;
    else if (at_q[COSTED]) offset_q <= offset_q + 5'sd1;

    from1_q            <= fit_valid_i ? offset_q - REACH : from1_q + 5'sd1;
    {from3_q, from2_q} <= {from2_q, from1_q};
    reachable2_q       <= |at_q[7:1] && !first_q && from1_q >= previous_lowest_q && from1_q <= previous_highest_q;
    penalty2_q         <= at_q[4] ? 7'd0 : at_q[3] || at_q[5] ? 7'd8 : at_q[2] || at_q[6] ? 7'd32 : 7'd72;
    reachable3_q       <= reachable2_q;
    way3_q             <= previous_cost + {5'd0, penalty2_q};
    if (at_q[2]) {way_q, way_from_q} <= {{12{!first_q}}, 5'd0};
    else if (reachable3_q && way3_q < way_q) {way_q, way_from_q} <= {way3_q, from3_q};

    if (at_q[1]) end_penalty_q <= first_q || last_q && !is_addon ? end_penalty(offset_q) : 9'd0;
    own_cost_q  <= {1'b0, end_penalty_q} + {2'd0, fit_misfit_i};
    node_cost_q <= way_q + {2'd0, own_cost_q};
  end

  // The kept path is in one half, and the other is written.
  reg kept_q;

  eanupc_ram #(
      .WIDTH       (30),
      .ADDRESS_BITS(10)
  ) nodes (
      .clk_i          (clk_i),
      .write_i        (writes),
      .write_address_i({!kept_q, matched_o, offset_q}),
      .write_data_i   ({way_from_q, fit_pattern_i, fit_gap_i, fit_sum_i[15:4]}),
      .read_address_i ({kept_q, node_character_i, node_offset_i}),
      .read_data_o    ({node_previous_o, node_pattern_o, node_gap_o, node_shade_o})
  );

  // ---- From one character to the next

  reg signed [4:0] best_q, centre_q;
  reg best_set_b_q, hopeless_q, quiet_q;
  reg [15:0] best_sum_q;
  reg [27:0] flat_q;  // an eighth of the best window's variance

  // The first character's set shows the direction.
  wire wrong_way = first_q && !is_addon && best_set_b_q != (layout_i == LAYOUT_UPCE);
  wire decides = at_q[DECIDED] && column_ends_q;
  wire looks_after = last_q && layout_i == LAYOUT_ADDON_2;
  wire passes = after_q ? quiet_q : !hopeless_q;
  wire completes = passes && (after_q || last_q && !looks_after);

  always @(posedge clk_i) begin
    if (at_q[COSTED]) column_ends_q <= offset_q == highest_q;
    if (writes && (offset_q == lowest_q || node_cost_q < cost_o))
      {best_q, cost_o, best_set_b_q, best_sum_q, flat_q} <= {
        offset_q, node_cost_q, fit_pattern_i[0], fit_sum_i, fit_variance_i[30:3]
      };
    hopeless_q <= wrong_way || cost_o > limit_q || cost_o >= bound_i;
    quiet_q    <= fit_sum_i > best_sum_q && fit_variance_i < {3'd0, flat_q};
    centre_q   <= best_q > WIDEST_CENTRE ? WIDEST_CENTRE : best_q < -WIDEST_CENTRE ? -WIDEST_CENTRE : best_q;
    last_q     <= matched_o + 1'b1 == characters_i;

    if (decides && !after_q && passes) begin
      matched_o <= matched_o + 1'b1;
      limit_q <= limit_q + LIMIT_STEP;
      place_q <= place_q + (is_addon ? 9'd36 : matched_o + 1'b1 == first_right_i ? 9'd48 : 9'd28);
      {first_q, after_q, previous_lowest_q, previous_highest_q} <= {1'b0, looks_after, lowest_q, highest_q};
      {lowest_q, highest_q} <= looks_after ? {2{best_q - 5'sd2}} : {centre_q - REACH, centre_q + REACH};
      if (layout_i == LAYOUT_EAN13 && (matched_o == 5 || matched_o == 6)) middle_o <= middle_o + {best_q[4], best_q};
    end
    if (decides) complete_o <= completes;
    if (done_o && complete_o) {kept_q, last_offset_o} <= {!kept_q, best_q};
    if (start_i) begin
      {first_q, after_q, matched_o, middle_o} <= {1'b1, 1'b0, 4'd0, 6'd0};
      {lowest_q, highest_q, limit_q}          <= {-FIRST_REACH, FIRST_REACH, LIMIT_BASE + LIMIT_STEP};
      place_q                                 <= is_addon ? 9'd15 : 9'd11;
    end

    preparing_q <= start_i || decides && passes && !completes;
    finishing_q <= decides && (!passes || completes);
    done_o      <= finishing_q;
    if (rst_i) {preparing_q, finishing_q, done_o, kept_q} <= 0;
  end
endmodule

`default_nettype wire
