// eanupc_overflow_guard never writes to a full queue, never splices a scan, and passes or counts every sample and
// every end of a presentation.
// method: pdr
// covers: 10
// catches: rtl/bus/eanupc_overflow_guard.v s/ && !skipping_q//
module overflow_guard (
    input wire clk,
    input wire rst,
    input wire valid,
    input wire level,
    input wire end_of_scan,
    input wire end_of_presentation,
    input wire full,
    input wire empty
);
  wire write, queued_level, queued_end, queued_close, dropped, dropped_close, dropped_by_reset;

  eanupc_overflow_guard #(.SAMPLE_BITS(1)) dut (
      .clk_i                     (clk),
      .rst_i                     (rst),
      .sample_valid_i            (valid),
      .sample_i                  (level),
      .end_of_scan_i             (end_of_scan),
      .end_of_presentation_i     (end_of_presentation),
      .reverse_sweep_i           (1'b0),
      .enable_i                  (1'b1),
      .full_i                    (full),
      .empty_i                   (empty),
      .write_o                   (write),
      .sample_o                  (queued_level),
      .end_of_scan_o             (queued_end),
      .end_of_presentation_o     (queued_close),
      .dropped_sample_o          (dropped),
      .dropped_presentation_end_o(dropped_close),
      .dropped_by_reset_o        (dropped_by_reset)
  );

  wire carried = valid && !rst && !dropped;
  wire closes = valid && !rst && end_of_presentation || dropped_by_reset;
  reg gap = 0, owed = 0, recovered = 0;

  always @(posedge clk) begin
    gap       <= (gap || dropped) && !(write && queued_end);
    owed      <= (owed || closes) && !(write && queued_close);
    recovered <= recovered || gap && write;
  end

  always @* begin
    assert (!(write && full));
    if (carried) assert (write && queued_level == level && !gap);
    if (carried && end_of_scan) assert (queued_end);
    if (write && !carried) assert (queued_end);
    assert (dropped_close == (owed && closes));
    if (!full) assert ((write && queued_close) == (owed || closes));
    cover (recovered && carried);
    cover (dropped_close);
    cover (dropped_by_reset);
  end
endmodule
