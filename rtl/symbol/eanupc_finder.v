`include "eanupc_records.vh"
`include "eanupc_serial.vh"
`include "eanupc_settings.vh"
`default_nettype none

// Finds main symbols by their shape: legal characters in the places of a layout, between quiet zones.
// Guards, sets and check digits are left to the checks that follow. One element a clock, and one clock late.
//
// A wide quiet zone is over 5 modules, and a tight one over 2.5 (see eanupc_shape_cues).
module eanupc_finder #(
    parameter integer JOINING = 1,
    parameter integer SERIAL  = 0
) (
    input wire clk_i,
    input wire rst_i,
    input wire [`EANUPC_SETTINGS_BITS-1:0] settings_i,
    input wire [`EANUPC_SERIAL_BITS-1:0] serial_i,
    input wire valid_i,
    input wire [`EANUPC_CHARACTER_BITS-1:0] character_i,
    output reg found_o,  // this element closes a main symbol
    output reg cut_short_o,  // with found_o: the run ends on the last bar, so the next element would close it
    output reg half_o,  // or else half of an EAN-13, laid out as a UPC-E
    output reg [1:0] layout_o,  // of either
    output reg reverse_o,
    output reg inverse_o,  // it is light on dark
    output reg closes_o,  // the element is a wide quiet zone
    output reg dropped_o  // it closes another layout as well, which is given up
);
  `include "eanupc_codes.vh"

  // verilator lint_save
  // verilator lint_off UNUSEDPARAM
  localparam integer LATENCY = 1;
  // verilator lint_restore

  wire strict = settings_i[`EANUPC_SETTINGS_STRICT];
  wire reduced_quiet = settings_i[`EANUPC_SETTINGS_REDUCED_QUIET];
  wire [3:0] types = settings_i[`EANUPC_SETTINGS_TYPES];
  wire [1:0] polarities = settings_i[`EANUPC_SETTINGS_POLARITIES];
  wire ean13_enabled = types[TYPE_EAN13] || types[TYPE_UPCA];
  wire halves_enabled = JOINING != 0 && settings_i[`EANUPC_SETTINGS_JOIN_HALVES] && !strict && ean13_enabled;

  wire bar = character_i[`EANUPC_CHARACTER_BAR];
  wire last = character_i[`EANUPC_CHARACTER_LAST];
  wire [6:0] cues = character_i[`EANUPC_CHARACTER_CUES];
  wire unused_fields = &{settings_i, cues};

  // ---- Quiet zones. A symbol opens on the last element of its first guard, and closes on its quiet zone.

  reg [2:1] run_q;  // bit n is set when the run has at least n elements before this one

  wire may_open = bar ? polarities[DARK_ON_LIGHT] : polarities[LIGHT_ON_DARK];
  wire may_close = bar ? polarities[LIGHT_ON_DARK] : polarities[DARK_ON_LIGHT];
  wire opens_wide = may_open && cues[CUE_OPENS_WIDE];
  wire closes_wide = may_close && cues[CUE_CLOSES_WIDE];
  wire at_wide_zone = opens_wide || closes_wide;

  // Twelve characters are evidence enough with tight quiet zones. The short layouts need wide ones,
  // since parts of an EAN-13 look like them.
  wire opens_tight = may_open && (cues[CUE_OPENS_TIGHT] || (reduced_quiet && run_q[2]));
  wire closes_tight = cues[CUE_CLOSES_TIGHT] || reduced_quiet;
  wire opens_ean13 = strict ? opens_wide : opens_tight;
  wire closes_ean13 = strict ? closes_wide : closes_tight;

  // ---- The layout matchers

  // EAN-13 and EAN-8 are symmetrical, and UPC-E needs a matcher for each direction. The half of an EAN-13 that a scan
  // meets first is a forward UPC-E. That which it meets second is a reversed one, with no quiet zone before it.
  localparam integer EAN13 = 0;
  localparam integer EAN8 = 1;
  localparam integer UPCE_FORWARD = 2;
  localparam integer UPCE_REVERSE = 3;
  localparam integer SECOND_HALF = 4;
  localparam integer MATCHERS = 5;

  wire [MATCHERS-1:0] opens, abandon, complete, nearly;
  wire unused_layouts = &nearly;

  // A UPC-E waits for its add-on, and the two must not pass for one longer symbol meanwhile.
  wire closes_upce = closes_wide && types[TYPE_UPCE];
  wire upce_waits = complete[UPCE_FORWARD] && closes_upce && !strict;
  // With no quiet zones to place it, a match could start or end on the far side of a symbol's own.
  wire ean13_strays = reduced_quiet && !strict && at_wide_zone;

  assign opens[EAN13]          = opens_ean13;
  assign opens[EAN8]           = opens_wide;
  assign opens[UPCE_FORWARD]   = opens_wide;
  assign opens[UPCE_REVERSE]   = opens_wide;
  assign opens[SECOND_HALF]    = run_q[1];

  assign abandon[EAN13]        = upce_waits || ean13_strays;
  assign abandon[EAN8]         = upce_waits;
  assign abandon[UPCE_FORWARD] = 1'b0;
  assign abandon[UPCE_REVERSE] = 1'b0;
  assign abandon[SECOND_HALF]  = at_wide_zone;

  // With SERIAL, the attempts lie side by side in one RAM. Each EAN has four lanes of it, and each of the rest two.
  localparam integer LANES = 16;
  localparam integer DIRECTION_LANE = LANES - 2;
  localparam integer SECOND_HALF_LANE = DIRECTION_LANE - 2;

  wire [LANES-1:0] stored, store;

  genvar each;
  generate
    if (SERIAL != 0) begin : g_serial
      eanupc_ram #(
          .WIDTH       (LANES),
          .ADDRESS_BITS(5)
      ) attempts (
          .clk_i          (clk_i),
          .write_i        (!serial_i[`EANUPC_SERIAL_REST]),
          .write_address_i(serial_i[`EANUPC_SERIAL_PLACE]),
          .write_data_i   (store),
          .read_address_i (serial_i[`EANUPC_SERIAL_NEXT_PLACE]),
          .read_data_o    (stored)
      );
    end else begin : g_parallel
      wire unused = &store;
      assign stored = 0;
    end

    if (JOINING == 0) begin : g_no_halves
      wire unused = &{opens[SECOND_HALF], abandon[SECOND_HALF], stored[SECOND_HALF_LANE+:2]};
      assign {complete[SECOND_HALF], nearly[SECOND_HALF], store[SECOND_HALF_LANE+:2]} = 0;
    end

    for (each = 0; each < (JOINING != 0 ? MATCHERS : SECOND_HALF); each = each + 1) begin : g_layout
      localparam [1:0] EAN_LAYOUT = each == EAN13 ? TYPE_EAN13 : TYPE_EAN8;
      localparam integer OWN_LANES = each < UPCE_FORWARD ? 4 : 2;
      localparam integer FIRST_LANE = each < UPCE_FORWARD ? 4 * each : 8 + 2 * (each - UPCE_FORWARD);

      eanupc_layout_matcher #(
          .LAYOUT (each < UPCE_FORWARD ? EAN_LAYOUT : TYPE_UPCE),
          .REVERSE(each == UPCE_REVERSE || each == SECOND_HALF ? 1 : 0),
          .SERIAL (SERIAL),
          .LANES  (OWN_LANES)
      ) layout_matcher (
          .clk_i     (clk_i),
          .rst_i     (rst_i),
          .valid_i   (valid_i),
          .last_i    (last),
          .opens_i   (opens[each]),
          .abandon_i (abandon[each]),
          .wide_i    (cues[CUE_CLOSES_TIGHT] && !strict),
          .legal_i   (character_i[`EANUPC_CHARACTER_LEGAL]),
          .steady_i  (cues[CUE_STEADY] || strict),
          .complete_o(complete[each]),
          .nearly_o  (nearly[each]),
          .serial_i  (serial_i),
          .stored_i  (stored[FIRST_LANE+:OWN_LANES]),
          .store_o   (store[FIRST_LANE+:OWN_LANES])
      );
    end
  endgenerate

  // ---- What this element closes

  wire ean13 = complete[EAN13] && closes_ean13 && ean13_enabled;
  wire ean8 = complete[EAN8] && closes_wide && types[TYPE_EAN8];
  wire upce = (complete[UPCE_FORWARD] || complete[UPCE_REVERSE]) && closes_upce;
  wire ean = ean13 || ean8;
  wire ends_on_bar = nearly[EAN13] && last && reduced_quiet && !strict && ean13_enabled;
  wire cut_short = ends_on_bar && !(ean || upce);
  wire found = ean || upce || ends_on_bar;
  wire second_half = complete[SECOND_HALF] && closes_wide;
  wire half = halves_enabled && (complete[UPCE_FORWARD] || second_half);

  // A reversed UPC-E and the bars before it can fit a longer layout, so it wins. An EAN-13 wins over an EAN-8, whose
  // quiet zone would be a boundary space, which can be very wide. The strict setting asks for no steady characters,
  // so there the longer always wins.
  wire upce_wins = upce && !(strict && ean);

  wire upce_seems_forward;

  eanupc_upce_direction #(
      .SERIAL(SERIAL)
  ) upce_direction (
      .clk_i      (clk_i),
      .upce1_i    (settings_i[`EANUPC_SETTINGS_UPCE1]),
      .valid_i    (valid_i),
      .character_i(character_i),
      .forward_o  (upce_seems_forward),
      .serial_i   (serial_i),
      .stored_i   (stored[DIRECTION_LANE+:2]),
      .store_o    (store[DIRECTION_LANE+:2])
  );

  wire upce_reversed = complete[UPCE_REVERSE] && !(complete[UPCE_FORWARD] && upce_seems_forward);

  // EAN-13 and EAN-8 start in set A and end in set C, so the set of the character before the closing guard gives
  // the direction. Light on dark swaps the sets.
  reg [4:1] set_a_q;  // bit n is for the character that ended n elements ago
  wire ean_reversed = set_a_q[4] ^ bar;

  always @(posedge clk_i) begin
    if (valid_i) begin
      run_q   <= last ? 2'd0 : {run_q[1], 1'b1};
      set_a_q <= {set_a_q[3:1], character_i[`EANUPC_CHARACTER_SET_A]};
    end

    found_o     <= valid_i && found;
    cut_short_o <= cut_short;
    half_o      <= valid_i && half && !found;
    dropped_o   <= valid_i && ((upce && ean) || (ean8 && ean13));
    closes_o    <= closes_wide;
    inverse_o   <= bar ^ cut_short;

    if (upce_wins) begin
      layout_o  <= TYPE_UPCE;
      reverse_o <= upce_reversed;
    end else if (ean) begin
      layout_o  <= ean13 ? TYPE_EAN13 : TYPE_EAN8;
      reverse_o <= ean_reversed;
    end else if (ends_on_bar) begin
      layout_o  <= TYPE_EAN13;
      reverse_o <= set_a_q[3] == bar;
    end else begin  // a half, if anything
      layout_o  <= TYPE_UPCE;
      reverse_o <= second_half;
    end

    if (rst_i) begin
      run_q     <= 0;
      found_o   <= 1'b0;
      half_o    <= 1'b0;
      dropped_o <= 1'b0;
    end
  end
endmodule

`default_nettype wire
