`default_nettype none

// Tells when the signal leaves a *shelf*: 16 samples or more that lie within 3 levels of 256, as on clean paper.
// One clock. The outputs count only for a valid sample.
//
// An envelope remembers a glint, or a bright or dark surround, for longer than a quiet zone lasts, and would take a dim
// symbol for ripple. But a move of 16 levels from a shelf is no noise, however wide the envelope is.
//
// A wide element is flat too, and there the envelope is needed. So a flat stretch is a shelf only if the signal leaves
// it the way that it came, as on a stair, or if the scan has had just one or two *legs*: rises or falls of 16 levels.
// Before the first leg there is nothing to forget.
module eanupc_shelf_finder (
    input wire clk_i,
    input wire valid_i,
    input wire first_i,  // the sample starts a scan
    input wire [7:0] sample_i,
    output reg as_stair_o,  // it leaves the way that the signal came
    output reg gently_o  // it leaves by under 64 levels, which the envelope could hide. It holds until the next sample.
);
  // ---- Flat stretches

  reg [7:0] anchor_nq;  // the level at which the flat stretch began
  reg [4:0] flat_samples_q;

  wire [8:0] difference = {1'b0, sample_i} - {1'b0, ~anchor_nq};  // signed
  wire [7:0] distance = difference[7:0] ^ {8{difference[8]}};  // one less if it is negative
  wire within_3 = distance[7:2] == 0 && distance[1:0] != 3;
  wire within_16 = distance[7:4] == 0;
  wire within_64 = distance[7:6] == 0;

  wire flat = flat_samples_q[4];
  wire starts_again = first_i || !(flat ? within_16 : within_3);

  always @(posedge clk_i)
    if (valid_i) begin
      if (starts_again) anchor_nq <= ~sample_i;
      flat_samples_q <= starts_again ? 5'd0 : flat_samples_q + {4'd0, !flat};
    end

  // ---- Legs. They follow the anchor a clock late, which is long before a stretch is flat.

  localparam [1:0] LEGS_OF_PRINT = 3;

  reg first1_q, falling_q;
  reg [7:0] mark_q;  // the level after the latest move
  reg [1:0] legs_q;

  wire [4:0] fall;  // in units of 16 levels, signed
  wire [3:0] unused_fraction;

  assign {fall, unused_fraction} = {1'b0, mark_q} + {1'b1, anchor_nq};  // mark - anchor - 1

  wire falls = !fall[4];
  wire moves = fall[3:0] != {4{fall[4]}};

  always @(posedge clk_i) begin
    first1_q <= valid_i && first_i;
    if (first1_q || moves) {mark_q, falling_q} <= {~anchor_nq, falls};

    if (first1_q) legs_q <= 2'd0;
    else if (moves && legs_q != LEGS_OF_PRINT && (legs_q == 0 || falls != falling_q)) legs_q <= legs_q + 1'b1;
  end

  // ---- The exit

  wire leaves = !first_i && flat && !within_16 && legs_q != 0;
  wire as_stair = leaves && difference[8] == falling_q;
  wire gently = leaves && within_64 && (as_stair || legs_q != LEGS_OF_PRINT);

  always @(posedge clk_i) if (valid_i) {as_stair_o, gently_o} <= {as_stair, gently};
endmodule

`default_nettype wire
