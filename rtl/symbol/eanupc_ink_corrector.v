`default_nettype none

// Tells 1 from 7 and 2 from 8 with the ink spread taken off, and gives each character's margin.
// Those are the only decisions that ink spread affects. The digit takes four clocks, and the margin five.
//
// The spread is first read from four elements of the centre or end guard. Each character whose digit is
// plain without it then moves the estimate a quarter of the way to its own. A 1, 2, 7 or 8 is plain if its
// bars are half a module from the threshold.
//
// Unless the setting is strict, two things lower the margin. Bars far from the width that a digit should
// have suggest another digit. And blur makes 7 and 8 look like 1 and 2, but seldom the reverse, so the
// margin of 1 and 2 starts half a module from the threshold.
module eanupc_ink_corrector (
    input  wire       clk_i,
    input  wire       strict_i,    // take no spread off
    input  wire       guard_i,
    input  wire       learn_i,
    input  wire [3:0] digit_i,
    input  wire       set_a_i,
    input  wire [3:0] margin_i,
    input  wire [6:0] darkness_i,  // signed: b - 3.5, in sixteenths of a module
    output reg  [3:0] digit_o,
    output reg  [3:0] margin_o
);
  // Index n is the value n clocks ago.
  reg [3:2] twin_q, heavy_q;
  reg [2:1] set_a_q, guard_q, learn_q;
  reg [3:0] digit1_q, digit2_q, digit3_q;
  reg [6:0] darkness_q;
  reg [7:0] spread_q;  // these three are signed
  reg [8:0] excess_q;
  reg [9:0] ink_nq;  // four times the spread

  // In set A, the bars of 3, 6, 7 and 8 make 5 modules and the others' 3. Sets B and C have the rest of 7.
  wire twin = digit1_q == 1 || digit1_q == 2 || digit1_q == 7 || digit1_q == 8;
  wire [2:0] whole_modules = darkness_q[6:4] ^ {3{!set_a_q[1]}};  // from 3.5, as in set A
  wire heavy = twin ? !whole_modules[2] : digit1_q == 3 || digit1_q == 6;
  wire [7:0] less_nominal = guard_q[1] ? 8'd0 : heavy ? (set_a_q[1] ? -8'd24 : 8'd24) : (set_a_q[1] ? 8'd8 : -8'd8);
  wire [8:0] excess = {spread_q[7], spread_q} - ~{ink_nq[9], ink_nq[9:2]};

  always @(posedge clk_i) begin
    {digit3_q, digit2_q, digit1_q} <= {digit2_q, digit1_q, digit_i};
    set_a_q                        <= {set_a_q[1], set_a_i};
    guard_q                        <= {guard_q[1], guard_i};
    learn_q                        <= {learn_q[1] && !(twin && whole_modules == 0), learn_i};
    twin_q                         <= {twin_q[2], twin};
    heavy_q                        <= {heavy_q[2], heavy};
    darkness_q                     <= darkness_i;
    spread_q                       <= {darkness_q[6], darkness_q} + less_nominal;
    excess_q                       <= excess ^ {9{!set_a_q[2]}};  // as in set A

    // The guard's four modules show the spread 7/4 as large as a character's seven; half is near enough.
    if (strict_i) ink_nq <= ~10'd0;
    else if (guard_q[2]) ink_nq <= ~{spread_q[7], spread_q, 1'b0};
    else if (learn_q[2]) ink_nq <= ink_nq - {excess[8], excess};
  end

  // The threshold of 1 and 7, or 2 and 8, is a module from the bars of either.
  wire [4:0] modules = excess_q[8:4];
  wire lower = heavy_q[3] ? modules[4] && !(&modules) : modules[4] || modules == 0;
  wire near = modules[4:1] == {4{heavy_q[3]}};
  wire [3:0] distance = excess_q[3:0] ^ {4{lower}};
  // V2 is the distance over 15/13 of a module, taken here as 8/7.
  localparam [63:0] SEVEN_EIGHTHS = 64'hEDCBA987_76543210;
  wire [3:0] twin_margin = !near ? 4'd15 :
      lower && !strict_i ? {distance[2:0], 1'b1} & {4{distance[3]}} : SEVEN_EIGHTHS[4*distance+:4];
  wire [3:0] fit = strict_i ? 4'd15 : modules != {5{modules[4]}} ? 4'd0 : excess_q[3:0] ^ {4{!modules[4]}};
  wire one_or_seven = digit3_q[0];

  reg [3:0] bars_margin_q;
  wire [3:0] edges_margin;
  wire bars_least;

  eanupc_delay #(
      .WIDTH (4),
      .CLOCKS(4)
  ) margin_delay (
      .clk_i (clk_i),
      .rst_i (1'b0),
      .data_i(margin_i),
      .data_o(edges_margin)
  );

  eanupc_above #(
      .WIDTH(4)
  ) least (
      .a_i    (edges_margin),
      .b_i    (bars_margin_q),
      .tie_i  (1'b0),
      .above_o(bars_least)
  );

  always @(posedge clk_i) begin
    if (!twin_q[3]) digit_o <= digit3_q;
    else if (lower) digit_o <= one_or_seven ? 4'd1 : 4'd2;
    else digit_o <= one_or_seven ? 4'd7 : 4'd8;
    bars_margin_q <= twin_q[3] ? twin_margin : fit;
    margin_o      <= bars_least ? bars_margin_q : edges_margin;
  end
endmodule

`default_nettype wire
