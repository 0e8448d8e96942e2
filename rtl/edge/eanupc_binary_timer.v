`include "eanupc_records.vh"
`default_nettype none

// Times the elements of a digitised signal, in whole samples. One clock.
// The last sample of a scan only closes the element before it.
module eanupc_binary_timer #(
    parameter integer WIDTH_BITS = 14
) (
    input  wire                          clk_i,
    input  wire                          rst_i,
    input  wire [`EANUPC_MARKS_BITS-1:0] marks_i,
    input  wire                          first_i,
    input  wire                          light_i,
    output reg  [`EANUPC_MARKS_BITS-1:0] marks_o,
    output reg                           element_valid_o,
    output reg  [        WIDTH_BITS-1:0] element_width_o,
    output reg                           element_bar_o,
    output reg                           element_last_o
);
  reg light_q;
  reg [WIDTH_BITS-1:0] count_q;
  reg [WIDTH_BITS:0] pair_q;  // the two elements before this one
  reg [1:0] edges_q;  // one bit for each of the scan's first two edges
  reg cut_q;  // this element has been sent early

  wire sample = marks_i[`EANUPC_MARKS_SAMPLE];
  wire ends = marks_i[`EANUPC_MARKS_END_OF_SCAN];
  wire changed = light_i != light_q;
  wire saturated = &count_q;
  // The count passes through every value, so equality will do for count >= 8 * pair.
  wire overdue = !cut_q && (saturated || edges_q[1] && {4'd0, count_q[WIDTH_BITS-1:3]} == pair_q);
  wire send = sample && !first_i && (changed || ends || overdue);

  always @(posedge clk_i) begin
    marks_o         <= marks_i;
    element_valid_o <= send;
    element_bar_o   <= !light_q;
    element_last_o  <= ends || !changed;
    if (send) element_width_o <= count_q;

    if (sample) begin
      light_q <= light_i;
      if (first_i || changed) begin
        count_q <= 1;
        pair_q  <= count_q + element_width_o;
        edges_q <= first_i ? 2'b00 : {edges_q[0], 1'b1};
        cut_q   <= 1'b0;
      end else begin
        if (!saturated) count_q <= count_q + 1'b1;
        if (overdue) cut_q <= 1'b1;
      end
    end

    if (rst_i) begin
      marks_o         <= 0;
      element_valid_o <= 1'b0;
    end
  end
endmodule

`default_nettype wire
