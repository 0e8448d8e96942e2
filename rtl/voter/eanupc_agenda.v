`default_nettype none

// Keeps the ballot box's tasks in the order in which they came, so that what it reports does not depend on how long
// they wait. There are three: to age the slots by a quarter of the same-symbol time, to close the presentation, and to
// count a read. Only the order against the reads matters, and one read can wait:
//
//   first to be done    quarters and a close    the waiting read    a quarter and a close    last
//
// A close comes after a read of the same clock. So does a quarter.
module eanupc_agenda (
    input  wire clk_i,
    input  wire rst_i,
    input  wire quarter_i,
    input  wire read_i,
    input  wire close_i,
    output wire takes_read_o,
    // A task starts only in a clock with idle_i.
    input  wire idle_i,
    output wire age_o,
    output wire close_o,
    output wire count_o,
    output reg  dropped_read_o,  // another was still waiting
    output reg  dropped_close_o  // another was, with no read between
);
  reg [2:1] early_quarters_q;  // bit n is set when there are n or more
  reg early_close_q, read_waits_q, late_quarter_q, late_close_q;

  assign age_o        = idle_i && early_quarters_q[1];
  assign close_o      = idle_i && early_close_q;
  assign count_o      = idle_i && read_waits_q && !early_quarters_q[1] && !early_close_q;
  assign takes_read_o = read_i && !read_waits_q;

  // Everything comes in as late, and moves up as soon as no read is before it.
  wire quarter_moves = late_quarter_q && !read_waits_q;
  wire close_moves = late_close_q && !read_waits_q;
  wire early_close_stays = early_close_q && !idle_i;
  wire late_close_stays = late_close_q && read_waits_q;

  always @(posedge clk_i) begin
    if (quarter_moves && !age_o) early_quarters_q <= {early_quarters_q[1], 1'b1};
    if (age_o && !quarter_moves) early_quarters_q <= {1'b0, early_quarters_q[2]};
    early_close_q   <= close_moves || early_close_stays;
    read_waits_q    <= read_waits_q ? !count_o : read_i;
    late_quarter_q  <= quarter_i || (late_quarter_q && read_waits_q);
    late_close_q    <= close_i || late_close_stays;

    dropped_read_o  <= read_i && read_waits_q;
    dropped_close_o <= (close_moves && early_close_stays) || (close_i && late_close_stays);

    if (rst_i) begin
      {early_quarters_q, early_close_q, read_waits_q, late_quarter_q, late_close_q} <= 0;
      {dropped_read_o, dropped_close_o}                                             <= 0;
    end
  end
endmodule

`default_nettype wire
