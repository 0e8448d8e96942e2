`include "eanupc_records.vh"
`default_nettype none

// Registers the input pins and bundles the marks. One clock.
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
    output reg  [`EANUPC_MARKS_BITS-1:0] marks_o,
    output reg                           first_o,                // this sample starts a scan
    output reg  [       SAMPLE_BITS-1:0] sample_o
);
  // verilator lint_save
  // verilator lint_off UNUSEDPARAM
  localparam integer LATENCY = 1;  // for eanupc_latencies.vh
  // verilator lint_restore

  reg presenting_q;
  reg scanning_q;
  wire taken = sample_valid_i && (enable_i || presenting_q);
  wire ends_presentation = end_of_presentation_i || !enable_i;
  wire ends_scan = end_of_scan_i || ends_presentation;

  always @(posedge clk_i) begin
    marks_o[`EANUPC_MARKS_SAMPLE]              <= taken;
    marks_o[`EANUPC_MARKS_END_OF_SCAN]         <= taken && ends_scan;
    marks_o[`EANUPC_MARKS_END_OF_PRESENTATION] <= taken && ends_presentation;
    marks_o[`EANUPC_MARKS_REVERSE_SWEEP]       <= taken && reverse_sweep_i;
    first_o                                    <= !scanning_q;
    sample_o                                   <= sample_i;
    if (taken) begin
      presenting_q <= !ends_presentation;
      scanning_q   <= !ends_scan;
    end
    if (rst_i) begin
      marks_o      <= 0;
      presenting_q <= 1'b0;
      scanning_q   <= 1'b0;
    end
  end
endmodule

`default_nettype wire
