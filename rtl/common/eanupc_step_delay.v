`default_nettype none

// Gives the value that came STEPS steps (2 or more) before the next one, from RAM.
// It means nothing until there have been that many since reset.
module eanupc_step_delay #(
    parameter integer WIDTH = 16,
    parameter integer STEPS = 4
) (
    input  wire             clk_i,
    input  wire             rst_i,
    input  wire             step_i,
    input  wire [WIDTH-1:0] data_i,
    output reg  [WIDTH-1:0] data_o
);
  // Synthesis would build a shallower RAM of flip-flops.
  localparam integer ADDRESS_BITS = STEPS > 16 ? $clog2(STEPS) : 4;
  localparam integer LAG = STEPS - 1;
  localparam integer AHEAD = 1 - LAG;  // the read address follows the other, so an upset cannot part them for good

  (* no_rw_check *) reg [WIDTH-1:0] words[0:(1<<ADDRESS_BITS)-1];
  reg [ADDRESS_BITS-1:0] write_address_q, read_address_q;

  always @(posedge clk_i) begin
    if (step_i) begin
      words[write_address_q] <= data_i;
      data_o                 <= words[read_address_q];
      write_address_q        <= write_address_q + 1'b1;
      read_address_q         <= write_address_q + AHEAD[ADDRESS_BITS-1:0];
    end
    if (rst_i) {write_address_q, read_address_q} <= {LAG[ADDRESS_BITS-1:0], {ADDRESS_BITS{1'b0}}};
  end
endmodule

`default_nettype wire
