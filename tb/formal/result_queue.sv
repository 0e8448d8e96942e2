// eanupc_result_queue gives each result once, whole, in order, and on time. It drops one only if it is full or the
// result is not sound, and says so.
// Results are numbered, with more numbers than places. Each comes as two words: its number, and the complement.
// method: pdr
// covers: 24
// catches: rtl/voter/eanupc_result_queue.v s/ && (word_i == 0 || wrote_q)//
module result_queue (
    input wire clk,
    input wire rst,
    input wire offer,
    input wire sound,
    input wire ready
);
  localparam integer DEPTH = 4;
  reg started = 0, second, accepted, refused;
  reg [2:0] pushed, popped;
  reg [1:0] waited;
  wire [5:0] result;
  wire [2:0] length = pushed - popped;
  wire valid, dropped;
  wire starts = offer && !second;
  wire fits = second ? accepted : length < DEPTH;

  eanupc_result_queue #(
      .DEPTH    (DEPTH),
      .WORD_BITS(3),
      .WORDS    (2)
  ) dut (
      .clk_i    (clk),
      .rst_i    (rst),
      .valid_i  (starts || second),
      .word_i   ({2'd0, second}),
      .result_i (fits ? {~pushed, pushed} : {pushed, ~pushed}),
      .sound_i  (sound),
      .ready_i  (ready),
      .valid_o  (valid),
      .result_o (result),
      .dropped_o(dropped)
  );

  always @(posedge clk) begin
    started <= 1;
    {second, accepted} <= {starts, fits};
    {pushed, popped} <= {pushed + (second && fits && sound), popped + (valid && ready)};
    refused <= starts ? !fits : second && fits && !sound;
    waited <= length != 0 && !valid ? waited + 1 : 0;
    if (rst) {second, pushed, popped, refused, waited} <= 0;
  end

  always @*
    if (!started) begin
      assume (rst);
    end else begin
      assert (valid ? length != 0 && result == {~popped, popped} : result == 0);
      assert (dropped == refused);
      assert (waited <= 1);
      cover (dropped && valid && popped == 3);
    end
endmodule
