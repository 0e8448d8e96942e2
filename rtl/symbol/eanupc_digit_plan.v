`default_nettype none

// The digit reader's schedule: which character each step fetches from the history, and what is done with it.
// Both come two clocks after the step.
//
// The number's characters are fetched in the order of its digits. That undoes a reverse scan, expands UPC-E and pads
// EAN-8 with no further logic.
module eanupc_digit_plan #(
    parameter [7:0] LAST_ADDRESS = 255  // of the history
) (
    input  wire       clk_i,
    input  wire       rst_i,
    input  wire       running_i,
    input  wire [4:0] step_i,
    input  wire [1:0] layout_i,
    input  wire       reverse_i,
    input  wire [7:0] anchor_i,
    input  wire       half_i,
    // The survey finds these two. They matter from NUMBER_STEP on.
    input  wire       right_half_i,
    input  wire [1:0] upce_rule_i,   // 0 to 3, for a last digit of 0 to 2, 3, 4, and 5 to 9
    output reg  [2:0] operation_o,
    output reg  [7:0] address_o
);
  `include "eanupc_codes.vh"
  `include "eanupc_layouts.vh"
  `include "eanupc_digit_operations.vh"

  // The first step of each part of the schedule. The survey of the left half comes first, since its sets and UPC-E's
  // last digit steer the number. The add-on fills the clocks that those take to arrive.
  localparam integer INK_STEP = 0;
  localparam integer SURVEY_STEP = INK_STEP + 1;
  localparam integer ADDON_STEP = SURVEY_STEP + 6;
  localparam integer NUMBER_STEP = ADDON_STEP + 5;  // all but the first of 13 digits
  localparam integer CENTRE_STEP = NUMBER_STEP + 12;  // the address rests on the centre guard, to look up its position

  // Clocks from a step to its address, and from step 0 to the addresses that others wait for.
  // verilator lint_save
  // verilator lint_off UNUSEDPARAM
  localparam integer LATENCY = 2;
  localparam integer ADDON_LATENCY = ADDON_STEP + LATENCY;
  localparam integer CENTRE_LATENCY = CENTRE_STEP + LATENCY;
  localparam integer LAST_DIGIT_LATENCY = CENTRE_LATENCY - 1;
  // verilator lint_restore

  // A form is one way to make the number from the characters. A half of an EAN-13 is read as a UPC-E is, from its
  // outer guard. UPC-E has a form for each rule of zero suppression, which is named by its last digit.
  localparam [2:0] FORM_EAN13 = {1'b0, TYPE_EAN13};
  localparam [2:0] FORM_EAN8 = {1'b0, TYPE_EAN8};
  localparam [2:0] FORM_LEFT_HALF = 3'd1;
  localparam [2:0] FORM_RIGHT_HALF = 3'd3;
  localparam [2:0] FORM_UPCE_0_TO_2 = 3'd4;
  localparam [2:0] FORM_UPCE_3 = 3'd5;
  localparam [2:0] FORM_UPCE_4 = 3'd6;
  localparam [2:0] FORM_UPCE_5_TO_9 = 3'd7;

  function [1:0] layout_of(input [2:0] form);
    layout_of = form == FORM_EAN13 || form == FORM_EAN8 ? form[1:0] : TYPE_UPCE;
  endfunction

  // Where a digit comes from: a character by its number, or none.
  localparam [3:0] C0 = 0, C1 = 1, C2 = 2, C3 = 3, C4 = 4, C5 = 5, C6 = 6, C7 = 7, C8 = 8, C9 = 9, C10 = 10, C11 = 11;
  localparam [3:0] ZERO = 14;
  localparam [3:0] CHECK = 15;  // UPC-E's check digit
  localparam [3:0] KEPT = CHECK;  // a digit of the half that the joiner keeps; both are DO_IMPLIED

  // The source of the digit that a step from NUMBER_STEP on puts into the number.
  function [3:0] source_at(input [2:0] form, input integer step);
    reg [12*4-1:0] sources;
    begin
      // verilog_format: off
      case (form)
        FORM_EAN13:       sources = {C0,   C1,   C2,   C3,   C4,   C5,   C6,   C7,   C8,   C9,   C10,  C11};
        FORM_EAN8:        sources = {ZERO, ZERO, ZERO, ZERO, C0,   C1,   C2,   C3,   C4,   C5,   C6,   C7};
        FORM_LEFT_HALF:   sources = {C0,   C1,   C2,   C3,   C4,   C5,   KEPT, KEPT, KEPT, KEPT, KEPT, KEPT};
        FORM_RIGHT_HALF:  sources = {KEPT, KEPT, KEPT, KEPT, KEPT, KEPT, C5,   C4,   C3,   C2,   C1,   C0};
        FORM_UPCE_0_TO_2: sources = {ZERO, C0,   C1,   C5,   ZERO, ZERO, ZERO, ZERO, C2,   C3,   C4,   CHECK};
        FORM_UPCE_3:      sources = {ZERO, C0,   C1,   C2,   ZERO, ZERO, ZERO, ZERO, ZERO, C3,   C4,   CHECK};
        FORM_UPCE_4:      sources = {ZERO, C0,   C1,   C2,   C3,   ZERO, ZERO, ZERO, ZERO, ZERO, C4,   CHECK};
        FORM_UPCE_5_TO_9: sources = {ZERO, C0,   C1,   C2,   C3,   C4,   ZERO, ZERO, ZERO, ZERO, C5,   CHECK};
      endcase
      // verilog_format: on
      source_at = sources[4*(CENTRE_STEP-1-step)+:4];
    end
  endfunction

  // A view is {form, reverse}. A word of the plan is the offset of a character from the anchor. The characters of the
  // number lie within 64 elements before it, so in those steps the upper two bits say which operation places the digit.
  localparam integer VIEWS = 16;
  localparam integer STEPS = 32;
  localparam integer WORD_BITS = 8;

  function [WORD_BITS-1:0] fetch(input [3:0] view, input integer first);
    fetch = history_offset(layout_of(view[3:1]), view[0], first, CHARACTER_ELEMENTS);
  endfunction

  // What ZERO and CHECK fetch is not used.
  function [WORD_BITS-1:0] place(input [3:0] view, input [3:0] source);
    integer number;
    begin
      number = {28'd0, source};
      place  = fetch(view, character_at(layout_of(view[3:1]), number));
      if (source == ZERO) place[7:6] = DO_ZERO[1:0];
      else if (source == CHECK) place[7:6] = DO_IMPLIED[1:0];
      else if (number < left_characters(layout_of(view[3:1]))) place[7:6] = DO_LEFT[1:0];
      else place[7:6] = DO_RIGHT[1:0];
    end
  endfunction

  // The schedule. The survey of an EAN-8 repeats two characters, which makes its sets those of a leading 0.
  function [WORD_BITS-1:0] action(input [3:0] view, input integer step);
    reg [1:0] layout;
    integer left, gap;
    begin
      layout = layout_of(view[3:1]);
      left   = left_characters(layout);
      gap    = right_quiet_zone(layout);
      if (step < SURVEY_STEP) action = fetch(view, centre_guard(layout));
      else if (step < ADDON_STEP) action = fetch(view, character_at(layout, (step - SURVEY_STEP) % left));
      else if (step < NUMBER_STEP) action = fetch(view, gap + addon_character(step - ADDON_STEP));
      else if (step < CENTRE_STEP) action = place(view, source_at(view[3:1], step));
      else action = fetch(view, centre_guard(layout));
    end
  endfunction

  // Hex digit n from the right is the operation of step n, with DO_LEFT for any that places a digit.
  localparam [4*STEPS-1:0] OPERATIONS = {
    {STEPS - CENTRE_STEP{1'b0, DO_NOTHING}},
    {CENTRE_STEP - NUMBER_STEP{1'b0, DO_LEFT}},
    {NUMBER_STEP - ADDON_STEP{1'b0, DO_ADDON}},
    {ADDON_STEP - SURVEY_STEP{1'b0, DO_SURVEY}},
    {SURVEY_STEP - INK_STEP{1'b0, DO_INK}}
  };

  function [VIEWS*STEPS*WORD_BITS-1:0] plan_of(input integer views);
    integer view, step;
    begin
      plan_of = 0;
      for (view = 0; view < views; view = view + 1) begin
        for (step = 0; step < STEPS; step = step + 1) begin
          plan_of[WORD_BITS*(STEPS*view+step)+:WORD_BITS] = action(view[3:0], step);
        end
      end
    end
  endfunction

  reg [2:0] job_form;

  always @*
    if (half_i) job_form = right_half_i ? FORM_RIGHT_HALF : FORM_LEFT_HALF;
    else if (layout_i == TYPE_UPCE) job_form = FORM_UPCE_0_TO_2 | {1'b0, upce_rule_i};
    else job_form = {1'b0, layout_i};

  wire [WORD_BITS-1:0] planned;
  reg [2:0] operation_q;

  eanupc_rom #(
      .WIDTH       (WORD_BITS),
      .ADDRESS_BITS($clog2(VIEWS * STEPS)),
      .WORDS       (plan_of(VIEWS))
  ) plan (
      .clk_i    (clk_i),
      .address_i({job_form, reverse_i, step_i}),
      .word_o   (planned)
  );

  wire places = operation_q[PLACES_A_DIGIT];

  always @(posedge clk_i) begin
    operation_q <= running_i && !rst_i ? OPERATIONS[4*step_i+:3] : DO_NOTHING;
    operation_o <= places ? {1'b1, planned[7:6]} : operation_q;
    address_o   <= (anchor_i + (places ? {2'b11, planned[5:0]} : planned)) & LAST_ADDRESS;
  end
endmodule

`default_nettype wire
