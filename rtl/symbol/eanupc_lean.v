`default_nettype none

// Tells which way a character's bars err, for eanupc_ink_check. Combinational.
// Bit 0 of each output is for a symbol with too little ink, and bit 1 for one with too much.
//
// Here are the bars' nominal widths in set A, in half modules from 3.5. In sets B and C the signs are the other way.
//
//   digits           nominal   narrow   wide     a twin errs towards the threshold
//   3, 6, 7 and 8    3         < 2      >= 3     < 3
//   the others       -1        < -1     >= 0     >= -1
//
// Blur draws the bars towards 3.5 modules, so on that side a character has half a module of grace.
module eanupc_lean (
    input  wire [3:0] digit_i,
    input  wire       set_a_i,
    input  wire [2:0] half_modules_i,  // signed, and rounded down
    output wire [1:0] against_o,       // the bars err the other way than that ink would make them
    output wire [1:0] as_if_swapped_o  // it is a twin that that ink could have carried over the threshold
);
  wire heavy = digit_i == 3 || digit_i == 6 || digit_i == 7 || digit_i == 8;
  wire twin = digit_i == 1 || digit_i == 2 || digit_i == 7 || digit_i == 8;

  // As in set A. A comparison would take a carry chain.
  wire [2:0] bars = half_modules_i ^ {3{!set_a_i}};
  wire from_minus_1 = !bars[2] || &bars[1:0];
  wire from_0 = !bars[2];
  wire from_2 = !bars[2] && bars[1];
  wire from_3 = !bars[2] && &bars[1:0];

  wire narrow = heavy ? !from_2 : !from_minus_1;
  wire wide = heavy ? from_3 : from_0;
  wire narrow_twin = twin && heavy && !from_3;
  wire wide_twin = twin && !heavy && from_minus_1;

  assign against_o       = set_a_i ? {narrow, wide} : {wide, narrow};
  assign as_if_swapped_o = set_a_i ? {narrow_twin, wide_twin} : {wide_twin, narrow_twin};
endmodule

`default_nettype wire
