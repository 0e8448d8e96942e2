`include "eanupc_records.vh"
`include "eanupc_settings.vh"
`default_nettype none

// Finds main symbols by their shape: legal characters in the places of a layout, between quiet zones.
// Guards, sets and check digits are left to the checks that follow. One clock.
module eanupc_finder #(
    parameter integer JOINING = 1
) (
    input  wire                              clk_i,
    input  wire                              rst_i,
    input  wire [ `EANUPC_SETTINGS_BITS-1:0] settings_i,
    input  wire                              valid_i,
    input  wire [`EANUPC_CHARACTER_BITS-1:0] character_i,
    output reg                               found_o,      // this element closes a main symbol
    output reg                               half_o,       // or else half of an EAN-13, laid out as a UPC-E
    output reg                               closes_o,     // it is a wide quiet zone
    output reg  [                       1:0] layout_o,
    output reg                               reverse_o,
    output reg                               inverse_o,    // it is light on dark
    output reg                               dropped_o     // it closes another layout as well, which is given up
);
  `include "eanupc_codes.vh"

  wire strict = settings_i[`EANUPC_SETTINGS_STRICT];
  wire reduced_quiet = settings_i[`EANUPC_SETTINGS_REDUCED_QUIET];
  wire upce1 = settings_i[`EANUPC_SETTINGS_UPCE1];
  wire join_halves = settings_i[`EANUPC_SETTINGS_JOIN_HALVES];
  wire [3:0] types = settings_i[`EANUPC_SETTINGS_TYPES];
  wire [1:0] polarities = settings_i[`EANUPC_SETTINGS_POLARITIES];
  wire bar = character_i[`EANUPC_CHARACTER_BAR];
  wire legal = character_i[`EANUPC_CHARACTER_LEGAL];
  wire set_a = character_i[`EANUPC_CHARACTER_SET_A];
  wire last = character_i[`EANUPC_CHARACTER_LAST];
  wire [6:0] cues = character_i[`EANUPC_CHARACTER_CUES];
  wire unused_inputs = &{settings_i, character_i};

  reg [2:0] run_q;  // bit n is set when the run has more than n elements before this one

  // Twelve characters are evidence enough with tight quiet zones. The short layouts need wide ones,
  // since parts of an EAN-13 look like them.
  wire may_open = bar ? polarities[DARK_ON_LIGHT] : polarities[LIGHT_ON_DARK];
  wire may_close = bar ? polarities[LIGHT_ON_DARK] : polarities[DARK_ON_LIGHT];
  wire opens = may_open && cues[CUE_OPENS_WIDE];
  wire closes = may_close && cues[CUE_CLOSES_WIDE];
  wire unused_cue = cues[CUE_GROWING];
  wire opens_ean13 = strict ? opens : may_open && (cues[CUE_OPENS_TIGHT] || reduced_quiet && run_q[2]);
  wire closes_ean13 = strict ? closes : cues[CUE_CLOSES_TIGHT] || reduced_quiet;

  // EAN-13 and EAN-8 are symmetrical, and UPC-E needs a matcher for each direction.
  // The last is for the second half of an EAN-13: a reversed UPC-E that opens with no quiet zone.
  localparam [9:0] LAYOUTS = {TYPE_UPCE, TYPE_UPCE, TYPE_UPCE, TYPE_EAN8, TYPE_EAN13};
  wire [4:0] opening = {run_q[0], opens, opens, opens, opens_ean13};
  wire [4:0] complete;
  // A UPC-E waits for its add-on, and the two must not pass for one longer symbol meanwhile.
  wire upce_closes = closes && types[TYPE_UPCE];
  wire upce_waits = complete[2] && upce_closes && !strict;
  // With no quiet zones to place it, a match could start or end on the far side of a symbol's own.
  wire strays = reduced_quiet && !strict && (opens || closes);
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
          .last_i    (last),
          .opens_i   (opening[each]),
          .parted_i  (parted[each]),
          .wide_i    (cues[CUE_CLOSES_TIGHT] && !strict),
          .legal_i   (legal),
          .steady_i  (cues[CUE_STEADY] || strict),
          .complete_o(complete[each])
      );
    end
  endgenerate

  wire long_enabled = types[TYPE_EAN13] || types[TYPE_UPCA];
  wire ean13 = complete[0] && closes_ean13 && long_enabled;
  wire ean8 = complete[1] && closes && types[TYPE_EAN8];
  wire upce = |complete[3:2] && upce_closes;
  wire upce_wins = upce && !(strict && (ean13 || ean8));
  wire second_half = complete[4] && closes;
  wire half = JOINING != 0 && join_halves && !strict && long_enabled && (complete[2] || second_half) &&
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
  wire [33:4] signs = (cues[CUE_WIDENING] ? IN_END_GUARD : 0) | (cues[CUE_STEADY] ? FIRST_END : LATER_ENDS) |
      (set_a != bar && !upce1 ? LAST_END : 0);
  wire [33:4] void_signs = (cues[CUE_STEADY] ? 0 : SECOND_FORWARD_END) |
      (set_a == bar && !upce1 ? FIRST_FORWARD_END : 0);

  always @(posedge clk_i) begin
    if (valid_i) begin
      run_q           <= last ? 3'd0 : {run_q[1:0], 1'b1};
      forward_signs_q <= forward_signs_q << 1 & ~void_signs | signs;
      set_a_q         <= {set_a_q[2:0], set_a};
    end

    found_o <= valid_i && (ean13 || ean8 || upce);
    half_o <= valid_i && half;
    closes_o <= closes;
    dropped_o <= valid_i && (upce && (ean8 || ean13) || ean8 && ean13);
    // A reversed UPC-E and the bars before it can fit a longer layout, so it wins. An EAN-13 wins over an EAN-8, whose
    // quiet zone would be a boundary space, which can be very wide. The strict setting asks for no steady characters,
    // so there the longer always wins.
    layout_o <= upce_wins || !ean13 && !ean8 ? TYPE_UPCE : ean13 ? TYPE_EAN13 : TYPE_EAN8;
    inverse_o <= bar;
    // Those two start in set A and end in set C. Swapping dark for light swaps the sets.
    reverse_o <= upce_wins ? complete[3] && !(complete[2] && forward_signs_q[33]) :
        ean13 || ean8 ? set_a_q[3] ^ bar : second_half;
    if (rst_i) {found_o, half_o, dropped_o, run_q} <= 0;
  end
endmodule

`default_nettype wire
