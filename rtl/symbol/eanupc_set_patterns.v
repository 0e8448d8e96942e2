`default_nettype none

// The digit that a choice of sets carries (ISO/IEC 15420), or NO_PATTERN (15) if it is not in the table.
// The two tables are each other's opposite, but for 0. So a one is set B for EAN-13, and set A for UPC-E.
// Bit 5 is the leftmost character. Combinational.
module eanupc_set_patterns (
    input  wire [5:0] sets_i,
    input  wire       upce_i,  // the table of UPC-E's check digit, not that of EAN-13's first digit
    output wire [3:0] digit_o
);
  localparam [3:0] NO_PATTERN = 4'd15;

  // The middle four sets tell the patterns apart, so the digit takes one LUT a bit.
  reg [3:0] digit;
  reg last_set;

  always @*
    case (sets_i[4:1])
      4'b0000: {last_set, digit} = {1'b0, 4'd0};
      4'b0011: {last_set, digit} = {1'b1, 4'd0};
      4'b0101: {last_set, digit} = {1'b1, 4'd1};
      4'b0110: {last_set, digit} = {1'b1, 4'd2};
      4'b0111: {last_set, digit} = {1'b0, 4'd3};
      4'b1001: {last_set, digit} = {1'b1, 4'd4};
      4'b1100: {last_set, digit} = {1'b1, 4'd5};
      4'b1110: {last_set, digit} = {1'b0, 4'd6};
      4'b1010: {last_set, digit} = {1'b1, 4'd7};
      4'b1011: {last_set, digit} = {1'b0, 4'd8};
      4'b1101: {last_set, digit} = {1'b0, 4'd9};
      default: {last_set, digit} = {1'b0, NO_PATTERN};
    endcase

  wire of_other_table = sets_i[4:1] == (upce_i ? 4'b0000 : 4'b0011);

  assign digit_o = !sets_i[5] && sets_i[0] == last_set && !of_other_table ? digit : NO_PATTERN;
endmodule

`default_nettype wire
