`include "eanupc_records.vh"
`include "eanupc_serial.vh"
`default_nettype none

// Stage 1: samples in, *elements* out, at most one a clock. An element is a bar or a space, and has a width, which
// saturates. It is in samples if they have one bit, and otherwise in eighths of a sample.
// The latency is that of eanupc_sample_gate and of the timer that SAMPLE_BITS selects.
//
// Bars and spaces alternate within a *run*. The last element of a run is unfinished: the scan ended, or
// the element grew to eight times the two before it. That is 16 modules after a guard, too far for an
// add-on, so a read need not wait for the next edge. An element cut short in this way comes again at
// its full width, as the first of the next run.
//
// With SERIAL, elements come as far apart as the serial classifier needs, and each holds until the next.
module eanupc_edge_timing #(
    parameter integer SAMPLE_BITS       = 12,
    parameter integer WIDTH_BITS        = 14,
    parameter integer MIN_SAMPLE_CLOCKS = 1,
    parameter integer SERIAL            = 0
) (
    input  wire                          clk_i,
    input  wire                          rst_i,
    input  wire                          sample_valid_i,
    input  wire [       SAMPLE_BITS-1:0] sample_i,
    input  wire                          end_of_scan_i,
    input  wire                          end_of_presentation_i,
    input  wire                          reverse_sweep_i,
    input  wire                          enable_i,
    // With SERIAL, for the queue of samples.
    input  wire                          classifier_ready_i,
    input  wire                          checking_i,
    output wire                          dropped_o,              // a sample came too soon, or found the queue full
    // Elements.
    output wire [`EANUPC_MARKS_BITS-1:0] marks_o,
    output wire                          element_valid_o,
    output wire [        WIDTH_BITS-1:0] element_width_o,
    output wire [        WIDTH_BITS-1:0] element_age_o,          // see eanupc_element_sender; 0 if binary
    output wire                          element_bar_o,
    output wire                          element_faint_o,        // see eanupc_turn_finder; 0 if binary
    output wire                          element_last_o          // of its run
);
  // ---- Which samples are taken

  wire spaced_valid, spaced_end_of_scan, spaced_end_of_presentation, queue_full;

  generate
    if (MIN_SAMPLE_CLOCKS > 1) begin : g_spaced
      eanupc_sample_spacer #(
          .CLOCKS(MIN_SAMPLE_CLOCKS)
      ) sample_spacer (
          .clk_i                (clk_i),
          .rst_i                (rst_i),
          .full_i               (queue_full),
          .valid_i              (sample_valid_i),
          .end_of_scan_i        (end_of_scan_i),
          .end_of_presentation_i(end_of_presentation_i || !enable_i),
          .valid_o              (spaced_valid),
          .end_of_scan_o        (spaced_end_of_scan),
          .end_of_presentation_o(spaced_end_of_presentation),
          .dropped_o            (dropped_o)
      );
    end else begin : g_any_clock
      wire unused = queue_full;

      assign spaced_valid               = sample_valid_i;
      assign spaced_end_of_scan         = end_of_scan_i;
      assign spaced_end_of_presentation = end_of_presentation_i;
      assign dropped_o                  = 1'b0;
    end
  endgenerate

  wire [`EANUPC_MARKS_BITS-1:0] gated_marks, marks;
  wire gated_first, first;
  wire [SAMPLE_BITS-1:0] gated_sample, steady_sample, sample;

  eanupc_sample_gate #(
      .SAMPLE_BITS(SAMPLE_BITS)
  ) sample_gate (
      .clk_i                (clk_i),
      .rst_i                (rst_i),
      .sample_valid_i       (spaced_valid),
      .sample_i             (sample_i),
      .end_of_scan_i        (spaced_end_of_scan),
      .end_of_presentation_i(spaced_end_of_presentation),
      .reverse_sweep_i      (reverse_sweep_i),
      .enable_i             (enable_i),
      .marks_o              (gated_marks),
      .first_o              (gated_first),
      .sample_o             (gated_sample)
  );

  generate
    if (SAMPLE_BITS == 1) begin : g_debounced
      eanupc_debouncer debouncer (
          .clk_i  (clk_i),
          .valid_i(gated_marks[`EANUPC_MARKS_SAMPLE]),
          .first_i(gated_first),
          .light_i(gated_sample),
          .light_o(steady_sample)
      );
    end else begin : g_as_sampled
      assign steady_sample = gated_sample;
    end

    if (SERIAL != 0 && MIN_SAMPLE_CLOCKS < `EANUPC_UNHURRIED_SAMPLE_CLOCKS) begin : g_queued
      eanupc_sample_queue sample_queue (
          .clk_i  (clk_i),
          .rst_i  (rst_i),
          .marks_i(gated_marks),
          .light_i(steady_sample),
          .full_o (queue_full),
          .ready_i(classifier_ready_i),
          .hold_i (checking_i),
          .marks_o(marks),
          .first_o(first),
          .light_o(sample)
      );
    end else begin : g_direct
      wire unused = &{classifier_ready_i, checking_i};

      assign {marks, first, sample} = {gated_marks, gated_first, steady_sample};
      assign queue_full             = 1'b0;
    end
  endgenerate

  // ---- Their elements

  wire [`EANUPC_MARKS_BITS-1:0] timed_marks;
  wire [WIDTH_BITS-1:0] timed_width;
  wire timed_valid, timed_bar, timed_faint, timed_last;

  generate
    if (SAMPLE_BITS == 1) begin : g_binary
      assign {element_age_o, timed_faint} = 0;

      eanupc_binary_timer #(
          .WIDTH_BITS(WIDTH_BITS)
      ) timer (
          .clk_i          (clk_i),
          .rst_i          (rst_i),
          .marks_i        (marks),
          .first_i        (first),
          .light_i        (sample),
          .marks_o        (timed_marks),
          .element_valid_o(timed_valid),
          .element_width_o(timed_width),
          .element_bar_o  (timed_bar),
          .element_last_o (timed_last)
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
          .marks_o        (timed_marks),
          .element_valid_o(timed_valid),
          .element_width_o(timed_width),
          .element_age_o  (element_age_o),
          .element_faint_o(timed_faint),
          .element_bar_o  (timed_bar),
          .element_last_o (timed_last)
      );
    end

    if (SERIAL != 0 && SAMPLE_BITS != 1) begin : g_paced
      eanupc_element_spacer #(
          .WIDTH_BITS(WIDTH_BITS),
          .CLOCKS    (`EANUPC_ELEMENT_CLOCKS(WIDTH_BITS))
      ) element_spacer (
          .clk_i  (clk_i),
          .rst_i  (rst_i),
          .marks_i(timed_marks),
          .valid_i(timed_valid),
          .width_i(timed_width),
          .bar_i  (timed_bar),
          .faint_i(timed_faint),
          .last_i (timed_last),
          .marks_o(marks_o),
          .valid_o(element_valid_o),
          .width_o(element_width_o),
          .bar_o  (element_bar_o),
          .faint_o(element_faint_o),
          .last_o (element_last_o)
      );
    end else begin : g_as_timed
      assign marks_o         = timed_marks;
      assign element_valid_o = timed_valid;
      assign element_width_o = timed_width;
      assign element_bar_o   = timed_bar;
      assign element_faint_o = timed_faint;
      assign element_last_o  = timed_last;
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
