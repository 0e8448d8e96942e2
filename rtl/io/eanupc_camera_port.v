`include "eanupc_power_up.vh"
`default_nettype none

// Takes the Y bytes from a camera's parallel bus of YUV 4:2:2, and brings them to the core's clock.
//
// PCLK must be at most half of that clock, so a pixel lasts four clocks or more. It is held that long on the camera's
// side, while a toggle crosses in three. That side has no reset, as PCLK may be stopped.
module eanupc_camera_port #(
    parameter integer Y_FIRST = 1  // of a pixel's two bytes
) (
    // The pins.
    input  wire       pclk_i,
    input  wire       vsync_i,
    input  wire       href_i,
    input  wire [7:0] data_i,
    // Pixels. The marks count only with a valid one.
    input  wire       clk_i,
    output reg        pixel_valid_o,
    output reg  [7:0] pixel_o,
    output reg        start_of_frame_o,
    output reg        end_of_line_o
);
  // ---- On PCLK

  reg vsync_q = 1'b0, href_q = 1'b0, second_byte_q = 1'b0, whole_q = 1'b0, new_frame_q = 1'b0, toggle_q = 1'b0;
  reg [7:0] data_q, level_q;
  reg [9:0] held_q;

  always @(posedge pclk_i) begin
    {vsync_q, href_q, data_q} <= {vsync_i, href_i, data_i};
    second_byte_q             <= href_q && !second_byte_q;
    if (second_byte_q == (Y_FIRST == 0)) level_q <= data_q;

    // Only the byte after a pixel shows whether the line goes on.
    whole_q <= second_byte_q;
    if (whole_q) begin
      held_q      <= {new_frame_q, !href_q, level_q};
      toggle_q    <= !toggle_q;
      new_frame_q <= 1'b0;
    end
    if (vsync_q) new_frame_q <= 1'b1;
  end

  // ---- On the core's clock

  wire toggle;
  reg last_toggle_q;

  eanupc_synchroniser toggle_synchroniser (
      .clk_i  (clk_i),
      .async_i(toggle_q),
      .level_o(toggle)
  );

  always @(posedge clk_i) begin
    last_toggle_q <= toggle;
    pixel_valid_o <= toggle != last_toggle_q;
    if (toggle != last_toggle_q) {start_of_frame_o, end_of_line_o, pixel_o} <= held_q;
  end
endmodule

`default_nettype wire
