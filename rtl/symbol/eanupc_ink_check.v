`default_nettype none

// Keeps ink spread from swapping twins in a core without GRADING. One character a clock, and everything a clock later.
//
// 1 and 7 are twins, as are 2 and 8: only the width of their bars tells them apart. A spread of half a module carries
// one over the threshold. It then seems to be the other twin, with bars that err *against* the spread. So this tries
// two suppositions side by side: that the whole symbol has too little ink (bit 0), and that it has too much (bit 1).
//
//   the centre or end guard                 such a twin, near the threshold    and further from it
//   shows 3/7 of a module or more           is swapped back                    is in doubt
//   shows less, as it does under blur       is in doubt                        stands
//
// Annex F lets each character have ink of its own, so one other character that errs against a supposition rules it
// out. If it stands, a twin in doubt spoils an add-on. It takes two to spoil a number, as the check digit catches one.
module eanupc_ink_check (
    input  wire       clk_i,
    input  wire       strict_i,         // change nothing, and doubt nothing
    // What is at hand.
    input  wire       guard_i,          // four elements of the guard, which come first
    input  wire       in_number_i,
    input  wire       counts_i,         // with in_number_i, if a doubt counts: some characters come twice
    input  wire       in_addon_i,
    input  wire [3:0] digit_i,
    input  wire [2:0] half_modules_i,   // signed: its bars less 3.5 of its 7 modules
    input  wire [1:0] against_i,        // from eanupc_lean
    input  wire [1:0] as_if_swapped_i,
    output reg  [3:0] digit_o,
    output wire       number_ok_o,
    output wire [1:0] addons_ok_o       // a mask of lengths
);
  // A guard has 4 modules, so half a module here is a spread of 1/7.
  wire [1:0] guard_shows = {half_modules_i == 3'b011, half_modules_i == 3'b100};  // 3 or more, that way
  wire [1:0] guard_rules_out = {
    half_modules_i[2] && half_modules_i != 3'b111, !half_modules_i[2] && half_modules_i != 0
  };

  reg [1:0] shown_q, ruled_out_q;
  reg [1:0] one_doubt_q, two_doubts_q, doubts_addon_2_q, doubts_addon_5_q;
  reg [2:1] in_addon_q;  // bit n is the input of n clocks ago

  wire [1:0] doubt = as_if_swapped_i & (against_i ^ shown_q);
  wire swaps = (shown_q & as_if_swapped_i & against_i) != 0;
  wire [3:0] to_twin = digit_i[0] ? 4'd1 ^ 4'd7 : 4'd2 ^ 4'd8;

  always @(posedge clk_i) begin
    digit_o    <= swaps ? digit_i ^ to_twin : digit_i;
    in_addon_q <= {in_addon_q[1], in_addon_i};

    if (guard_i) begin
      shown_q                                                         <= strict_i ? 2'b00 : guard_shows;
      ruled_out_q                                                     <= strict_i ? 2'b11 : guard_rules_out;
      {one_doubt_q, two_doubts_q, doubts_addon_2_q, doubts_addon_5_q} <= 0;
    end else begin
      ruled_out_q      <= ruled_out_q | ({2{in_number_i}} & against_i & ~as_if_swapped_i);
      one_doubt_q      <= one_doubt_q | ({2{counts_i}} & doubt);
      two_doubts_q     <= two_doubts_q | ({2{counts_i}} & doubt & one_doubt_q);
      doubts_addon_2_q <= doubts_addon_2_q | ({2{in_addon_i && !in_addon_q[2]}} & doubt);
      doubts_addon_5_q <= doubts_addon_5_q | ({2{in_addon_i}} & doubt);
    end
  end

  assign number_ok_o = (two_doubts_q & ~ruled_out_q) == 0;
  assign addons_ok_o = {(doubts_addon_5_q & ~ruled_out_q) == 0, (doubts_addon_2_q & ~ruled_out_q) == 0};
endmodule

`default_nettype wire
