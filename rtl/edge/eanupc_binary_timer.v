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
    input  wire                          first_i,          // the sample starts a scan
    input  wire                          light_i,          // the sample
    output reg  [`EANUPC_MARKS_BITS-1:0] marks_o,
    output reg                           element_valid_o,
    output reg  [        WIDTH_BITS-1:0] element_width_o,
    output reg                           element_bar_o,
    output reg                           element_last_o
);
  // The element in progress.
  reg light_q;
  reg [WIDTH_BITS-1:0] count_q;  // its samples so far
  reg sent_early_q;  // it was overdue, and has gone as the last of its run

  reg [WIDTH_BITS:0] pair_q;  // the width of the two elements before it
  reg [2:1] had_edge_q;  // bit n is set when the scan has had n edges

  wire sample = marks_i[`EANUPC_MARKS_SAMPLE];
  wire ends_scan = marks_i[`EANUPC_MARKS_END_OF_SCAN];
  wire changed = light_i != light_q;
  wire saturated = &count_q;
  // count >= 8 * pair. The count passes through every value, so count / 8 == pair will do.
  wire dwarfs_pair = had_edge_q[2] && {4'd0, count_q[WIDTH_BITS-1:3]} == pair_q;
  wire overdue = !sent_early_q && (saturated || dwarfs_pair);
  wire send = sample && !first_i && (changed || ends_scan || overdue);

  always @(posedge clk_i)
    if (sample) begin
      light_q <= light_i;
      if (first_i || changed) begin
        count_q      <= 1;
        sent_early_q <= 1'b0;
        pair_q       <= count_q + element_width_o;  // which still holds the element before
        had_edge_q   <= first_i ? 2'b00 : {had_edge_q[1], 1'b1};
      end else begin
        if (!saturated) count_q <= count_q + 1'b1;
        if (overdue) sent_early_q <= 1'b1;
      end
    end

  always @(posedge clk_i) begin
    marks_o         <= marks_i;
    element_valid_o <= send;
    element_bar_o   <= !light_q;
    element_last_o  <= ends_scan || !changed;
    if (send) element_width_o <= count_q;

    if (rst_i) begin
      marks_o         <= 0;
      element_valid_o <= 1'b0;
    end
  end
endmodule

`default_nettype wire
