// The width of a digitised element is its count of samples, or all ones if that is more.
// It may start within an element of any length, so the covers reach the top.
// method: induction 2
// covers: 5
// catches: rtl/edge/eanupc_binary_timer.v s/if (!saturated) //
`include "eanupc_records.vh"

module binary_widths (
    input wire clk,
    input wire rst,
    input wire sample,
    input wire ends,
    input wire first,
    input wire light
);
  localparam [13:0] MOST = ~0;
  wire valid;
  wire [13:0] width;
  (* hierconn *) wire [13:0] \dut.count_q ;
  (* hierconn *) wire \dut.light_q ;

  eanupc_binary_timer dut (
      .clk_i          (clk),
      .rst_i          (rst),
      .marks_i        (sample << `EANUPC_MARKS_SAMPLE | ends << `EANUPC_MARKS_END_OF_SCAN),
      .first_i        (first),
      .light_i        (light),
      .element_valid_o(valid),
      .element_width_o(width)
  );

  reg started = 0, was_light, had_edge;
  reg [31:0] length, sent_length;  // the top bit stays, once it is set

  always @(posedge clk) begin
    started     <= 1;
    sent_length <= length;
    had_edge    <= !rst && sample && !first && light != was_light;
    if (sample) {was_light, length} <= {light, first || light != was_light ? 32'd1 : length + !length[31]};
  end

  wire in_step = \dut.count_q == (length > MOST ? MOST : length) && \dut.light_q == was_light;

  always @*
    if (!started) begin
      assume (in_step);
    end else begin
      assert (in_step);
      if (had_edge) assert (valid);
      if (valid) assert (width == (sent_length > MOST ? MOST : sent_length));
      cover (valid && width == 2);
      cover (had_edge && sent_length > 3 * MOST);
    end
endmodule
