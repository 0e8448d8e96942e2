// Tells 1 from 7 and 2 from 8 with the ink spread taken off, and gives each character's margin.
// Those are the only decisions that ink spread affects. Three clocks.
//
// The spread is first read from four elements of the centre or end guard. Each character whose digit
// does not depend on it then moves the estimate a quarter of the way to its own.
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
  wire signed [7:0] darkness = {darkness_i[6], darkness_i};
  wire twin = digit_i == 1 || digit_i == 2 || digit_i == 7 || digit_i == 8;
  // In set A, the bars of 3 and 6 make 5 modules and the others' 3. Sets B and C have the rest of 7.
  wire heavy = digit_i == 3 || digit_i == 6;
  wire signed [7:0] nominal = twin ? 8'sd0 : heavy ? (set_a_i ? 8'sd24 : -8'sd24) : (set_a_i ? -8'sd8 : 8'sd8);

  reg signed [7:0] darkness_q, spread_q;
  reg signed [8:0] corrected_q;
  reg signed [9:0] ink_q;  // four times the spread
  reg guard_q, learn_q;
  reg [1:0] twin_q, set_a_q;
  reg [3:0] digit1_q, digit2_q, margin1_q, margin2_q;

  // How far b is on the side of 7 and 8, from the threshold: b = 4 in set A and 3 otherwise.
  wire signed [8:0] beyond = (set_a_q[1] ? corrected_q : ~corrected_q) - 9'sd8;
  wire [7:0] distance = beyond[7:0] ^ {8{beyond[8]}};
  // V2 is the distance over 15/13 of a module, taken here as 8/7.
  wire [3:0] twin_margin = distance > 15 ? 4'd15 :
      beyond[8] && !strict_i ? {distance[2:0], 1'b1} & {4{distance[3]}} : distance[3:0] - {3'd0, distance[3]};
  wire [7:0] misfit = corrected_q[7:0] ^ {8{corrected_q[8]}};
  wire [3:0] bars_margin = twin_q[1] ? twin_margin : strict_i ? 4'd15 : misfit > 15 ? 4'd0 : ~misfit[3:0];
  wire one_or_seven = digit2_q[0];

  always @(posedge clk_i) begin
    darkness_q <= darkness;
    spread_q   <= darkness - nominal;
    guard_q    <= guard_i;
    learn_q    <= learn_i && !twin;
    twin_q     <= {twin_q[0], twin};
    set_a_q    <= {set_a_q[0], set_a_i};
    {digit2_q, digit1_q, margin2_q, margin1_q} <= {digit1_q, digit_i, margin1_q, margin_i};

    // The guard's four modules show the spread 7/4 as large as a character's seven; half is near enough.
    if (strict_i) ink_q <= 0;
    else if (guard_q) ink_q <= {darkness_q[7], darkness_q, 1'b0};
    else if (learn_q) ink_q <= ink_q - (ink_q >>> 2) + $signed({{2{spread_q[7]}}, spread_q});
    corrected_q <= spread_q - $signed(ink_q[9:2]);

    if (!twin_q[1]) digit_o <= digit2_q;
    else if (beyond[8]) digit_o <= one_or_seven ? 4'd1 : 4'd2;
    else digit_o <= one_or_seven ? 4'd7 : 4'd8;
    margin_o <= bars_margin < margin2_q ? bars_margin : margin2_q;
  end
endmodule
