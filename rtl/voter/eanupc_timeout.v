// Ends a presentation when `samples_i` samples have followed its latest read. Zero turns it off.
// Combinational from the inputs, so that the end keeps its place among the reads.
module eanupc_timeout (
    input  wire        clk_i,
    input  wire        rst_i,
    input  wire [23:0] samples_i,
    input  wire        sample_i,
    input  wire        read_i,
    input  wire        ended_i,    // a mark has ended the presentation
    output wire        expired_o
);
  reg [23:0] count_q;  // the number that the next sample will have
  reg        armed_q;

  assign expired_o = armed_q && sample_i && count_q == samples_i;

  always @(posedge clk_i) begin
    if (read_i) count_q <= 1;
    else if (sample_i) count_q <= count_q + 1'b1;
    armed_q <= !rst_i && !ended_i && samples_i != 0 && (read_i || armed_q && !expired_o);
  end
endmodule
