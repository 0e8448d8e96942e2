`default_nettype none

// Keeps one half of an EAN-13 for up to six scans, and joins the other half to it.
//
// Foreign halves pass the check digit one time in ten. So both must have their centre guard within seven modules of
// one place, a module size within an eighth, and the same direction and polarity. The kept half must have been read in
// two scans. After a rival, or a join that fails the check digit, it takes three more.
//
// The digit reader does the joining: it puts the kept digits into the number of every half that it reads.
// joins_o then says, in the clock of the verdict, whether that number is to be believed.
module eanupc_joiner #(
    parameter integer WIDTH_BITS = 14
) (
    input  wire                  clk_i,
    input  wire                  rst_i,
    input  wire                  end_of_scan_i,          // after a verdict in the same clock
    input  wire                  end_of_presentation_i,
    // The kept half. Its six digits go round twice for each half that is read.
    input  wire                  next_digit_i,
    output wire [           3:0] digit_o,
    output reg  [           3:0] first_o,                // the digit that its sets carry, or 0 if it is the right half
    output reg  [           3:0] margin_o,
    // A verdict.
    input  wire                  half_i,                 // on a half with sound guards and sets
    input  wire                  whole_i,                // a whole EAN-13 is read
    input  wire                  right_i,                // the half is the right one
    input  wire                  reverse_i,
    input  wire [           3:0] margin_i,
    input  wire                  check_ok_i,
    output wire                  joins_o,                // the halves belong together
    // The number is there one clock before the verdict, and the rest two.
    input  wire [          51:0] gtin_i,
    input  wire                  inverse_i,
    input  wire [          15:0] position_i,             // of the centre guard, in samples
    input  wire [WIDTH_BITS-2:0] character_i             // the width of the one beside it, in eighths of a sample
);
  localparam [2:0] STALE = 7;  // the age at which nothing is kept
  localparam [1:0] TRUSTED = 3;

  reg [23:0] digits_q;
  reg [15:0] position_nq;
  reg [WIDTH_BITS-2:0] character_nq;
  reg right_q, reverse_q, inverse_q;
  reg [2:0] age_q;  // in scans
  reg [1:0] trust_q;  // rises with each scan that reads the same half again

  // ---- Whether this one lies where the kept half does, and is of its size

  wire [15:0] moved;
  wire [WIDTH_BITS-2:0] resized;
  wire [1:0] unused_signs;

  eanupc_distance #(
      .WIDTH     (17),
      .COMPLEMENT(1)
  ) change_of_place (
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
  ) change_of_size (
      .clk_i     (clk_i),
      .a_i       ({1'b0, character_i}),
      .b_i       ({1'b0, ~character_nq}),
      .borrow_i  (1'b0),
      .negative_o(unused_signs[1]),
      .size_o    (resized)
  );

  // Both must be under character / 8. That is an eighth of its width, and also its whole width in samples.
  // Only the low bits are compared, and the rest must be zero.
  localparam integer LIMIT_BITS = WIDTH_BITS - 4;
  wire [LIMIT_BITS-1:0] limit = character_i[3+:LIMIT_BITS];
  wire low_moved_ok, low_resized_ok;

  eanupc_above #(
      .WIDTH(LIMIT_BITS)
  ) place_test (
      .a_i    (limit),
      .b_i    (moved[LIMIT_BITS-1:0]),
      .tie_i  (1'b0),
      .above_o(low_moved_ok)
  );

  eanupc_above #(
      .WIDTH(LIMIT_BITS)
  ) size_test (
      .a_i    (limit),
      .b_i    (resized[LIMIT_BITS-1:0]),
      .tie_i  (1'b0),
      .above_o(low_resized_ok)
  );

  wire same_place = low_moved_ok && (moved >> LIMIT_BITS) == 0;
  wire same_size = low_resized_ok && (resized >> LIMIT_BITS) == 0;

  wire [3:0] first_digit = gtin_i[51:48];
  wire [23:0] left_digits = gtin_i[47:24];
  wire [23:0] right_digits = gtin_i[23:0];
  reg looks_alike_q, same_digits_q;

  always @(posedge clk_i) begin
    looks_alike_q <= same_place && same_size && inverse_i == inverse_q;
    // A half of the kept side has had the kept digits put beside its own.
    same_digits_q <= left_digits == right_digits && first_digit == first_o;
  end

  // ---- Keep, join or forget

  wire stale = age_q == STALE;
  wire same_symbol = !stale && looks_alike_q && reverse_i == reverse_q;
  wire keeps = half_i && (stale || (same_symbol && right_i == right_q));

  assign joins_o = same_symbol && right_i != right_q && trust_q == TRUSTED;
  assign digit_o = digits_q[23:20];

  always @(posedge clk_i) begin
    if (next_digit_i) digits_q <= {digits_q[19:0], digit_o};
    if (keeps) begin
      digits_q     <= right_i ? right_digits : left_digits;
      first_o      <= right_i ? 4'd0 : first_digit;
      margin_o     <= margin_i;
      position_nq  <= ~position_i;
      character_nq <= ~character_i;
      right_q      <= right_i;
      reverse_q    <= reverse_i;
      inverse_q    <= inverse_i;

      if (stale) trust_q <= TRUSTED - 1'b1;
      else if (!same_digits_q) trust_q <= 0;
      else if (age_q != 0 && trust_q != TRUSTED) trust_q <= trust_q + 1'b1;
    end
    if (half_i && joins_o && !check_ok_i) trust_q <= 0;
  end

  // A whole symbol needs no joining, and may be a rival of what is kept.
  wire forgets = whole_i && same_symbol && !keeps;

  // The verdict comes late in the clock, so it only chooses among ages, and nothing is added after it.
  always @(posedge clk_i)
    if (rst_i || end_of_presentation_i || forgets) age_q <= STALE;
    else if (keeps) age_q <= {2'd0, end_of_scan_i};
    else age_q <= age_q + {2'd0, end_of_scan_i && !stale};

`ifdef EANUPC_ASSERTIONS
  wire [WIDTH_BITS+15:0] sighting = {inverse_i, position_i, character_i};
  reg [WIDTH_BITS+15:0] sighting1_q, sighting2_q;
  reg [51:0] gtin1_q;

  always @(posedge clk_i) begin
    sighting1_q <= sighting;
    sighting2_q <= sighting1_q;
    gtin1_q     <= gtin_i;
  end

  wire settled = sighting == sighting1_q && sighting == sighting2_q && gtin_i == gtin1_q;

  eanupc_assertion inputs_settle_before_the_verdict (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(settled || !(half_i || whole_i))
  );
`endif
endmodule

`default_nettype wire
