`default_nettype none

// A queue in RAM. Its head is at hand from the third clock after a push into an empty queue, or after a pop, and stays
// on head_o for two clocks after its pop. The caller keeps it from overflowing.
module eanupc_queue #(
    parameter integer WIDTH        = 8,
    parameter integer ADDRESS_BITS = 8
) (
    input  wire             clk_i,
    input  wire             rst_i,
    input  wire             push_i,
    input  wire [WIDTH-1:0] data_i,
    input  wire             pop_i,       // only with has_head_o
    output wire             empty_o,
    output reg              has_head_o,
    output reg  [WIDTH-1:0] head_o
);
  reg [ADDRESS_BITS-1:0] tail_q, head_q;
  reg fetched_q;
  wire [WIDTH-1:0] stored;

  eanupc_ram #(
      .WIDTH       (WIDTH),
      .ADDRESS_BITS(ADDRESS_BITS)
  ) entries (
      .clk_i          (clk_i),
      .write_i        (push_i),
      .write_address_i(tail_q),
      .write_data_i   (data_i),
      .read_address_i (head_q),
      .read_data_o    (stored)
  );

  assign empty_o = head_q == tail_q;

  always @(posedge clk_i) begin
    if (push_i) tail_q <= tail_q + 1'b1;
    if (pop_i) head_q <= head_q + 1'b1;
    if (fetched_q) head_o <= stored;
    fetched_q  <= !empty_o && !pop_i;
    has_head_o <= fetched_q && !pop_i;
    if (rst_i) {tail_q, head_q, fetched_q, has_head_o} <= 0;
  end
endmodule

`default_nettype wire
