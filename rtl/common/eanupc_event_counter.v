`default_nettype none

// Counts events from several sources, which may coincide, and stops at all ones.
// An event shows in the count two clocks later.
module eanupc_event_counter #(
    parameter integer SOURCES = 4,
    parameter integer BITS    = 16
) (
    input  wire               clk_i,
    input  wire               rst_i,
    input  wire [SOURCES-1:0] events_i,
    output reg  [   BITS-1:0] count_o
);
  localparam integer STEP_BITS = $clog2(SOURCES + 1);

  reg [STEP_BITS-1:0] step_d, step_q;  // the events of one clock
  integer source;

  always @* begin
    step_d = 0;
    for (source = 0; source < SOURCES; source = source + 1) begin
      if (events_i[source]) step_d = step_d + 1'b1;
    end
  end

  wire [BITS:0] sum = {1'b0, count_o} + {{BITS + 1 - STEP_BITS{1'b0}}, step_q};

  always @(posedge clk_i) begin
    step_q  <= step_d;
    count_o <= sum[BITS-1:0] | {BITS{sum[BITS]}};  // min(sum, all ones)
    if (rst_i) begin
      step_q  <= 0;
      count_o <= 0;
    end
  end
endmodule

`default_nettype wire
