`include "eanupc_records.vh"
`default_nettype none

// Orders the work on a candidate, and keeps the best path and the read.
//
// For each layout: a probe of each end; the direction and blur that last worked, and the other blurs if that got
// anywhere; the same in the other direction; a bent grid if it is an EAN-13; and two ink spreads. A path that is good
// enough cuts this short. The first layout that is read ends it, and then come the add-ons.
//
// It goes through a list of steps. Each takes three clocks even if it is passed over, so that what it depends on has
// settled. A step that starts the resampler, the search or the judge then waits for it.
module eanupc_match_planner (
    input  wire                                  clk_i,
    input  wire                                  rst_i,
    input  wire                                  start_i,
    input  wire                                  cancel_i,
    input  wire [                           3:0] types_i,              // these two are taken at the start
    input  wire [                           1:0] addons_i,
    input  wire [                           3:0] layouts_i,            // of the candidate; they must hold
    // What is being tried.
    output wire [                           2:0] layout_o,             // of the symbol, or of its add-on
    output reg  [                           1:0] symbol_layout_o,      // a TYPE_ code, and never UPC-A
    output wire                                  new_layout_o,
    // eanupc_grid_placer and eanupc_end_probe.
    output reg                                   probing_o,            // the grid lies across an end,
    output reg                                   probing_after_o,      // which is the later one,
    output reg                                   counting_o,           // and this is its second pass
    output reg                                   widened_o,            // the probes are done, so the overhangs count
    input  wire                                  probe_fits_before_i,
    input  wire                                  probe_fits_after_i,
    input  wire                                  addon_fits_i,
    input  wire [                           4:0] quarters_before_i,    // the overhangs, for the verdict
    input  wire [                           4:0] quarters_after_i,
    // eanupc_resampler.
    output reg                                   resample_o,
    output reg  [                           5:0] bend_o,
    input  wire                                  resampled_i,
    // eanupc_offset_search.
    output reg                                   search_o,
    output reg                                   reverse_o,
    output wire [                           3:0] look_o,
    output reg  [                          11:0] best_cost_o,          // all ones until a path is found
    input  wire                                  searched_i,
    input  wire [   `EANUPC_MATCH_PASS_BITS-1:0] pass_i,
    input  wire                                  complete_i,
    input  wire [                           5:0] middle_i,
    // eanupc_path_judge.
    output reg                                   judge_o,
    input  wire                                  judged_i,
    input  wire [                           2:0] outcome_i,
    input  wire [                          51:0] digits_i,
    input  wire [                           3:0] margin_i,
    // The end of a layout.
    output reg                                   verdict_valid_o,
    output wire [`EANUPC_MATCH_VERDICT_BITS-1:0] verdict_o,
    // The read holds from done_o to the next start. It lacks its scan, position and module size.
    output reg                                   done_o,
    output reg                                   read_valid_o,
    output reg  [         `EANUPC_READ_BITS-1:0] read_o                // its direction is that of the best path so far
);
  `include "eanupc_codes.vh"

  // The steps for each layout of the symbol.
  localparam [3:0] LAYOUT = 0;  // begin a layout, or pass over one that the candidate cannot be
  localparam [3:0] PROBE = 1;  // four times: two passes over each end
  localparam [3:0] WIDEN = 2;  // add the overhangs to the span
  localparam [3:0] RESAMPLE = 3;  // make the symbol's grid
  localparam [3:0] BLUR = 4;  // eight times: search with each blur, in each direction
  localparam [3:0] BEND = 5;  // make a grid that is bent as the best path is
  localparam [3:0] BENT = 6;  // search along it
  localparam [3:0] WIDE_BARS = 7;  // search with the best blur, for spread ink
  localparam [3:0] NARROW_BARS = 8;  // and for thin ink
  localparam [3:0] JUDGE = 9;  // judge the best path
  localparam [3:0] VERDICT = 10;  // take its number, or go on to the next layout
  // The steps for each length of add-on: five digits, and then two.
  localparam [3:0] ADDON_RESAMPLE = 11;
  localparam [3:0] ADDON_SEARCH = 12;
  localparam [3:0] ADDON_JUDGE = 13;
  localparam [3:0] ADDON_TAKE = 14;
  // And last.
  localparam [3:0] FINISH = 15;

  localparam [3:0] PROMISING = 4;  // characters that must match, for other blurs to be worth a try
  localparam [11:0] GOOD_COST = 10;  // for each character; a cheaper path is not refined
  localparam signed [5:0] LEAST_BEND = 4;  // in eighths of a module
  localparam [3:0] FIRM_ADDON = 12;  // a margin, in sixteenths; with less an add-on is doubtful
  localparam [11:0] NO_PATH = {12{1'b1}};  // a cost

  // A look is an ink and a blur.
  localparam [1:0] TRUE_INK = 0, SPREAD_INK = 1, THIN_INK = 2;
  localparam [1:0] FIRST_BLUR = 1;  // the habit after a reset

  reg [3:0] step_q, step_d;
  reg [3:1] phase_q;  // which clock of the step this is; none while a part works
  wire acts = phase_q[3];

  reg [3:0] types_q;
  reg [1:0] addons_q;
  reg [1:0] addon_q;  // the length that is being tried, or ADDON_NONE while it is the symbol
  reg [1:0] ink_q, blur_q;

  assign layout_o     = addon_q != ADDON_NONE ? {1'b1, addon_q} : {1'b0, symbol_layout_o};
  assign new_layout_o = acts && step_q == LAYOUT;
  assign look_o       = {ink_q, blur_q};

  // PROBE and BLUR repeat, and share the count of their rounds.
  reg [2:0] round_q;
  wire counting_round = round_q[0];
  wire later_end_round = round_q[1];
  wire last_probe_round = round_q == 3;
  wire [1:0] blur_round = round_q[1:0];  // 0 for the blur that last worked
  wire other_direction_round = round_q[2];
  wire last_blur_round = round_q == 7;

  // ---- The best path so far. The search completes only a path that is cheaper than it.

  reg found_q;
  reg best_reverse_q;
  reg [1:0] best_ink_q, best_blur_q;
  reg [5:0] best_bend_q;  // of its grid
  reg signed [5:0] best_middle_q;  // how far off that grid its middle lies

  wire forgets_path = acts && (step_q == LAYOUT || step_q == ADDON_RESAMPLE);
  wire unused_layout = &pass_i[`EANUPC_MATCH_PASS_LAYOUT];

  always @(posedge clk_i) begin
    if (searched_i && complete_i) begin
      found_q                   <= 1'b1;
      best_cost_o               <= pass_i[`EANUPC_MATCH_PASS_COST];
      best_reverse_q            <= pass_i[`EANUPC_MATCH_PASS_REVERSE];
      {best_ink_q, best_blur_q} <= pass_i[`EANUPC_MATCH_PASS_LOOK];
      best_bend_q               <= bend_o;
      best_middle_q             <= middle_i;
    end
    if (forgets_path) begin
      found_q     <= 1'b0;
      best_cost_o <= NO_PATH;
    end
    if (new_layout_o) best_bend_q <= 0;
  end

  // The habit: what last gave a read is tried first.
  reg habit_reverse_q;
  reg [1:0] habit_blur_q;

  always @(posedge clk_i) begin
    if (rst_i) begin
      habit_reverse_q <= 1'b0;
      habit_blur_q    <= FIRST_BLUR;
    end else if (done_o && read_valid_o) begin
      habit_reverse_q <= best_reverse_q;
      habit_blur_q    <= best_blur_q;
    end
  end

  // ---- What is worth a try

  reg [11:0] good_enough;
  reg refinable_q;  // there is a path, but not a good one
  reg promising_q;  // the first search in this direction got somewhere
  reg bends_q;  // it holds through BEND and BENT

  always @* begin
    if (symbol_layout_o == TYPE_EAN13) good_enough = 12 * GOOD_COST;
    else if (symbol_layout_o == TYPE_EAN8) good_enough = 8 * GOOD_COST;
    else good_enough = 6 * GOOD_COST;
  end

  wire is_bent = best_middle_q >= LEAST_BEND || best_middle_q <= -LEAST_BEND;
  wire tries_blur = blur_round == 0 ? !found_q : promising_q && (!found_q || refinable_q);

  always @(posedge clk_i) begin
    refinable_q <= found_q && best_cost_o >= good_enough;
    if (phase_q[2] && step_q == BEND) bends_q <= refinable_q && is_bent;

    // By the time that a search ends, the count has moved on to the next round.
    if (searched_i && blur_round == 1) promising_q <= pass_i[`EANUPC_MATCH_PASS_CHARACTERS] >= PROMISING;
    if (acts && step_q == BLUR && blur_round == 0) promising_q <= 1'b0;
  end

  // ---- The verdict and the read

  localparam integer DIGIT = 4;  // bits; the last digit is lowest

  wire [3:0] first_digit = digits_i[12*DIGIT+:DIGIT];
  wire [1:0] symbol_type = symbol_layout_o == TYPE_EAN13 && first_digit == 0 ? TYPE_UPCA : symbol_layout_o;
  reg [2:0] outcome_q, verdict_outcome_q;
  wire is_read = outcome_q == MATCH_READ;

  always @(posedge clk_i) begin
    if (!found_q) outcome_q <= MATCH_NO_FIT;
    else if (outcome_i == MATCH_READ && !types_q[symbol_type]) outcome_q <= MATCH_TYPE_OFF;
    else outcome_q <= outcome_i;
  end

  reg [1:0] type_q;
  reg [51:0] gtin_q;
  reg [3:0] margin_q;
  reg [1:0] addon_length_q;
  reg [19:0] addon_digits_q;
  reg addon_doubtful_q;
  reg digits_parity_q, number_parity_q, addon_parity_q;

  always @(posedge clk_i) begin
    digits_parity_q <= ^digits_i;  // which has zeros above an add-on, and has long been steady when it is taken
    if (acts && step_q == VERDICT) begin
      number_parity_q   <= ^{symbol_type, digits_parity_q};
      verdict_outcome_q <= outcome_q;
      read_valid_o      <= is_read;
      type_q            <= symbol_type;
      gtin_q            <= digits_i;
      margin_q          <= found_q ? margin_i : 4'd0;
    end
    if (acts && step_q == ADDON_TAKE && outcome_i == MATCH_READ) begin
      addon_parity_q   <= ^{addon_q, digits_parity_q};
      addon_length_q   <= addon_q;
      addon_digits_q   <= addon_q == ADDON_5 ? digits_i[0+:5*DIGIT] : {digits_i[0+:2*DIGIT], {3 * DIGIT{1'b0}}};
      addon_doubtful_q <= margin_i < FIRM_ADDON;
    end
    if (start_i) begin
      read_valid_o     <= 1'b0;
      addon_length_q   <= ADDON_NONE;
      addon_digits_q   <= 0;
      addon_parity_q   <= 1'b0;
      addon_doubtful_q <= 1'b0;
    end
  end

  assign verdict_o[`EANUPC_MATCH_VERDICT_OUTCOME] = verdict_outcome_q;
  assign verdict_o[`EANUPC_MATCH_VERDICT_MARGIN]  = margin_q;
  assign verdict_o[`EANUPC_MATCH_VERDICT_BEND]    = best_bend_q;
  assign verdict_o[`EANUPC_MATCH_VERDICT_BEFORE]  = quarters_before_i;
  assign verdict_o[`EANUPC_MATCH_VERDICT_AFTER]   = quarters_after_i;

  always @* begin
    read_o                              = 0;
    read_o[`EANUPC_READ_TYPE]           = type_q;
    read_o[`EANUPC_READ_GTIN]           = gtin_q;
    read_o[`EANUPC_READ_ADDON_LENGTH]   = addon_length_q;
    read_o[`EANUPC_READ_ADDON]          = addon_digits_q;
    read_o[`EANUPC_READ_ADDON_DOUBTFUL] = addon_doubtful_q;
    read_o[`EANUPC_READ_SEAL]           = number_parity_q == addon_parity_q;
    read_o[`EANUPC_READ_REVERSE]        = best_reverse_q;
    read_o[`EANUPC_READ_MARGIN]         = margin_q;
    read_o[`EANUPC_READ_SOURCE]         = SOURCE_MATCHER;
  end

  // ---- Which part each step starts, and when

  wire wants_addon = symbol_layout_o != TYPE_EAN8 && addon_length_q == ADDON_NONE && (addons_q & addon_q) != 0;
  reg resamples, searches, judges;

  always @* begin
    {resamples, searches, judges} = 0;
    case (step_q)
      PROBE:          resamples = later_end_round ? probe_fits_after_i : probe_fits_before_i;
      RESAMPLE:       resamples = 1'b1;
      BLUR:           searches = tries_blur;
      BEND:           resamples = bends_q;
      BENT:           searches = bends_q;
      WIDE_BARS:      searches = refinable_q;
      NARROW_BARS:    searches = refinable_q;
      JUDGE:          judges = found_q;
      ADDON_RESAMPLE: resamples = wants_addon && addon_fits_i;
      ADDON_SEARCH:   searches = 1'b1;
      ADDON_JUDGE:    judges = found_q;
      default:        ;  // the others start nothing
    endcase
  end

  wire starts_part = resamples || searches || judges;
  wire part_done = resampled_i || searched_i || judged_i;
  wire next_step_begins = start_i || part_done || (acts && !starts_part && step_q != FINISH);

  always @(posedge clk_i) begin
    phase_q         <= {phase_q[2:1], next_step_begins};
    resample_o      <= acts && resamples;
    search_o        <= acts && searches;
    judge_o         <= acts && judges;
    verdict_valid_o <= acts && step_q == VERDICT;
    done_o          <= acts && step_q == FINISH;
    if (rst_i || cancel_i) {phase_q, resample_o, search_o, judge_o, verdict_valid_o, done_o} <= 0;
  end

  // ---- What each step tells the parts

  always @(posedge clk_i)
    if (acts)
      case (step_q)
        LAYOUT: begin
          round_q <= 0;
          bend_o  <= 0;
        end
        PROBE: begin
          round_q         <= round_q + 1'b1;
          probing_o       <= 1'b1;
          probing_after_o <= later_end_round;
          counting_o      <= counting_round;
        end
        WIDEN: begin
          round_q   <= 0;
          probing_o <= 1'b0;
        end
        BLUR: begin
          round_q         <= round_q + 1'b1;
          reverse_o       <= habit_reverse_q ^ other_direction_round;
          {ink_q, blur_q} <= {TRUE_INK, habit_blur_q ^ blur_round};
        end
        BEND:           if (bends_q) bend_o <= best_reverse_q ? -best_middle_q : best_middle_q;  // a grid runs forwards
        BENT: begin
          reverse_o       <= best_reverse_q;  // for all later searches too
          {ink_q, blur_q} <= {best_ink_q, best_blur_q};
        end
        WIDE_BARS:      {ink_q, blur_q} <= {SPREAD_INK, best_blur_q};
        NARROW_BARS:    {ink_q, blur_q} <= {THIN_INK, best_blur_q};
        ADDON_RESAMPLE: bend_o <= 0;
        ADDON_SEARCH:   {ink_q, blur_q} <= {best_ink_q, best_blur_q};
        default:        ;  // the others change nothing
      endcase

  // ---- The order of the steps. The layouts go EAN-13, EAN-8, UPC-E.

  wire [3:0] after_layout = symbol_layout_o == TYPE_UPCE ? FINISH : LAYOUT;
  wire [3:0] after_addon = addon_q == ADDON_5 ? ADDON_RESAMPLE : FINISH;

  always @*
    case (step_q)
      LAYOUT:         step_d = layouts_i[symbol_layout_o] ? PROBE : after_layout;
      PROBE:          step_d = last_probe_round ? WIDEN : PROBE;
      WIDEN:          step_d = RESAMPLE;
      RESAMPLE:       step_d = BLUR;
      BLUR:           step_d = last_blur_round ? BEND : BLUR;
      BEND:           step_d = BENT;
      BENT:           step_d = WIDE_BARS;
      WIDE_BARS:      step_d = NARROW_BARS;
      NARROW_BARS:    step_d = JUDGE;
      JUDGE:          step_d = VERDICT;
      VERDICT:        step_d = is_read ? ADDON_RESAMPLE : after_layout;
      ADDON_RESAMPLE: step_d = resamples ? ADDON_SEARCH : after_addon;
      ADDON_SEARCH:   step_d = ADDON_JUDGE;
      ADDON_JUDGE:    step_d = judges ? ADDON_TAKE : after_addon;
      ADDON_TAKE:     step_d = after_addon;
      FINISH:         step_d = LAYOUT;
    endcase

  wire leaves_layout = (step_q == LAYOUT && !layouts_i[symbol_layout_o]) || (step_q == VERDICT && !is_read);

  always @(posedge clk_i) begin
    if (acts) begin
      step_q <= step_d;
      if (leaves_layout) symbol_layout_o <= symbol_layout_o == TYPE_EAN13 ? TYPE_EAN8 : TYPE_UPCE;
      if (step_d == ADDON_RESAMPLE) addon_q <= step_q == VERDICT ? ADDON_5 : ADDON_2;
      if (step_q == WIDEN) widened_o <= 1'b1;
      if (leaves_layout) widened_o <= 1'b0;
    end
    if (start_i) begin
      step_q          <= LAYOUT;
      symbol_layout_o <= TYPE_EAN13;
      addon_q         <= ADDON_NONE;
      widened_o       <= 1'b0;
      types_q         <= types_i;
      addons_q        <= addons_i;
    end
  end

`ifdef EANUPC_ASSERTIONS
  eanupc_assertion a_part_ends_only_while_awaited (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(!part_done || phase_q == 0)
  );
  eanupc_assertion only_an_ean13_is_bent (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(!resample_o || bend_o == 0 || layout_o == LAYOUT_EAN13)
  );
`endif
endmodule

`default_nettype wire
