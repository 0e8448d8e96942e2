// Stage 3: finds symbols among the characters, checks them, and gives a read or a rejection for each.
//
// The finder watches the stream for a symbol's shape. The checks then go back over the candidate in
// the history, which takes a fixed time; the marks are delayed to match, 35 clocks in all.
// A read's fields hold for 29 clocks.
module eanupc_state_machine #(
    parameter integer WIDTH_BITS = 14,
    parameter integer GRADING    = 1,
    parameter integer JOINING    = 1
) (
    input  wire                  clk_i,
    input  wire                  rst_i,
    input  wire                  strict_i,
    input  wire                  reduced_quiet_i,
    input  wire                  upce1_i,
    input  wire                  join_halves_i,
    input  wire [           3:0] types_i,
    input  wire [           1:0] addons_i,
    input  wire [           1:0] polarities_i,
    input  wire [           3:0] marks_i,
    input  wire                  pair_valid_i,
    input  wire [WIDTH_BITS-1:0] pair_newest_i,
    input  wire [WIDTH_BITS-1:0] pair_width_i,
    input  wire                  window_valid_i,
    input  wire [WIDTH_BITS-2:0] window_width_i,
    input  wire                  character_valid_i,
    input  wire                  character_legal_i,
    input  wire [           3:0] character_digit_i,
    input  wire                  character_set_a_i,
    input  wire                  character_bar_i,
    input  wire                  character_last_i,
    input  wire [           6:0] character_cues_i,
    input  wire                  grade_valid_i,
    input  wire [           3:0] grade_margin_i,
    input  wire [           6:0] grade_darkness_i,
    output wire                  candidate_valid_o,
    output wire [           1:0] candidate_layout_o,
    output wire                  candidate_reverse_o,
    output wire [           1:0] candidate_addons_o,
    output wire                  candidate_half_o,
    output wire [           3:0] marks_o,
    output reg                   read_valid_o,
    output reg  [           1:0] read_type_o,
    output wire [          51:0] read_gtin_o,
    output reg  [           1:0] read_addon_length_o,
    output wire [          19:0] read_addon_o,
    output wire                  read_addon_doubtful_o,
    output reg                   read_reverse_o,
    output reg  [          15:0] read_scan_o,
    output wire [          15:0] read_position_o,
    output wire [          15:0] read_module_size_o,
    output wire [           3:0] read_margin_o,
    output reg  [           1:0] read_source_o,
    output reg  [           3:0] rejection_o,
    output wire [           1:0] dropped_o    // a bit for each place that can drop a candidate
);
  `include "eanupc_codes.vh"

  localparam integer LATENCY = 35;

  wire       found, found_half, found_reverse, found_inverse, closes, inverse, strict, upce1, beyond;
  wire [1:0] found_layout;
  wire [7:0] anchor;

  // The history is RAMs of the last 256 elements. An element's address is its number since reset. Its values come on
  // different clocks, so the one count is delayed to go with each; counts of their own could be parted by an upset.
  reg  [10*8-1:0] counts_q;
  wire [     7:0] pair_address = counts_q[0+:8];
  wire [     7:0] window_address = counts_q[1*8+:8];
  wire [     7:0] character_address = counts_q[4*8+:8];
  wire [     7:0] found_address = counts_q[5*8+:8];
  wire [     7:0] grade_address = counts_q[9*8+:8];

  always @(posedge clk_i) counts_q <= {counts_q[0+:9*8], rst_i ? 8'd0 : pair_address + {7'd0, pair_valid_i}};

  eanupc_finder #(.JOINING(JOINING)) finder (
      .clk_i          (clk_i),
      .rst_i          (rst_i),
      .strict_i       (strict_i),
      .reduced_quiet_i(reduced_quiet_i),
      .upce1_i        (upce1_i),
      .join_halves_i  (join_halves_i),
      .types_i        (types_i),
      .polarities_i   (polarities_i),
      .valid_i        (character_valid_i),
      .bar_i          (character_bar_i),
      .legal_i        (character_legal_i),
      .set_a_i        (character_set_a_i),
      .last_i         (character_last_i),
      .cues_i         (character_cues_i),
      .found_o        (found),
      .half_o         (found_half),
      .closes_o       (closes),
      .layout_o       (found_layout),
      .reverse_o      (found_reverse),
      .inverse_o      (found_inverse),
      .dropped_o      (dropped_o[0])
  );

  eanupc_dispatcher dispatcher (
      .clk_i              (clk_i),
      .rst_i              (rst_i),
      .strict_i           (strict_i),
      .upce1_i            (upce1_i),
      .addons_i           (addons_i),
      .sample_i           (marks_i[MARK_SAMPLE]),
      .valid_i            (character_valid_i),
      .legal_i            (character_legal_i),
      .last_i             (character_last_i),
      .cues_i             (character_cues_i),
      .address_i          (found_address),
      .found_i            (found),
      .half_i             (found_half),
      .closes_i           (closes),
      .layout_i           (found_layout),
      .reverse_i          (found_reverse),
      .inverse_i          (found_inverse),
      .candidate_valid_o  (candidate_valid_o),
      .candidate_layout_o (candidate_layout_o),
      .candidate_reverse_o(candidate_reverse_o),
      .candidate_inverse_o(inverse),
      .candidate_anchor_o (anchor),
      .candidate_addons_o (candidate_addons_o),
      .candidate_beyond_o (beyond),
      .candidate_half_o   (candidate_half_o),
      .candidate_strict_o (strict),
      .candidate_upce1_o  (upce1),
      .dropped_o          (dropped_o[1])
  );

  // The step rests at 0, so the first one is under way in the clock that the candidate comes.
  reg  [4:0] step_q;
  reg        busy_q;
  reg        verdict_q;
  wire       running = candidate_valid_o || busy_q;

  always @(posedge clk_i) begin
    if (running) step_q <= step_q + 1'b1;
    busy_q    <= running && step_q != 31;
    verdict_q <= step_q == 31;
    if (rst_i) {step_q, busy_q, verdict_q} <= 0;
  end

  wire half = JOINING != 0 && candidate_half_o;
  wire guards_ok, crowded, sets_ok, check_ok, placing, right_half, joins;
  wire [1:0] addon_guards_ok, addon_digits_ok, addons_firm;
  wire [2:0] left_quiet, right_quiet;
  wire [WIDTH_BITS-2:0] character;
  wire [7:0] digit_address;
  wire [15:0] centre;
  wire [3:0] margin, other_margin, other_first, other_digit;

  eanupc_guard_checker #(.WIDTH_BITS(WIDTH_BITS)) guard_checker (
      .clk_i           (clk_i),
      .pair_valid_i    (pair_valid_i),
      .pair_address_i  (pair_address),
      .pair_newest_i   (pair_newest_i),
      .pair_width_i    (pair_width_i),
      .window_valid_i  (window_valid_i),
      .window_address_i(window_address),
      .window_width_i  (window_width_i),
      .step_i          (step_q),
      .layout_i        (candidate_layout_o),
      .reverse_i       (candidate_reverse_o),
      .anchor_i        (anchor),
      .strict_i        (strict),
      .beyond_i        (beyond),
      .guards_ok_o     (guards_ok),
      .addons_ok_o     (addon_guards_ok),
      .crowded_o       (crowded),
      .left_quiet_o    (left_quiet),
      .right_quiet_o   (right_quiet),
      .character_o     (character)
  );

  // The two lengths exclude each other: a delineator is too narrow for a quiet zone.
  wire [1:0] addon_length = candidate_addons_o & addon_guards_ok & addon_digits_ok;

  eanupc_digit_reader #(.GRADING(GRADING)) digit_reader (
      .clk_i              (clk_i),
      .rst_i              (rst_i),
      .character_valid_i  (character_valid_i),
      .character_address_i(character_address),
      .character_legal_i  (character_legal_i),
      .character_digit_i  (character_digit_i),
      .character_set_a_i  (character_set_a_i),
      .grade_valid_i      (grade_valid_i),
      .grade_address_i    (grade_address),
      .grade_margin_i     (grade_margin_i),
      .grade_darkness_i   (grade_darkness_i),
      .running_i          (running),
      .step_i             (step_q),
      .layout_i           (candidate_layout_o),
      .reverse_i          (candidate_reverse_o),
      .inverse_i          (inverse),
      .anchor_i           (anchor),
      .strict_i           (strict),
      .upce1_i            (upce1),
      .half_i             (half),
      .other_first_i      (other_first),
      .other_digit_i      (other_digit),
      .placing_o          (placing),
      .right_half_o       (right_half),
      .trim_addon_i       ({2{verdict_q}} & {!addon_length[1], addon_length == ADDON_NONE}),
      .address_o          (digit_address),
      .gtin_o             (read_gtin_o),
      .addon_o            (read_addon_o),
      .sets_ok_o          (sets_ok),
      .check_ok_o         (check_ok),
      .addons_ok_o        (addon_digits_ok),
      .addons_firm_o      (addons_firm),
      .margin_o           (margin)
  );

  // The least quiet zones, left and right, in the guard checker's steps of two modules.
  function [5:0] least_quiet(input [1:0] symbol_type);
    if (!strict) least_quiet = symbol_type == TYPE_EAN8 || symbol_type == TYPE_UPCE ? {3'd3, 3'd3} : 6'd0;  // 5X
    else
      case (symbol_type)
        TYPE_EAN13: least_quiet = {3'd6, 3'd4};  // 11X, 7X
        TYPE_UPCA:  least_quiet = {3'd5, 3'd5};  // 9X, 9X
        TYPE_EAN8:  least_quiet = {3'd4, 3'd4};  // 7X, 7X
        default:    least_quiet = {3'd5, 3'd4};  // 9X, 7X
      endcase
  endfunction

  reg [1:0] type_q;
  reg [5:0] least_quiet_q;
  reg quiet_ok_q, type_on_q, reverse_sweep_q;
  reg [15:0] scan_q;
  wire [3:0] early_marks;
  wire reverse_sweep = early_marks[MARK_SAMPLE] ? early_marks[MARK_REVERSE_SWEEP] : reverse_sweep_q;

  wire [3:0] rejection = !guards_ok ? REJECT_GUARD : !sets_ok ? REJECT_SETS : !quiet_ok_q ? REJECT_QUIET_ZONE :
      !check_ok ? REJECT_CHECK_DIGIT : !type_on_q ? REJECT_TYPE_OFF : REJECT_NONE;
  // Clutter makes many halves, so one that joins nothing is not reported as a rejection.
  wire judged = verdict_q && (!half || guards_ok && sets_ok && joins);
  wire reads = judged && rejection == REJECT_NONE;
  wire reverse = candidate_reverse_o ^ (half && right_half) ^ reverse_sweep;
  wire [1:0] layout = half ? TYPE_EAN13 : candidate_layout_o;

  wire left_ok, right_ok;

  eanupc_above #(.WIDTH(3)) left_test (.a_i(left_quiet), .b_i(least_quiet_q[5:3]), .tie_i(1'b1), .above_o(left_ok));
  eanupc_above #(.WIDTH(3)) right_test (.a_i(right_quiet), .b_i(least_quiet_q[2:0]), .tie_i(1'b1), .above_o(right_ok));

  always @(posedge clk_i) begin
    type_q        <= layout == TYPE_EAN13 && read_gtin_o[51:48] == 0 ? TYPE_UPCA : layout;
    least_quiet_q <= least_quiet(type_q);
    quiet_ok_q    <= half || left_ok && right_ok;
    type_on_q     <= types_i[type_q];

    read_valid_o <= reads;
    rejection_o  <= judged ? rejection : REJECT_NONE;
    if (verdict_q) begin
      read_type_o         <= type_q;
      read_addon_length_o <= addon_length;
      read_reverse_o      <= reverse;
      read_source_o       <= half ? SOURCE_HALVES : SOURCE_EDGES;
      read_scan_o         <= scan_q;
    end

    reverse_sweep_q <= reverse_sweep;
    if (early_marks[MARK_END_OF_SCAN]) scan_q <= early_marks[MARK_END_OF_PRESENTATION] ? 16'd0 : scan_q + 1'b1;
    if (rst_i) {read_valid_o, rejection_o, scan_q} <= 0;
  end

  eanupc_long_delay #(
      .WIDTH (4),
      .CLOCKS(LATENCY - 1)
  ) marks_delay (
      .clk_i (clk_i),
      .rst_i (rst_i),
      .data_i(marks_i),
      .data_o(early_marks)
  );

  eanupc_delay #(.WIDTH(4)) marks_register (
      .clk_i (clk_i),
      .rst_i (rst_i),
      .data_i(early_marks),
      .data_o(marks_o)
  );

  generate
    if (GRADING != 0) begin : g_grading
      wire [15:0] position, stored_position;
      reg [15:0] centre_q, module_size_q;
      reg [WIDTH_BITS-1:0] near_size_q;
      reg [3:0] margin_q;
      reg valid_q, at_centre_q, doubtful_q;
      wire other_least;

      eanupc_above #(.WIDTH(4)) least (.a_i(margin), .b_i(other_margin), .tie_i(1'b0), .above_o(other_least));

      eanupc_position tracker (
          .clk_i     (clk_i),
          .rst_i     (rst_i),
          .marks_i   (marks_i),
          .position_o(position)
      );

      eanupc_ram #(.WIDTH(16)) positions (
          .clk_i          (clk_i),
          .write_i        (valid_q),
          .write_address_i(found_address),
          .write_data_i   (position),
          .read_address_i (digit_address),
          .read_data_o    (stored_position)
      );

      // S is in eighths of a sample, so 8S/7 is a module in 64ths; 8/7 is about 1 + 1/8 + 1/64.
      wire [WIDTH_BITS-1:0] whole = {1'b0, character};
      wire [WIDTH_BITS+15:0] size = {16'd0, near_size_q + (whole >> 6)};

      // A poor scan can lose two narrow bars of an add-on of five, which leaves one of two and a space of 7X.
      wire may_be_five = crowded && !margin[3];

      always @(posedge clk_i) begin
        valid_q     <= character_valid_i && !rst_i;
        at_centre_q <= step_q == 26;  // the digit reader has come back to the centre guard
        near_size_q <= whole + (whole >> 3);
        if (at_centre_q) centre_q <= stored_position;
        if (verdict_q) begin
          module_size_q <= size[15:0] | {16{|size[WIDTH_BITS+15:16]}};
          margin_q      <= half && other_least ? other_margin : margin;
          doubtful_q    <= !strict && (addon_length & ~(addons_firm & {1'b1, !may_be_five})) != 0;
        end
      end

      assign {centre, read_addon_doubtful_o} = {centre_q, doubtful_q};
      assign {read_position_o, read_module_size_o, read_margin_o} = {centre_q, module_size_q, margin_q};
    end else begin : g_no_grading
      wire unused = &{character, digit_address, margin, other_margin, crowded, addons_firm};
      assign {centre, read_addon_doubtful_o, read_position_o, read_module_size_o, read_margin_o} = 0;
    end

    if (JOINING != 0) begin : g_joining
      eanupc_joiner #(.WIDTH_BITS(WIDTH_BITS)) joiner (
          .clk_i                (clk_i),
          .rst_i                (rst_i),
          .end_of_scan_i        (early_marks[MARK_END_OF_SCAN]),
          .end_of_presentation_i(early_marks[MARK_END_OF_PRESENTATION]),
          .next_digit_i         (half && placing),
          .first_o              (other_first),
          .digit_o              (other_digit),
          .half_i               (verdict_q && half && guards_ok && sets_ok),
          .whole_i              (reads && candidate_layout_o == TYPE_EAN13),
          .right_i              (right_half),
          .reverse_i            (reverse),
          .inverse_i            (inverse),
          .position_i           (centre),
          .character_i          (character),
          .margin_i             (margin),
          .gtin_i               (read_gtin_o),
          .check_ok_i           (check_ok),
          .joins_o              (joins),
          .margin_o             (other_margin)
      );
    end else begin : g_no_joining
      wire unused = &{placing, centre};
      assign {joins, other_first, other_digit, other_margin} = 0;
    end
  endgenerate
endmodule
