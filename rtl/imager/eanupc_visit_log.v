`include "eanupc_imager_records.vh"
`default_nettype none

// Remembers where the scans of the last 64 visits lay, as a result can come long after its best read.
// Both kinds of entry come two clocks after they are asked for.
module eanupc_visit_log #(
    parameter integer BANDS      = 16,
    parameter integer BINS       = 1024,
    parameter integer PLACE_BITS = 26
) (
    input  wire                             clk_i,
    // From the player.
    input  wire [                     15:0] played_scan_i,
    input  wire [`EANUPC_WIDTH_OF_PLAN-1:0] plan_i,
    input  wire                             announcing_i,
    input  wire                             scan_starts_i,
    input  wire [         $clog2(BINS)-1:0] left_out_i,
    // What is known of one scan.
    input  wire [                     15:0] scan_i,
    output reg                              known_o,
    output reg  [         $clog2(BINS)-1:0] left_out_o,
    output reg  [                      6:0] angle_o,
    // One term of both its axes: step_y if wants_y_i and else step_x, or in place of either the origin.
    input  wire                             wants_origin_i,
    input  wire                             wants_y_i,
    output reg  [           PLACE_BITS-1:0] bin_term_o,
    output reg  [           PLACE_BITS-1:0] band_term_o
);
  localparam integer BAND_BITS = $clog2(BANDS);
  localparam integer BIN_BITS = $clog2(BINS);
  localparam integer VISIT_BITS = 6;
  localparam integer SCAN_BITS = VISIT_BITS + BAND_BITS;
  // The oldest visits are left alone, as they could be overwritten while a result is being located.
  localparam integer KNOWN_SCANS = ((1 << VISIT_BITS) - 4) * BANDS;

  localparam [1:0] STEP_X = 0, STEP_Y = 1, ORIGIN = 2;

  function [PLACE_BITS-1:0] term_of(input [`EANUPC_AXIS_BITS-1:0] axis, input [1:0] term);
    reg [17:0] step;
    // verilator lint_save
    // verilator lint_off UNUSEDSIGNAL
    reg [31:0] origin;
    // verilator lint_restore
    begin
      step    = term[0] ? axis[`EANUPC_AXIS_STEP_Y] : axis[`EANUPC_AXIS_STEP_X];
      origin  = axis[`EANUPC_AXIS_ORIGIN];
      term_of = term[1] ? origin[PLACE_BITS-1:0] : {{PLACE_BITS - 18{step[17]}}, step};
    end
  endfunction

  reg [1:0] written_term_q;
  reg [15:0] age_q;
  wire [2*PLACE_BITS-1:0] terms;
  wire [BIN_BITS+6:0] about_scan;

  eanupc_ram #(
      .WIDTH       (2 * PLACE_BITS),
      .ADDRESS_BITS(VISIT_BITS + 2)
  ) visits (
      .clk_i(clk_i),
      .write_i(announcing_i),
      .write_address_i({played_scan_i[SCAN_BITS-1:BAND_BITS], written_term_q}),
      .write_data_i({
        term_of(plan_i[`EANUPC_BAND_AXIS_OF_PLAN], written_term_q),
        term_of(plan_i[`EANUPC_BIN_AXIS_OF_PLAN], written_term_q)
      }),
      .read_address_i({scan_i[SCAN_BITS-1:BAND_BITS], wants_origin_i ? ORIGIN : wants_y_i ? STEP_Y : STEP_X}),
      .read_data_o(terms)
  );

  eanupc_ram #(
      .WIDTH       (BIN_BITS + 7),
      .ADDRESS_BITS(SCAN_BITS)
  ) scans (
      .clk_i          (clk_i),
      .write_i        (scan_starts_i),
      .write_address_i(played_scan_i[SCAN_BITS-1:0]),
      .write_data_i   ({plan_i[`EANUPC_ANGLE_OF_PLAN], left_out_i}),
      .read_address_i (scan_i[SCAN_BITS-1:0]),
      .read_data_o    (about_scan)
  );

  always @(posedge clk_i) begin
    written_term_q            <= announcing_i ? written_term_q + 1'b1 : STEP_X;
    age_q                     <= played_scan_i - scan_i;
    known_o                   <= age_q < KNOWN_SCANS[15:0];
    {angle_o, left_out_o}     <= about_scan;
    {band_term_o, bin_term_o} <= terms;
  end

  wire unused = &plan_i[`EANUPC_THICKNESS_OF_PLAN];
endmodule

`default_nettype wire
