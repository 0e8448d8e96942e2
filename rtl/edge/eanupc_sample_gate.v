`include "eanupc_records.vh"
`default_nettype none

// Registers the input pins and bundles the marks. LATENCY clocks.
// A sample with enable_i low ends the presentation in progress, and those after it are ignored.
module eanupc_sample_gate #(
    parameter integer SAMPLE_BITS = 12
) (
    input  wire                          clk_i,
    input  wire                          rst_i,
    input  wire                          sample_valid_i,
    input  wire [       SAMPLE_BITS-1:0] sample_i,
    input  wire                          end_of_scan_i,
    input  wire                          end_of_presentation_i,
    input  wire                          reverse_sweep_i,
    input  wire                          enable_i,
    output wire [`EANUPC_MARKS_BITS-1:0] marks_o,                // all zero without a sample
    output wire                          first_o,                // this sample, or else the next, starts a scan
    output wire [       SAMPLE_BITS-1:0] sample_o
);
  localparam integer LATENCY = 1;

  reg in_presentation_q, in_scan_q;

  wire taken = sample_valid_i && (enable_i || in_presentation_q);
  wire ends_presentation = end_of_presentation_i || !enable_i;
  wire ends_scan = end_of_scan_i || ends_presentation;

  always @(posedge clk_i)
    if (rst_i) begin
      in_presentation_q <= 1'b0;
      in_scan_q         <= 1'b0;
    end else if (taken) begin
      in_presentation_q <= !ends_presentation;
      in_scan_q         <= !ends_scan;
    end

  wire [`EANUPC_MARKS_BITS-1:0] marks;

  assign marks[`EANUPC_MARKS_SAMPLE]              = taken;
  assign marks[`EANUPC_MARKS_END_OF_SCAN]         = taken && ends_scan;
  assign marks[`EANUPC_MARKS_END_OF_PRESENTATION] = taken && ends_presentation;
  assign marks[`EANUPC_MARKS_REVERSE_SWEEP]       = taken && reverse_sweep_i;

  eanupc_delay #(
      .WIDTH (`EANUPC_MARKS_BITS),
      .CLOCKS(LATENCY)
  ) marks_register (
      .clk_i (clk_i),
      .rst_i (rst_i),
      .data_i(marks),
      .data_o(marks_o)
  );

  eanupc_delay #(
      .WIDTH (1 + SAMPLE_BITS),
      .CLOCKS(LATENCY)
  ) sample_register (
      .clk_i (clk_i),
      .rst_i (1'b0),
      .data_i({!in_scan_q, sample_i}),
      .data_o({first_o, sample_o})
  );
endmodule

`default_nettype wire
