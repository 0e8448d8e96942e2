`default_nettype none

// The digit that a choice of sets carries (ISO/IEC 15420), or NO_PATTERN (15) if it is not in the table.
// The two tables are each other's opposite, but for 0. So a one is set B for EAN-13, and set A for UPC-E.
// Bit 5 is the leftmost character. Combinational.
module eanupc_set_patterns (
    input  wire [5:0] sets_i,
    input  wire       upce_i,  // the table of UPC-E's check digit, not that of EAN-13's first digit
    output reg  [3:0] digit_o
);
  localparam [3:0] NO_PATTERN = 4'd15;

  always @*
    case (sets_i)
      6'b000000: digit_o = upce_i ? NO_PATTERN : 4'd0;
      6'b000111: digit_o = upce_i ? 4'd0 : NO_PATTERN;
      6'b001011: digit_o = 4'd1;
      6'b001101: digit_o = 4'd2;
      6'b001110: digit_o = 4'd3;
      6'b010011: digit_o = 4'd4;
      6'b011001: digit_o = 4'd5;
      6'b011100: digit_o = 4'd6;
      6'b010101: digit_o = 4'd7;
      6'b010110: digit_o = 4'd8;
      6'b011010: digit_o = 4'd9;
      default:   digit_o = NO_PATTERN;
    endcase
endmodule

`default_nettype wire
