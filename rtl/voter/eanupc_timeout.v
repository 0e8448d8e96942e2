`default_nettype none

// Ends a presentation when `samples_i` samples have followed its latest read. Zero turns it off.
// expired_o comes in the clock of the last of those samples, so that the end keeps its place among the reads.
module eanupc_timeout (
    input  wire        clk_i,
    input  wire        rst_i,
    input  wire [23:0] samples_i,  // taken at each read
    input  wire        sample_i,
    input  wire        read_i,
    input  wire        ended_i,    // a mark has ended the presentation
    output wire        expired_o
);
  wire [23:0] samples_left;
  reg armed_q;

  eanupc_counter #(
      .WIDTH(24),
      .DOWN (1)
  ) counter (
      .clk_i   (clk_i),
      .enable_i(read_i || sample_i),
      .load_i  (read_i),
      .value_i (samples_i),
      .count_o (samples_left)
  );

  // A count of one expires on the next sample. A count of zero is only disarmed by it.
  wire runs_out = sample_i && samples_left[23:1] == 0;

  assign expired_o = armed_q && runs_out && samples_left[0];

  always @(posedge clk_i) armed_q <= !rst_i && !ended_i && (read_i || (armed_q && !runs_out));
endmodule

`default_nettype wire
