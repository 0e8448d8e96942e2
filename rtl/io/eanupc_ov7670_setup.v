`default_nettype none

// Resets an OV7670, checks that it is there, and sets it to 640 x 480 YUV with Y first and PCLK equal to XCLK.
// If it does not answer, or its frames stop, all this is done again.
module eanupc_ov7670_setup #(
    parameter integer CLOCK_HZ = 50_000_000
) (
    input  wire clk_i,
    input  wire rst_i,
    input  wire frame_starts_i,
    output wire running_o,
    output reg  missing_o,       // from a failure to the next frame
    // The pins.
    output reg  reset_n_o,
    output wire sio_c_o,
    output wire sio_d_low_o,
    input  wire sio_d_i
);
  localparam [7:0] WRITE_ADDRESS = 8'h42, READ_ADDRESS = 8'h43;
  localparam [7:0] PRODUCT_REGISTER = 8'h0A, PRODUCT = 8'h76;
  localparam integer SCCB_HZ = 100_000;

  // In milliseconds.
  localparam [8:0] RESET_PULSE = 1;
  localparam [8:0] AFTER_RESET = 5;  // of either kind
  localparam [8:0] AFTER_WRITE = 1;
  localparam [8:0] BEFORE_RETRY = 100;
  localparam [8:0] BETWEEN_FRAMES = 500;  // at most; settings can take ten frames to act

  localparam [4:0] LAST_SETTING = 19;

  // A register and its value.
  function [15:0] setting(input [4:0] index);
    case (index)
      5'd0:    setting = 16'h12_80;  // COM7: reset
      5'd1:    setting = 16'h11_01;  // CLKRC and DBLV: PCLK is XCLK
      5'd2:    setting = 16'h6B_4A;
      5'd3:    setting = 16'h3A_04;  // TSLB: Y comes first
      5'd4:    setting = 16'h12_00;  // COM7: VGA, YUV
      5'd5:    setting = 16'h17_13;  // the window's columns
      5'd6:    setting = 16'h18_01;
      5'd7:    setting = 16'h32_B6;
      5'd8:    setting = 16'h19_02;  // and its lines
      5'd9:    setting = 16'h1A_7A;
      5'd10:   setting = 16'h03_0A;
      5'd11:   setting = 16'h0C_00;  // no scaling
      5'd12:   setting = 16'h3E_00;
      5'd13:   setting = 16'h70_3A;
      5'd14:   setting = 16'h71_35;
      5'd15:   setting = 16'h72_11;
      5'd16:   setting = 16'h73_F0;
      5'd17:   setting = 16'hA2_02;
      5'd18:   setting = 16'h15_00;  // COM10: the usual polarities
      5'd19:   setting = 16'h40_C0;  // COM15: levels from 0 to 255
      default: setting = 0;  // past LAST_SETTING
    endcase
  endfunction

  localparam [2:0] RESET = 0;
  localparam [2:0] WAKE = 1;
  localparam [2:0] ASK = 2;  // name the register of the product's number
  localparam [2:0] LISTEN = 3;  // and read it
  localparam [2:0] WRITE = 4;
  localparam [2:0] REST = 5;
  localparam [2:0] RUN = 6;
  localparam [2:0] FAILED = 7;

  // ---- Milliseconds in this state, or since the last frame

  localparam integer LAST_CLOCK = CLOCK_HZ / 1000;
  localparam integer CLOCK_BITS = $clog2(LAST_CLOCK + 1);

  reg [2:0] state_q, state_d;
  reg [CLOCK_BITS-1:0] clocks_q;
  reg [8:0] elapsed_q;
  wire millisecond_ends = clocks_q == LAST_CLOCK[CLOCK_BITS-1:0];

  always @(posedge clk_i) begin
    clocks_q <= millisecond_ends ? {CLOCK_BITS{1'b0}} : clocks_q + 1'b1;
    if (millisecond_ends) elapsed_q <= elapsed_q + 1'b1;
    if (rst_i || state_d != state_q || (running_o && frame_starts_i)) {clocks_q, elapsed_q} <= 0;
  end

  // ---- The sequence

  reg [4:0] index_q;
  reg starts_q;
  reg [23:0] bytes;
  wire done;
  wire [7:0] answer;

  always @* begin
    state_d = state_q;
    case (state_q)
      RESET: if (elapsed_q == RESET_PULSE) state_d = WAKE;
      WAKE: if (elapsed_q == AFTER_RESET) state_d = ASK;
      ASK: if (done) state_d = LISTEN;
      LISTEN: if (done) state_d = answer == PRODUCT ? WRITE : FAILED;
      WRITE: if (done) state_d = REST;
      REST:
      if (elapsed_q == (index_q == 0 ? AFTER_RESET : AFTER_WRITE)) state_d = index_q == LAST_SETTING ? RUN : WRITE;
      RUN: if (elapsed_q == BETWEEN_FRAMES) state_d = FAILED;
      FAILED: if (elapsed_q == BEFORE_RETRY) state_d = RESET;
    endcase

    bytes = {WRITE_ADDRESS, setting(index_q)};
    if (state_q == ASK) bytes[15:8] = PRODUCT_REGISTER;
    if (state_q == LISTEN) bytes[23:8] = {READ_ADDRESS, 8'hFF};
  end

  always @(posedge clk_i) begin
    state_q   <= state_d;
    starts_q  <= state_d != state_q && (state_d == ASK || state_d == LISTEN || state_d == WRITE);
    reset_n_o <= state_q != RESET;
    if (state_q == RESET) index_q <= 0;
    if (state_q == REST && state_d == WRITE) index_q <= index_q + 1'b1;
    if (state_q == FAILED) missing_o <= 1'b1;
    if (running_o && frame_starts_i) missing_o <= 1'b0;
    if (rst_i) begin
      state_q                          <= RESET;
      {starts_q, missing_o, reset_n_o} <= 0;
    end
  end

  assign running_o = state_q == RUN;

  eanupc_sccb_master #(
      .QUARTER_CLOCKS(CLOCK_HZ / SCCB_HZ / 4)
  ) sccb (
      .clk_i        (clk_i),
      .rst_i        (rst_i),
      .start_i      (starts_q),
      .three_bytes_i(state_q == WRITE),
      .bytes_i      (bytes),
      .done_o       (done),
      .last_byte_o  (answer),
      .sio_c_o      (sio_c_o),
      .sio_d_low_o  (sio_d_low_o),
      .sio_d_i      (sio_d_i)
  );
endmodule

`default_nettype wire
