`default_nettype none

// The host's side of a replay: bytes in, samples and settings out. docs/formats.md gives the protocol.
//
// Outside a replay it looks only for the key, and the settings are live_settings_i.
// A sample or a command comes out one clock after its byte, so byte_i must hold for a clock after byte_valid_i.
module eanupc_replay_receiver #(
    parameter integer SETTING_BITS = 8
) (
    input  wire                    clk_i,
    input  wire                    rst_i,
    input  wire [SETTING_BITS-1:0] live_settings_i,
    input  wire                    slow_tick_i,           // SILENT_TICKS of these with no byte end a replay
    input  wire                    answering_i,           // the host is silent as it waits for the board
    input  wire                    byte_valid_i,
    input  wire [             7:0] byte_i,
    output reg                     replaying_o,
    output reg                     restart_o,             // resets the core
    output reg  [SETTING_BITS-1:0] settings_o,
    output reg                     status_asked_o,
    output reg                     sample_valid_o,
    output wire [            11:0] sample_o,
    output wire                    end_of_scan_o,
    output wire                    end_of_presentation_o
);
  localparam integer SILENT_TICKS = 32;

  // ---- The three kinds of byte
  //
  //   0uuuuuuu   the upper bits of the samples that follow
  //   1pslllll   a sample: its marks, which are not both set, and its lower bits
  //   111.....   a command

  localparam integer END_OF_PRESENTATION = 6, END_OF_SCAN = 5;  // the bits of a sample
  localparam integer FINISH = 3, ASK_STATUS = 2, SHIFT_SETTING = 1, SETTING_VALUE = 0;  // and of a command

  wire is_upper_bits = !byte_i[7];
  wire is_command = byte_i[7:5] == 3'b111;
  wire takes_sample = byte_valid_i && replaying_o && !is_upper_bits && !is_command;
  wire takes_command = byte_valid_i && replaying_o && is_command;

  reg [6:0] upper_bits_q;
  reg shifts_setting_q, finishes_q;

  always @(posedge clk_i) begin
    if (byte_valid_i && is_upper_bits) upper_bits_q <= byte_i[6:0];
    sample_valid_o   <= takes_sample;
    shifts_setting_q <= takes_command && byte_i[SHIFT_SETTING];
    status_asked_o   <= takes_command && byte_i[ASK_STATUS];
    finishes_q       <= takes_command && byte_i[FINISH];
  end

  assign sample_o              = {upper_bits_q, byte_i[4:0]};
  assign end_of_scan_o         = byte_i[END_OF_SCAN];
  assign end_of_presentation_o = byte_i[END_OF_PRESENTATION];

  always @(posedge clk_i)
    if (!replaying_o) settings_o <= live_settings_i;
    else if (shifts_setting_q) settings_o <= {settings_o[SETTING_BITS-2:0], byte_i[SETTING_VALUE]};

  // ---- The start and the end of a replay

  wire key_found, host_is_there;
  reg feeds_watchdog_q, was_replaying_q;

  eanupc_replay_key key (
      .clk_i       (clk_i),
      .rst_i       (rst_i),
      .byte_valid_i(byte_valid_i),
      .byte_i      (byte_i),
      .found_o     (key_found)
  );

  // It needs no reset, as it is fed all the time outside a replay.
  eanupc_hold_timer #(
      .BITS($clog2(SILENT_TICKS))
  ) watchdog (
      .clk_i  (clk_i),
      .rst_i  (1'b0),
      .tick_i (slow_tick_i),
      .start_i(feeds_watchdog_q),
      .on_o   (host_is_there)
  );

  always @(posedge clk_i) begin
    feeds_watchdog_q <= !replaying_o || byte_valid_i || answering_i;
    replaying_o      <= !rst_i && (key_found || (replaying_o && host_is_there && !finishes_q));
    was_replaying_q  <= replaying_o;
    restart_o        <= rst_i || replaying_o != was_replaying_q || shifts_setting_q;
  end

`ifdef EANUPC_ASSERTIONS
  reg had_byte_q;
  reg [7:0] byte_q;

  always @(posedge clk_i) begin
    had_byte_q <= byte_valid_i && !rst_i;
    byte_q     <= byte_i;
  end

  eanupc_assertion a_byte_holds_for_a_clock (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(!had_byte_q || byte_i == byte_q)
  );
`endif
endmodule

`default_nettype wire
