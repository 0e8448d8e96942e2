`include "eanupc_records.vh"
`include "eanupc_settings.vh"
`default_nettype none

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
    input  wire                              clk_i,
    input  wire                              rst_i,
    input  wire [ `EANUPC_SETTINGS_BITS-1:0] settings_i,
    input  wire [    `EANUPC_MARKS_BITS-1:0] marks_i,
    input  wire                              pair_valid_i,
    input  wire [            WIDTH_BITS-1:0] pair_newest_i,
    input  wire [            WIDTH_BITS-1:0] pair_width_i,
    input  wire                              window_valid_i,
    input  wire [            WIDTH_BITS-2:0] window_width_i,
    input  wire                              character_valid_i,
    input  wire [`EANUPC_CHARACTER_BITS-1:0] character_i,
    input  wire                              grade_valid_i,
    input  wire [    `EANUPC_GRADE_BITS-1:0] grade_i,
    output wire                              candidate_valid_o,
    output wire [`EANUPC_CANDIDATE_BITS-1:0] candidate_o,
    output wire [    `EANUPC_MARKS_BITS-1:0] marks_o,
    output reg                               read_valid_o,
    output wire [     `EANUPC_READ_BITS-1:0] read_o,
    output reg  [                       3:0] rejection_o,
    output reg  [  `EANUPC_DROPPED_BITS-1:0] dropped_o
);
  `include "eanupc_codes.vh"

  localparam integer LATENCY = 35;

  wire found, found_half, found_reverse, found_inverse, closes, inverse, strict, upce1, beyond;
  wire [1:0] found_layout;
  wire [7:0] anchor;
  wire candidate_reverse, candidate_half, dropped_layout, dropped_candidate;
  wire [1:0] candidate_layout, candidate_addons;

  // The history is RAMs of the last 256 elements. An element's address is its number since reset. Its values come on
  // different clocks, so the one count is delayed to go with each; counts of their own could be parted by an upset.
  reg [10*8-1:0] counts_q;
  wire [7:0] pair_address = counts_q[0+:8];
  wire [7:0] window_address = counts_q[1*8+:8];
  wire [7:0] character_address = counts_q[4*8+:8];
  wire [7:0] found_address = counts_q[5*8+:8];
  wire [7:0] grade_address = counts_q[9*8+:8];

  always @(posedge clk_i) counts_q <= {counts_q[0+:9*8], rst_i ? 8'd0 : pair_address + {7'd0, pair_valid_i}};

  eanupc_finder #(
      .JOINING(JOINING)
  ) finder (
      .clk_i      (clk_i),
      .rst_i      (rst_i),
      .settings_i (settings_i),
      .valid_i    (character_valid_i),
      .character_i(character_i),
      .found_o    (found),
      .half_o     (found_half),
      .closes_o   (closes),
      .layout_o   (found_layout),
      .reverse_o  (found_reverse),
      .inverse_o  (found_inverse),
      .dropped_o  (dropped_layout)
  );

  eanupc_dispatcher dispatcher (
      .clk_i              (clk_i),
      .rst_i              (rst_i),
      .settings_i         (settings_i),
      .sample_i           (marks_i[`EANUPC_MARKS_SAMPLE]),
      .valid_i            (character_valid_i),
      .character_i        (character_i),
      .address_i          (found_address),
      .found_i            (found),
      .half_i             (found_half),
      .closes_i           (closes),
      .layout_i           (found_layout),
      .reverse_i          (found_reverse),
      .inverse_i          (found_inverse),
      .candidate_valid_o  (candidate_valid_o),
      .candidate_layout_o (candidate_layout),
      .candidate_reverse_o(candidate_reverse),
      .candidate_inverse_o(inverse),
      .candidate_anchor_o (anchor),
      .candidate_addons_o (candidate_addons),
      .candidate_beyond_o (beyond),
      .candidate_half_o   (candidate_half),
      .candidate_strict_o (strict),
      .candidate_upce1_o  (upce1),
      .dropped_o          (dropped_candidate)
  );

  // The step rests at 0, so the first one is under way in the clock that the candidate comes.
  reg [4:0] step_q;
  reg busy_q;
  reg verdict_q;
  wire running = candidate_valid_o || busy_q;

  always @(posedge clk_i) begin
    if (running) step_q <= step_q + 1'b1;
    busy_q    <= running && step_q != 31;
    verdict_q <= step_q == 31;
    if (rst_i) {step_q, busy_q, verdict_q} <= 0;
  end

  wire half = JOINING != 0 && candidate_half;
  wire guards_ok, crowded, sets_ok, check_ok, placing, right_half, joins;
  wire [1:0] addon_guards_ok, addon_digits_ok, addons_firm;
  wire [2:0] left_quiet, right_quiet;
  wire [WIDTH_BITS-2:0] character_width;
  wire [7:0] digit_address;
  wire [15:0] centre, read_position, read_module_size;
  wire [51:0] gtin;
  wire [19:0] addon;
  wire [3:0] read_margin;
  wire read_addon_doubtful;
  wire [3:0] margin, other_margin, other_first, other_digit;

  eanupc_guard_checker #(
      .WIDTH_BITS(WIDTH_BITS)
  ) guard_checker (
      .clk_i           (clk_i),
      .pair_valid_i    (pair_valid_i),
      .pair_address_i  (pair_address),
      .pair_newest_i   (pair_newest_i),
      .pair_width_i    (pair_width_i),
      .window_valid_i  (window_valid_i),
      .window_address_i(window_address),
      .window_width_i  (window_width_i),
      .step_i          (step_q),
      .layout_i        (candidate_layout),
      .reverse_i       (candidate_reverse),
      .anchor_i        (anchor),
      .strict_i        (strict),
      .beyond_i        (beyond),
      .guards_ok_o     (guards_ok),
      .addons_ok_o     (addon_guards_ok),
      .crowded_o       (crowded),
      .left_quiet_o    (left_quiet),
      .right_quiet_o   (right_quiet),
      .character_o     (character_width)
  );

  // The two lengths exclude each other: a delineator is too narrow for a quiet zone.
  wire [1:0] addon_length = candidate_addons & addon_guards_ok & addon_digits_ok;

  eanupc_digit_reader #(
      .GRADING(GRADING)
  ) digit_reader (
      .clk_i              (clk_i),
      .rst_i              (rst_i),
      .character_valid_i  (character_valid_i),
      .character_address_i(character_address),
      .character_legal_i  (character_i[`EANUPC_CHARACTER_LEGAL]),
      .character_digit_i  (character_i[`EANUPC_CHARACTER_DIGIT]),
      .character_set_a_i  (character_i[`EANUPC_CHARACTER_SET_A]),
      .grade_valid_i      (grade_valid_i),
      .grade_address_i    (grade_address),
      .grade_margin_i     (grade_i[`EANUPC_GRADE_MARGIN]),
      .grade_darkness_i   (grade_i[`EANUPC_GRADE_DARKNESS]),
      .running_i          (running),
      .step_i             (step_q),
      .layout_i           (candidate_layout),
      .reverse_i          (candidate_reverse),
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
      .gtin_o             (gtin),
      .addon_o            (addon),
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

  wire [3:0] types = settings_i[`EANUPC_SETTINGS_TYPES];
  reg [1:0] read_type_q, read_addon_length_q, read_source_q;
  reg [15:0] read_scan_q;
  reg read_reverse_q;
  reg [1:0] type_q;
  reg [5:0] least_quiet_q;
  reg quiet_ok_q, type_on_q, reverse_sweep_q;
  reg [15:0] scan_q;
  wire [`EANUPC_MARKS_BITS-1:0] early_marks;
  wire reverse_sweep = early_marks[`EANUPC_MARKS_SAMPLE] ? early_marks[`EANUPC_MARKS_REVERSE_SWEEP] : reverse_sweep_q;

  wire [3:0] rejection = !guards_ok ? REJECT_GUARD : !sets_ok ? REJECT_SETS : !quiet_ok_q ? REJECT_QUIET_ZONE :
      !check_ok ? REJECT_CHECK_DIGIT : !type_on_q ? REJECT_TYPE_OFF : REJECT_NONE;
  // Clutter makes many halves, so one that joins nothing is not reported as a rejection.
  wire judged = verdict_q && (!half || guards_ok && sets_ok && joins);
  wire reads = judged && rejection == REJECT_NONE;
  wire reverse = candidate_reverse ^ (half && right_half) ^ reverse_sweep;
  wire [1:0] layout = half ? TYPE_EAN13 : candidate_layout;

  wire left_ok, right_ok;

  eanupc_above #(
      .WIDTH(3)
  ) left_test (
      .a_i    (left_quiet),
      .b_i    (least_quiet_q[5:3]),
      .tie_i  (1'b1),
      .above_o(left_ok)
  );
  eanupc_above #(
      .WIDTH(3)
  ) right_test (
      .a_i    (right_quiet),
      .b_i    (least_quiet_q[2:0]),
      .tie_i  (1'b1),
      .above_o(right_ok)
  );

  always @(posedge clk_i) begin
    type_q        <= layout == TYPE_EAN13 && gtin[51:48] == 0 ? TYPE_UPCA : layout;
    least_quiet_q <= least_quiet(type_q);
    quiet_ok_q    <= half || left_ok && right_ok;
    type_on_q     <= types[type_q];

    read_valid_o  <= reads;
    rejection_o   <= judged ? rejection : REJECT_NONE;
    if (verdict_q) begin
      read_type_q         <= type_q;
      read_addon_length_q <= addon_length;
      read_reverse_q      <= reverse;
      read_source_q       <= half ? SOURCE_HALVES : SOURCE_EDGES;
      read_scan_q         <= scan_q;
    end

    reverse_sweep_q <= reverse_sweep;
    if (early_marks[`EANUPC_MARKS_END_OF_SCAN])
      scan_q <= early_marks[`EANUPC_MARKS_END_OF_PRESENTATION] ? 16'd0 : scan_q + 1'b1;
    if (rst_i) {read_valid_o, rejection_o, scan_q} <= 0;
  end

  eanupc_long_delay #(
      .WIDTH (`EANUPC_MARKS_BITS),
      .CLOCKS(LATENCY - 1)
  ) marks_delay (
      .clk_i (clk_i),
      .rst_i (rst_i),
      .data_i(marks_i),
      .data_o(early_marks)
  );

  eanupc_delay #(
      .WIDTH(`EANUPC_MARKS_BITS)
  ) marks_register (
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

      eanupc_above #(
          .WIDTH(4)
      ) least (
          .a_i    (margin),
          .b_i    (other_margin),
          .tie_i  (1'b0),
          .above_o(other_least)
      );

      eanupc_position tracker (
          .clk_i     (clk_i),
          .rst_i     (rst_i),
          .marks_i   (marks_i),
          .position_o(position)
      );

      eanupc_ram #(
          .WIDTH(16)
      ) positions (
          .clk_i          (clk_i),
          .write_i        (valid_q),
          .write_address_i(found_address),
          .write_data_i   (position),
          .read_address_i (digit_address),
          .read_data_o    (stored_position)
      );

      // S is in eighths of a sample, so 8S/7 is a module in 64ths; 8/7 is about 1 + 1/8 + 1/64.
      wire [WIDTH_BITS-1:0] whole = {1'b0, character_width};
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
          doubtful_q    <= !strict && (addon_length & ~(addons_firm &{1'b1, !may_be_five})) != 0;
        end
      end

      assign {centre, read_addon_doubtful}                  = {centre_q, doubtful_q};
      assign {read_position, read_module_size, read_margin} = {centre_q, module_size_q, margin_q};
    end else begin : g_no_grading
      wire unused = &{character_width, digit_address, margin, other_margin, crowded, addons_firm};
      assign {centre, read_addon_doubtful, read_position, read_module_size, read_margin} = 0;
    end

    if (JOINING != 0) begin : g_joining
      eanupc_joiner #(
          .WIDTH_BITS(WIDTH_BITS)
      ) joiner (
          .clk_i                (clk_i),
          .rst_i                (rst_i),
          .end_of_scan_i        (early_marks[`EANUPC_MARKS_END_OF_SCAN]),
          .end_of_presentation_i(early_marks[`EANUPC_MARKS_END_OF_PRESENTATION]),
          .next_digit_i         (half && placing),
          .first_o              (other_first),
          .digit_o              (other_digit),
          .half_i               (verdict_q && half && guards_ok && sets_ok),
          .whole_i              (reads && candidate_layout == TYPE_EAN13),
          .right_i              (right_half),
          .reverse_i            (reverse),
          .inverse_i            (inverse),
          .position_i           (centre),
          .character_i          (character_width),
          .margin_i             (margin),
          .gtin_i               (gtin),
          .check_ok_i           (check_ok),
          .joins_o              (joins),
          .margin_o             (other_margin)
      );
    end else begin : g_no_joining
      wire unused = &{placing, centre};
      assign {joins, other_first, other_digit, other_margin} = 0;
    end
  endgenerate

  assign candidate_o[`EANUPC_CANDIDATE_LAYOUT]  = candidate_layout;
  assign candidate_o[`EANUPC_CANDIDATE_REVERSE] = candidate_reverse;
  assign candidate_o[`EANUPC_CANDIDATE_ADDONS]  = candidate_addons;
  assign candidate_o[`EANUPC_CANDIDATE_HALF]    = candidate_half;

  assign read_o[`EANUPC_READ_TYPE]              = read_type_q;
  assign read_o[`EANUPC_READ_GTIN]              = gtin;
  assign read_o[`EANUPC_READ_ADDON_LENGTH]      = read_addon_length_q;
  assign read_o[`EANUPC_READ_ADDON]             = addon;
  assign read_o[`EANUPC_READ_ADDON_DOUBTFUL]    = read_addon_doubtful;
  assign read_o[`EANUPC_READ_REVERSE]           = read_reverse_q;
  assign read_o[`EANUPC_READ_SCAN]              = read_scan_q;
  assign read_o[`EANUPC_READ_POSITION]          = read_position;
  assign read_o[`EANUPC_READ_MODULE_SIZE]       = read_module_size;
  assign read_o[`EANUPC_READ_MARGIN]            = read_margin;
  assign read_o[`EANUPC_READ_SOURCE]            = read_source_q;

  always @* begin
    dropped_o                            = 0;
    dropped_o[`EANUPC_DROPPED_LAYOUT]    = dropped_layout;
    dropped_o[`EANUPC_DROPPED_CANDIDATE] = dropped_candidate;
  end
endmodule

`default_nettype wire
