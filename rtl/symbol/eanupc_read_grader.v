`include "eanupc_records.vh"
`include "eanupc_latencies.vh"
`default_nettype none

// Gives the fields of a read that need GRADING: where the symbol lies, its size, its margin, and doubt of its add-on.
// The position changes late in each check, and the others a clock after each verdict.
module eanupc_read_grader #(
    parameter integer WIDTH_BITS = 14
) (
    input  wire                          clk_i,
    input  wire                          rst_i,
    // The history of positions.
    input  wire [`EANUPC_MARKS_BITS-1:0] marks_i,
    input  wire                          character_valid_i,
    input  wire [                   7:0] write_address_i,    // of that character, a clock later
    input  wire [                   7:0] read_address_i,     // from eanupc_digit_plan
    input  wire [                   4:0] step_i,
    // What the checks found. The character is there a clock before the verdict.
    input  wire                          verdict_i,
    input  wire                          strict_i,
    input  wire                          half_i,
    input  wire [        WIDTH_BITS-2:0] character_i,        // a width, in eighths of a sample
    input  wire [                   3:0] margin_i,
    input  wire [                   3:0] kept_margin_i,      // of the half that this one may join
    input  wire [                   1:0] addon_length_i,
    input  wire [                   1:0] addons_firm_i,      // a mask of the lengths that have enough margin
    input  wire                          crowded_i,          // more print closely follows an add-on of two
    output reg  [                  15:0] position_o,         // of the centre or end guard, in samples
    output reg  [                  15:0] module_size_o,      // in 64ths of a sample
    output reg  [                   3:0] margin_o,           // in sixteenths
    output reg                           addon_doubtful_o
);
  // ---- The position

  localparam integer CENTRE_ADDRESSED = `EANUPC_DIGIT_PLAN_CENTRE_LATENCY;  // a step

  wire [15:0] position, stored_position;
  reg write_q, at_centre_q;

  eanupc_position position_counter (
      .clk_i     (clk_i),
      .rst_i     (rst_i),
      .marks_i   (marks_i),
      .position_o(position)
  );

  eanupc_ram #(
      .WIDTH(16)
  ) positions (
      .clk_i          (clk_i),
      .write_i        (write_q),
      .write_address_i(write_address_i),
      .write_data_i   (position),
      .read_address_i (read_address_i),
      .read_data_o    (stored_position)
  );

  always @(posedge clk_i) begin
    write_q     <= character_valid_i && !rst_i;
    at_centre_q <= step_i == CENTRE_ADDRESSED[4:0];
    if (at_centre_q) position_o <= stored_position;
  end

  // ---- The module size. A character S is in eighths of a sample, so a module is 8S/7 in 64ths: about S + S/8 + S/64.

  wire [WIDTH_BITS-1:0] character = {1'b0, character_i};
  reg [WIDTH_BITS-1:0] nine_eighths_q;
  wire [WIDTH_BITS+15:0] size = {16'd0, nine_eighths_q + (character >> 6)};
  wire size_overflows = |size[WIDTH_BITS+15:16];

  always @(posedge clk_i) begin
    nine_eighths_q <= character + (character >> 3);
    if (verdict_i) module_size_o <= size[15:0] | {16{size_overflows}};
  end

  // ---- The margin, and the add-on

  wire kept_is_worse;

  eanupc_above #(
      .WIDTH(4)
  ) margin_test (
      .a_i    (margin_i),
      .b_i    (kept_margin_i),
      .tie_i  (1'b0),
      .above_o(kept_is_worse)
  );

  // A poor scan can lose two narrow bars of an add-on of five, which leaves one of two and a space of 7 modules.
  wire poor_scan = !margin_i[3];  // margin < 8
  wire may_be_five = crowded_i && poor_scan;
  wire [1:0] addons_trusted = {addons_firm_i[1], addons_firm_i[0] && !may_be_five};

  always @(posedge clk_i)
    if (verdict_i) begin
      margin_o         <= half_i && kept_is_worse ? kept_margin_i : margin_i;
      addon_doubtful_o <= !strict_i && (addon_length_i & ~addons_trusted) != 0;
    end
endmodule

`default_nettype wire
