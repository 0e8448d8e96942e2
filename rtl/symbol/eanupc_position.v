`include "eanupc_records.vh"
`default_nettype none

// The position of the latest sample in its scan, in samples. It saturates both ways. One clock.
// A reverse sweep counts down from where the last forward one ended, so a symbol keeps its position.
module eanupc_position (
    input  wire                          clk_i,
    input  wire                          rst_i,
    input  wire [`EANUPC_MARKS_BITS-1:0] marks_i,
    output reg  [                  15:0] position_o
);
  wire sample = marks_i[`EANUPC_MARKS_SAMPLE];
  wire end_of_scan = marks_i[`EANUPC_MARKS_END_OF_SCAN];
  wire reverse = marks_i[`EANUPC_MARKS_REVERSE_SWEEP];
  wire unused = marks_i[`EANUPC_MARKS_END_OF_PRESENTATION];

  reg first_q;  // the next sample starts a scan
  reg at_far_end_q;  // the latest sample ended a forward sweep
  reg [15:0] far_end_q;  // where the last forward sweep ended, from a clock after it did

  wire [15:0] stride = {{15{reverse}}, 1'b1};  // -1 or +1
  wire saturated = reverse ? position_o == 0 : &position_o;
  // A reverse sweep that directly follows a forward one is already in place, and far_end_q may not be.
  wire stays = first_q ? at_far_end_q : saturated;

  always @(posedge clk_i) begin
    if (sample) begin
      first_q      <= end_of_scan;
      at_far_end_q <= end_of_scan && !reverse;
      if (first_q && !reverse) position_o <= 0;
      else if (!stays) position_o <= first_q ? far_end_q : position_o + stride;
    end
    if (at_far_end_q) far_end_q <= position_o;

    if (rst_i) begin
      first_q      <= 1'b1;
      at_far_end_q <= 1'b0;
      far_end_q    <= 0;
    end
  end
endmodule

`default_nettype wire
