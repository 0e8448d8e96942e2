`default_nettype none

// Reads an AD7476A once in 128 clocks, which phase_i counts. Each output is a clock behind the phase that sets it.
//
//   phase   ... 63 64 65 66 67 68 69 70 71 ... 126 127 0
//   cs_n    ... ---_______________________ ... ________--    its fall samples the input
//   sclk    ... ---------______------_____ ... ________--    16 periods: 4 zeros, then the code from its top bit
//
// code_valid_o is high in phase 1, and code_o then holds for 64 clocks.
module eanupc_ad7476a (
    input  wire        clk_i,
    input  wire [ 6:0] phase_i,
    output reg         cs_n_o,
    output reg         sclk_o,
    input  wire        sdata_i,
    output reg         code_valid_o,
    output reg  [11:0] code_o
);
  wire converting = phase_i[6];  // phase_i >= 64
  wire [1:0] clock_of_bit = phase_i[1:0];  // SCLK is a quarter of the clock
  wire sclk_is_low = converting && clock_of_bit[1];
  wire unused = &phase_i[5:2];
  wire data;

  eanupc_synchroniser synchroniser (
      .clk_i  (clk_i),
      .async_i(sdata_i),
      .level_o(data)
  );

  // The pin is caught by the clock edge that lowers SCLK, which leaves a bit all four clocks to arrive.
  // The bit is shifted in as it leaves the synchroniser.
  reg shifts_q;

  always @(posedge clk_i) begin
    cs_n_o       <= !converting;
    sclk_o       <= !sclk_is_low;
    shifts_q     <= converting && clock_of_bit == 3;
    code_valid_o <= shifts_q && !converting;  // only the last shift comes after the conversion
    if (shifts_q) code_o <= {code_o[10:0], data};
  end
endmodule

`default_nettype wire
