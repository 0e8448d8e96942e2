// eanupc_queue gives each word once, in order, and on time. Words are numbered, with more numbers than places.
// method: pdr
// covers: 20
// catches: rtl/common/eanupc_queue.v s/fetched_q && !pop_i/fetched_q/
module queue (
    input wire clk,
    input wire rst,
    input wire offer,
    input wire take
);
  reg started = 0;
  reg [3:0] pushed, popped;
  reg [2:0] waited;
  wire [3:0] head, length = pushed - popped;
  wire empty, has_head;
  wire push = offer && length < 3, pop = take && has_head;

  eanupc_queue #(
      .WIDTH       (4),
      .ADDRESS_BITS(2)
  ) dut (
      .clk_i     (clk),
      .rst_i     (rst),
      .push_i    (push),
      .data_i    (pushed),
      .pop_i     (pop),
      .empty_o   (empty),
      .has_head_o(has_head),
      .head_o    (head)
  );

  always @(posedge clk) begin
    started <= 1;
    {pushed, popped} <= {pushed + push, popped + pop};
    waited <= length != 0 && !has_head ? waited + 1 : 0;
    if (rst) {pushed, popped, waited} <= 0;
  end

  always @*
    if (!started) begin
      assume (rst);
    end else begin
      assert (empty == (length == 0));
      if (has_head) assert (length != 0 && head == popped);
      assert (waited <= 2);
      cover (length == 3 && has_head && popped == 4);
    end
endmodule
