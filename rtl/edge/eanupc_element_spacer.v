`include "eanupc_records.vh"
`default_nettype none

// Keeps the elements of eanupc_analog_timer CLOCKS apart, for the serial classifier, and holds each until the next.
//
// A sample can give a finished element, and on the next clock an unfinished one with its marks. The first takes one
// clock here, and the others take CLOCKS. Samples must come over twice that apart.
module eanupc_element_spacer #(
    parameter integer WIDTH_BITS = 14,
    parameter integer CLOCKS     = 18
) (
    input  wire                          clk_i,
    input  wire                          rst_i,
    input  wire [`EANUPC_MARKS_BITS-1:0] marks_i,
    input  wire                          valid_i,
    input  wire [        WIDTH_BITS-1:0] width_i,
    input  wire                          bar_i,
    input  wire                          faint_i,
    input  wire                          last_i,   // it is unfinished
    output reg  [`EANUPC_MARKS_BITS-1:0] marks_o,
    output reg                           valid_o,
    output reg  [        WIDTH_BITS-1:0] width_o,
    output reg                           bar_o,
    output reg                           faint_o,
    output reg                           last_o
);
  localparam integer LAST_WAIT = CLOCKS - 2;

  reg [`EANUPC_MARKS_BITS-1:0] marks_q;  // zero unless a sample is waiting
  reg [WIDTH_BITS-1:0] unfinished_width_q;
  reg has_unfinished_q;
  reg [4:0] waited_q;

  wire waiting = marks_q[`EANUPC_MARKS_SAMPLE];
  wire due = waiting && waited_q == LAST_WAIT[4:0];
  wire finished = valid_i && !last_i;
  wire unfinished = due && has_unfinished_q;

  always @(posedge clk_i) begin
    waited_q <= waiting ? waited_q + 1'b1 : 5'd0;
    if (!waiting) begin
      marks_q            <= marks_i;
      has_unfinished_q   <= valid_i;
      unfinished_width_q <= width_i;
    end

    marks_o <= due ? marks_q : {`EANUPC_MARKS_BITS{1'b0}};
    valid_o <= finished || unfinished;
    if (finished || unfinished) begin
      width_o <= waiting ? unfinished_width_q : width_i;
      bar_o   <= waiting ? !bar_o : bar_i;
      faint_o <= !waiting && faint_i;
      last_o  <= waiting;
    end

    if (due || rst_i) marks_q <= 0;
    if (rst_i) {marks_o, valid_o} <= 0;
  end

`ifdef EANUPC_ASSERTIONS
  eanupc_assertion nothing_comes_while_a_sample_waits (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(!waiting || (!valid_i && marks_i == 0))
  );
`endif
endmodule

`default_nettype wire
