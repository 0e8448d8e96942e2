`default_nettype none

// Marks off quarters of the same-symbol time. quarter_o comes in the clock of a quarter's last sample.
// A new time starts with the next quarter.
module eanupc_quarter_timer (
    input  wire        clk_i,
    input  wire        rst_i,
    input  wire [15:0] time_i,    // in units of 256 samples; zero turns it off
    input  wire        sample_i,
    output reg         on_o,
    output wire        quarter_o
);
  // A quarter is time_i rounds of 64 samples.
  localparam integer TIME_UNIT = 256;  // samples
  localparam integer ROUND_BITS = $clog2(TIME_UNIT / 4);

  reg [ROUND_BITS-1:0] samples_q;  // of this round
  reg last_sample_q;  // samples_q is all ones
  reg last_round_q;
  wire [15:0] rounds_left;

  wire round_ends = sample_i && last_sample_q;
  assign quarter_o = on_o && round_ends && last_round_q;

  eanupc_counter #(
      .WIDTH(16),
      .DOWN (1)
  ) counter (
      .clk_i   (clk_i),
      .enable_i(!on_o || round_ends),
      .load_i  (last_round_q),
      .value_i (time_i),
      .count_o (rounds_left)
  );

  wire on = !rst_i && time_i != 0;

  always @(posedge clk_i) begin
    on_o         <= on;
    last_round_q <= !on || rounds_left[15:1] == 0;
    if (sample_i) begin
      samples_q     <= samples_q + 1'b1;
      last_sample_q <= samples_q == {{ROUND_BITS - 1{1'b1}}, 1'b0};
    end
    if (!on_o) {samples_q, last_sample_q} <= 0;
  end

  wire unused = rounds_left[0];
endmodule

`default_nettype wire
