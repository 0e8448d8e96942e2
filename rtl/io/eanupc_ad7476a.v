`default_nettype none

// Reads an AD7476A once in 128 clocks. phase_i counts them, and the input is sampled as it passes 64.
// SCLK is a quarter of the clock. The code is given as phase_i passes 1, and holds for 64 clocks.
module eanupc_ad7476a (
    input  wire        clk_i,
    input  wire [ 6:0] phase_i,
    output reg         cs_n_o,
    output reg         sclk_o,
    input  wire        sdata_i,
    output reg         code_valid_o,
    output reg  [11:0] code_o
);
  wire unused = &phase_i[5:2];
  wire data;

  eanupc_synchroniser synchroniser (
      .clk_i  (clk_i),
      .async_i(sdata_i),
      .level_o(data)
  );

  // The pin is caught by the clock edge that lowers SCLK. That leaves a bit all four clocks to arrive.
  reg shifts_q;

  always @(posedge clk_i) begin
    cs_n_o       <= !phase_i[6];
    sclk_o       <= !(phase_i[6] && phase_i[1]);
    shifts_q     <= phase_i[6] && &phase_i[1:0];
    code_valid_o <= shifts_q && !phase_i[6];
    if (shifts_q) code_o <= {code_o[10:0], data};
  end
endmodule

`default_nettype wire
