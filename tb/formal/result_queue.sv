// eanupc_result_queue gives each result once, in order, and on time. It drops one only if it is full, and says so.
// Results are numbered, with more numbers than places.
// method: pdr
// covers: 20
// catches: rtl/voter/eanupc_result_queue.v s/ && !pops;/;/
module result_queue (
    input wire clk,
    input wire rst,
    input wire offer,
    input wire ready
);
  localparam integer DEPTH = 4;
  reg started = 0, refused;
  reg [3:0] pushed, popped;
  reg [1:0] waited;
  wire [3:0] result, length = pushed - popped;
  wire valid, dropped;
  wire fits = length < DEPTH;

  eanupc_result_queue #(
      .DEPTH(DEPTH),
      .WIDTH(4)
  ) dut (
      .clk_i    (clk),
      .rst_i    (rst),
      .valid_i  (offer),
      .result_i (fits ? pushed : ~pushed),
      .ready_i  (ready),
      .valid_o  (valid),
      .result_o (result),
      .dropped_o(dropped)
  );

  always @(posedge clk) begin
    started <= 1;
    {pushed, popped} <= {pushed + (offer && fits), popped + (valid && ready)};
    refused <= offer && !fits;
    waited <= length != 0 && !valid ? waited + 1 : 0;
    if (rst) {pushed, popped, refused, waited} <= 0;
  end

  always @*
    if (!started) begin
      assume (rst);
    end else begin
      assert (valid ? length != 0 && result == popped : result == 0);
      assert (dropped == refused);
      assert (waited <= 1);
      cover (dropped && valid && popped == 5);
    end
endmodule
