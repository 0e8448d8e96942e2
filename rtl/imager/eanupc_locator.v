`include "eanupc_imager_records.vh"
`default_nettype none

// Finds the place in the frame of a result: the pixel that lay in its band at its position.
//
// It walks there from the frame's corner, pixel by pixel, and keeps how far off it is on each axis. Of x and y, the
// *lengthwise* one runs more nearly along the bands. It steps sideways until it crosses the band, takes one step
// lengthwise, and so on until it has passed the position. So nothing is multiplied or divided.
module eanupc_locator #(
    parameter integer BANDS      = 16,
    parameter integer BINS       = 1024,
    parameter integer PLACE_BITS = 26,
    parameter integer WALK_BITS  = 15
) (
    input  wire                    clk_i,
    input  wire                    rst_i,
    // From the decoder. These hold until the result is taken.
    input  wire                    result_valid_i,
    input  wire                    result_ready_i,
    input  wire                    no_read_i,
    input  wire [             1:0] type_i,
    input  wire [             1:0] source_i,
    input  wire                    reverse_i,
    input  wire [            15:0] scan_i,
    input  wire [            15:0] position_i,
    input  wire [            15:0] module_size_i,
    // The log, which is asked about that scan.
    input  wire                    known_i,
    input  wire [$clog2(BINS)-1:0] left_out_i,
    input  wire [             6:0] angle_i,
    output wire                    wants_origin_o,
    output wire                    wants_y_o,
    input  wire [  PLACE_BITS-1:0] bin_term_i,
    input  wire [  PLACE_BITS-1:0] band_term_i,
    // Its place, until it is taken. All is zero if that is not known.
    output wire                    valid_o,
    output reg                     located_o,
    output reg  [            12:0] x_o,
    output reg  [            12:0] y_o,
    output reg  [             7:0] angle_o          // in 256ths of a turn, anticlockwise
);
  `include "eanupc_codes.vh"

  localparam integer BAND_BITS = $clog2(BANDS);
  localparam integer BIN_BITS = $clog2(BINS);
  localparam integer POINT = `EANUPC_PLACE_FRACTION;

  localparam [2:0] IDLE = 0;
  localparam [2:0] ASK = 1;  // the log gets its address
  localparam [2:0] WAIT = 2;
  localparam [2:0] AIM = 3;  // choose which way to step
  localparam [2:0] STEP = 4;
  localparam [2:0] LOOK = 5;  // see what the step has crossed
  localparam [2:0] OFFER = 6;

  reg [2:0] state_q;
  reg starting_q;  // the first step adds the origins
  reg lengthwise_q, back_q, was_short_of_band_q;
  reg been_on_band_q, was_short_of_bin_q;  // the second is of the last time that it crossed the band
  reg [PLACE_BITS-1:0] past_bin_q, past_band_q;  // signed
  reg [WALK_BITS-1:0] x_q, y_q;  // signed: the band can lie outside the frame where the walk starts
  reg [BIN_BITS:0] to_middle_q, position_q;

  // The edge pipeline gives a UPC-E's position at its end guard. Its middle is 24 modules before that, near enough.
  wire at_end_guard = type_i == TYPE_UPCE && source_i != SOURCE_MATCHER;
  wire [15:0] half_upce = (module_size_i >> 2) + (module_size_i >> 3);  // module_size * 24 / 64
  wire [BIN_BITS:0] bin = position_q + {1'b0, left_out_i};
  wire [BAND_BITS-1:0] band = {1'b1, scan_i[BAND_BITS-1:1]} ^ {BAND_BITS{scan_i[0]}};  // as the player orders them

  wire bands_run_down = angle_i[6] != angle_i[5];  // from 45 to 135 degrees
  wire short_of_bin = past_bin_q[PLACE_BITS-1];
  wire short_of_band = past_band_q[PLACE_BITS-1];
  wire crossed_band = !starting_q && !lengthwise_q && short_of_band != was_short_of_band_q;
  wire arrived = crossed_band && been_on_band_q && short_of_bin != was_short_of_bin_q;
  wire strayed = x_q[WALK_BITS-1] != x_q[WALK_BITS-2] || y_q[WALK_BITS-1] != y_q[WALK_BITS-2];
  wire [WALK_BITS-1:0] one_step = {{WALK_BITS - 1{back_q}}, 1'b1};

  function [PLACE_BITS-1:0] stepped(input [PLACE_BITS-1:0] from, input [PLACE_BITS-1:0] term, input back);
    stepped = from + (term ^ {PLACE_BITS{back}}) + {{PLACE_BITS - 1{1'b0}}, back};  // back ? from - term : from + term
  endfunction

  // A walk can end a pixel or two outside the frame.
  function [12:0] within_frame(input [WALK_BITS-1:0] coordinate);
    // verilator lint_save
    // verilator lint_off UNUSEDSIGNAL
    reg [WALK_BITS+12:0] wide;
    // verilator lint_restore
    begin
      wide         = {13'b0, coordinate};
      within_frame = coordinate[WALK_BITS-1] ? 13'd0 : wide[12:0];
    end
  endfunction

  assign wants_origin_o = starting_q;
  assign wants_y_o      = lengthwise_q == bands_run_down;
  assign valid_o        = state_q == OFFER;

  always @(posedge clk_i) begin
    to_middle_q <= at_end_guard ? half_upce[BIN_BITS:0] : {BIN_BITS + 1{1'b0}};
    position_q  <= position_i[BIN_BITS:0] + (reverse_i ? to_middle_q : ~to_middle_q);

    case (state_q)
      IDLE: begin
        if (result_valid_i) state_q <= ASK;
        {starting_q, lengthwise_q, been_on_band_q} <= 3'b100;
        {x_q, y_q}                                 <= 0;
      end
      ASK:     state_q <= WAIT;
      WAIT:    state_q <= AIM;
      AIM: begin
        state_q <= STEP;
        was_short_of_band_q <= short_of_band;
        back_q <= lengthwise_q ? short_of_bin == bin_term_i[PLACE_BITS-1] : short_of_band == band_term_i[PLACE_BITS-1];
        if (starting_q) begin
          if (no_read_i || !known_i) state_q <= OFFER;
          // The complement of a place is its negation, to within 2^-20.
          back_q      <= 1'b0;
          past_bin_q  <= ~{{PLACE_BITS - POINT - 1{bin[BIN_BITS]}}, bin, {POINT - BIN_BITS{1'b0}}};
          past_band_q <= ~{{PLACE_BITS - POINT{1'b0}}, band, {POINT - BAND_BITS{1'b0}}};
        end
      end
      STEP: begin
        state_q     <= LOOK;
        past_bin_q  <= stepped(past_bin_q, bin_term_i, back_q);
        past_band_q <= stepped(past_band_q, band_term_i, back_q);
        if (!starting_q && wants_y_o) y_q <= y_q + one_step;
        if (!starting_q && !wants_y_o) x_q <= x_q + one_step;
      end
      LOOK: begin
        state_q      <= arrived || strayed ? OFFER : ASK;
        starting_q   <= 1'b0;
        lengthwise_q <= crossed_band;
        if (crossed_band) {been_on_band_q, was_short_of_bin_q} <= {1'b1, short_of_bin};
        if (arrived) begin
          located_o <= 1'b1;
          x_o       <= within_frame(x_q);
          y_o       <= within_frame(y_q);
          angle_o   <= -{reverse_i, angle_i};
        end
      end
      OFFER:   state_q <= OFFER;
      default: state_q <= IDLE;  // no state has this code
    endcase

    if (rst_i || (result_valid_i && result_ready_i)) begin
      state_q                        <= IDLE;
      {located_o, x_o, y_o, angle_o} <= 0;
    end
  end

  wire unused = &{scan_i, position_i, half_upce};
endmodule

`default_nettype wire
