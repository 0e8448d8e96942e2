`default_nettype none

// The host's side of a replay: bytes in, samples and settings out. docs/boards.md gives the protocol.
//
// Outside a replay it looks only for the key, and the settings are DEFAULTS.
// byte_i must hold for a clock after byte_valid_i.
module eanupc_replay_receiver #(
    parameter integer                    SETTING_BITS = 8,
    parameter         [SETTING_BITS-1:0] DEFAULTS     = 0
) (
    input  wire                    clk_i,
    input  wire                    rst_i,
    input  wire                    slow_tick_i,           // 32 of these in silence end a replay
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
  // A command is 111 and these bits.
  localparam integer SETTING = 1, STATUS = 2, FINISH = 3;

  // The key is F8 F9 FB FA, none of which is in ASCII or UTF-8 text. F8 is also a finish.
  reg [1:0] key_q;
  reg [6:0] upper_q;
  reg shifts_q, finishes_q, opens_q, was_replaying_q, alive_q;

  wire is_command = &byte_i[7:5];
  wire is_key = byte_i[7:2] == 6'b111110;
  wire taken = byte_valid_i && replaying_o;
  wire awake;

  assign {end_of_presentation_o, end_of_scan_o} = byte_i[6:5];
  assign sample_o                               = {upper_q, byte_i[4:0]};

  eanupc_hold_timer #(
      .BITS(5)
  ) watchdog (
      .clk_i  (clk_i),
      .rst_i  (1'b0),
      .tick_i (slow_tick_i),
      .start_i(alive_q),
      .on_o   (awake)
  );

  always @(posedge clk_i) begin
    if (byte_valid_i)
      key_q <= !is_key ? 2'b00 : byte_i[1:0] == key_q ? {key_q[0], !key_q[1]} : {1'b0, byte_i[1:0] == 0};
    if (byte_valid_i && !byte_i[7]) upper_q <= byte_i[6:0];

    opens_q         <= byte_valid_i && is_key && byte_i[1:0] == 2'b10 && key_q == 2'b10;
    sample_valid_o  <= taken && byte_i[7] && !is_command;
    shifts_q        <= taken && is_command && byte_i[SETTING];
    status_asked_o  <= taken && is_command && byte_i[STATUS];
    finishes_q      <= taken && is_command && byte_i[FINISH];

    alive_q         <= !replaying_o || byte_valid_i || answering_i;
    replaying_o     <= opens_q || replaying_o && awake && !finishes_q;
    was_replaying_q <= replaying_o;
    restart_o       <= rst_i || replaying_o != was_replaying_q || shifts_q;

    if (!replaying_o) settings_o <= DEFAULTS;
    else if (shifts_q) settings_o <= {settings_o[SETTING_BITS-2:0], byte_i[0]};

    if (rst_i) {key_q, replaying_o} <= 0;
  end
endmodule

`default_nettype wire
