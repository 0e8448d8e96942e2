`default_nettype none

// Tells which slots' numbers have not been read for the same-symbol time, or up to a quarter longer.
// One counter marks off quarters of the time, and each slot counts five of those.
module eanupc_absence_timer #(
    parameter integer SLOTS = 8
) (
    input  wire             clk_i,
    input  wire             rst_i,
    input  wire [     15:0] time_i,      // in units of 256 samples
    input  wire             sample_i,    // a clock ahead of the reads
    input  wire             counting_i,  // time that passes now comes after the read being counted
    input  wire [SLOTS-1:0] restart_i,   // only with counting_i
    output reg              on_o,
    output wire [SLOTS-1:0] absent_o
);
  wire [21:0] samples_left;
  reg quarter_q, held_q;
  reg nearly_out_q;  // the upper bits are zero well before the last sample, so they are tested ahead
  reg load_q;  // off, or at the last sample; a register, as it starts the counter's carry chain

  wire on = !rst_i && time_i != 0;
  wire steps = !on_o || sample_i;
  wire quarter = on_o && sample_i && load_q;
  wire due = quarter_q || held_q;

  eanupc_counter #(
      .WIDTH(22),
      .DOWN (1)
  ) counter (
      .clk_i   (clk_i),
      .enable_i(steps),
      .load_i  (load_q),
      .value_i ({time_i, 6'd0}),
      .count_o (samples_left)
  );

  always @(posedge clk_i) begin
    nearly_out_q        <= samples_left[21:2] == 0;
    load_q              <= !on || (steps ? !load_q && nearly_out_q && samples_left[1:0] == 2 : load_q);
    on_o                <= on;
    {quarter_q, held_q} <= rst_i ? 2'd0 : {quarter, due && counting_i};
  end

  genvar slot;
  generate
    for (slot = 0; slot < SLOTS; slot = slot + 1) begin : g_slot
      reg [2:0] quarters_q;

      always @(posedge clk_i)
        if (restart_i[slot]) quarters_q <= 0;
        else if (due && !counting_i && !absent_o[slot]) quarters_q <= quarters_q + 1'b1;

      assign absent_o[slot] = quarters_q == 5;
    end
  endgenerate
endmodule

`default_nettype wire
