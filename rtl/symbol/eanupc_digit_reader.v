`default_nettype none

// Reads a candidate's characters from the history, one a clock, in the order of the transmitted number.
// That undoes a reverse scan, expands UPC-E and pads EAN-8 with no further logic. The outputs are ready
// 32 clocks after the candidate comes, and hold until 11 clocks after the next one.
module eanupc_digit_reader #(
    parameter integer GRADING = 1
) (
    input  wire        clk_i,
    input  wire        rst_i,
    input  wire        character_valid_i,
    input  wire [ 7:0] character_address_i,
    input  wire        character_legal_i,
    input  wire [ 3:0] character_digit_i,
    input  wire        character_set_a_i,
    input  wire        grade_valid_i,
    input  wire [ 7:0] grade_address_i,
    input  wire [ 3:0] grade_margin_i,
    input  wire [ 6:0] grade_darkness_i,
    input  wire        running_i,
    input  wire [ 4:0] step_i,               // clocks since the candidate came
    input  wire [ 1:0] layout_i,
    input  wire        reverse_i,
    input  wire        inverse_i,            // light on dark, which gives the same digits in the other set
    input  wire [ 7:0] anchor_i,
    input  wire        strict_i,
    input  wire        upce1_i,
    input  wire        half_i,
    input  wire [ 3:0] other_first_i,        // the half that this one may join: the first digit, if it is the left,
    input  wire [ 3:0] other_digit_i,        // and the rest in turn
    output wire        placing_o,            // a digit goes into the number
    output reg         right_half_o,
    input  wire [ 1:0] trim_addon_i,         // clear the add-on's first two digits (bit 0) or last three (bit 1)
    output reg  [ 7:0] address_o,            // of the step two clocks ago; after the last step, of the centre guard
    output reg  [51:0] gtin_o,
    output reg  [19:0] addon_o,
    output reg         sets_ok_o,
    output wire        check_ok_o,
    output reg  [ 1:0] addons_ok_o,          // a bit for each length
    output reg  [ 1:0] addons_firm_o,        // the same, for enough margin
    output reg  [ 3:0] margin_o
);
  `include "eanupc_codes.vh"
  `include "eanupc_layouts.vh"

  // The steps. The left half is surveyed first, since its sets and UPC-E's last digit steer the rest.
  localparam integer INK = 0;
  localparam integer SURVEY = 1;
  localparam integer ADDON = 7;
  localparam integer NUMBER = 12;  // all but the first of 13 digits
  localparam integer DONE = 24;

  // An add-on has no check digit, so a character that only just decodes is not trusted.
  // The sets of two digits catch even less than those of five.
  localparam [3:0] LEAST_MARGIN_OF_2 = 8;
  localparam [3:0] LEAST_MARGIN_OF_5 = 3;

  localparam [2:0] DO_NOTHING = 3'd0;
  localparam [2:0] DO_INK = 3'd1;
  localparam [2:0] DO_SURVEY = 3'd2;
  localparam [2:0] DO_ADDON = 3'd3;
  localparam [2:0] DO_LEFT = 3'd4;  // these four put a digit into the number
  localparam [2:0] DO_RIGHT = 3'd5;
  localparam [2:0] DO_ZERO = 3'd6;
  localparam [2:0] DO_IMPLIED = 3'd7;

  // Forms 0 and 2 are the layouts. Forms 1 and 3 are the left and right halves of an EAN-13, which are read
  // as a UPC-E is, from the outer guard. Forms 4 to 7 are UPC-E, by its rule of zero suppression.
  // Each hex digit names the character that gives one digit of the number. E is a zero, and F is UPC-E's
  // check digit or a digit of the other half.
  function [47:0] sources(input [2:0] form);
    case (form)
      3'd1:    sources = 48'h0123_45FF_FFFF;
      3'd2:    sources = 48'hEEEE_0123_4567;
      3'd3:    sources = 48'hFFFF_FF54_3210;
      3'd4:    sources = 48'hE015_EEEE_234F;  // last digit 0, 1 or 2
      3'd5:    sources = 48'hE012_EEEE_E34F;  // 3
      3'd6:    sources = 48'hE012_3EEE_EE4F;  // 4
      3'd7:    sources = 48'hE012_34EE_EE5F;  // 5 to 9
      default: sources = 48'h0123_4567_89AB;
    endcase
  endfunction

  function [10:0] action(input [2:0] form, input reverse, input integer step);
    reg [1:0] layout;
    reg [47:0] order;
    reg [2:0] operation;
    integer number, first;
    begin
      layout    = form[2] || form[0] ? TYPE_UPCE : form[1:0];
      order     = sources(form);
      first     = centre_guard(layout);
      operation = step == INK ? DO_INK : DO_NOTHING;
      if (step >= SURVEY && step < ADDON) begin
        // EAN-8 repeats two characters, which makes its sets those of a leading 0.
        first     = character_at(layout, (step - SURVEY) % left_characters(layout));
        operation = DO_SURVEY;
      end else if (step >= ADDON && step < NUMBER) begin
        first     = addon_character_at(layout, step - ADDON);
        operation = DO_ADDON;
      end else if (step >= NUMBER && step < DONE) begin
        number = {28'd0, order[4*(DONE-1-step)+:4]};
        first = character_at(layout, number);
        operation = number == 15 ? DO_IMPLIED :
            number == 14 ? DO_ZERO : number < left_characters(layout) ? DO_LEFT : DO_RIGHT;
      end
      action = {operation, history_offset(layout, reverse, first, 4)};
    end
  endfunction

  reg [10:0] plan[0:511];
  integer entry;
  initial for (entry = 0; entry < 512; entry = entry + 1) plan[entry] = action(entry[8:6], entry[5], entry % 32);

  reg [10:0] action_q;
  reg running_q;
  reg [1:0] rule_q;
  reg [2:0] addressed_q, fetched_q;
  wire upce = layout_i == TYPE_UPCE && !half_i;
  wire [2:0] form = half_i ? {1'b0, right_half_o, 1'b1} : {upce, upce ? rule_q : layout_i};
  wire [3:0] stored_digit, digit, margin;
  wire stored_legal, stored_set_a, legal, set_a;
  wire [2:0] operation;

  always @(posedge clk_i) begin
    action_q    <= plan[{form, reverse_i, step_i}];
    running_q   <= running_i && !rst_i;
    address_o   <= anchor_i + action_q[7:0];
    addressed_q <= running_q ? action_q[10:8] : DO_NOTHING;
    fetched_q   <= addressed_q;
  end

  eanupc_ram #(
      .WIDTH(6)
  ) decoded (
      .clk_i          (clk_i),
      .write_i        (character_valid_i),
      .write_address_i(character_address_i),
      .write_data_i   ({character_legal_i, character_set_a_i, character_digit_i}),
      .read_address_i (address_o),
      .read_data_o    ({stored_legal, stored_set_a, stored_digit})
  );

  eanupc_delay #(
      .WIDTH (5),
      .CLOCKS(GRADING != 0 ? 4 : 1)
  ) wait_for_ink (
      .clk_i (clk_i),
      .rst_i (1'b0),
      .data_i({fetched_q, stored_legal, stored_set_a ^ inverse_i}),
      .data_o({operation, legal, set_a})
  );

  generate
    if (GRADING != 0) begin : g_grading
      wire [3:0] stored_margin;
      wire [6:0] darkness;

      eanupc_ram #(
          .WIDTH(11)
      ) grades (
          .clk_i          (clk_i),
          .write_i        (grade_valid_i),
          .write_address_i(grade_address_i),
          .write_data_i   ({grade_margin_i, grade_darkness_i}),
          .read_address_i (address_o),
          .read_data_o    ({stored_margin, darkness})
      );

      // UPC-E learns nothing from its last digit or after it, so that digit reads the same both times.
      wire surveying = fetched_q == DO_SURVEY && (addressed_q == DO_SURVEY || layout_i != TYPE_UPCE);

      eanupc_ink_corrector ink_corrector (
          .clk_i     (clk_i),
          .strict_i  (strict_i),
          .guard_i   (fetched_q == DO_INK),
          .learn_i   (surveying || fetched_q == DO_RIGHT),
          .digit_i   (stored_digit),
          .set_a_i   (stored_set_a),
          .margin_i  (stored_margin),
          .darkness_i(darkness),
          .digit_o   (digit),
          .margin_o  (margin)
      );
    end else begin : g_no_grading
      wire unused = &{grade_valid_i, grade_address_i, grade_margin_i, grade_darkness_i, strict_i};
      assign margin = 0;

      eanupc_delay #(
          .WIDTH(4)
      ) digit_delay (
          .clk_i (clk_i),
          .rst_i (1'b0),
          .data_i(stored_digit),
          .data_o(digit)
      );
    end
  endgenerate

  // One table serves in turn. An add-on of five has UPC-E's patterns, less their leading B.
  reg [5:0] sets_q;
  reg [3:0] implied_q;
  reg [2:0] previous_q;
  wire [3:0] carried;
  wire after_survey = operation == DO_ADDON && previous_q == DO_SURVEY;
  wire after_addon = operation[2] && previous_q == DO_ADDON;
  reg upce_table_q;
  wire starts_in_b = previous_q == DO_INK ? !set_a : right_half_o;
  wire leading_1 = upce && upce1_i && !starts_in_b;  // it starts as a left half does, and has the opposite sets

  eanupc_set_patterns set_patterns (
      .sets_i (sets_q),
      .upce_i (upce_table_q),
      .digit_o(carried)
  );

  localparam [127:0] MODULO_10 = 128'h10_9876543210_9876543210_9876543210;

  function [3:0] tripled(input [3:0] value);  // modulo 10
    reg [63:0] products;
    begin
      products = 64'h000000_7418529630;
      tripled  = products[4*value+:4];
    end
  endfunction

  // The check sum also serves in turn: an add-on's v is three times its sum with weights 1, 3, 1, 3, 1.
  reg [3:0] term_q, sum_q, addon_carried_q;
  reg [1:0] addon_mod4_q;
  reg triple_q, adding_q, all_b_q, after_survey_q, after_addon_q;
  wire [3:0] first_digit = upce ? 4'd0 : half_i && right_half_o ? other_first_i : implied_q;
  wire [3:0] placed = operation == DO_ZERO ? {3'd0, after_addon && upce && upce1_i && !right_half_o} :
      operation == DO_IMPLIED ? (half_i ? other_digit_i : implied_q) : digit;
  wire triple = !after_survey && triple_q;
  wire [4:0] sum = {1'b0, term_q} + {1'b0, after_addon_q ? gtin_o[51:48] : sum_q};

  assign check_ok_o = sum_q == 0;
  assign placing_o  = operation[2];

  // Margins come a clock after their digits.
  reg legal_q, second_q, legal_2_q, legal_5_q, firm_2_q, firm_5_q;
  wire lower;

  eanupc_above #(
      .WIDTH(4)
  ) least (
      .a_i    (margin_o),
      .b_i    (margin),
      .tie_i  (1'b0),
      .above_o(lower)
  );

  always @(posedge clk_i) begin
    {legal_q, second_q} <= {legal, after_survey_q};
    if (after_survey_q || second_q) begin
      legal_2_q <= (after_survey_q || legal_2_q) && legal_q;
      firm_2_q  <= (after_survey_q || firm_2_q) && margin >= LEAST_MARGIN_OF_2;
    end
    legal_5_q <= (after_survey_q || legal_5_q) && legal_q;
    firm_5_q  <= (after_survey_q || firm_5_q) && margin >= LEAST_MARGIN_OF_5;

    // UPC-E's last digit may act only through its rule, so its margin counts from the survey.
    if (previous_q == DO_SURVEY) margin_o <= layout_i == TYPE_UPCE ? margin : 4'd15;
    else if ((previous_q == DO_LEFT || previous_q == DO_RIGHT) && lower) margin_o <= margin;
  end

  always @(posedge clk_i) begin
    previous_q     <= operation;
    after_survey_q <= after_survey;
    after_addon_q  <= after_addon;

    sets_q         <= operation == DO_ADDON ? {1'b0, sets_q[3:0], set_a} : {sets_q[4:0], set_a == (upce && !leading_1)};
    upce_table_q   <= upce || operation == DO_ADDON;
    if (operation == DO_SURVEY) rule_q <= digit < 3 ? 2'd0 : digit == 3 ? 2'd1 : digit == 4 ? 2'd2 : 2'd3;
    right_half_o <= starts_in_b;
    if (after_survey) {implied_q, all_b_q} <= {carried, &sets_q};

    if (operation == DO_ADDON) addon_o <= {addon_o[15:0], digit};
    if (trim_addon_i[0]) addon_o[19:12] <= 0;
    if (trim_addon_i[1]) addon_o[11:0] <= 0;
    addon_carried_q <= carried;
    addon_mod4_q    <= ~sets_q[4:3];
    if (after_addon_q) begin
      // 10a + b is 2a + b, modulo 4.
      addons_ok_o[0] <= legal_2_q && addon_mod4_q == {addon_o[16] ^ addon_o[13], addon_o[12]};
      addons_ok_o[1] <= legal_5_q && addon_carried_q == tripled(sum_q);
      addons_firm_o  <= {firm_5_q, firm_2_q};
    end

    if (operation[2]) gtin_o[47:0] <= {gtin_o[43:0], placed};
    if (after_addon) begin
      gtin_o[51:48] <= first_digit;
      sets_ok_o     <= layout_i == TYPE_EAN8 ? implied_q == 0 : implied_q != 15 || half_i && all_b_q;
    end
    if (operation == DO_RIGHT && set_a) sets_ok_o <= 1'b0;

    triple_q <= !triple;
    term_q   <= triple ? tripled(placed) : placed;
    adding_q <= operation[2] || operation == DO_ADDON;
    if (after_survey_q) sum_q <= term_q;
    else if (adding_q) sum_q <= MODULO_10[4*sum+:4];

    // These must be numbers from the start, as they address the plan.
    if (rst_i) {rule_q, right_half_o} <= 0;
  end
endmodule

`default_nettype wire
