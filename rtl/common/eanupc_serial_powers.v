`default_nettype none

// A number that comes one bit a clock, lowest first, times 1, 2, 4 and 8.
module eanupc_serial_powers (
    input  wire       clk_i,
    input  wire       rest_i,  // the next clock starts a new number
    input  wire       bit_i,
    output wire [3:0] times_o  // bit n is for 2^n times the number
);
  reg [3:1] times_q;

  always @(posedge clk_i) times_q <= rest_i ? 3'd0 : times_o[2:0];

  assign times_o = {times_q, bit_i};
endmodule

`default_nettype wire
