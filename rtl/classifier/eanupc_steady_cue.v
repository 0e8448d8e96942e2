`default_nettype none

// Tells whether a character is *steady*: the one that ended four elements earlier differs from it in width by less than
// a quarter. One clock.
module eanupc_steady_cue #(
    parameter integer BITS = 13  // of a character
) (
    input  wire            clk_i,
    input  wire            valid_i,
    input  wire [BITS-1:0] character_i,  // its width
    output wire            steady_o      // means nothing until there have been four others
);
  localparam integer ELEMENTS_IN_CHARACTER = 4;

  reg [ELEMENTS_IN_CHARACTER*BITS-1:0] characters_q;  // the latest is lowest
  wire [BITS-1:0] earlier_character = characters_q[ELEMENTS_IN_CHARACTER*BITS-1-:BITS];

  always @(posedge clk_i) if (valid_i) characters_q <= {characters_q[0+:(ELEMENTS_IN_CHARACTER-1)*BITS], character_i};

  // The size of character - earlier. That is the complement of earlier - character - 1, which has the same size,
  // and the cheaper one to form, since character_i comes from a complement.
  wire [BITS-1:0] change;
  wire unused_sign;

  eanupc_distance #(
      .WIDTH(BITS + 1)
  ) change_of_width (
      .clk_i     (clk_i),
      .a_i       ({1'b0, earlier_character}),
      .b_i       ({1'b0, character_i}),
      .borrow_i  (1'b1),
      .negative_o(unused_sign),
      .size_o    (change)
  );

  reg [BITS-3:0] quarter_nq;
  wire reaches_quarter;

  always @(posedge clk_i) quarter_nq <= ~character_i[BITS-1:2];

  // change >= character / 4, on as many bits as a quarter has.
  eanupc_above #(
      .WIDTH(BITS - 2)
  ) quarter_test (
      .a_i    (change[BITS-3:0]),
      .b_i    (~quarter_nq),
      .tie_i  (1'b1),
      .above_o(reaches_quarter)
  );

  assign steady_o = !reaches_quarter && change[BITS-1:BITS-2] == 0;
endmodule

`default_nettype wire
