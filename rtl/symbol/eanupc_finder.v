// Finds main symbols by their shape: legal characters in the places of a layout, between quiet zones.
// Guards, sets and check digits are left to the checks that follow. One clock.
module eanupc_finder #(
    parameter integer JOINING = 1
) (
    input  wire       clk_i,
    input  wire       rst_i,
    input  wire       strict_i,
    input  wire       reduced_quiet_i,
    input  wire       upce1_i,
    input  wire       join_halves_i,
    input  wire [3:0] types_i,
    input  wire [1:0] polarities_i,
    input  wire       valid_i,
    input  wire       bar_i,
    input  wire       legal_i,
    input  wire       set_a_i,
    input  wire       last_i,
    input  wire [6:0] cues_i,
    output reg        found_o,    // this element closes a main symbol
    output reg        half_o,     // or else half of an EAN-13, laid out as a UPC-E
    output reg        closes_o,   // it is a wide quiet zone
    output reg  [1:0] layout_o,
    output reg        reverse_o,
    output reg        inverse_o,  // it is light on dark
    output reg        dropped_o   // it closes another layout as well, which is given up
);
  `include "eanupc_codes.vh"

  reg [2:0] run_q;  // bit n is set when the run has more than n elements before this one

  // Twelve characters are evidence enough with tight quiet zones. The short layouts need wide ones,
  // since parts of an EAN-13 look like them.
  wire may_open = bar_i ? polarities_i[DARK_ON_LIGHT] : polarities_i[LIGHT_ON_DARK];
  wire may_close = bar_i ? polarities_i[LIGHT_ON_DARK] : polarities_i[DARK_ON_LIGHT];
  wire opens = may_open && cues_i[CUE_OPENS_WIDE];
  wire closes = may_close && cues_i[CUE_CLOSES_WIDE];
  wire unused_cue = cues_i[CUE_GROWING];
  wire opens_ean13 = strict_i ? opens : may_open && (cues_i[CUE_OPENS_TIGHT] || reduced_quiet_i && run_q[2]);
  wire closes_ean13 = strict_i ? closes : cues_i[CUE_CLOSES_TIGHT] || reduced_quiet_i;

  // EAN-13 and EAN-8 are symmetrical, and UPC-E needs a matcher for each direction.
  // The last is for the second half of an EAN-13: a reversed UPC-E that opens with no quiet zone.
  localparam [9:0] LAYOUTS = {TYPE_UPCE, TYPE_UPCE, TYPE_UPCE, TYPE_EAN8, TYPE_EAN13};
  wire [4:0] opening = {run_q[0], opens, opens, opens, opens_ean13};
  wire [4:0] complete;
  // A UPC-E waits for its add-on, and the two must not pass for one longer symbol meanwhile.
  wire upce_closes = closes && types_i[TYPE_UPCE];
  wire upce_waits = complete[2] && upce_closes && !strict_i;
  // With no quiet zones to place it, a match could start or end on the far side of a symbol's own.
  wire strays = reduced_quiet_i && !strict_i && (opens || closes);
  wire [4:0] parted = {opens || closes, 2'd0, upce_waits, upce_waits || strays};

  genvar each;
  generate
    for (each = 0; each < 5; each = each + 1) begin : g_layout
      eanupc_layout_matcher #(
          .LAYOUT (LAYOUTS[2*each+:2]),
          .REVERSE(each >= 3 ? 1 : 0)
      ) layout_matcher (
          .clk_i     (clk_i),
          .rst_i     (rst_i),
          .valid_i   (valid_i),
          .last_i    (last_i),
          .opens_i   (opening[each]),
          .parted_i  (parted[each]),
          .wide_i    (cues_i[CUE_CLOSES_TIGHT] && !strict_i),
          .legal_i   (legal_i),
          .steady_i  (cues_i[CUE_STEADY] || strict_i),
          .complete_o(complete[each])
      );
    end
  endgenerate

  wire long_enabled = types_i[TYPE_EAN13] || types_i[TYPE_UPCA];
  wire ean13 = complete[0] && closes_ean13 && long_enabled;
  wire ean8 = complete[1] && closes && types_i[TYPE_EAN8];
  wire upce = |complete[3:2] && upce_closes;
  wire upce_wins = upce && !(strict_i && (ean13 || ean8));
  wire second_half = complete[4] && closes;
  wire half = JOINING != 0 && join_halves_i && !strict_i && long_enabled && (complete[2] || second_half) &&
      !(ean13 || ean8 || upce);

  // A UPC-E can fit both ways. It is then reversed unless something shows that it is not: reversed, it starts with an
  // even end guard, which is narrower than a character, and its characters are steady and end in set B. The signs
  // from the guard are void if, going forwards, the first character is in set A or the second is not steady.
  // Bit n is for a UPC-E that has just had its element n.
  localparam [33:4] IN_END_GUARD = 30'b111;
  localparam [33:4] FIRST_END = 30'b1 << 10 - 4;
  localparam [33:4] FIRST_FORWARD_END = 30'b1 << 7 - 4;
  localparam [33:4] SECOND_FORWARD_END = 30'b1 << 11 - 4;
  localparam [33:4] LATER_ENDS = 30'h11111 << 14 - 4;
  localparam [33:4] LAST_END = 30'b1 << 30 - 4;

  reg [33:4] forward_signs_q;
  reg [3:0] set_a_q;
  wire [33:4] signs = (cues_i[CUE_WIDENING] ? IN_END_GUARD : 0) | (cues_i[CUE_STEADY] ? FIRST_END : LATER_ENDS) |
      (set_a_i != bar_i && !upce1_i ? LAST_END : 0);
  wire [33:4] void_signs = (cues_i[CUE_STEADY] ? 0 : SECOND_FORWARD_END) |
      (set_a_i == bar_i && !upce1_i ? FIRST_FORWARD_END : 0);

  always @(posedge clk_i) begin
    if (valid_i) begin
      run_q           <= last_i ? 3'd0 : {run_q[1:0], 1'b1};
      forward_signs_q <= forward_signs_q << 1 & ~void_signs | signs;
      set_a_q         <= {set_a_q[2:0], set_a_i};
    end

    found_o   <= valid_i && (ean13 || ean8 || upce);
    half_o    <= valid_i && half;
    closes_o  <= closes;
    dropped_o <= valid_i && (upce && (ean8 || ean13) || ean8 && ean13);
    // A reversed UPC-E and the bars before it can fit a longer layout, so it wins. An EAN-13 wins over an EAN-8, whose
    // quiet zone would be a boundary space, which can be very wide. The strict setting asks for no steady characters,
    // so there the longer always wins.
    layout_o  <= upce_wins || !ean13 && !ean8 ? TYPE_UPCE : ean13 ? TYPE_EAN13 : TYPE_EAN8;
    inverse_o <= bar_i;
    // Those two start in set A and end in set C. Swapping dark for light swaps the sets.
    reverse_o <= upce_wins ? complete[3] && !(complete[2] && forward_signs_q[33]) :
        ean13 || ean8 ? set_a_q[3] ^ bar_i : second_half;
    if (rst_i) {found_o, half_o, dropped_o, run_q} <= 0;
  end
endmodule
