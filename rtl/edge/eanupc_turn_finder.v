`default_nettype none

// Finds the peaks and valleys of the signal, with no fixed threshold.
//
// The signal has turned when it has come back from its extreme by 5/32 of the recent swing, and is
// 9/32 of the swing away from that side of the envelope. The second test keeps ringing and ripple
// within a wide element from counting as a narrow one.
//
// A peak or valley is *faint* if it falls short of the envelope by 9/64 of the swing, as blur makes a narrow element's.
module eanupc_turn_finder #(
    parameter integer BITS = 12
) (
    input  wire            clk_i,
    input  wire            rst_i,
    input  wire            point_i,
    input  wire            first_i,       // the point starts a scan
    input  wire            forgets_i,     // the envelope starts again from it
    input  wire [BITS-1:0] level_i,
    input  wire [     1:0] scale_i,
    // After OFFSET_LATENCY clocks.
    output wire [BITS-1:0] offset_o,      // signed: from the middle of the envelope
    // After LATENCY clocks.
    output reg             point_o,
    output reg             rising_o,      // the direction before this point; neither at the start of a scan
    output reg             falling_o,
    output reg             turned_o,      // this point reversed the direction
    output reg             new_peak_o,    // only with point_o: it is the highest of this rise so far
    output reg             new_valley_o,  // or the lowest of this fall
    output reg             faint_o,       // the peak or valley of the last turn before this point
    output wire [BITS-1:0] swing_o        // before this point
);
  localparam integer OFFSET_LATENCY = 3;
  localparam integer AT_LIMITS = OFFSET_LATENCY + 1;
  localparam integer LATENCY = AT_LIMITS + 1;

  // ---- The limits

  wire [BITS-1:0] earlier_swing, level;
  wire [BITS:0] raised, lowered;
  wire clear_of_high, clear_of_low, near_high, near_low;

  eanupc_turn_limits #(
      .BITS(BITS)
  ) limits (
      .clk_i          (clk_i),
      .point_i        (point_i),
      .first_i        (first_i),
      .forgets_i      (forgets_i),
      .level_i        (level_i),
      .scale_i        (scale_i),
      .earlier_swing_o(earlier_swing),
      .offset_o       (offset_o),
      .level_o        (level),
      .raised_o       (raised),
      .lowered_o      (lowered),
      .clear_of_high_o(clear_of_high),
      .clear_of_low_o (clear_of_low),
      .near_high_o    (near_high),
      .near_low_o     (near_low)
  );

  eanupc_delay #(
      .WIDTH (BITS),
      .CLOCKS(LATENCY - 1)
  ) swing_delay (
      .clk_i (clk_i),
      .rst_i (1'b0),
      .data_i(earlier_swing),
      .data_o(swing_o)
  );

  reg [AT_LIMITS:1] point_q, first_q;  // bit n is the input of n clocks ago

  always @(posedge clk_i) begin
    point_q <= rst_i ? {AT_LIMITS{1'b0}} : {point_q[AT_LIMITS-1:1], point_i};
    first_q <= {first_q[AT_LIMITS-1:1], first_i};
  end

  wire point = point_q[AT_LIMITS];
  wire first = first_q[AT_LIMITS];

  // ---- The point against the extremes

  reg [BITS-1:0] peak_q, valley_q;
  wire under_peak, reaches_valley, far_under_peak, near_valley;

  // peak > level
  eanupc_above #(
      .WIDTH(BITS)
  ) peak_test (
      .a_i    (peak_q),
      .b_i    (level),
      .tie_i  (1'b0),
      .above_o(under_peak)
  );

  // valley >= level
  eanupc_above #(
      .WIDTH(BITS)
  ) valley_test (
      .a_i    (valley_q),
      .b_i    (level),
      .tie_i  (1'b1),
      .above_o(reaches_valley)
  );

  // peak > level + hysteresis, unless that sum is over full scale
  eanupc_above #(
      .WIDTH(BITS)
  ) fall_test (
      .a_i    (peak_q),
      .b_i    (raised[BITS-1:0]),
      .tie_i  (1'b0),
      .above_o(far_under_peak)
  );

  // valley >= level - hysteresis, unless that difference is under zero
  eanupc_above #(
      .WIDTH(BITS)
  ) rise_test (
      .a_i    (valley_q),
      .b_i    (lowered[BITS-1:0]),
      .tie_i  (1'b1),
      .above_o(near_valley)
  );

  // ---- The direction. Until a scan has one, both extremes are tracked, and a fall wins over a rise.

  reg rising_q, falling_q;

  wire starts_fall = !falling_q && clear_of_high && !raised[BITS] && far_under_peak;
  wire starts_rise = !rising_q && clear_of_low && !lowered[BITS] && !near_valley;
  wire new_peak = first || (!falling_q && !under_peak);
  wire new_valley = first || (!rising_q && reaches_valley);

  // In a fall the peak follows the level, to be right when the next rise starts. So does the valley in a rise.
  wire moves_peak = point && (new_peak || falling_q);
  wire moves_valley = point && (new_valley || rising_q);

  always @(posedge clk_i) begin
    // moves ? level : old, as gates, which are faster here than a clock enable.
    peak_q   <= (level & {BITS{moves_peak}}) | (peak_q & {BITS{!moves_peak}});
    valley_q <= (level & {BITS{moves_valley}}) | (valley_q & {BITS{!moves_valley}});

    if (point) begin
      falling_q <= !first && (starts_fall || (falling_q && !starts_rise));
      rising_q  <= !first && !starts_fall && (starts_rise || rising_q);
    end

    point_o      <= point && !rst_i;
    rising_o     <= rising_q && !first;
    falling_o    <= falling_q && !first;
    turned_o     <= point && !first && ((rising_q && starts_fall) || (falling_q && starts_rise));
    new_peak_o   <= new_peak || (starts_rise && !starts_fall);
    new_valley_o <= new_valley || starts_fall;
  end

  // ---- How far each rise and fall gets. It is judged a clock later, to keep it out of the loop above.

  reg first5_q, turns5_q, near_high5_q, near_low5_q;
  reg full_q;  // this rise or fall has come near the envelope

  always @(posedge clk_i) begin
    {first5_q, turns5_q, near_high5_q, near_low5_q} <= {first, starts_fall || starts_rise, near_high, near_low};
    if (point_o) begin
      full_q <= !first5_q && ((full_q && !turns5_q) || (rising_q && near_high5_q) || (falling_q && near_low5_q));
      if (turns5_q && !first5_q) faint_o <= !full_q;
    end
  end

`ifdef EANUPC_ASSERTIONS
  eanupc_assertion has_one_direction (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(!(point_o && rising_o && falling_o))
  );
`endif
endmodule

`default_nettype wire
