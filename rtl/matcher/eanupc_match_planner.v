`default_nettype none

// Orders the work on a candidate. It goes through a list of steps, and each takes three clocks even if it is passed over.
// A step that starts the resampler, the search or the judge then waits for it.
//
// For each layout: a probe of each end; the direction and blur that last worked, and the other blurs if that got
// anywhere; the same in the other direction; a bent grid, and two ink spreads. A path that is good enough cuts this
// short. Then come the add-ons.
module eanupc_match_planner (
    input  wire        clk_i,
    input  wire        rst_i,
    input  wire        cancel_i,
    input  wire        start_i,
    input  wire [ 3:0] types_i,                // these two are taken at the start
    input  wire [ 1:0] addons_i,
    // The candidate, which must hold. See eanupc_candidate_finder.
    input  wire [16:0] origin_i,
    input  wire [14:0] span_i,
    input  wire [ 3:0] layouts_i,
    input  wire [13:0] gap_before_i,
    input  wire [15:0] room_before_i,
    input  wire [13:0] gap_after_i,
    input  wire [15:0] room_after_i,
    // The parts.
    output wire [ 2:0] layout_o,
    input  wire        part_done_i,
    output reg         resample_o,
    output reg  [16:0] origin_o,
    output wire [15:0] step_o,
    output reg  [ 5:0] bend_o,
    output wire        new_layout_o,
    output reg         probing_o,
    output reg         probing_after_o,
    output reg         counting_o,
    input  wire [11:0] overhang_before_i,
    input  wire [11:0] overhang_after_i,
    output reg         search_o,
    output reg         reverse_o,
    output reg  [ 3:0] look_o,
    output reg  [11:0] bound_o,                // the cost of the kept path, or all ones
    input  wire        searched_i,
    input  wire        complete_i,
    input  wire [ 3:0] matched_i,
    input  wire [11:0] cost_i,
    input  wire [ 5:0] middle_i,
    output reg         judge_o,
    input  wire [ 2:0] outcome_i,
    input  wire [51:0] digits_i,
    input  wire [ 3:0] margin_i,
    // The end of a layout.
    output reg         verdict_valid_o,
    output reg  [ 2:0] verdict_outcome_o,
    output reg  [ 5:0] verdict_bend_o,
    // The read holds from done_o to the next start.
    output reg         done_o,
    output reg         read_valid_o,
    output reg  [ 1:0] read_type_o,
    output reg  [51:0] read_gtin_o,
    output reg  [ 1:0] read_addon_length_o,
    output reg  [19:0] read_addon_o,
    output reg         read_addon_doubtful_o,
    output reg         read_reverse_o,         // of the best path
    output reg  [ 3:0] read_margin_o
);
  `include "eanupc_codes.vh"

  localparam [3:0] LAYOUT = 0, PROBE = 1, WIDEN = 2, RESAMPLE = 3, BLUR = 4, BEND = 5, BENT = 6, WIDE_BARS = 7;
  localparam [3:0] NARROW_BARS = 8, JUDGE = 9, VERDICT = 10, ADDON_RESAMPLE = 11, ADDON_SEARCH = 12, ADDON_JUDGE = 13;
  localparam [3:0] ADDON_TAKE = 14, FINISH = 15;

  localparam [3:0] PROMISING = 4;  // characters
  localparam signed [5:0] LEAST_BEND = 4;
  localparam [3:0] FIRM_ADDON = 12;  // a margin

  reg [3:0] step_q, types_q;
  reg [2:0] phase_q;  // one-hot, and zero while a part works
  reg [1:0] type_q, addon_q, addons_q;

  assign layout_o     = addon_q != ADDON_NONE ? {1'b1, addon_q} : {1'b0, type_q};
  assign new_layout_o = phase_q[2] && step_q == LAYOUT;

  // ---- Distances

  // A quarter of a module is span * 2^21 / modules, less 14 bits.
  reg [15:0] reciprocal_q;
  reg [30:0] scaled_q;
  reg [20:0] steps7_q, steps24_q, steps25_q;
  reg [15:0] extent_q, room_q;
  reg [16:0] end_q, gap_end_q, symbol_origin_q;
  reg [14:0] span_q;
  reg [13:0] gap_q, clear_gap_q;
  reg [12:0] overhangs_q, probe_room_q;
  reg [1:0] probe_fits_q;  // after and before
  reg widened_q, addon_fits_q;
  wire unused = &{scaled_q[30], scaled_q[13:0], steps25_q[5:0], steps7_q[4:0]};

  assign step_o = scaled_q[29:14];

  always @(posedge clk_i) begin
    reciprocal_q <= type_q == TYPE_EAN13 ? 16'd22075 : type_q == TYPE_EAN8 ? 16'd31301 : 16'd41121;
    overhangs_q <= widened_q ? {1'b0, overhang_before_i} + {1'b0, overhang_after_i} : 13'd0;
    span_q <= span_i + {2'd0, overhangs_q};
    scaled_q <= span_q * reciprocal_q;
    steps7_q <= {2'd0, step_o, 3'd0} - {5'd0, step_o};
    steps24_q <= {1'b0, step_o, 4'd0} + {2'd0, step_o, 3'd0};
    steps25_q <= steps24_q + {5'd0, step_o};

    // A probe needs 8 modules and two samples of a quiet zone, and a span that can still grow.
    end_q <= origin_i + {2'd0, span_i};
    probe_room_q <= {1'b0, step_o[15:4]} + 13'd16;
    probe_fits_q <= &span_i[14:13] ? 2'd0 : {gap_after_i >= {1'b0, probe_room_q}, gap_before_i >= {1'b0, probe_room_q}};
    symbol_origin_q <= probing_o && probing_after_o ? end_q - {6'd0, steps24_q[20:10]} :
        origin_i - {5'd0, probing_o ? step_o[15:4] : overhang_before_i};

    // An add-on follows a gap of under 14 modules. Its grid has 50 or 28, and needs four samples more of the scan.
    {gap_q, room_q} <= read_reverse_o ? {gap_before_i, room_before_i} : {gap_after_i, room_after_i};
    gap_end_q <= read_reverse_o ? origin_i - {3'd0, gap_q} : end_q + {3'd0, gap_q};
    clear_gap_q <= read_reverse_o ? gap_before_i - {2'd0, overhang_before_i} : gap_after_i - {2'd0, overhang_after_i};
    extent_q <= addon_q == ADDON_5 ? {1'b0, steps25_q[20:6]} : steps7_q[20:5];
    addon_fits_q <= {1'b0, clear_gap_q} < steps7_q[20:6] && extent_q + 16'd32 <= room_q;
    origin_o <= addon_q == ADDON_NONE ? symbol_origin_q : gap_end_q - {1'b0, read_reverse_o ? extent_q : 16'd0};
  end

  // ---- The best path so far

  reg found_q, refinable_q, promising_q, bends_q, usual_reverse_q;
  reg [1:0] usual_blur_q;
  reg [2:0] attempt_q;  // the other direction, and which blur; before that, which probe
  reg [3:0] best_look_q;
  reg signed [5:0] middle_q;

  // Ten a character is good enough.
  wire [11:0] good_enough = type_q == TYPE_EAN13 ? 12'd120 : type_q == TYPE_EAN8 ? 12'd80 : 12'd60;
  wire tries = attempt_q[1:0] == 0 ? !found_q : promising_q && (!found_q || refinable_q);
  wire [1:0] symbol_type = type_q == TYPE_EAN13 && digits_i[51:48] == 0 ? TYPE_UPCA : type_q;
  wire wants_addon = type_q != TYPE_EAN8 && read_addon_length_o == ADDON_NONE && (addons_q & addon_q) != 0;

  // ---- The steps

  reg [2:0] outcome_q;
  reg waits;

  always @*
    case (step_q)
      RESAMPLE, ADDON_SEARCH: waits = 1'b1;
      PROBE:                  waits = probe_fits_q[attempt_q[1]];
      BLUR:                   waits = tries;
      BEND, BENT:             waits = bends_q;
      WIDE_BARS, NARROW_BARS: waits = refinable_q;
      JUDGE, ADDON_JUDGE:     waits = found_q;
      ADDON_RESAMPLE:         waits = wants_addon && addon_fits_q;
      default:                waits = 1'b0;
    endcase

  task next_layout;
    {widened_q, step_q, type_q} <= {
      1'b0, type_q == TYPE_UPCE ? {FINISH, type_q} : {LAYOUT, type_q == TYPE_EAN13 ? TYPE_EAN8 : TYPE_UPCE}
    };
  endtask

  task next_addon;
    {step_q, addon_q} <= addon_q == ADDON_5 ? {ADDON_RESAMPLE, ADDON_2} : {FINISH, addon_q};
  endtask

  always @(posedge clk_i) begin
    refinable_q <= found_q && bound_o >= good_enough;
    outcome_q   <= !found_q ? MATCH_NO_FIT : outcome_i == MATCH_READ && !types_q[symbol_type] ? MATCH_TYPE_OFF : outcome_i;
    if (phase_q[1] && step_q == BEND) bends_q <= refinable_q && (middle_q >= LEAST_BEND || middle_q <= -LEAST_BEND);
    if (searched_i && attempt_q[1:0] == 1) promising_q <= matched_i >= PROMISING;
    if (searched_i && complete_i)
      {found_q, bound_o, middle_q, read_reverse_o, best_look_q, verdict_bend_o} <= {
        1'b1, cost_i, middle_i, reverse_o, look_o, bend_o
      };

    {resample_o, search_o, judge_o, verdict_valid_o, done_o} <= 0;
    phase_q <= {phase_q[1:0], start_i || part_done_i || phase_q[2] && !waits && step_q != FINISH};
    if (phase_q[2]) begin
      step_q <= step_q + 1'b1;
      case (step_q)
        LAYOUT: begin
          {found_q, bound_o, attempt_q, bend_o, verdict_bend_o} <= {1'b0, 12'hfff, 15'd0};
          if (!layouts_i[type_q]) next_layout;
        end
        PROBE: begin
          {resample_o, probing_o, probing_after_o, counting_o} <= {waits, 1'b1, attempt_q[1:0]};
          attempt_q                                            <= attempt_q + 1'b1;
          if (attempt_q != 3) step_q <= PROBE;
        end
        WIDEN:        {widened_q, probing_o, attempt_q} <= {1'b1, 1'b0, 3'd0};
        RESAMPLE:     resample_o <= 1'b1;
        BLUR: begin
          {search_o, reverse_o, look_o} <= {waits, usual_reverse_q ^ attempt_q[2], 2'd0, usual_blur_q ^ attempt_q[1:0]};
          attempt_q <= attempt_q + 1'b1;
          if (attempt_q[1:0] == 0) promising_q <= 1'b0;
          if (attempt_q != 7) step_q <= BLUR;
        end
        BEND:         if (waits) {resample_o, bend_o} <= {1'b1, read_reverse_o ? -middle_q : middle_q};
        BENT:         {search_o, reverse_o, look_o} <= {waits, read_reverse_o, best_look_q};
        WIDE_BARS:    {search_o, look_o} <= {waits, 2'd1, best_look_q[1:0]};
        NARROW_BARS:  {search_o, look_o} <= {waits, 2'd2, best_look_q[1:0]};
        JUDGE, ADDON_JUDGE: begin
          judge_o <= waits;
          if (!waits && step_q == ADDON_JUDGE) next_addon;
        end
        VERDICT: begin
          {verdict_valid_o, verdict_outcome_o} <= {1'b1, outcome_q};
          {read_valid_o, read_type_o, read_gtin_o, read_margin_o} <= {
            outcome_q == MATCH_READ, symbol_type, digits_i, found_q ? margin_i : 4'd0
          };
          if (outcome_q == MATCH_READ) addon_q <= ADDON_5;
          else next_layout;
        end
        ADDON_RESAMPLE: begin
          {resample_o, bend_o, found_q, bound_o} <= {waits, 6'd0, 1'b0, 12'hfff};
          if (!waits) next_addon;
        end
        ADDON_SEARCH: {search_o, look_o} <= {1'b1, best_look_q};
        ADDON_TAKE: begin
          if (outcome_i == MATCH_READ) begin
            {read_addon_length_o, read_addon_doubtful_o} <= {addon_q, margin_i < FIRM_ADDON};
            read_addon_o <= addon_q == ADDON_5 ? digits_i[19:0] : {digits_i[7:0], 12'd0};
          end
          next_addon;
        end
        default:      done_o <= 1'b1;
      endcase
    end

    if (done_o && read_valid_o) {usual_reverse_q, usual_blur_q} <= {read_reverse_o, best_look_q[1:0]};
    if (start_i) begin
      {step_q, type_q, addon_q, types_q, addons_q} <= {LAYOUT, TYPE_EAN13, ADDON_NONE, types_i, addons_i};
      {widened_q, read_valid_o, read_addon_length_o, read_addon_o, read_addon_doubtful_o} <= 0;
    end
    if (rst_i || cancel_i) {phase_q, resample_o, search_o, judge_o, verdict_valid_o, done_o} <= 0;
    if (rst_i) {usual_reverse_q, usual_blur_q} <= {1'b0, 2'd1};
  end
endmodule

`default_nettype wire
