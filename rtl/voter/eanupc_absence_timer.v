`default_nettype none

// Tells which slots' numbers have not been read for the same-symbol time, or up to a quarter longer.
// A read comes part-way through a quarter, so it takes five to be sure that four whole ones have passed.
module eanupc_absence_timer #(
    parameter integer SLOTS = 8
) (
    input  wire             clk_i,
    input  wire             quarter_i,
    input  wire [SLOTS-1:0] restart_i,
    output wire [SLOTS-1:0] absent_o
);
  localparam [2:0] QUARTERS_TO_ABSENCE = 5;

  genvar slot;
  generate
    for (slot = 0; slot < SLOTS; slot = slot + 1) begin : g_slot
      reg [2:0] quarters_q;

      always @(posedge clk_i)
        if (restart_i[slot]) quarters_q <= 0;
        else if (quarter_i && !absent_o[slot]) quarters_q <= quarters_q + 1'b1;

      assign absent_o[slot] = quarters_q == QUARTERS_TO_ABSENCE;
    end
  endgenerate
endmodule

`default_nettype wire
