`default_nettype none

// Stops elaboration if a parameter that all scanners have is out of range. It holds no logic.
module eanupc_scanner_rules #(
    parameter integer CLOCK_HZ  = 50_000_000,
    parameter integer BAUD      = 115_200,
    parameter integer TRIGGERED = 0,
    parameter integer TINY      = 0            // it has no sensor to clock
);
  localparam integer CLOCKS_PER_BIT = (CLOCK_HZ + BAUD / 2) / BAUD;
  localparam integer BAUD_ERROR_HZ = CLOCKS_PER_BIT * BAUD - CLOCK_HZ;  // the clock that BAUD needs, less the real one
  localparam integer TWO_PERCENT_HZ = CLOCK_HZ / 50;
  localparam BAUD_IS_CLOSE = BAUD_ERROR_HZ <= TWO_PERCENT_HZ && -BAUD_ERROR_HZ <= TWO_PERCENT_HZ;

  generate
    // The CCD's master clock is a 32nd of the clock, and is kept within 0.8 to 1.6 MHz. A camera's is half of it.
    if (TINY == 0 && (CLOCK_HZ < 25_600_000 || CLOCK_HZ > 51_200_000)) begin : g_bad_clock_hz
      eanupc_CLOCK_HZ_must_be_25600000_to_51200000 stop ();
    end
    if (TINY != 0 && (CLOCK_HZ < 1_000_000 || CLOCK_HZ > 100_000_000)) begin : g_bad_tiny_clock_hz
      eanupc_CLOCK_HZ_must_be_1000000_to_100000000 stop ();
    end
    if (BAUD < 1200 || CLOCKS_PER_BIT < 16 || !BAUD_IS_CLOSE) begin : g_bad_baud
      eanupc_BAUD_must_be_1200_or_more_and_within_2_percent_of_the_clock_over_16_or_more stop ();
    end
    if (TRIGGERED != 0 && TRIGGERED != 1) begin : g_bad_triggered
      eanupc_TRIGGERED_must_be_0_or_1 stop ();
    end
  endgenerate
endmodule

`default_nettype wire
