// eanupc_crossing_queue gives each word once, in order, and on time, for any edges of its two clocks.
// Metastability is not modelled. It does no harm, as a pointer that crosses changes by one bit at a time.
// method: pdr
// covers: 20
// catches: rtl/bus/eanupc_crossing_queue.v s/LAP = 3/LAP = 2/
// clocks: many
module crossing_queue (
    input wire write_clk,
    input wire read_clk,
    input wire offer
);
  reg [3:0] written = 0, taken = 0;
  reg [2:0] waited = 0, tail_before = 0, head_before = 0;
  wire [3:0] word, length = written - taken;
  wire full, empty, valid;
  wire write = offer && !full;
  (* hierconn *) wire [2:0] \dut.tail_to_reader.async_i , \dut.head_to_writer.async_i ;
  wire [2:0] tail = \dut.tail_to_reader.async_i , head = \dut.head_to_writer.async_i ;

  eanupc_crossing_queue #(
      .WIDTH       (4),
      .ADDRESS_BITS(2)
  ) dut (
      .write_clk_i (write_clk),
      .write_i     (write),
      .write_data_i(written),
      .full_o      (full),
      .empty_o     (empty),
      .read_clk_i  (read_clk),
      .read_valid_o(valid),
      .read_data_o (word)
  );

  always @(posedge write_clk) {written, tail_before} <= {written + write, tail};

  always @(posedge read_clk) begin
    {taken, head_before} <= {taken + valid, head};
    waited <= length != 0 && !valid ? waited + 1 : 0;
  end

  always @* begin
    if (valid) assert (length != 0 && word == taken);
    if (empty) assert (length == valid);
    if (full) assert (!empty);
    assert (waited <= 3);
    assert ($onehot0(tail ^ tail_before) && $onehot0(head ^ head_before));
    cover (full);
    cover (valid && word == 4);
  end
endmodule
