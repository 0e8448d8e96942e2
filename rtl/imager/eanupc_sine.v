`default_nettype none

// 255 * sin(angle), for an angle in 256ths of a turn. Two clocks.
module eanupc_sine (
    input  wire             clk_i,
    input  wire       [7:0] angle_i,
    output reg signed [8:0] sine_o
);
  // The first quarter of a turn, from angle 0 on.
  // verilog_format: off
  localparam [64*8-1:0] QUARTER = {
    8'd0, 8'd6, 8'd13, 8'd19, 8'd25, 8'd31, 8'd37, 8'd44,
    8'd50, 8'd56, 8'd62, 8'd68, 8'd74, 8'd80, 8'd86, 8'd92,
    8'd98, 8'd103, 8'd109, 8'd115, 8'd120, 8'd126, 8'd131, 8'd136,
    8'd142, 8'd147, 8'd152, 8'd157, 8'd162, 8'd167, 8'd171, 8'd176,
    8'd180, 8'd185, 8'd189, 8'd193, 8'd197, 8'd201, 8'd205, 8'd208,
    8'd212, 8'd215, 8'd219, 8'd222, 8'd225, 8'd228, 8'd231, 8'd233,
    8'd236, 8'd238, 8'd240, 8'd242, 8'd244, 8'd246, 8'd247, 8'd249,
    8'd250, 8'd251, 8'd252, 8'd253, 8'd254, 8'd254, 8'd255, 8'd255
  };
  // verilog_format: on

  wire falling = angle_i[6];
  wire at_peak = angle_i[6:0] == 7'd64;
  wire [5:0] from_zero = at_peak ? 6'd63 : falling ? -angle_i[5:0] : angle_i[5:0];  // 63 rounds to 255 as well

  reg [5:0] entry_q;
  reg negative_q;
  wire [8:0] magnitude = {1'b0, QUARTER[8*entry_q+:8]};

  always @(posedge clk_i) begin
    entry_q    <= ~from_zero;  // the list has angle 0 at its high end
    negative_q <= angle_i[7];
    sine_o     <= negative_q ? -magnitude : magnitude;
  end
endmodule

`default_nettype wire
