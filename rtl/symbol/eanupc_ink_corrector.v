`default_nettype none

// Tells 1 from 7 and 2 from 8 with the ink spread taken off, and gives each character's margin.
// One character a clock. The digit comes after LATENCY clocks, and the margin a clock later.
//
// Those digits are twins: their edges are alike, and only the width of their bars, b, tells them apart. In set A, b is
// 5 modules in the heavy digits (3, 6, 7 and 8) and 3 in the others, so the threshold is 4. In sets B and C, b is the
// rest of 7. No other decision is affected by ink spread, which is what the printing adds to b.
//
// The spread is first read from four elements of the centre or end guard. Each character whose digit is plain without
// it then moves the estimate a quarter of the way to its own. A twin is plain if b is half a module from the threshold.
//
// Unless the setting is strict, two things lower the margin. Bars far from the width that a digit should have suggest
// another digit. And blur makes 7 and 8 look like 1 and 2, but seldom the reverse, so the margin of 1 and 2 starts half
// a module from the threshold.
//
// Annex F lets each character have ink of its own, which one estimate cannot follow. But a crisp scan hides no spread.
// So while every character is crisp, and annex F allows the estimate and each twin, the symbol is seen *as printed*:
// the standard's decisions and margins stand, and the spread is taken off only where that leads away from the threshold.
//
// Widths are in sixteenths of a module. Where a sign is changed, ~x stands for -x, which saves an adder.
// The number in a name is how many clocks ago the character came.
module eanupc_ink_corrector (
    input  wire       clk_i,
    input  wire       strict_i,     // take no spread off
    input  wire       guard_i,      // this is the guard, from which the estimate starts
    input  wire       learn_i,      // this character may move the estimate
    input  wire [3:0] digit_i,
    input  wire       set_a_i,
    input  wire [3:0] margin_i,     // of its edges, in sixteenths
    input  wire [6:0] darkness_i,   // signed: b - 3.5 modules
    input  wire       crisp_i,
    output reg  [3:0] digit_o,
    output reg  [3:0] margin_o,     // in sixteenths
    output reg        as_printed_o  // with the margin
);
  localparam integer LATENCY = 4;

  localparam [7:0] MODULE = 8'd16;
  localparam [7:0] HEAVY_DARKNESS = MODULE + (MODULE >> 1);  // in set A: 5 - 3.5 modules
  localparam [7:0] LIGHT_DARKNESS = -(MODULE >> 1);  // 3 - 3.5
  localparam [3:0] FULL_MARGIN = 4'd15;

  // ---- Clock 1: what b should be

  reg [3:0] digit1_q;
  reg [6:0] darkness1_q;
  reg set_a1_q, guard1_q, learn1_q, crisp1_q;

  always @(posedge clk_i) begin
    digit1_q    <= digit_i;
    darkness1_q <= darkness_i;
    set_a1_q    <= set_a_i;
    guard1_q    <= guard_i;
    learn1_q    <= learn_i;
    crisp1_q    <= crisp_i;
  end

  // A twin is taken as heavy from b = 3.5, for now. That only chooses the point from which its excess is measured.
  wire twin1 = digit1_q == 1 || digit1_q == 2 || digit1_q == 7 || digit1_q == 8;
  wire [2:0] whole_modules1 = darkness1_q[6:4] ^ {3{!set_a1_q}};  // signed: floor(b - 3.5), as in set A
  wire heavy1 = twin1 ? !whole_modules1[2] : digit1_q == 3 || digit1_q == 6;
  wire plain1 = !twin1 || whole_modules1 != 0;
  // Annex F keeps a twin 3.6 sixteenths from the threshold, less the error of timing. Bit n of the table is for n
  // sixteenths, and the threshold is at 8.
  localparam [15:0] TOO_CLOSE = 16'b0000_0011_1100_0000;
  wire too_close1 = !plain1 && TOO_CLOSE[darkness1_q[3:0]];
  reg [7:0] minus_nominal1;

  always @*
    if (guard1_q) minus_nominal1 = 0;
    else if (heavy1) minus_nominal1 = set_a1_q ? -HEAVY_DARKNESS : HEAVY_DARKNESS;
    else minus_nominal1 = set_a1_q ? -LIGHT_DARKNESS : LIGHT_DARKNESS;

  // ---- Clock 2: this character's own spread, and the estimate

  reg [3:0] digit2_q;
  reg [7:0] spread2_q;  // signed: b, less what it should be
  reg set_a2_q, guard2_q, learn2_q, plain2_q, twin2_q, heavy2_q, crisp2_q, darker_twin2_q;

  always @(posedge clk_i) begin
    digit2_q       <= digit1_q;
    spread2_q      <= {darkness1_q[6], darkness1_q} + minus_nominal1;
    set_a2_q       <= set_a1_q;
    guard2_q       <= guard1_q;
    learn2_q       <= learn1_q;
    plain2_q       <= plain1;
    crisp2_q       <= crisp1_q && (guard1_q || !too_close1);
    darker_twin2_q <= (digit1_q == 7 || digit1_q == 8) == set_a1_q;
    twin2_q        <= twin1;
    heavy2_q       <= heavy1;
  end

  reg [9:0] estimate_nq;  // signed, in 64ths of a module
  wire [8:0] estimate = ~{estimate_nq[9], estimate_nq[9:2]};  // in sixteenths
  wire [8:0] excess2 = {spread2_q[7], spread2_q} - estimate;

  // The guard's four modules show the spread 7/4 as large as a character's seven: estimate = spread / 2 is near enough.
  // Learning is estimate += excess / 4. The finer unit does the dividing, and the complement moves the other way.
  always @(posedge clk_i)
    if (strict_i) estimate_nq <= ~10'd0;
    else if (guard2_q) estimate_nq <= ~{spread2_q[7], spread2_q, 1'b0};
    else if (learn2_q && plain2_q) estimate_nq <= estimate_nq - {excess2[8], excess2};

  // Annex F allows two bars 12.4 sixteenths. Bit n of each table is for a size of n, as -x - 1 if x is negative.
  localparam [15:0] ALLOWED_ESTIMATES = (1 << 14) - 1;
  localparam [15:0] ALLOWED_GUARDS = (1 << 12) - 1;  // for half of what it shows

  function is_among(input [15:0] sizes, input [8:0] value);
    is_among = value[8:4] == {5{value[8]}} && sizes[value[3:0]^{4{value[8]}}];
  endfunction

  reg as_printed_q;  // the guard, and all that has been learnt from
  wire as_printed2 = as_printed_q && crisp2_q && is_among(ALLOWED_ESTIMATES, estimate);
  wire keeps_spread2 = as_printed2 && darker_twin2_q != estimate[8];

  always @(posedge clk_i)
    if (guard2_q) as_printed_q <= crisp2_q && is_among(ALLOWED_GUARDS, {{2{spread2_q[7]}}, spread2_q[7:1]});
    else if (learn2_q) as_printed_q <= as_printed2;

  // ---- Clock 3: the decision

  reg [3:0] digit3_q;
  reg [8:0] excess3_q;  // signed, as in set A: b, less what it should be, less the estimate
  reg twin3_q, heavy3_q, as_printed3_q;

  always @(posedge clk_i) begin
    digit3_q      <= digit2_q;
    excess3_q     <= (keeps_spread2 ? {spread2_q[7], spread2_q} : excess2) ^ {9{!set_a2_q}};
    as_printed3_q <= as_printed2;
    twin3_q       <= twin2_q;
    heavy3_q      <= heavy2_q;
  end

  wire negative = excess3_q[8];
  wire [4:0] whole_modules = excess3_q[8:4];  // signed: floor(excess)
  wire [3:0] sixteenths = excess3_q[3:0];

  // The threshold is at an excess of -1 module for a twin that was taken as heavy, and +1 for the others.
  wire below_minus_1 = negative && !(&whole_modules);
  wire below_plus_1 = negative || whole_modules == 0;
  wire one_or_two = heavy3_q ? below_minus_1 : below_plus_1;
  wire near_threshold = whole_modules[4:1] == {4{heavy3_q}};  // within a module: floor(excess) is -2 or -1, or 0 or 1
  wire [3:0] distance = sixteenths ^ {4{one_or_two}};  // from the threshold, if near

  // The standard's V2 is the distance over 15/13 of a module, taken here as 8/7.
  // Hex digit n from the right is n - n / 8.
  localparam [16*4-1:0] SEVEN_EIGHTHS = 64'hEDCBA987_76543210;
  wire [3:0] standard_margin = SEVEN_EIGHTHS[4*distance+:4];
  wire [3:0] blurred_margin = distance[3] ? {distance[2:0], 1'b1} : 4'd0;  // max(2 * distance - 15, 0)

  // How well the bars fit a digit that has no twin: max(15 - |excess|, 0).
  wire within_a_module = whole_modules == {5{negative}};
  wire [3:0] fit_margin = within_a_module ? sixteenths ^ {4{!negative}} : 4'd0;

  wire one_or_seven = digit3_q[0];
  wire by_the_standard = strict_i || as_printed3_q;
  reg [3:0] bars_margin4_q;
  reg as_printed4_q;

  always @(posedge clk_i) begin
    if (!twin3_q) digit_o <= digit3_q;
    else if (one_or_two) digit_o <= one_or_seven ? 4'd1 : 4'd2;
    else digit_o <= one_or_seven ? 4'd7 : 4'd8;

    if (!twin3_q) bars_margin4_q <= by_the_standard ? FULL_MARGIN : fit_margin;
    else if (!near_threshold) bars_margin4_q <= FULL_MARGIN;
    else bars_margin4_q <= one_or_two && !by_the_standard ? blurred_margin : standard_margin;
    as_printed4_q <= as_printed3_q;
  end

  // ---- Clock 4: the lesser of the margins of the bars and of the edges

  wire [3:0] edges_margin4;
  wire bars_are_worse;

  eanupc_delay #(
      .WIDTH (4),
      .CLOCKS(LATENCY)
  ) margin_delay (
      .clk_i (clk_i),
      .rst_i (1'b0),
      .data_i(margin_i),
      .data_o(edges_margin4)
  );

  eanupc_above #(
      .WIDTH(4)
  ) margin_test (
      .a_i    (edges_margin4),
      .b_i    (bars_margin4_q),
      .tie_i  (1'b0),
      .above_o(bars_are_worse)
  );

  always @(posedge clk_i) begin
    margin_o     <= bars_are_worse ? bars_margin4_q : edges_margin4;
    as_printed_o <= as_printed4_q;
  end
endmodule

`default_nettype wire
