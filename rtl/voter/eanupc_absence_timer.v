`default_nettype none

// Tells which slots' numbers have not been read for the same-symbol time, or up to a quarter longer.
//
// One counter marks off quarters of the time, and each slot counts those. A read comes part-way through a quarter,
// so it takes five to be sure that four whole ones have passed.
module eanupc_absence_timer #(
    parameter integer SLOTS = 8
) (
    input  wire             clk_i,
    input  wire             rst_i,
    input  wire [     15:0] time_i,      // in units of 256 samples; zero turns it off
    input  wire             sample_i,    // a clock ahead of the reads
    input  wire             counting_i,  // time that passes now comes after the read being counted
    input  wire [SLOTS-1:0] restart_i,   // only with counting_i
    output reg              on_o,
    output wire [SLOTS-1:0] absent_o
);
  localparam integer TIME_UNIT = 256;  // samples
  localparam integer QUARTER_SHIFT = $clog2(TIME_UNIT / 4);
  localparam integer COUNT_BITS = 16 + QUARTER_SHIFT;
  localparam [2:0] QUARTERS_TO_ABSENCE = 5;

  // ---- The quarters

  wire [COUNT_BITS-1:0] samples_left;
  reg under_four_q;  // the upper bits are zero well before the last sample, so they are tested a clock ahead
  reg load_q;  // !on_o || samples_left == 1. It is a register, as it starts the counter's carry chain.

  wire on = !rst_i && time_i != 0;
  wire steps = !on_o || sample_i;
  wire two_left = !load_q && under_four_q && samples_left[1:0] == 2;

  eanupc_counter #(
      .WIDTH(COUNT_BITS),
      .DOWN (1)
  ) counter (
      .clk_i   (clk_i),
      .enable_i(steps),
      .load_i  (load_q),
      .value_i ({time_i, {QUARTER_SHIFT{1'b0}}}),
      .count_o (samples_left)
  );

  always @(posedge clk_i) begin
    on_o         <= on;
    under_four_q <= samples_left[COUNT_BITS-1:2] == 0;
    load_q       <= !on || (steps ? two_left : load_q);
  end

  // A quarter that ends while a read is being counted is postponed, so that the read's restart does not wipe it out.
  reg quarter_q, postponed_q;
  wire quarter_due = quarter_q || postponed_q;

  always @(posedge clk_i) begin
    quarter_q   <= on_o && sample_i && load_q;
    postponed_q <= quarter_due && counting_i;
    if (rst_i) {quarter_q, postponed_q} <= 0;
  end

  // ---- The slots

  genvar slot;
  generate
    for (slot = 0; slot < SLOTS; slot = slot + 1) begin : g_slot
      reg [2:0] quarters_q;

      always @(posedge clk_i)
        if (restart_i[slot]) quarters_q <= 0;
        else if (quarter_due && !counting_i && !absent_o[slot]) quarters_q <= quarters_q + 1'b1;

      assign absent_o[slot] = quarters_q == QUARTERS_TO_ABSENCE;
    end
  endgenerate

`ifdef EANUPC_ASSERTIONS
  eanupc_assertion restarts_only_in_a_count (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(restart_i == 0 || counting_i)
  );
`endif
endmodule

`default_nettype wire
