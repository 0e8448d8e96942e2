`default_nettype none

// Keeps one half of an EAN-13 for up to six scans, and joins the other half to it.
//
// Foreign halves pass the check digit one time in ten. So both must have their centre guard within seven
// modules of one place, a module size within an eighth, and the same direction and polarity. The kept half
// must have been read in two scans. After a rival, or a join that fails the check digit, it takes three more.
// The digit reader puts the kept digits into its number. Inputs are steady for three clocks before the
// verdict, but for the number and check_ok_i, which have one, and reverse_i.
module eanupc_joiner #(
    parameter integer WIDTH_BITS = 14
) (
    input  wire                  clk_i,
    input  wire                  rst_i,
    input  wire                  end_of_scan_i,          // after a verdict in the same clock
    input  wire                  end_of_presentation_i,
    input  wire                  next_digit_i,           // twelve times for each half
    output reg  [           3:0] first_o,
    output wire [           3:0] digit_o,
    input  wire                  half_i,                 // the verdict on a half with sound guards and sets
    input  wire                  whole_i,                // a whole EAN-13 is read
    input  wire                  right_i,
    input  wire                  reverse_i,
    input  wire                  inverse_i,
    input  wire [          15:0] position_i,
    input  wire [WIDTH_BITS-2:0] character_i,
    input  wire [           3:0] margin_i,
    input  wire [          51:0] gtin_i,
    input  wire                  check_ok_i,
    output wire                  joins_o,                // the halves belong together
    output reg  [           3:0] margin_o
);
  localparam [2:0] STALE = 7;
  localparam [1:0] TRUSTED = 3;

  reg [23:0] digits_q;
  reg [15:0] position_nq;
  reg [WIDTH_BITS-2:0] character_nq;
  reg [2:0] age_q;  // in scans
  reg [1:0] trust_q;
  reg right_q, reverse_q, inverse_q;

  reg placed_alike_q, same_q;
  wire [15:0] moved;
  wire [WIDTH_BITS-2:0] grown;
  wire [1:0] unused_signs;
  wire close, like_in_size;

  eanupc_distance #(
      .WIDTH     (17),
      .COMPLEMENT(1)
  ) move (
      .clk_i     (clk_i),
      .a_i       ({1'b0, position_i}),
      .b_i       ({1'b0, ~position_nq}),
      .borrow_i  (1'b0),
      .negative_o(unused_signs[0]),
      .size_o    (moved)
  );

  eanupc_distance #(
      .WIDTH     (WIDTH_BITS),
      .COMPLEMENT(1)
  ) growth (
      .clk_i     (clk_i),
      .a_i       ({1'b0, character_i}),
      .b_i       ({1'b0, ~character_nq}),
      .borrow_i  (1'b0),
      .negative_o(unused_signs[1]),
      .size_o    (grown)
  );

  // Widths are in eighths of a sample, so an eighth of one is also its length in samples.
  localparam integer EIGHTH = WIDTH_BITS - 4;
  wire [EIGHTH-1:0] eighth = character_i[3+:EIGHTH];

  eanupc_above #(
      .WIDTH(EIGHTH)
  ) place_test (
      .a_i    (eighth),
      .b_i    (moved[EIGHTH-1:0]),
      .tie_i  (1'b0),
      .above_o(close)
  );
  eanupc_above #(
      .WIDTH(EIGHTH)
  ) size_test (
      .a_i    (eighth),
      .b_i    (grown[EIGHTH-1:0]),
      .tie_i  (1'b0),
      .above_o(like_in_size)
  );

  wire stale = age_q == STALE;
  wire near = !stale && placed_alike_q && reverse_i == reverse_q;
  wire keeps = half_i && (stale || near && right_i == right_q);
  wire [2:0] age = keeps ? 3'd0 : whole_i && near ? STALE : age_q;

  assign joins_o = near && right_i != right_q && trust_q == TRUSTED;
  assign digit_o = digits_q[23:20];

  always @(posedge clk_i) begin
    placed_alike_q <= close && moved >> EIGHTH == 0 && like_in_size && grown >> EIGHTH == 0 && inverse_i == inverse_q;
    // A half of the kept side has the kept digits beside its own.
    same_q         <= gtin_i[47:24] == gtin_i[23:0] && gtin_i[51:48] == first_o;

    if (next_digit_i) digits_q <= {digits_q[19:0], digits_q[23:20]};
    if (keeps) begin
      digits_q                              <= right_i ? gtin_i[23:0] : gtin_i[47:24];
      first_o                               <= right_i ? 4'd0 : gtin_i[51:48];
      {position_nq, character_nq, margin_o} <= {~position_i, ~character_i, margin_i};
      {right_q, reverse_q, inverse_q}       <= {right_i, reverse_i, inverse_i};
      if (stale) trust_q <= TRUSTED - 1'b1;
      else if (!same_q) trust_q <= 0;
      else if (age_q != 0 && trust_q != TRUSTED) trust_q <= trust_q + 1'b1;
    end
    if (half_i && joins_o && !check_ok_i) trust_q <= 0;

    age_q <= rst_i || end_of_presentation_i ? STALE : end_of_scan_i && age != STALE ? age + 1'b1 : age;
  end
endmodule

`default_nettype wire
