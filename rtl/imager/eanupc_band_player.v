`include "eanupc_imager_records.vh"
`include "eanupc_latencies.vh"
`default_nettype none

// Plays each band of a page as one scan, and clears it. The middle band comes first and the outer ones last, so a
// symbol is read early, and an add-on together with it. A scan has a sample on every clock, and waits for the decoder
// to have finished the one before.
module eanupc_band_player #(
    parameter integer BANDS      = 16,
    parameter integer BINS       = 1024,
    parameter integer SCAN_PAUSE = 0
) (
    input  wire                            clk_i,
    input  wire                            rst_i,
    // The three after play_i hold while it is busy.
    input  wire                            play_i,
    input  wire                            page_i,
    input  wire                            blank_i,
    input  wire                            ends_presentation_i,
    output wire                            busy_o,
    // The band store.
    output wire [                     1:0] read_o,
    output wire                            clear_o,
    output wire [       $clog2(BANDS)-1:0] band_o,
    output wire [        $clog2(BINS)-1:0] bin_o,
    input  wire [`EANUPC_WIDTH_OF_BIN-1:0] stored_i,
    // The decoder.
    input  wire                            decoder_matches_i,
    input  wire                            decoder_busy_i,
    input  wire                            result_waits_i,
    output wire                            sample_valid_o,
    output wire [                    11:0] sample_o,
    output wire                            end_of_scan_o,
    output wire                            end_of_presentation_o,
    // What the locator keeps.
    output wire                            announcing_o,           // for eight clocks before a page's first scan
    output reg  [                    15:0] scan_o,                 // as the decoder counts them
    output wire                            scan_starts_o,
    output wire [        $clog2(BINS)-1:0] left_out_o
);
  localparam integer BAND_BITS = $clog2(BANDS);
  localparam integer BIN_BITS = $clog2(BINS);
  localparam integer LEVEL_LATENCY = 2 + `EANUPC_BIN_MEAN_LATENCY;

  // The last count of each state that lasts a fixed time.
  localparam integer LAST_BIN = BINS - 1;
  localparam integer ANNOUNCED = 7;  // by then the page's last hit is in the RAM
  localparam integer MIDDLE_FROM = BINS * 3 / 8, MIDDLE_TO = BINS * 5 / 8 - 1;
  localparam integer DRAINED = 31;  // more than from a bin's address to its sample
  localparam integer PAUSED = SCAN_PAUSE > DRAINED ? SCAN_PAUSE : DRAINED;
  localparam integer SETTLED = 255;  // after 160 quiet clocks the decoder has given every result
  localparam integer COUNT_BITS = $clog2(PAUSED > LAST_BIN ? PAUSED + 1 : BINS);

  localparam [2:0] WIPE = 0;  // clear both pages, after a reset
  localparam [2:0] IDLE = 1;
  localparam [2:0] ANNOUNCE = 2;
  localparam [2:0] MEASURE = 3;  // read the middle of a band, for its gain
  localparam [2:0] PAUSE = 4;
  localparam [2:0] PLAY = 5;
  localparam [2:0] DRAIN = 6;
  localparam [2:0] SETTLE = 7;  // scans are about to be counted afresh, so let all results be located first

  reg [2:0] state_q, state_d;
  reg [COUNT_BITS-1:0] count_q;
  reg stays_put, starts_over;

  wire [BAND_BITS-1:0] turn = scan_o[BAND_BITS-1:0];
  wire last_turn = &turn;

  function at(input [COUNT_BITS-1:0] count, input integer last);
    at = {{32 - COUNT_BITS{1'b0}}, count} == last;
  endfunction

  always @* begin
    state_d     = state_q;
    stays_put   = state_q == PAUSE && at(count_q, PAUSED);
    starts_over = state_q == SETTLE && (decoder_busy_i || result_waits_i);
    case (state_q)
      WIPE:     if (&bin_o && last_turn) state_d = IDLE;
      IDLE:     if (play_i) state_d = ANNOUNCE;
      ANNOUNCE: if (at(count_q, ANNOUNCED)) state_d = MEASURE;
      MEASURE:  if (at(count_q, MIDDLE_TO)) state_d = PAUSE;
      PAUSE:    if (stays_put && !decoder_busy_i) state_d = PLAY;
      PLAY:     if (at(count_q, LAST_BIN)) state_d = DRAIN;
      DRAIN:    if (at(count_q, DRAINED)) state_d = !last_turn ? MEASURE : ends_presentation_i ? SETTLE : IDLE;
      SETTLE:   if (at(count_q, SETTLED) && !starts_over) state_d = IDLE;
    endcase
  end

  always @(posedge clk_i) begin
    state_q <= state_d;
    if (!stays_put) count_q <= count_q + 1'b1;
    if (starts_over) count_q <= 0;
    if (state_d != state_q) count_q <= state_d == MEASURE ? MIDDLE_FROM[COUNT_BITS-1:0] : {COUNT_BITS{1'b0}};

    if ((state_q == WIPE && &bin_o) || (state_q == DRAIN && state_d != DRAIN)) scan_o <= scan_o + 1'b1;
    if ((state_q == WIPE || state_q == SETTLE) && state_d == IDLE) scan_o <= 0;

    if (rst_i) begin
      state_q <= WIPE;
      count_q <= 0;
      scan_o  <= 0;
    end
  end

  assign busy_o       = state_q != IDLE;
  assign announcing_o = state_q == ANNOUNCE;
  assign read_o       = state_q == WIPE ? 2'b11 : state_q == MEASURE || state_q == PLAY ? 2'b01 << page_i : 2'b00;
  assign clear_o      = state_q == WIPE || state_q == PLAY;
  assign bin_o        = count_q[BIN_BITS-1:0];
  // BANDS / 2 + turn / 2 on even turns, and BANDS / 2 - 1 - turn / 2 on odd ones.
  assign band_o       = {1'b1, turn[BAND_BITS-1:1]} ^ {BAND_BITS{turn[0]}};

  // ---- From bins to samples

  wire [9:0] level;
  wire empty, measuring, playing;

  eanupc_bin_mean bin_mean (
      .clk_i  (clk_i),
      .sharp_i(decoder_matches_i),
      .bin_i  (stored_i),
      .level_o(level),
      .empty_o(empty)
  );

  eanupc_delay #(
      .WIDTH (2),
      .CLOCKS(LEVEL_LATENCY)
  ) state_delay (
      .clk_i (clk_i),
      .rst_i (rst_i),
      .data_i({state_q == MEASURE, state_q == PLAY}),
      .data_o({measuring, playing})
  );

  eanupc_scan_shaper #(
      .BIN_BITS(BIN_BITS)
  ) scan_shaper (
      .clk_i         (clk_i),
      .rst_i         (rst_i),
      .level_i       (level),
      .empty_i       (empty),
      .measuring_i   (measuring),
      .playing_i     (playing),
      .set_gain_i    (state_q == PAUSE),
      .restart_i     (state_q == ANNOUNCE || state_q == DRAIN),
      .blank_i       (blank_i),
      .sample_valid_o(sample_valid_o),
      .sample_o      (sample_o),
      .end_of_scan_o (end_of_scan_o),
      .scan_starts_o (scan_starts_o),
      .left_out_o    (left_out_o)
  );

  assign end_of_presentation_o = end_of_scan_o && last_turn && ends_presentation_i;

`ifdef EANUPC_ASSERTIONS
  eanupc_hold_assertion #(
      .WIDTH(4)
  ) page_holds_while_it_is_played (
      .clk_i      (clk_i),
      .rst_i      (rst_i),
      .must_hold_i(busy_o && state_q != WIPE),
      .value_i    ({page_i, blank_i, ends_presentation_i, decoder_matches_i})
  );
  eanupc_assertion plays_one_page_at_a_time (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(!(play_i && busy_o))
  );
  eanupc_assertion scan_ends_within_its_drain (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(!sample_valid_o || state_q == PLAY || state_q == DRAIN)
  );
  eanupc_assertion middle_is_measured_before_the_play (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(!(measuring && state_q == PLAY))
  );
`endif
endmodule

`default_nettype wire
