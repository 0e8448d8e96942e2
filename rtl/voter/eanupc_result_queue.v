// Queues results for a valid/ready port. It holds DEPTH, and one more on the port. A result that finds
// it full is dropped. One that finds it empty is on the port three clocks later.
// The port's fields are zero when there is no result, as are those that a result does not use.
module eanupc_result_queue #(
    parameter integer DEPTH      = 16,
    parameter integer FIELD_BITS = 8
) (
    input  wire                  clk_i,
    input  wire                  rst_i,
    input  wire                  valid_i,
    input  wire                  no_read_i,
    input  wire [           1:0] addon_length_i,
    input  wire [          19:0] addon_i,
    input  wire [FIELD_BITS-1:0] fields_i,
    input  wire                  ready_i,
    output reg                   valid_o,
    output reg                   no_read_o,
    output reg  [           1:0] addon_length_o,
    output reg  [          19:0] addon_o,
    output reg  [FIELD_BITS-1:0] fields_o,
    output reg                   dropped_o
);
  localparam integer ADDRESS_BITS = $clog2(DEPTH);

  reg [ADDRESS_BITS-1:0] tail_q, head_q;
  reg [ADDRESS_BITS:0] length_q;
  reg loading_q;

  wire pushes = valid_i && !length_q[ADDRESS_BITS];
  wire pops = length_q != 0 && !valid_o && !loading_q;
  wire clears = rst_i || valid_o && ready_i;

  wire no_read, has_addon;
  wire [1:0] addon_length;
  wire [19:0] addon;
  wire [FIELD_BITS-1:0] fields;

  eanupc_ram #(
      .WIDTH       (24 + FIELD_BITS),
      .ADDRESS_BITS(ADDRESS_BITS)
  ) entries (
      .clk_i          (clk_i),
      .write_i        (pushes),
      .write_address_i(tail_q),
      .write_data_i   ({no_read_i, !no_read_i && addon_length_i != 0, addon_length_i, addon_i, fields_i}),
      .read_address_i (head_q),
      .read_data_o    ({no_read, has_addon, addon_length, addon, fields})
  );

  always @(posedge clk_i) begin
    if (pushes) tail_q <= tail_q + 1'b1;
    if (pops) head_q <= head_q + 1'b1;
    if (pushes != pops) length_q <= length_q + {{ADDRESS_BITS{pops}}, 1'b1};
    loading_q <= pops;
    dropped_o <= valid_i && !pushes;

    if (loading_q) {valid_o, no_read_o} <= {1'b1, no_read};
    if (loading_q && !no_read) fields_o <= fields;
    if (loading_q && has_addon) {addon_length_o, addon_o} <= {addon_length, addon};

    if (clears) {valid_o, no_read_o, addon_length_o, addon_o, fields_o} <= 0;
    if (rst_i) {tail_q, head_q, length_q, loading_q, dropped_o} <= 0;
  end
endmodule
