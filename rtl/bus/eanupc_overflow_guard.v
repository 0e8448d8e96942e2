`include "eanupc_power_up.vh"
`default_nettype none

// Decides what enters the crossing's queue, so that the core never sees a splice.
//
// Bars from either side of a gap could spell a number that was never printed. So once a sample finds the queue
// full, the rest of its scan is dropped too, and to the core the scan has ended early. A mark whose sample was
// dropped is owed: it goes, on a repeat of the last sample that went, before any later sample can. Marks that are
// owed together merge, and that is counted. A reset ends the presentation in the same way.
//
// The state starts from its initial values, as what is owed must outlive a reset.
module eanupc_overflow_guard #(
    parameter integer SAMPLE_BITS = 12
) (
    input  wire                   clk_i,
    input  wire                   rst_i,
    // As for eanupc_decoder.
    input  wire                   sample_valid_i,
    input  wire [SAMPLE_BITS-1:0] sample_i,
    input  wire                   end_of_scan_i,
    input  wire                   end_of_presentation_i,
    input  wire                   reverse_sweep_i,
    input  wire                   enable_i,
    // The queue, within the clock.
    input  wire                   full_i,
    input  wire                   empty_i,
    output wire                   write_o,
    output wire [SAMPLE_BITS-1:0] sample_o,
    output wire                   end_of_scan_o,
    output wire                   end_of_presentation_o,
    output wire                   reverse_sweep_o,
    // Events.
    output wire                   dropped_sample_o,
    output wire                   dropped_scan_end_o,
    output wire                   dropped_presentation_end_o,
    output wire                   dropped_by_reset_o
);
  reg presenting_q = 1'b0;  // a presentation has begun, and not ended
  reg skipping_q = 1'b0;  // the rest of this scan is dropped
  reg marked_q = 1'b0;  // this stream marks its scans
  reg owes_scan_q = 1'b0, owes_presentation_q = 1'b0;
  reg [SAMPLE_BITS-1:0] last_sample_q;  // the last that was carried
  reg last_reverse_sweep_q;

  // Samples that the core would ignore are neither carried nor counted.
  wire taken = !rst_i && sample_valid_i && (enable_i || presenting_q);
  wire carried = taken && !full_i && !skipping_q && !owes_scan_q;

  // A stream without marks has no next scan to wait for. It starts one when the queue has emptied.
  wire restarts = skipping_q && !marked_q && empty_i && !owes_scan_q;
  wire ends_presentation = (taken && (end_of_presentation_i || !enable_i)) || dropped_by_reset_o;
  wire ends_scan = (taken && end_of_scan_i) || ends_presentation || restarts;

  assign end_of_scan_o              = ends_scan || owes_scan_q;
  assign end_of_presentation_o      = ends_presentation || owes_presentation_q;
  assign write_o                    = carried || (end_of_scan_o && !full_i);
  assign sample_o                   = carried ? sample_i : last_sample_q;
  assign reverse_sweep_o            = carried ? reverse_sweep_i : last_reverse_sweep_q;

  assign dropped_sample_o           = taken && !carried;
  assign dropped_scan_end_o         = ends_scan && owes_scan_q;
  assign dropped_presentation_end_o = ends_presentation && owes_presentation_q;
  assign dropped_by_reset_o         = rst_i && presenting_q;

  always @(posedge clk_i) begin
    // As conditions, so that inputs which are unknown before reset leave the state known.
    if (taken || ends_presentation) presenting_q <= !ends_presentation;
    if (dropped_sample_o || ends_scan) skipping_q <= !ends_scan;
    if (taken && end_of_scan_i) marked_q <= 1'b1;
    if (rst_i) marked_q <= 1'b0;
    owes_scan_q         <= end_of_scan_o && full_i;
    owes_presentation_q <= end_of_presentation_o && full_i;
    if (carried) begin
      last_sample_q        <= sample_i;
      last_reverse_sweep_q <= reverse_sweep_i;
    end
  end
endmodule

`default_nettype wire
