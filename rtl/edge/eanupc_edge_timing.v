`include "eanupc_records.vh"
`default_nettype none

// Stage 1: samples in, *elements* out, at most one a clock. An element is a bar or a space, and has a width, which
// saturates. It is in samples if they have one bit, and otherwise in eighths of a sample.
// The latency is that of eanupc_sample_gate and of the timer that SAMPLE_BITS selects.
//
// Bars and spaces alternate within a *run*. The last element of a run is unfinished: the scan ended, or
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
    output wire [        WIDTH_BITS-1:0] element_age_o,          // see eanupc_element_sender; 0 if binary
    output wire                          element_bar_o,
    output wire                          element_last_o          // of its run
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

`ifdef EANUPC_ASSERTIONS
  reg in_run_q, previous_bar_q;

  always @(posedge clk_i) begin
    if (element_valid_o) begin
      in_run_q       <= !element_last_o;
      previous_bar_q <= element_bar_o;
    end
    if (rst_i) in_run_q <= 1'b0;
  end

  eanupc_assertion bars_and_spaces_alternate_in_a_run (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(!(element_valid_o && in_run_q) || element_bar_o != previous_bar_q)
  );

  wire run_goes_on = element_valid_o ? !element_last_o : in_run_q;

  eanupc_assertion a_run_ends_with_its_scan (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(!(marks_o[`EANUPC_MARKS_END_OF_SCAN] && run_goes_on))
  );
`endif
endmodule

`default_nettype wire
