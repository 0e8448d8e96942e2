`include "eanupc_records.vh"
`default_nettype none

// Stage 1: samples in, element widths out, at most one a clock. Widths saturate.
//
// Bars and spaces alternate within a run. The last element of a run is unfinished: the scan ended, or
// the element grew to eight times the two before it. That is 16 modules after a guard, too far for an
// add-on, so a read need not wait for the next edge. An element cut short in this way comes again at
// its full width, as the first of the next run.
module eanupc_edge_timing #(
    parameter integer SAMPLE_BITS = 12,
    parameter integer WIDTH_BITS  = 14
) (
    input  wire                          clk_i,
    input  wire                          rst_i,
    input  wire                          sample_valid_i,
    input  wire [       SAMPLE_BITS-1:0] sample_i,
    input  wire                          end_of_scan_i,
    input  wire                          end_of_presentation_i,
    input  wire                          reverse_sweep_i,
    input  wire                          enable_i,
    output wire [`EANUPC_MARKS_BITS-1:0] marks_o,
    output wire                          element_valid_o,
    output wire [        WIDTH_BITS-1:0] element_width_o,
    output wire [        WIDTH_BITS-1:0] element_age_o,          // see eanupc_element_sender; zero for 1-bit samples
    output wire                          element_bar_o,
    output wire                          element_last_o
);
  wire [`EANUPC_MARKS_BITS-1:0] marks;
  wire first;
  wire [SAMPLE_BITS-1:0] sample;

  eanupc_sample_gate #(
      .SAMPLE_BITS(SAMPLE_BITS)
  ) sample_gate (
      .clk_i                (clk_i),
      .rst_i                (rst_i),
      .sample_valid_i       (sample_valid_i),
      .sample_i             (sample_i),
      .end_of_scan_i        (end_of_scan_i),
      .end_of_presentation_i(end_of_presentation_i),
      .reverse_sweep_i      (reverse_sweep_i),
      .enable_i             (enable_i),
      .marks_o              (marks),
      .first_o              (first),
      .sample_o             (sample)
  );

  generate
    if (SAMPLE_BITS == 1) begin : g_binary
      assign element_age_o = 0;

      eanupc_binary_timer #(
          .WIDTH_BITS(WIDTH_BITS)
      ) timer (
          .clk_i          (clk_i),
          .rst_i          (rst_i),
          .marks_i        (marks),
          .first_i        (first),
          .light_i        (sample),
          .marks_o        (marks_o),
          .element_valid_o(element_valid_o),
          .element_width_o(element_width_o),
          .element_bar_o  (element_bar_o),
          .element_last_o (element_last_o)
      );
    end else begin : g_analog
      eanupc_analog_timer #(
          .SAMPLE_BITS(SAMPLE_BITS),
          .WIDTH_BITS (WIDTH_BITS)
      ) timer (
          .clk_i          (clk_i),
          .rst_i          (rst_i),
          .marks_i        (marks),
          .first_i        (first),
          .sample_i       (sample),
          .marks_o        (marks_o),
          .element_valid_o(element_valid_o),
          .element_width_o(element_width_o),
          .element_age_o  (element_age_o),
          .element_bar_o  (element_bar_o),
          .element_last_o (element_last_o)
      );
    end
  endgenerate
endmodule

`default_nettype wire
