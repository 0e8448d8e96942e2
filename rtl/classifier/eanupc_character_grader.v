`default_nettype none

// Measures a character more finely than the decode needs, for margins and ink correction. Seven clocks.
// The outputs are zero unless the character is legal.
module eanupc_character_grader #(
    parameter integer BITS = 13  // of a character
) (
    input  wire            clk_i,
    input  wire [BITS+2:0] outer_magnitude_i,
    input  wire [BITS+2:0] middle_magnitude_i,
    input  wire [BITS+2:0] bars_magnitude_i,
    input  wire            bars_negative_i,
    input  wire [BITS-1:0] character_i,
    input  wire            legal_i,             // two clocks after the other inputs
    output reg  [     3:0] margin_o,            // decodability V1 (ISO/IEC 15420), in sixteenths
    output reg  [     6:0] darkness_o           // signed: b - 3.5, in sixteenths of a module
);
  // Distances from 3.5 modules, in 32nds. A legal pair is within two modules, which is 4S.
  wire [5:0] outer, middle;
  wire [5:0] bars;  // the same in sixteenths, within four modules
  wire legal, bars_negative;
  wire unused_top_bits = outer_magnitude_i[BITS+2] | middle_magnitude_i[BITS+2];

  eanupc_fraction #(
      .WIDTH   (BITS + 2),
      .BITS    (6),
      .SATURATE(0)
  ) outer_fraction (
      .clk_i     (clk_i),
      .part_i    (outer_magnitude_i[BITS+1:0]),
      .whole_i   ({character_i, 2'd0}),
      .fraction_o(outer)
  );

  eanupc_fraction #(
      .WIDTH   (BITS + 2),
      .BITS    (6),
      .SATURATE(0)
  ) middle_fraction (
      .clk_i     (clk_i),
      .part_i    (middle_magnitude_i[BITS+1:0]),
      .whole_i   ({character_i, 2'd0}),
      .fraction_o(middle)
  );

  eanupc_fraction #(
      .WIDTH   (BITS + 3),
      .BITS    (6),
      .SATURATE(0)
  ) bars_fraction (
      .clk_i     (clk_i),
      .part_i    (bars_magnitude_i),
      .whole_i   ({character_i, 3'd0}),
      .fraction_o(bars)
  );

  eanupc_delay #(
      .CLOCKS(6)
  ) sign_delay (
      .clk_i (clk_i),
      .rst_i (1'b0),
      .data_i(bars_negative_i),
      .data_o(bars_negative)
  );

  eanupc_delay #(
      .CLOCKS(4)
  ) legal_delay (
      .clk_i (clk_i),
      .rst_i (1'b0),
      .data_i(legal_i),
      .data_o(legal)
  );

  // The distance to the nearest of RT2 to RT4, which lie at 0 and 32.
  function [3:0] clearance(input [5:0] distance);
    if (distance[5]) clearance = distance[4] ? 4'd15 : distance[3:0];
    else clearance = distance[4] ? ~distance[3:0] : distance[3:0];
  endfunction

  wire [3:0] outer_margin = clearance(outer);
  wire [3:0] middle_margin = clearance(middle);
  wire middle_least;

  eanupc_above #(
      .WIDTH(4)
  ) least (
      .a_i    (outer_margin),
      .b_i    (middle_margin),
      .tie_i  (1'b0),
      .above_o(middle_least)
  );

  always @(posedge clk_i) begin
    margin_o   <= !legal ? 4'd0 : middle_least ? middle_margin : outer_margin;
    darkness_o <= legal ? {1'b0, bars} ^ {7{bars_negative}} : 7'd0;
  end
endmodule

`default_nettype wire
