`default_nettype none

// Samples a laser engine's digitised bar pattern and its start-of-scan signal. Both may be asynchronous.
// A sample comes one clock after its strobe, and the marks count only with it.
module eanupc_laser #(
    parameter integer BAR_LEVEL      = 1,  // the pattern's level in a bar
    parameter integer SOS_TOGGLES    = 1,  // start of scan changes with each sweep; otherwise it pulses
    parameter integer SOS_LEVEL      = 1,  // its level in a forward sweep, or in the pulse
    parameter integer FILTER_SAMPLES = 0   // a pulse of the pattern is ignored if it has no more samples than this
) (
    input  wire clk_i,
    input  wire strobe_i,        // take a sample
    input  wire pattern_i,
    input  wire sos_i,
    output reg  sample_valid_o,
    output reg  sample_o,        // high for light
    output reg  end_of_scan_o,
    output reg  reverse_sweep_o
);
  generate
    if (BAR_LEVEL != 0 && BAR_LEVEL != 1) begin : g_bad_bar_level
      eanupc_BAR_LEVEL_must_be_0_or_1 stop ();
    end
    if (SOS_TOGGLES != 0 && SOS_TOGGLES != 1) begin : g_bad_sos_toggles
      eanupc_SOS_TOGGLES_must_be_0_or_1 stop ();
    end
    if (SOS_LEVEL != 0 && SOS_LEVEL != 1) begin : g_bad_sos_level
      eanupc_SOS_LEVEL_must_be_0_or_1 stop ();
    end
    if (FILTER_SAMPLES < 0 || FILTER_SAMPLES > 255) begin : g_bad_filter_samples
      eanupc_FILTER_SAMPLES_must_be_0_to_255 stop ();
    end
  endgenerate

  wire pattern, steady_pattern, sos;

  eanupc_synchroniser #(
      .WIDTH(2)
  ) synchroniser (
      .clk_i  (clk_i),
      .async_i({pattern_i, sos_i}),
      .level_o({pattern, sos})
  );

  generate
    if (FILTER_SAMPLES > 0) begin : g_filtered
      eanupc_pulse_filter #(
          .SAMPLES(FILTER_SAMPLES)
      ) filter (
          .clk_i   (clk_i),
          .strobe_i(strobe_i),
          .level_i (pattern),
          .level_o (steady_pattern)
      );
    end else begin : g_unfiltered
      assign steady_pattern = pattern;
    end
  endgenerate

  wire active = sos == SOS_LEVEL[0];
  reg was_active_q;  // at the sample before

  // Either edge of a toggle starts a sweep, but only the first edge of a pulse.
  wire sweep_starts = active != was_active_q && (active || SOS_TOGGLES[0]);

  always @(posedge clk_i) begin
    if (strobe_i) was_active_q <= active;
    sample_valid_o  <= strobe_i;
    sample_o        <= steady_pattern != BAR_LEVEL[0];
    end_of_scan_o   <= sweep_starts;
    reverse_sweep_o <= SOS_TOGGLES[0] && !was_active_q;
  end
endmodule

`default_nettype wire
