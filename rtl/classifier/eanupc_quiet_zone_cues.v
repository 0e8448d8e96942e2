`default_nettype none

// Tells whether an element beside a guard is wide enough for a quiet zone. Combinational.
// It is compared with the guard's inner pair, which is two modules (2X) whatever the ink spread.
module eanupc_quiet_zone_cues #(
    parameter integer WIDTH_BITS = 14
) (
    input  wire [WIDTH_BITS-1:0] width_i,
    input  wire [WIDTH_BITS+2:0] five_pairs_i,  // five times the guard's inner pair: 10X
    output wire                  tight_o,       // over 2.5X
    output wire                  wide_o         // over 5X, which no space within a symbol reaches
);
  wire [WIDTH_BITS:0] tight_limit = five_pairs_i[WIDTH_BITS+2:2];
  wire [WIDTH_BITS+1:0] wide_limit = five_pairs_i[WIDTH_BITS+2:1];
  wire unused_fraction = five_pairs_i[0];
  wire over_tight_limit, over_wide_limit;

  eanupc_above #(
      .WIDTH(WIDTH_BITS)
  ) tight_test (
      .a_i    (width_i),
      .b_i    (tight_limit[WIDTH_BITS-1:0]),
      .tie_i  (1'b0),
      .above_o(over_tight_limit)
  );

  eanupc_above #(
      .WIDTH(WIDTH_BITS)
  ) wide_test (
      .a_i    (width_i),
      .b_i    (wide_limit[WIDTH_BITS-1:0]),
      .tie_i  (1'b0),
      .above_o(over_wide_limit)
  );

  // No width is over a limit that needs more bits than a width has.
  assign tight_o = over_tight_limit && !tight_limit[WIDTH_BITS];
  assign wide_o  = over_wide_limit && wide_limit[WIDTH_BITS+:2] == 0;
endmodule

`default_nettype wire
