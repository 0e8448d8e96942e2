`default_nettype none

// Makes one transfer on OmniVision's two-wire SCCB: a start, two or three bytes, and a stop.
// A byte of all ones leaves the data line to the camera, so that is how to read. Each byte's ninth bit is left high, and
// is not looked at, as a camera need not acknowledge.
module eanupc_sccb_master #(
    parameter integer QUARTER_CLOCKS = 128  // in a quarter of a bit
) (
    input  wire        clk_i,
    input  wire        rst_i,
    input  wire        start_i,
    input  wire        three_bytes_i,  // these two must hold until done_o
    input  wire [23:0] bytes_i,        // the first is highest
    output reg         done_o,
    output reg  [ 7:0] last_byte_o,    // as it was on the line
    // The pins. SIO_D is only ever pulled low.
    output reg         sio_c_o,
    output reg         sio_d_low_o,
    input  wire        sio_d_i
);
  localparam integer COUNT_BITS = $clog2(QUARTER_CLOCKS);
  localparam integer LAST_COUNT = QUARTER_CLOCKS - 1;
  localparam [3:0] NINTH_BIT = 8;

  localparam [1:0] IDLE = 0, START = 1, BIT = 2, STOP = 3;

  reg [1:0] state_q, quarter_q, byte_q;
  reg [3:0] bit_q;
  reg [COUNT_BITS-1:0] count_q;
  reg [3:0] clock_levels, data_levels;  // in each quarter, with the first highest
  wire data_line;

  wire quarter_ends = count_q == LAST_COUNT[COUNT_BITS-1:0];
  wire step_ends = quarter_ends && &quarter_q;
  wire [7:0] sent_byte = byte_q == 0 ? bytes_i[23:16] : byte_q == 1 ? bytes_i[15:8] : bytes_i[7:0];
  wire sent_bit = bit_q == NINTH_BIT || sent_byte[~bit_q[2:0]];
  wire last_byte = byte_q == (three_bytes_i ? 2'd2 : 2'd1);

  eanupc_synchroniser data_synchroniser (
      .clk_i  (clk_i),
      .async_i(sio_d_i),
      .level_o(data_line)
  );

  always @* begin
    case (state_q)
      IDLE:  {clock_levels, data_levels} = {4'b1111, 4'b1111};
      START: {clock_levels, data_levels} = {4'b1110, 4'b1000};
      BIT:   {clock_levels, data_levels} = {4'b0110, {4{sent_bit}}};
      STOP:  {clock_levels, data_levels} = {4'b0111, 4'b0011};
    endcase
  end

  always @(posedge clk_i) begin
    sio_c_o     <= clock_levels[~quarter_q];
    sio_d_low_o <= !data_levels[~quarter_q];
    count_q     <= quarter_ends ? {COUNT_BITS{1'b0}} : count_q + 1'b1;
    if (quarter_ends) quarter_q <= quarter_q + 1'b1;
    if (state_q == BIT && quarter_q == 1 && quarter_ends && bit_q != NINTH_BIT)
      last_byte_o <= {last_byte_o[6:0], data_line};
    done_o <= state_q == STOP && step_ends;

    case (state_q)
      IDLE: begin
        {count_q, quarter_q, byte_q, bit_q} <= 0;
        if (start_i) state_q <= START;
      end
      START: if (step_ends) state_q <= BIT;
      BIT:
      if (step_ends && bit_q != NINTH_BIT) begin
        bit_q <= bit_q + 1'b1;
      end else if (step_ends) begin
        bit_q  <= 0;
        byte_q <= byte_q + 1'b1;
        if (last_byte) state_q <= STOP;
      end
      STOP:  if (step_ends) state_q <= IDLE;
    endcase

    if (rst_i) begin
      state_q <= IDLE;
      done_o  <= 1'b0;
    end
  end

`ifdef EANUPC_ASSERTIONS
  eanupc_hold_assertion #(
      .WIDTH(25)
  ) bytes_hold_through_a_transfer (
      .clk_i      (clk_i),
      .rst_i      (rst_i),
      .must_hold_i(state_q != IDLE),
      .value_i    ({three_bytes_i, bytes_i})
  );
`endif
endmodule

`default_nettype wire
