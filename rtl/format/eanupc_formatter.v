// Sends each result as the message of ISO/IEC 15420, annex B: an identifier and digits, in ASCII.
// It stands beside eanupc_decoder and takes its result port. A no-read sends nothing.
// The result is read in place, and accepted when its last byte has left. One byte every two clocks.
module eanupc_formatter (
    input  wire        clk_i,
    input  wire        rst_i,
    input  wire        separate_addon_i,  // send an add-on as its own message; taken as a result starts
    input  wire        result_valid_i,
    output reg         result_ready_o,
    input  wire        result_no_read_i,
    input  wire [ 1:0] result_type_i,
    input  wire [51:0] result_gtin_i,
    input  wire [ 1:0] result_addon_length_i,
    input  wire [19:0] result_addon_i,
    output reg         byte_valid_o,
    input  wire        byte_ready_i,
    output reg  [ 7:0] byte_o,
    output reg         byte_last_o        // the last byte of a message
);
  `include "eanupc_codes.vh"

  // Places in the longest text, "]E0" 13 digits "]E2" 5 digits. Shorter ones skip places.
  localparam [4:0] MODIFIER = 2;
  localparam [4:0] GTIN = 3;
  localparam [4:0] GTIN_8 = 8;
  localparam [4:0] GTIN_END = 15;
  localparam [4:0] ADDON_FLAG = 16;
  localparam [4:0] ADDON = 19;
  localparam [4:0] ADDON_2_END = 20;
  localparam [4:0] ADDON_5_END = 23;

  reg [4:0] place_q;
  reg separate_q, finished_q;

  wire has_addon = result_addon_length_i != ADDON_NONE;
  wire ean8 = result_type_i == TYPE_EAN8;
  wire [3:0] modifier = ean8 ? 4'd4 : has_addon && !separate_q ? 4'd3 : 4'd0;
  wire [95:0] digits = {8'd0, modifier, result_gtin_i, 8'd0, 2'd0, result_addon_length_i, result_addon_i};
  wire [4:0] from_end = ADDON_5_END - place_q;
  wire at_end = place_q == (!has_addon ? GTIN_END : result_addon_length_i == ADDON_2 ? ADDON_2_END : ADDON_5_END);

  always @(posedge clk_i) begin
    result_ready_o <= 1'b0;
    if (byte_valid_o) begin
      if (byte_ready_i) begin
        {byte_valid_o, byte_o, byte_last_o} <= 0;
        result_ready_o <= finished_q;
      end
    end else if (result_valid_i && !result_ready_o) begin
      if (result_no_read_i) result_ready_o <= 1'b1;
      else begin
        byte_valid_o <= 1'b1;
        byte_o       <= place_q[3:0] == 0 ? "]" : place_q[3:0] == 1 ? "E" : {4'h3, digits[4*from_end+:4]};
        byte_last_o  <= at_end || place_q == GTIN_END && separate_q;
        finished_q   <= at_end;
        if (place_q == 0) separate_q <= separate_addon_i;

        if (at_end) place_q <= 0;
        else if (place_q == MODIFIER) place_q <= ean8 ? GTIN_8 : GTIN;
        else if (place_q == GTIN_END) place_q <= separate_q ? ADDON_FLAG : ADDON;
        else place_q <= place_q + 1'b1;
      end
    end
    if (rst_i) {result_ready_o, byte_valid_o, byte_o, byte_last_o, place_q, separate_q} <= 0;
  end
endmodule
