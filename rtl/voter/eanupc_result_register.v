`include "eanupc_records.vh"
`default_nettype none

// The result port of a MINIMAL core, which has room for one result. One that finds it taken is dropped, and so is
// one with a damaged digit.
//
// The digits are shifted in, so the port is not zero in the clocks before valid_o. To hide them would take another
// cell for each bit.
module eanupc_result_register (
    input  wire                           clk_i,
    input  wire                           rst_i,
    // Five digits of an add-on, and then all of the number but its first.
    input  wire                           valid_i,
    input  wire                           starts_i,
    input  wire                           ends_i,
    input  wire [                    3:0] digit_i,
    input  wire                           damaged_i,
    // These hold meanwhile.
    input  wire                           no_read_i,
    input  wire [                    1:0] type_i,
    input  wire [                    3:0] first_digit_i,
    input  wire [                    1:0] addon_length_i,
    input  wire                           reverse_i,
    // The port.
    input  wire                           ready_i,
    output wire                           valid_o,
    output reg  [`EANUPC_RESULT_BITS-1:0] result_o,
    output reg                            dropped_o
);
  localparam integer NUMBER_BITS = 12 * 4;
  localparam integer ADDON_BITS = 5 * 4;

  reg [ADDON_BITS+NUMBER_BITS-1:0] digits_q;
  reg [3:0] first_digit_q;
  reg [1:0] type_q, addon_length_q;
  reg no_read_q, reverse_q;
  reg shifted_q;  // the digit before

  reg valid_q, valid_nq;  // so that one flipped bit cannot make a result of the zeros

  assign valid_o = valid_q && !valid_nq;

  wire takes = valid_i && (starts_i ? !valid_o : shifted_q);
  wire refuses = takes && damaged_i;
  wire shifts = takes && !damaged_i;
  wire clears = rst_i || (valid_o && ready_i) || refuses;

  always @(posedge clk_i) begin
    shifted_q <= shifts;
    dropped_o <= ((valid_i && starts_i && valid_o) || refuses) && !rst_i;

    if (clears) begin
      {valid_q, valid_nq}                                                     <= 2'b01;
      {digits_q, no_read_q, first_digit_q, type_q, addon_length_q, reverse_q} <= 0;
    end else if (shifts) begin
      {valid_q, valid_nq} <= {ends_i, !ends_i};
      digits_q <= {digits_q[ADDON_BITS+NUMBER_BITS-5:0], digit_i};
      no_read_q <= no_read_i;
      {first_digit_q, type_q, addon_length_q, reverse_q} <= no_read_i ? 9'd0 : {first_digit_i, type_i, addon_length_i, reverse_i};
    end
  end

  always @* begin
    result_o                            = 0;
    result_o[`EANUPC_RESULT_NO_READ]    = no_read_q;
    result_o[`EANUPC_READ_TYPE]         = type_q;
    result_o[`EANUPC_READ_GTIN]         = {first_digit_q, digits_q[0+:NUMBER_BITS]};
    result_o[`EANUPC_READ_ADDON_LENGTH] = addon_length_q;
    result_o[`EANUPC_READ_ADDON]        = digits_q[NUMBER_BITS+:ADDON_BITS];
    result_o[`EANUPC_READ_REVERSE]      = reverse_q;
  end
endmodule

`default_nettype wire
