`include "eanupc_latencies.vh"
`default_nettype none

// Measures a character more finely than the decode needs, for margins and ink correction.
// One character a clock, in LATENCY clocks. The outputs are zero unless the character is legal.
module eanupc_character_grader #(
    parameter integer BITS = 13  // of a character
) (
    input  wire            clk_i,
    // From eanupc_character_decoder: how far each distance is from 3.5 modules, where a module is 2S.
    // In a legal character that is at most 4S for a pair, and 8S for the bars.
    input  wire [BITS+2:0] newest_magnitude_i,
    input  wire [BITS+2:0] middle_magnitude_i,
    input  wire [BITS+2:0] bars_magnitude_i,
    input  wire            bars_negative_i,
    input  wire [BITS-1:0] character_i,         // S
    input  wire            has_faint_i,         // one of its elements is faint
    input  wire            legal_i,             // AT_LEGAL clocks after the other inputs
    output reg  [     3:0] margin_o,            // decodability V1 (ISO/IEC 15420), in sixteenths
    output reg  [     6:0] darkness_o,          // signed: the bars less 3.5 modules, in sixteenths of a module
    output reg             crisp_o
);
  localparam integer QUOTIENT_BITS = 6;  // a division takes a clock for each
  localparam integer LATENCY = QUOTIENT_BITS + 1;
  localparam integer AT_LEGAL = `EANUPC_CHARACTER_DECODER_LATENCY - `EANUPC_CHARACTER_DECODER_MAGNITUDE_LATENCY;

  // ---- The distances from 3.5 modules

  wire [QUOTIENT_BITS-1:0] newest, middle;  // 64 * magnitude / 4S: in 32nds of a module
  wire [QUOTIENT_BITS-1:0] bars;  // 64 * magnitude / 8S: in sixteenths of a module
  wire unused_top_bits = newest_magnitude_i[BITS+2] | middle_magnitude_i[BITS+2];

  eanupc_fraction #(
      .WIDTH   (BITS + 2),
      .BITS    (QUOTIENT_BITS),
      .SATURATE(0)
  ) newest_fraction (
      .clk_i     (clk_i),
      .part_i    (newest_magnitude_i[BITS+1:0]),
      .whole_i   ({character_i, 2'd0}),
      .fraction_o(newest)
  );

  eanupc_fraction #(
      .WIDTH   (BITS + 2),
      .BITS    (QUOTIENT_BITS),
      .SATURATE(0)
  ) middle_fraction (
      .clk_i     (clk_i),
      .part_i    (middle_magnitude_i[BITS+1:0]),
      .whole_i   ({character_i, 2'd0}),
      .fraction_o(middle)
  );

  eanupc_fraction #(
      .WIDTH   (BITS + 3),
      .BITS    (QUOTIENT_BITS),
      .SATURATE(0)
  ) bars_fraction (
      .clk_i     (clk_i),
      .part_i    (bars_magnitude_i),
      .whole_i   ({character_i, 3'd0}),
      .fraction_o(bars)
  );

  // 128 eighths of a sample, which four elements of a guard have at 4 samples a module.
  localparam integer CRISP_WIDTH_BIT = 7;

  wire finely_sampled = character_i >> CRISP_WIDTH_BIT != 0;
  wire legal, bars_negative, crisp;

  eanupc_delay #(
      .WIDTH (2),
      .CLOCKS(LATENCY - 1)
  ) flags_delay (
      .clk_i (clk_i),
      .rst_i (1'b0),
      .data_i({bars_negative_i, finely_sampled && !has_faint_i}),
      .data_o({bars_negative, crisp})
  );

  eanupc_delay #(
      .CLOCKS(LATENCY - 1 - AT_LEGAL)
  ) legal_delay (
      .clk_i (clk_i),
      .rst_i (1'b0),
      .data_i(legal_i),
      .data_o(legal)
  );

  // ---- The grade

  // From a pair to the nearest of the thresholds RT2 to RT4, which lie at the distances 0 and 32.
  // Half a module is the best there is, so 32nds of a module are sixteenths of decodability.
  function [3:0] clearance(input [5:0] distance);
    case (distance[5:4])
      2'd0: clearance = distance[3:0];  // distance
      2'd1: clearance = ~distance[3:0];  // 31 - distance
      2'd2: clearance = distance[3:0];  // distance - 32
      2'd3: clearance = 4'd15;  // over half a module
    endcase
  endfunction

  wire [3:0] newest_margin = clearance(newest);
  wire [3:0] middle_margin = clearance(middle);
  wire middle_is_less;

  eanupc_above #(
      .WIDTH(4)
  ) margin_test (
      .a_i    (newest_margin),
      .b_i    (middle_margin),
      .tie_i  (1'b0),
      .above_o(middle_is_less)
  );

  wire [3:0] margin = middle_is_less ? middle_margin : newest_margin;
  wire [6:0] darkness = {1'b0, bars} ^ {7{bars_negative}};  // bars, or -bars - 1: rounded down either way

  always @(posedge clk_i) begin
    margin_o   <= legal ? margin : 4'd0;
    darkness_o <= legal ? darkness : 7'd0;
    crisp_o    <= legal && crisp;
  end
endmodule

`default_nettype wire
