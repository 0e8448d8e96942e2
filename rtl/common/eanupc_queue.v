`default_nettype none

// A queue in RAM, for up to 2^ADDRESS_BITS - 1 words. The caller keeps it from overflowing.
// Its head is at hand from the third clock after a push into an empty queue, or after a pop, and stays on head_o for
// two clocks after its pop.
module eanupc_queue #(
    parameter integer WIDTH        = 8,
    parameter integer ADDRESS_BITS = 8
) (
    input  wire             clk_i,
    input  wire             rst_i,
    input  wire             push_i,
    input  wire [WIDTH-1:0] data_i,
    input  wire             pop_i,       // only with has_head_o
    output wire             empty_o,     // from the clock after a push or a pop, so sooner than has_head_o
    output reg              has_head_o,
    output reg  [WIDTH-1:0] head_o       // the oldest word
);
  reg [ADDRESS_BITS-1:0] write_address_q, read_address_q;
  reg fetched_q;  // the RAM's output is the oldest word
  wire [WIDTH-1:0] stored;

  // A flipped bit of an address can show words that were never written. As zeros, they fail the check of a read's seal.
  eanupc_ram #(
      .WIDTH       (WIDTH),
      .ADDRESS_BITS(ADDRESS_BITS),
      .ZEROED      (1)
  ) entries (
      .clk_i          (clk_i),
      .write_i        (push_i),
      .write_address_i(write_address_q),
      .write_data_i   (data_i),
      .read_address_i (read_address_q),
      .read_data_o    (stored)
  );

  assign empty_o = read_address_q == write_address_q;

  always @(posedge clk_i) begin
    if (push_i) write_address_q <= write_address_q + 1'b1;
    if (pop_i) read_address_q <= read_address_q + 1'b1;
    if (fetched_q) head_o <= stored;
    fetched_q  <= !empty_o && !pop_i;
    has_head_o <= fetched_q && !pop_i;

    if (rst_i) begin
      write_address_q <= 0;
      read_address_q  <= 0;
      fetched_q       <= 1'b0;
      has_head_o      <= 1'b0;
    end
  end

`ifdef EANUPC_ASSERTIONS
  wire [ADDRESS_BITS-1:0] length = write_address_q - read_address_q;
  wire full = &length;

  eanupc_assertion never_overflows (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(!(push_i && full) || pop_i)
  );

  eanupc_assertion pops_only_with_a_head (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(!pop_i || has_head_o)
  );
`endif
endmodule

`default_nettype wire
