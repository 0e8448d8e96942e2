`default_nettype none

// Queues results for a valid/ready port. It holds DEPTH, with the one on the port. A result that finds
// it full is dropped. One that finds it empty is on the port two clocks later.
// The port is the RAM's own output, and shows a blank word when there is no result.
module eanupc_result_queue #(
    parameter integer DEPTH = 16,  // a power of 2
    parameter integer WIDTH = 8
) (
    input  wire             clk_i,
    input  wire             rst_i,
    input  wire             valid_i,
    input  wire [WIDTH-1:0] result_i,
    input  wire             ready_i,
    output reg              valid_o,
    output wire [WIDTH-1:0] result_o,
    output reg              dropped_o
);
  localparam integer ADDRESS_BITS = $clog2(DEPTH);

  reg [ADDRESS_BITS-1:0] tail_q, head_q;
  reg [ADDRESS_BITS:0] length_q;

  wire full = length_q[ADDRESS_BITS];
  wire pushes = valid_i && !full;
  wire pops = valid_o && ready_i;
  wire [ADDRESS_BITS:0] length_step = {{ADDRESS_BITS{pops}}, 1'b1};  // pops ? -1 : 1

  // After a pop the port is blank for a clock, while the RAM fetches the next result.
  wire valid_d = !rst_i && length_q != 0 && !pops;
  // One clock of reset must blank the port, and in that clock a simulator does not yet know head_q.
  wire [ADDRESS_BITS-1:0] read_address = rst_i ? {ADDRESS_BITS{1'b0}} : head_q;

  eanupc_blanking_ram #(
      .WIDTH       (WIDTH),
      .ADDRESS_BITS(ADDRESS_BITS)
  ) entries (
      .clk_i          (clk_i),
      .write_i        (pushes),
      .write_address_i(tail_q),
      .write_data_i   (result_i),
      .read_address_i (read_address),
      .blank_i        (!valid_d),
      .read_data_o    (result_o)
  );

  always @(posedge clk_i) begin
    if (pushes) tail_q <= tail_q + 1'b1;
    if (pops) head_q <= head_q + 1'b1;
    if (length_q == 0) head_q <= tail_q;  // it is so already, unless a bit has flipped
    if (pushes != pops) length_q <= length_q + length_step;
    valid_o   <= valid_d;
    dropped_o <= valid_i && !pushes;
    if (rst_i) {tail_q, head_q, length_q, dropped_o} <= 0;
  end
endmodule

`default_nettype wire
