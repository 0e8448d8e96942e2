`include "eanupc_records.vh"
`default_nettype none

// The position of the latest sample in its scan. It saturates both ways. One clock.
// A reverse sweep counts down from where the last forward one ended, so a symbol keeps its position.
module eanupc_position (
    input  wire                          clk_i,
    input  wire                          rst_i,
    input  wire [`EANUPC_MARKS_BITS-1:0] marks_i,
    output reg  [                  15:0] position_o
);
  reg [15:0] far_end_q;
  reg first_q;
  reg ended_forward_q;
  wire reverse = marks_i[`EANUPC_MARKS_REVERSE_SWEEP];
  wire moves = first_q ? !ended_forward_q : reverse ? |position_o : ~&position_o;
  wire unused = marks_i[`EANUPC_MARKS_END_OF_PRESENTATION];

  always @(posedge clk_i) begin
    if (marks_i[`EANUPC_MARKS_SAMPLE]) begin
      first_q         <= marks_i[`EANUPC_MARKS_END_OF_SCAN];
      ended_forward_q <= marks_i[`EANUPC_MARKS_END_OF_SCAN] && !reverse;
      if (first_q && !reverse) position_o <= 0;
      else if (moves) position_o <= first_q ? far_end_q : position_o + {{15{reverse}}, 1'b1};
    end
    if (ended_forward_q) far_end_q <= position_o;
    if (rst_i) begin
      first_q         <= 1'b1;
      ended_forward_q <= 1'b0;
      far_end_q       <= 0;
    end
  end
endmodule

`default_nettype wire
